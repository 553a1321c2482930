package dev.bridgecable.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words with {@link Amount}s among them, such as {@code moment at x = 164 m}: the reader's units are added later. */
public record Phrase(List<Object> parts) {
    /** Each part is an amount, another phrase, a diagnostic, or anything that stands as its own text. */
    public static Phrase of(Object... parts) {
        return new Phrase(List.of(parts));
    }

    public static Phrase joining(String separator, Stream<?> items) {
        return new Phrase(items.flatMap(item -> Stream.<Object>of(separator, item))
                .skip(1)
                .toList());
    }

    public String text(Units units) {
        return parts.stream().map(part -> text(part, units)).collect(Collectors.joining());
    }

    static String text(Object part, Units units) {
        if (part instanceof Amount amount) {
            return amount.text(units);
        }
        if (part instanceof Phrase inner) {
            return inner.text(units);
        }
        if (part instanceof Diagnostic inner) {
            return inner.message(units);
        }
        return part instanceof Double number ? Numbers.significant(number, 6) : part.toString();
    }

    @Override
    public String toString() {
        return text(Units.UNSTATED);
    }
}
