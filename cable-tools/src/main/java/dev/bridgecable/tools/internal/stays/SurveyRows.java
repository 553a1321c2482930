package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.tools.internal.stays.StayColumns.DECK;
import static dev.bridgecable.tools.internal.stays.StayColumns.ENDS;
import static dev.bridgecable.tools.internal.stays.StayColumns.FLEXURAL_STIFFNESS;
import static dev.bridgecable.tools.internal.stays.StayColumns.HEIGHT;
import static dev.bridgecable.tools.internal.stays.StayColumns.HORIZONTAL_DISTANCE;
import static dev.bridgecable.tools.internal.stays.StayColumns.MODULUS;
import static dev.bridgecable.tools.internal.stays.StayColumns.SECTION_AREA;
import static dev.bridgecable.tools.internal.stays.StayColumns.TOWER;
import static dev.bridgecable.tools.internal.stays.StayColumns.WEIGHT;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.CABLE_LENGTH;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.FREE_LENGTH;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.MEASURED_FREQUENCY;
import static dev.bridgecable.tools.internal.stays.SurveyColumns.MODES;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Require;
import dev.bridgecable.stayed.CableEnds;
import dev.bridgecable.stayed.MeasuredMode;
import dev.bridgecable.stayed.MeasuredTension;
import dev.bridgecable.stayed.SurveyedCable;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.UnitSlips;
import dev.bridgecable.tools.internal.table.Column;
import dev.bridgecable.tools.internal.table.InputTable;
import dev.bridgecable.tools.internal.table.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that are one cable. Any of them may give the cable's own values. */
final class SurveyRows {
    /** The shares of the tension beyond which a doubt is worth a warning, and a refusal. */
    private static final double MATTERS = 0.02;

    private static final double FAR_OUT = 0.1;

    private static final Pattern DAMPER = Pattern.compile("(?i)damper|damping.device|阻尼器|减[振震]器|减振圈|(?:减振|阻尼)装置");
    private static final Pattern POSITION = Pattern.compile("(?i)position|distance|location|位置|距");
    private static final Pattern NOTHING = Pattern.compile("(?i)no|none|n|否|0(?:[.,]0*+)?");

    final TableRow first;

    /** Whether all of its rows were taken. */
    boolean isRead = true;

    private final SurveyedCable.Builder cable = SurveyedCable.builder().gravity(StayRows.GRAVITY);
    private final SheetReadings readings = new SheetReadings();
    private final List<TableRow> withSpacing = new ArrayList<>();
    private final @Nullable SurveyRows namesake;

    /** For each column's key, the row that gave it. */
    private final Map<String, TableRow> givers = new HashMap<>();

    /** What its rows tell of a damper, by heading. */
    private final Map<String, String> damper = new LinkedHashMap<>();

    /** Takes any earlier cable of its name, on another side or date. */
    SurveyRows(TableRow first, @Nullable SurveyRows namesake) {
        this.first = first;
        this.namesake = namesake;
    }

    /** Refuses once what would be wrong in every row. */
    static void checkHeadings(InputTable table) {
        table.dispenseWith(List.of(SurveyColumns.SPACING));

        if (Stream.of(FREE_LENGTH, HEIGHT, DECK.get(2)).noneMatch(table::has)) {
            table.require(List.of(CABLE_LENGTH), "Give the chord between each cable's fixings.");
        }
        table.require(List.of(WEIGHT), "Give each cable's mass (kg/m) or weight (kN/m).");
        if (Stream.concat(
                        Stream.of(MEASURED_FREQUENCY, SurveyColumns.RECORD, SurveyColumns.F0, SurveyColumns.SPACING),
                        MODES.stream())
                .noneMatch(table::has)) {
            throw table.refuseHeadings(
                    "no column gives what was measured. Add frequency with mode, or f1, f2 and so on, or frequency_spacing, or record.");
        }
        if (table.has(SurveyColumns.MODE_OF_F1) && table.has(MODES.get(0))) {
            throw table.refuseHeadings(
                    "f1 is read as mode 1, but another column numbers it. Give each reading a row, with frequency and mode.");
        }
    }

    /** Takes a row with its place among the sheet's. */
    void add(TableRow row, int order, UnitNet net) {
        boolean wasRead = isRead;
        isRead = false;
        for (Column column : SurveyColumns.OF_THE_CABLE) {
            TableRow earlier = row.has(column) ? givers.putIfAbsent(column.key(), row) : null;
            if (earlier != null && !agree(row, earlier, column)) {
                throw Diagnostic.of(
                                "{} differs from {}, and rows with one name are one cable. Correct it, or add a column side or date.",
                                column.key(),
                                earlier.line())
                        .invalid();
            }
        }
        double length = RealCables.checkSurveyed(row, net);
        for (SheetReadings.Reading reading : readings.add(row, order)) {
            RealCables.checkReading(row, net, length, reading.column(), reading.frequency() / reading.mode());
            cable.frequency(reading.frequency(), reading.mode());
        }
        if (row.has(SurveyColumns.SPACING)) {
            withSpacing.add(row);
        }
        row.unread().forEach((heading, text) -> {
            if (DAMPER.matcher(heading).find() && !NOTHING.matcher(text).matches()) {
                damper.putIfAbsent(heading, text);
            }
        });
        isRead = wasRead;
    }

    /** A cable with no length or no mass takes what it lacks from its namesake, as merged cells would give it. */
    void complete() {
        if (namesake != null
                && !(has(WEIGHT)
                        && Stream.of(CABLE_LENGTH, FREE_LENGTH, HEIGHT, DECK.get(2))
                                .anyMatch(this::has))) {
            namesake.givers.entrySet().stream()
                    .filter(given -> !given.getKey().matches("record|channel"))
                    .forEach(given -> givers.putIfAbsent(given.getKey(), given.getValue()));
        }
    }

    boolean has(Column column) {
        return givers.containsKey(column.key());
    }

    double get(Column column) {
        return giver(column.key()).get(column);
    }

    String text(Column column) {
        return giver(column.key()).text(column);
    }

    String name() {
        return first.name();
    }

    /** Returns a message at the row that gave its quantity. */
    Diagnostic locate(Diagnostic diagnostic) {
        return giver(diagnostic.quantity()).locate(diagnostic);
    }

    /** Returns the cable, but for any record. */
    SurveyedCable.Builder cable() {
        chord();
        cable.weight(get(WEIGHT));
        refuseSlips();
        readings.checkSeries(has(MODULUS) && has(SECTION_AREA));
        if (readings.all.isEmpty() && !has(SurveyColumns.RECORD)) {
            withSpacing.forEach(this::readSpacing);
        }
        ifPresent(SurveyColumns.SLOPE, cable::angle);
        ifPresent(MODULUS, cable::modulus);
        ifPresent(SECTION_AREA, cable::area);
        ifPresent(FLEXURAL_STIFFNESS, cable::bendingStiffness);
        ifPresent(SurveyColumns.DESIGN_TENSION, cable::designTension);
        if (has(ENDS)) {
            cable.ends(StayRows.ends(text(ENDS))
                    .orElseThrow(() -> Diagnostic.of("{} is not pinned or clamped.", Refusal.quote(text(ENDS)))
                            .about("ends")
                            .invalid()));
        }
        return cable;
    }

    /** The spacing is half the second mode, which is the lowest that sag leaves alone. */
    private void readSpacing(TableRow row) {
        Column spacing = SurveyColumns.SPACING;
        if (has(FLEXURAL_STIFFNESS) && get(FLEXURAL_STIFFNESS) > 0) {
            throw Diagnostic.of("with a bending_stiffness, the spacing depends on the modes. Give frequency and mode.")
                    .about(spacing.key())
                    .invalid();
        }
        cable.frequency(2 * Require.positive(spacing.key(), row.get(spacing), spacing.dimension()), 2);
    }

    /** The tension rests on these values, so one that is far from any real cable's is refused. */
    private void refuseSlips() {
        double mass = 1000 * get(WEIGHT) / StayRows.GRAVITY;
        List<Diagnostic> slips = new ArrayList<>();
        if (has(SECTION_AREA)) {
            UnitSlips.weight("weight", get(WEIGHT), get(SECTION_AREA)).ifPresent(slips::add);
        } else if (mass < 0.5 || mass > 1000) {
            slips.add(Diagnostic.of(
                            "a mass of {} kg/m is far from any stay's or hanger's. Check its unit. If it is right, give area.",
                            Numbers.significant(mass, 3))
                    .about("weight", get(WEIGHT)));
        }
        ifPresent(MODULUS, modulus -> UnitSlips.modulus(modulus).ifPresent(slips::add));
        ifPresent(
                FLEXURAL_STIFFNESS,
                stiffness ->
                        UnitSlips.bendingStiffness(stiffness, modulus(), area()).ifPresent(slips::add));
        if (!slips.isEmpty()) {
            throw slips.get(0).invalid();
        }
    }

    /** Returns the modulus, or else steel's. */
    private double modulus() {
        return has(MODULUS) ? get(MODULUS) : 195e6;
    }

    /** Returns the area, or else that of 8.5 t/m³, as steel with its sheath has. */
    private double area() {
        return has(SECTION_AREA) ? get(SECTION_AREA) : get(WEIGHT) / StayRows.GRAVITY / 8.5;
    }

    /** Returns the doubts that need the units to be known. */
    List<Diagnostic> doubts(MeasuredTension result) {
        List<Diagnostic> doubts = new ArrayList<>();
        if (!damper.isEmpty() && !has(FREE_LENGTH)) {
            damper.forEach((heading, text) ->
                    refuseFarDamper(heading, text, result.cable().length()));
            doubts.add(Diagnostic.of(
                            "column {} is not read, but a damper shortens the vibrating length. The tension is up to 2% high"
                                    + " for each 1% of the length behind a damper. Give what vibrates as free_length.",
                            Refusal.quote(damper.keySet().iterator().next()))
                    .about("length"));
        }
        if (!has(FLEXURAL_STIFFNESS)
                && result.modes().stream()
                                .mapToInt(MeasuredMode::mode)
                                .distinct()
                                .count()
                        < 3) {
            unknownBending(result, modulus() * area() * area() / (8 * Math.PI)).ifPresent(doubts::add);
        }
        return doubts;
    }

    /** A position past the middle of the cable is in another unit than metres, or from the other end. */
    private static void refuseFarDamper(String heading, String text, double length) {
        double share = text.matches("\\d{1,3}([.,]\\d+)?") ? Double.parseDouble(text.replace(',', '.')) / length : 0;
        if (POSITION.matcher(heading).find() && !heading.contains("%") && 2 * share > FAR_OUT && share < 0.5) {
            throw Diagnostic.of(
                            "a damper at {}% of the length could make the tension over 10% high. Give what vibrates as free_length.",
                            Numbers.fixed(100 * share, 0))
                    .about("length")
                    .invalid();
        }
    }

    /** Tries half a solid bar's EI, as a bundle of wires has, with clamped ends unless they are said to be pinned. */
    private Optional<Diagnostic> unknownBending(MeasuredTension result, double stiffness) {
        CableEnds ends = StayRows.ends(text(ENDS)).orElse(CableEnds.CLAMPED);
        double stiff;
        try {
            stiff = result.cable().toBuilder()
                    .ends(ends)
                    .bendingStiffness(stiffness)
                    .build()
                    .solve()
                    .tension();
        } catch (NoSolutionException e) {
            stiff = 0;
        }
        double moved = Math.abs(stiff / result.tension() - 1);
        Diagnostic doubt = Diagnostic.of(
                        "bending is left out, but with a usual bending_stiffness of {} kN·m²{} the tension would be {},"
                                + " {}% less. Give {}bending_stiffness or three modes.",
                        Numbers.significant(stiffness, 2),
                        ends == CableEnds.CLAMPED ? " and clamped ends" : "",
                        Amount.force(stiff),
                        Numbers.fixed(100 * (1 - stiff / result.tension()), 1),
                        has(ENDS) ? "" : "ends, and ")
                .about("bending_stiffness");
        if (moved > FAR_OUT) {
            throw doubt.invalid();
        }
        return Optional.of(doubt).filter(unused -> moved > MATTERS);
    }

    /** A length outranks the anchorages, which then give only the slope. */
    private void chord() {
        boolean located = Stream.concat(DECK.stream(), TOWER.stream()).allMatch(this::has);
        boolean anchored = located || (has(HORIZONTAL_DISTANCE) && has(HEIGHT));
        if (anchored) {
            double distance = located ? Math.hypot(across(0), across(1)) : Math.abs(get(HORIZONTAL_DISTANCE));
            double height = located ? across(2) : get(HEIGHT);
            cable.length(Math.hypot(distance, height)).angle(Math.atan2(height, distance));
        }
        if (has(FREE_LENGTH) || has(CABLE_LENGTH) || !anchored) {
            cable.length(get(has(FREE_LENGTH) ? FREE_LENGTH : CABLE_LENGTH));
        }
    }

    private double across(int axis) {
        return get(TOWER.get(axis)) - get(DECK.get(axis));
    }

    private TableRow giver(String key) {
        return givers.getOrDefault(key, first);
    }

    private void ifPresent(Column column, DoubleConsumer reader) {
        giver(column.key()).ifPresent(column, reader);
    }

    private static boolean agree(TableRow row, TableRow other, Column column) {
        return column.isText()
                ? row.text(column).equalsIgnoreCase(other.text(column))
                : Math.abs(row.get(column) - other.get(column)) <= 1e-9 * Math.abs(other.get(column));
    }
}
