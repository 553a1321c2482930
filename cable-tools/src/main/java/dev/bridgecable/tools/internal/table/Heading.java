package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A heading that names a known column.
 *
 * @param newer whether the first release ignored it; see {@link Column}
 * @param bareN whether its unit is an N without brackets, which is also the usual symbol of a force
 */
record Heading(Column column, Column.Word word, UnitLabel unit, boolean newer, boolean bareN) {
    /** Any letter, with a subscript, before a unit. Those of components and increments would change the meaning. */
    private static final Pattern SYMBOL =
            Pattern.compile("[ ,_]*+([A-Za-zα-ωΑ-Ω&&[^HVXYZxyzΔδ]]_?[a-wAB&&[^hv]]?\\d?'?)(?= ?[(\\[/,])");

    /** Only among headings is this a unit. Elsewhere it is a quantity. */
    private static final Pattern TENS = Pattern.compile("[(\\[][×xX]?10 ?([kK]?N)[)\\]]");

    private static final Pattern FOOTNOTE = Pattern.compile("(?<=[)\\]]) ?[*†]++$");
    private static final String TRADITIONAL = "號編稱離長間豎錨點標樁張無應實測頻階數單質線彈斷積鋼絲強彎剛橋樑設計噸纜";
    private static final String SIMPLIFIED = "号编称离长间竖锚点标桩张无应实测频阶数单质线弹断积钢丝强弯刚桥梁设计吨缆";

    /** Reads headings such as {@code Tower Tension}, {@code area (mm²)}, {@code height_mm} and {@code 高度差 h/m}. */
    static @Nullable Heading read(String text, List<Column> columns) {
        String plain = TENS.matcher(UnitLabel.plain(text)).replaceFirst("(10^1 $1)");
        Heading found = match(plain, columns);
        String usual = found == null ? usual(plain) : plain;
        Heading respelt = usual.equals(plain) ? null : match(usual, columns);
        return respelt == null ? found : respelt.asNewer();
    }

    /** Simplifies Chinese, and drops a footnote's mark after the unit. After a symbol, as in E*, a star has a meaning. */
    private static String usual(String plain) {
        StringBuilder usual = new StringBuilder();
        for (char c : FOOTNOTE.matcher(plain).replaceFirst("").toCharArray()) {
            int at = TRADITIONAL.indexOf(c);
            usual.append(at < 0 ? c : SIMPLIFIED.charAt(at));
        }
        return usual.toString();
    }

    private static @Nullable Heading match(String plain, List<Column> columns) {
        Heading found = null;
        for (Column column : columns) {
            for (Column.Word word : column.words()) {
                int end = skip(plain, word.text());
                String rest = end < 0 ? "" : plain.substring(end);
                UnitLabel unit = end < 0 ? null : unitAfter(rest, column, 2);
                if (unit != null && (found == null || !(word.newer() || unit.newer()))) {
                    found = new Heading(column, word, unit, word.newer() || unit.newer(), rest.matches(" ?N"));
                    if (!found.newer) {
                        return found;
                    }
                }
            }
        }
        return found;
    }

    /** Returns whether a text has one of a column's headings anywhere in it, as {@code revised tower tension} has. */
    static boolean mentions(String text, Column column) {
        String folded = Column.fold(UnitLabel.plain(text));
        return column.words().stream().anyMatch(word -> word.text().length() > 1 && folded.contains(word.text()));
    }

    Heading asNewer() {
        return new Heading(column, word, unit, true, bareN);
    }

    /** Returns why a heading that comes close to a known one is not read, or null if it comes close to none. */
    static @Nullable String doubt(String text, List<Column> columns) {
        String plain = UnitLabel.plain(text);
        String folded = Column.fold(plain.split("[(\\[/]", -1)[0]);
        for (Column column : columns) {
            for (Column.Word word : column.isText() ? List.<Column.Word>of() : column.words()) {
                int end = word.text().length() > 1 ? skip(plain, word.text()) : -1;
                if (end >= 0) {
                    String symbol = Units.KILONEWTON_METRE.symbol(column.dimension());
                    return Refusal.quote(UnitLabel.bare(plain.substring(end))) + " is not a unit of " + column.key()
                            + (symbol.isEmpty() ? "" : ", such as " + symbol);
                }
            }
        }
        ToIntFunction<Column> edits = column -> Spelling.distance(folded, Column.fold(column.key()));
        return columns.stream()
                .filter(column -> folded.length() > 4 && edits.applyAsInt(column) <= 2)
                .min(Comparator.comparingInt(edits))
                .map(column -> "perhaps it means " + column.key())
                .orElse(null);
    }

    /** Between a heading and its unit there may be a symbol, and the heading again in the other language. */
    private static @Nullable UnitLabel unitAfter(String rest, Column column, int words) {
        UnitLabel unit = UnitLabel.read(rest, column.dimension());
        // In E×10⁵ the power may scale the unit or, the other way, the quantity.
        if (unit != null || words == 0) {
            return unit != null && unit.power() != 0 && rest.matches(" ?[×xX*].*") ? null : unit;
        }
        // In brackets or after a stroke, T may be tonnes.
        for (String symbol : rest.matches("\\s*[(\\[/].*") ? List.<String>of() : column.symbols()) {
            unit = unit == null ? unitAfter(rest, symbol, column, words) : unit;
        }
        for (Column.Word word : column.words()) {
            UnitLabel again = unit == null ? unitAfter(rest, word.text(), column, words) : null;
            unit = again == null ? unit : word.newer() ? newer(again) : again;
        }
        return unit == null ? afterAnySymbol(rest, column.dimension()) : unit;
    }

    private static @Nullable UnitLabel unitAfter(String rest, String word, Column column, int words) {
        int end = skip(rest, word);
        return end < 0 ? null : unitAfter(rest.substring(end).replaceFirst("^[)\\]]", ""), column, words - 1);
    }

    private static @Nullable UnitLabel afterAnySymbol(String rest, Dimension dimension) {
        Matcher symbol = SYMBOL.matcher(rest);
        if (!symbol.lookingAt() || (!symbol.group(1).equals("N") && Quantities.isUnit(symbol.group(1), dimension))) {
            return null;
        }
        UnitLabel unit = UnitLabel.read(rest.substring(symbol.end()), dimension);
        return unit == null || !unit.isStated() ? null : newer(unit);
    }

    private static UnitLabel newer(UnitLabel unit) {
        return new UnitLabel(unit.power(), unit.unit(), true);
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
}
