package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.tools.internal.stays.SurveyColumns.F0;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.MEASURED_FREQUENCY;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.MODES;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.SPACING;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Require;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.table.Column;
import dev.bridgecable.tools.internal.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The frequencies that a sheet gives for one cable. It refuses those of two cables, and those that are no series. */
final class SheetReadings {
    /** How far two readings of one mode may differ: in rows that stand apart, in a run of rows, and as numbered trials. */
    private static final double APART = 0.005;

    private static final double IN_A_RUN = 0.01;
    private static final double AS_TRIALS = 0.03;

    private static final Pattern TRIAL =
            Pattern.compile("(?i)trial|repeat|\\b(?:run|test|reading|measurement)\\b|次数|测次");
    private static final Pattern OF_A_READING = Pattern.compile(
            "(?i)remark|note|comment|sensor|accel|operator|inspector|weather|time|file|备注|说明|测点|传感|天气|时间|人");

    /** A number that is no year, such as a temperature or the sheet's own tension, may differ between trials. */
    private static final Pattern FIGURE = Pattern.compile("(?!(?:19|20)\\d\\d$)[-+\\d.,%eE °C℃]++");

    /** @param order its row's place among the sheet's rows of data */
    record Reading(TableRow row, int order, Column column, double frequency, int mode) {}

    final List<Reading> all = new ArrayList<>();
    private final TreeMap<Integer, Reading> firstOfMode = new TreeMap<>();
    private int lastOrder = -1;
    private int runStart;

    /** Returns the row's own readings. */
    List<Reading> add(TableRow row, int order) {
        runStart = order == lastOrder + 1 ? runStart : order;
        lastOrder = order;
        List<Reading> own = read(row, order);
        for (Reading reading : own) {
            Reading earlier = firstOfMode.putIfAbsent(reading.mode, reading);
            if (earlier != null) {
                checkRepeat(earlier, reading);
            }
        }
        all.addAll(own);
        return own;
    }

    /**
     * Refuses frequencies that hardly rise with their modes, as trials of one mode under f1, f2 and f3 do.
     *
     * @param sags whether sag is known, which can raise the first mode as far as the second
     */
    void checkSeries(boolean sags) {
        for (Reading low : firstOfMode.values()) {
            Map.Entry<Integer, Reading> next = firstOfMode.higherEntry(low.mode);
            if (next != null
                    && !(sags && low.mode == 1 && firstOfMode.size() > 2)
                    && next.getValue().frequency / low.frequency - 1 < 0.1 * ((double) next.getKey() / low.mode - 1)) {
                throw Diagnostic.of(
                                "no numbering fits: mode {} is at {} Hz, and mode {} at {} Hz. If they are trials of one mode, give each a row, with frequency and mode.",
                                low.mode,
                                Numbers.significant(low.frequency, 4),
                                next.getKey(),
                                Numbers.significant(next.getValue().frequency, 4))
                        .invalid();
            }
        }
    }

    private static List<Reading> read(TableRow row, int order) {
        List<Reading> own = new ArrayList<>();
        List<Column> filled = MODES.stream().filter(row::has).toList();
        int shift = row.hasColumn(F0) ? shift(row, filled) : 0;
        if (row.has(F0) && (shift == 1 || !row.has(MEASURED_FREQUENCY)) && (shift == 1 || filled.isEmpty())) {
            own.add(reading(row, order, F0, 1));
        }
        filled.forEach(column -> own.add(reading(row, order, column, MODES.indexOf(column) + 1 + shift)));
        if (row.has(MEASURED_FREQUENCY) && (row.has(StayColumns.MODE) || !row.has(SPACING))) {
            own.add(reading(row, order, MEASURED_FREQUENCY, StayRows.mode(row)));
        } else if (row.has(StayColumns.MODE) && own.size() == 1 && own.get(0).mode != StayRows.mode(row)) {
            throw Diagnostic.of(
                            "it is {}, but the only reading is under {}. Head that column 'frequency', or remove this one.",
                            StayRows.mode(row),
                            own.get(0).column.key())
                    .about("mode")
                    .invalid();
        }
        return own;
    }

    /** Returns 1 if f0 is the first mode and f1 the second, or 0 if f0 only sums up the modes beside it. */
    private static int shift(TableRow row, List<Column> filled) {
        if (filled.isEmpty()) {
            return 0;
        }
        int number = MODES.indexOf(filled.get(0)) + 1;
        double above = row.has(F0) ? row.get(filled.get(0)) / row.get(F0) - number : Double.NaN;
        if (!(Math.abs(above) < 0.15 || Math.abs(above - 1) < 0.15)) {
            throw Diagnostic.of(
                            "it does not show whether the numbering of the modes starts at f0 or at f1. Head the first mode f1, and remove f0.")
                    .about("f0")
                    .invalid();
        }
        return (int) Math.round(above);
    }

    private static Reading reading(TableRow row, int order, Column column, int mode) {
        return new Reading(
                row, order, column, Require.positive(column.key(), row.get(column), column.dimension()), mode);
    }

    private void checkRepeat(Reading earlier, Reading later) {
        boolean trials = false;
        for (Map.Entry<String, String> cell : later.row.unread().entrySet()) {
            String other = earlier.row.unread().get(cell.getKey());
            boolean differs = !Objects.equals(other, cell.getValue());
            boolean trial = TRIAL.matcher(cell.getKey()).find();
            trials |= differs && trial;
            if (differs
                    && other != null
                    && !trial
                    && !FIGURE.matcher(other).matches()
                    && !OF_A_READING.matcher(cell.getKey()).find()) {
                throw Diagnostic.of(
                                "{} has this name and mode too, but another {}. If they are two cables, head that column side or date. If not, head it trial.",
                                earlier.row.line(),
                                Refusal.quote(cell.getKey()))
                        .invalid();
            }
        }
        double differs = Math.abs(later.frequency / earlier.frequency - 1);
        if (differs
                > (trials || earlier.order == later.order ? AS_TRIALS : earlier.order >= runStart ? IN_A_RUN : APART)) {
            throw Diagnostic.of(
                            "its mode {} differs by {}% from that of {}, which has this name too. If they are two cables or two dates, add a column side or date. If they are trials, number them in a column trial; these may differ by 3%.",
                            later.mode, Numbers.fixed(100 * differs, 1), earlier.row.line())
                    .invalid();
        }
    }
}
