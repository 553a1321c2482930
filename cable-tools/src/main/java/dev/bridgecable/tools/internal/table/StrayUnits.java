package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the units in titles, remarks and ignored cells. No column is read in them, since they do not say which one. */
final class StrayUnits {
    private static final int LONGEST = 2000;
    private static final Pattern CANDIDATE = Pattern.compile(
            "10\\^-?\\d++|× ?10++(?![\\d.])|(?<![\\d.])10++ ?(?:[kM]?N|[MG]?Pa|t|kg)(?![A-Za-z])|(?:平方)?(?:[毫厘千]?米|英[尺寸])|吨|公斤|千克|[千兆万]牛|[兆吉]帕"
                    + "|(?<![A-Za-z'’])(?:sq\\.? ?)?[A-Za-z]++(?:\\^?[234])?+(?:[/·][A-Za-z]++(?:\\^?[234])?+){0,2}+(?![\\d-])");

    /** Units that are not read anywhere, since they have several meanings. */
    private static final Pattern UNSURE = Pattern.compile("(?i)tons?|(?-i:T|T/m)|k|k/ft|[×1].*|万牛");

    /** After these, even a word or a capital letter is a unit. */
    private static final Pattern ANNOUNCED = Pattern.compile("(?is).*(?:[(\\[:以]|\\bin|单位为?|\\bunits?) ?");

    /** After a number it is one quantity, as in "7 mm wire". */
    private static final Pattern QUANTITY = Pattern.compile(".*\\d[ -]?");

    private static final List<Dimension> USUAL =
            List.of(Dimension.LENGTH, Dimension.AREA, Dimension.FORCE, Dimension.FORCE_PER_LENGTH, Dimension.STRESS);

    private StrayUnits() {}

    /**
     * Returns a sentence on the first unit in a text that the columns are not read in, or null.
     *
     * @param onlyForBlanks whether the text is too loosely tied to the table to outweigh a column's own unit
     */
    static @Nullable String doubt(String text, List<Layout.Field> fields, boolean onlyForBlanks) {
        List<Layout.Field> open = fields.stream()
                .filter(field -> field.column().dimension() != Dimension.NONE)
                .filter(field -> !onlyForBlanks || !field.unit().isStated())
                .toList();
        String plain = open.isEmpty() ? "" : UnitLabel.fold(text.substring(0, Math.min(text.length(), LONGEST)));
        for (Matcher word = CANDIDATE.matcher(plain); word.find(); ) {
            String unit = word.group();
            String before = plain.substring(Math.max(0, word.start() - 12), word.start());
            String cause = cause(unit, open);
            boolean wordlike = unit.matches("[A-Zkn]|10++[^^].*|(?i:in|foot)");
            if (cause != null
                    && (wordlike
                            ? ANNOUNCED.matcher(before).matches() && !isPreposition(unit, plain.substring(word.end()))
                            : unit.startsWith("10^")
                                    || !QUANTITY.matcher(before).matches())) {
                return "It has " + Refusal.quote(unit) + ", but " + cause + ". Put the unit in the column's heading.";
            }
        }
        return null;
    }

    private static boolean isPreposition(String unit, String after) {
        return unit.equalsIgnoreCase("in") && after.matches("(?s) [A-Za-z].*");
    }

    private static @Nullable String cause(String unit, List<Layout.Field> fields) {
        boolean foreign = UNSURE.matcher(unit).matches();
        for (Dimension dimension : USUAL) {
            if (Quantities.isUnit(unit, dimension)) {
                double size = Quantities.size(unit, dimension);
                List<Layout.Field> alike = fields.stream()
                        .filter(field -> field.column().dimension() == dimension)
                        .toList();
                for (Layout.Field field : alike) {
                    if (!UnitLabel.agree(field.scale(), size)) {
                        return field.label() + " is read in " + field.unitName();
                    }
                }
                foreign = alike.isEmpty() && !UnitLabel.agree(size, Quantities.size("", dimension));
            }
        }
        return foreign && fields.stream().anyMatch(field -> !field.unit().isStated())
                ? "columns without a unit are read in m, kN and MPa"
                : null;
    }
}
