package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Spelling;
import dev.bridgecable.tools.internal.input.Typography;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heading that names a known column.
 *
 * @param unit empty if the heading gives none
 */
record Heading(Column column, Column.Word word, String unit) {
    private static final int LONGEST = 100;
    private static final Pattern LEAD = Pattern.compile("^[\\s_,/:.-]*+(?:(?i:in)[\\s_]++(?=\\S))?");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{【](.*)[)\\]}】]");

    /** Reads headings such as {@code Tower Tension}, {@code area (mm²)}, {@code height_mm} and {@code 高度差 h/m}. */
    static @Nullable Heading read(String text, List<Column> columns) {
        String plain = plain(text);
        for (Column column : columns) {
            for (Column.Word word : column.words()) {
                int end = skip(plain, word.text());
                String unit = end < 0 ? null : unitAfter(plain.substring(end), column, 2);
                if (unit != null) {
                    return new Heading(column, word, unit);
                }
            }
        }
        return null;
    }

    /** Returns why a heading that comes close to a known one is not read, or null if it comes close to none. */
    static @Nullable String doubt(String text, List<Column> columns) {
        String plain = plain(text);
        String folded = Column.fold(plain.split("[(\\[/]", -1)[0]);
        for (Column column : columns) {
            for (Column.Word word : column.isText() ? List.<Column.Word>of() : column.words()) {
                int end = skip(plain, word.text());
                if (end >= 0) {
                    String symbol = Units.KILONEWTON_METRE.symbol(column.dimension());
                    return Refusal.quote(bare(plain.substring(end))) + " is not a unit of " + column.key()
                            + (symbol.isEmpty() ? "" : ", such as " + symbol);
                }
            }
        }
        return columns.stream()
                .filter(column -> folded.length() > 4 && Spelling.distance(folded, Column.fold(column.key())) <= 2)
                .map(column -> "perhaps it means " + column.key())
                .findFirst()
                .orElse(null);
    }

    /** Returns the unit that a text such as {@code [kN/m]} is, an empty text for none or a dash, or else null. */
    static @Nullable String unit(String text, Dimension dimension) {
        String bare = bare(plain(text));
        if (Cell.of(bare).isEmpty()) {
            return "";
        }
        String divided = bare.replaceAll("(?i)[ _]per[ _]", "/");
        return Stream.of(divided.replace('_', '/'), divided.replace('_', ' '))
                .filter(unit -> Quantities.isUnit(unit, dimension))
                .findFirst()
                .orElse(null);
    }

    /** Between a heading and its unit there may be a symbol, and the heading again in the other language. */
    private static @Nullable String unitAfter(String rest, Column column, int words) {
        String unit = unit(rest, column.dimension());
        if (unit != null || words == 0) {
            return unit;
        }
        List<String> next =
                new ArrayList<>(column.words().stream().map(Column.Word::text).toList());
        // In brackets or after a stroke, T may be tonnes.
        if (!rest.matches("\\s*[(\\[/].*")) {
            next.addAll(column.symbols());
        }
        for (String word : next) {
            int end = skip(rest, word);
            unit = end < 0 ? null : unitAfter(rest.substring(end).replaceFirst("^[)\\]]", ""), column, words - 1);
            if (unit != null) {
                return unit;
            }
        }
        return null;
    }

    /** Returns where a folded word ends at the start of a text, or -1 if the text does not start with it. */
    private static int skip(String text, String word) {
        int at = 0;
        for (int i = 0; i < word.length(); i++) {
            while (at < text.length() && !Character.isLetterOrDigit(text.charAt(at))) {
                at++;
            }
            if (at == text.length() || Character.toLowerCase(text.charAt(at++)) != word.charAt(i)) {
                return -1;
            }
        }
        return at < text.length() && isLatin(text.charAt(at - 1)) && isLatin(text.charAt(at)) ? -1 : at;
    }

    private static boolean isLatin(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }

    private static String bare(String text) {
        String rest = LEAD.matcher(text).replaceFirst("").strip();
        Matcher brackets = BRACKETS.matcher(rest);
        return brackets.matches()
                ? LEAD.matcher(brackets.group(1)).replaceFirst("").strip()
                : rest;
    }

    private static String plain(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST));
        return Typography.plain(Normalizer.normalize(start, Normalizer.Form.NFKC))
                .replaceAll("\\s+", " ");
    }
}
