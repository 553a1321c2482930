package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads one typed value of an entry as a number or a word. */
final class Scalars {
    /** 12.0 is twelve, but 12.000 may be twelve thousand. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("([-+]?\\d{1,18})(?:\\.0{1,2})?");

    private static final Pattern RATIO = Pattern.compile("([^/:∶]++)[/:∶]([^/:∶]++)");

    private Scalars() {}

    static double quantity(Entry entry, String text, Dimension dimension) {
        entry.log().read(entry.path(), dimension);
        try {
            return Quantities.parse(text, dimension);
        } catch (InvalidInputException e) {
            throw e.diagnostic()
                    .in(entry.where() + ", " + entry.name())
                    .followedBy(text.contains("，") || text.contains(":") ? TypingSlips.inText(text) : "")
                    .invalid();
        }
    }

    static double ratio(Entry entry) {
        Matcher parts = RATIO.matcher(Typography.plain(entry.text()));
        return parts.matches()
                ? quantity(entry, parts.group(1), Dimension.NONE) / quantity(entry, parts.group(2), Dimension.NONE)
                : entry.number();
    }

    static int integer(Entry entry) {
        long value = wholeNumber(entry, entry.text());
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw entry.refuse(entry.name() + " is " + value + ", which is over any limit.");
        }
        return (int) value;
    }

    static long wholeNumber(Entry entry, String text) {
        Matcher whole = WHOLE_NUMBER.matcher(Typography.plain(text));
        if (!whole.matches()) {
            throw entry.refuse(entry.name() + " needs a whole number, not " + Refusal.quote(text) + ".");
        }
        return Long.parseLong(whole.group(1));
    }

    static <T> T choice(Entry entry, List<T> options, Function<T, String> word) {
        for (T option : options) {
            if (word.apply(option).equalsIgnoreCase(Typography.plain(entry.text()))) {
                return option;
            }
        }
        throw entry.refuse(entry.name() + " cannot be " + Refusal.quote(entry.text()) + ". Use one of: "
                + options.stream().map(word).collect(Collectors.joining(", ")) + ".");
    }
}
