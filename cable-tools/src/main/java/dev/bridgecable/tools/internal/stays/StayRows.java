package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.tools.internal.stays.StayColumns.DECK;
import static dev.bridgecable.tools.internal.stays.StayColumns.GIVENS;
import static dev.bridgecable.tools.internal.stays.StayColumns.HEIGHT;
import static dev.bridgecable.tools.internal.stays.StayColumns.HORIZONTAL_DISTANCE;
import static dev.bridgecable.tools.internal.stays.StayColumns.MEASURED_FREQUENCY;
import static dev.bridgecable.tools.internal.stays.StayColumns.MODULUS;
import static dev.bridgecable.tools.internal.stays.StayColumns.SECTION_AREA;
import static dev.bridgecable.tools.internal.stays.StayColumns.TOWER;
import static dev.bridgecable.tools.internal.stays.StayColumns.WEIGHT;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import dev.bridgecable.stayed.CableEnds;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.Stay;
import dev.bridgecable.stayed.StayMethod;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Typography;
import dev.bridgecable.tools.internal.input.UnitSlips;
import dev.bridgecable.tools.internal.table.Column;
import dev.bridgecable.tools.internal.table.InputTable;
import dev.bridgecable.tools.internal.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the rows of a schedule into stays. */
final class StayRows {
    private static final List<Column> COORDINATES =
            Stream.concat(DECK.stream(), TOWER.stream()).toList();

    private static final List<Column> OFFSETS = List.of(DECK.get(1), TOWER.get(1));
    private static final List<Column> ELEVATION = List.of(DECK.get(0), DECK.get(2), TOWER.get(0), TOWER.get(2));
    /** Real stays are steeper than this, 14°. */
    private static final double FLATTEST = 0.25;
    /** Three quarters of the strength of 1,860 MPa strand [kN/m²]. */
    private static final double NEAR_BREAKING = 1.4e6;
    /** Files are in metres. */
    static final double GRAVITY = Units.GRAVITY;

    /** A distance or height beside coordinates is a rounded copy of theirs [m]. */
    private static final double AGREES = 0.001;

    /** The shares within which a second given is only the first one's result. The second is 20 MPa in steel. */
    private static final double SAME_FORCE = 0.02;

    private static final double SAME_LENGTH = 1e-4;

    private static final String SURVEY = " A sheet of lengths, masses and frequencies is for 'cable survey'.";

    private StayRows() {}

    /** Refuses once what would be wrong in every row. */
    static void checkHeadings(InputTable table, StayMethod method) {
        List<Column> plane = List.of(HORIZONTAL_DISTANCE, HEIGHT);
        boolean spatial =
                COORDINATES.stream().anyMatch(table::has) && !plane.stream().allMatch(table::has);
        table.require(
                !spatial ? plane : OFFSETS.stream().anyMatch(table::has) ? COORDINATES : ELEVATION,
                "Give horizontal_distance and height, or deck_x, deck_y, deck_z, tower_x, tower_y and tower_z."
                        + SURVEY);
        table.dispenseWith(List.of(StayColumns.SAG, StayColumns.STRANDS, StayColumns.MODE));
        table.require(List.of(WEIGHT), "Give each stay's weight per length.");
        if (GIVENS.stream().noneMatch(table::has)) {
            throw table.refuseHeadings("no column fixes the stays' shapes. Add one of "
                    + GIVENS.stream().map(Column::key).collect(Collectors.joining(", "))
                    + ". A tension's heading must say which end it is at (塔端 or 梁端)." + SURVEY);
        }
        if (method == StayMethod.ELASTIC) {
            // A length or a frequency fixes the shape only through EA, by either method.
            boolean measured = table.has(MEASURED_FREQUENCY);
            table.require(
                    List.of(MODULUS, SECTION_AREA),
                    measured || table.has(StayColumns.UNSTRESSED_LENGTH)
                            ? "A stay that is given by unstressed_length or frequency needs both."
                                    + (measured ? SURVEY : "")
                            : "The elastic method needs modulus and area; --method inextensible gives angles without them.");
        }
    }

    static Stay stay(TableRow row, double safety) {
        Stay.Builder stay = Stay.builder().name(row.name()).safety(safety).gravity(GRAVITY);
        anchor(stay, row);
        stay.weight(row.get(WEIGHT));
        row.ifPresent(MODULUS, stay::modulus);
        row.ifPresent(SECTION_AREA, stay::area);
        row.ifPresent(StayColumns.STRENGTH, stay::strength);
        row.ifPresent(StayColumns.FLEXURAL_STIFFNESS, stay::bendingStiffness);
        for (Column given : given(row)) {
            double value = row.get(given);
            switch (given.key()) {
                case "tower_tension" -> stay.towerTension(value);
                case "deck_tension" -> stay.deckTension(value);
                case "horizontal_force" -> stay.horizontalForce(value);
                case "deck_vertical_force" -> stay.deckVerticalForce(value);
                case "unstressed_length" -> stay.unstressedLength(value);
                case "sag" -> stay.sag(value);
                default -> stay.frequency(value, mode(row));
            }
        }
        row.ifPresent(StayColumns.TARGET_TENSION, stay::targetTension);
        ends(row.text(StayColumns.ENDS)).ifPresent(stay::ends);
        row.ifPresent(StayColumns.ALLOWANCE, stay::allowance);
        row.ifPresent(StayColumns.SHOP_TEMPERATURE, stay::shopTemperatureChange);
        row.ifPresent(StayColumns.EXPANSION, stay::thermalExpansion);
        row.ifPresent(StayColumns.PROOF_LOAD, stay::proofLoad);
        if (hasStrands(row)) {
            stay.strands(
                    whole(row, StayColumns.STRANDS), row.has(StayColumns.MOVEMENT) ? row.get(StayColumns.MOVEMENT) : 0);
        }
        return stay.build();
    }

    /** Returns the first of the row's givens, if it has any. */
    static List<Column> given(TableRow row) {
        return GIVENS.stream().filter(row::has).limit(1).toList();
    }

    /** A schedule may list its results beside its givens. Refuses a second given that is not the first one's result. */
    static void checkOtherGivens(TableRow row, SolvedStay stay) {
        for (Column other : GIVENS.stream().filter(row::has).skip(1).toList()) {
            double value = row.get(other);
            boolean agrees = switch (other.key()) {
                case "horizontal_force" -> Math.abs(value - stay.horizontalForce()) <= SAME_FORCE * stay.towerTension();
                case "deck_vertical_force" ->
                    Math.abs(value - stay.deckVerticalForce()) <= SAME_FORCE * stay.towerTension();
                case "unstressed_length" ->
                    stay.hasAxialStiffness() && Math.abs(value / stay.unstressedLength() - 1) <= SAME_LENGTH;
                case "frequency" -> false;
                default -> true;
            };
            if (!agrees) {
                throw Diagnostic.of(
                                "both {} and {} are given, and each fixes another shape. Give exactly one.",
                                given(row).get(0).key(),
                                other.key())
                        .about(other.key())
                        .invalid();
            }
        }
    }

    /** A column of strands may give their size and not their number. */
    private static boolean hasStrands(TableRow row) {
        return row.has(StayColumns.STRANDS)
                && row.get(StayColumns.STRANDS) % 1 == 0
                && row.get(StayColumns.STRANDS) > 0;
    }

    static Optional<CableEnds> ends(String typed) {
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        String word = Typography.plain(typed).replaceFirst("[.。]$", "");
        if (word.matches("(?i)(pin(ned)?|hinged?)([ /-]\\1)?|simply supported|(两端)?(铰接|铰支|简支)")) {
            return Optional.of(CableEnds.PINNED);
        }
        return word.matches("(?i)(clamped|fixed)([ /-]\\1)?|built[ -]in|(两端)?(固结|固接|固支|固定|刚接)")
                ? Optional.of(CableEnds.CLAMPED)
                : Optional.empty();
    }

    /** Returns what the row asked for, and did not get. */
    static List<Diagnostic> unanswered(TableRow row, SolvedStay stay) {
        List<Diagnostic> doubts = new ArrayList<>();
        BiConsumer<Column, String> needsSection = (column, result) -> {
            if (row.has(column) && !stay.hasAxialStiffness()) {
                doubts.add(Diagnostic.of("{} is left out: it needs modulus and area.", result)
                        .about(column.key()));
            }
        };
        needsSection.accept(StayColumns.TARGET_TENSION, "pull_out");
        Stream.of(StayColumns.ALLOWANCE, StayColumns.SHOP_TEMPERATURE, StayColumns.PROOF_LOAD)
                .filter(row::has)
                .limit(1)
                .forEach(column -> needsSection.accept(column, "shop_length"));
        needsSection.accept(StayColumns.MOVEMENT, "strand_forces");
        if ((row.has(StayColumns.MOVEMENT) || row.has(StayColumns.STRANDS)) && !hasStrands(row)) {
            doubts.add(Diagnostic.of("strand_forces is left out: it needs the number of strands.")
                    .about("anchorage_movement"));
        }
        if (!stay.strandForces().isEmpty() && !row.has(StayColumns.MOVEMENT)) {
            doubts.add(
                    Diagnostic.of("strand_forces are all equal, as on rigid anchorages. Give anchorage_movement, or 0.")
                            .about("strands"));
        }
        String ends = row.text(StayColumns.ENDS);
        if (!ends.isEmpty() && ends(ends).isEmpty()) {
            doubts.add(
                    Diagnostic.of("ends is {}, which is not pinned or clamped, and is ignored.", Refusal.quote(ends)));
        }
        if (stay.stay().ends() == CableEnds.CLAMPED && stay.stay().bendingStiffness() == 0) {
            doubts.add(Diagnostic.of("clamped ends change nothing without a bending_stiffness. Give it."));
        }
        return doubts;
    }

    /** Returns the doubts about which way the table's axes point, and refuses a stay for which y seems to be up. */
    static List<Diagnostic> axes(TableRow row) {
        if (isInElevation(row) && !row.has(HORIZONTAL_DISTANCE)) {
            return List.of(Diagnostic.of(
                    "there is no deck_y or tower_y, so the stay is taken to lie along x. Give both, if only as 0."));
        }
        if (hasCoordinates(row) && !row.has(HEIGHT)) {
            double[] apart = IntStream.range(0, 3)
                    .mapToDouble(axis -> Math.abs(row.get(TOWER.get(axis)) - row.get(DECK.get(axis))))
                    .toArray();
            if (apart[2] < FLATTEST * Math.hypot(apart[0], apart[1])
                    && apart[1] > Math.max(2 * apart[2], FLATTEST * apart[0])) {
                throw Diagnostic.of(
                                "the stay runs {} in y but only {} in z, and z is up. If y is the level, swap the headings. If not, add the column height.",
                                Amount.length(apart[1]),
                                Amount.length(apart[2]))
                        .invalid();
            }
        }
        return List.of();
    }

    private static boolean isInElevation(TableRow row) {
        return OFFSETS.stream().noneMatch(row::hasColumn)
                && ELEVATION.stream().allMatch(row::has)
                && !(row.has(HORIZONTAL_DISTANCE) && row.has(HEIGHT));
    }

    private static boolean hasCoordinates(TableRow row) {
        return COORDINATES.stream().allMatch(row::has);
    }

    /** Returns the doubts that need the units to be known. */
    static List<Diagnostic> unitSlips(TableRow row, SolvedStay stay) {
        List<Diagnostic> slips = new ArrayList<>();
        if (row.has(SECTION_AREA)) {
            UnitSlips.weight("weight", row.get(WEIGHT), row.get(SECTION_AREA)).ifPresent(slips::add);
            double stress = Math.max(stay.towerTension(), stay.deckTension()) / row.get(SECTION_AREA);
            if (stress > NEAR_BREAKING && !row.has(StayColumns.STRENGTH)) {
                slips.add(Diagnostic.of(
                        "the stress of {} is near or past what breaks steel wire. Check the tension and area, or give strength.",
                        new Amount(stress, Dimension.STRESS)));
            }
        } else {
            UnitSlips.tension(Math.max(stay.towerTension(), stay.deckTension()), row.get(WEIGHT))
                    .ifPresent(slips::add);
        }
        row.ifPresent(MODULUS, modulus -> UnitSlips.modulus(modulus).ifPresent(slips::add));
        if (row.has(MODULUS) && row.has(SECTION_AREA)) {
            row.ifPresent(
                    StayColumns.FLEXURAL_STIFFNESS,
                    stiffness -> UnitSlips.bendingStiffness(stiffness, row.get(MODULUS), row.get(SECTION_AREA))
                            .ifPresent(slips::add));
        }
        return slips;
    }

    private static void anchor(Stay.Builder stay, TableRow row) {
        boolean plane = row.has(HORIZONTAL_DISTANCE) && row.has(HEIGHT);
        if (!hasCoordinates(row) && (plane || COORDINATES.stream().noneMatch(row::has))) {
            stay.horizontalDistance(row.get(HORIZONTAL_DISTANCE)).height(row.get(HEIGHT));
            return;
        }
        boolean inElevation = isInElevation(row);
        double[] at = COORDINATES.stream()
                .mapToDouble(column -> inElevation && OFFSETS.contains(column) ? 0 : row.get(column))
                .toArray();
        stay.deck(at[0], at[1], at[2]).tower(at[3], at[4], at[5]);
        agree(row, HORIZONTAL_DISTANCE, Math.hypot(at[3] - at[0], at[4] - at[1]));
        agree(row, HEIGHT, at[5] - at[2]);
    }

    private static void agree(TableRow row, Column column, double byCoordinates) {
        if (row.has(column) && Math.abs(row.get(column) - byCoordinates) > AGREES) {
            throw Diagnostic.of(
                            "it is {}, but the coordinates give {}. Correct one, or leave one out.",
                            Amount.length(row.get(column)),
                            Amount.length(byCoordinates))
                    .about(column.key(), row.get(column))
                    .invalid();
        }
    }

    static int mode(TableRow row) {
        if (!row.has(StayColumns.MODE)) {
            throw Diagnostic.of(
                            "a frequency needs its mode: 1 for the lowest in the stay's plane. Give it in a column 'mode'.")
                    .about("mode")
                    .invalid();
        }
        return whole(row, StayColumns.MODE);
    }

    private static int whole(TableRow row, Column column) {
        double number = row.get(column);
        if (number != Math.rint(number)) {
            throw Diagnostic.of("{} must be a whole number, but it is {}.", column.key(), number)
                    .about(column.key(), number)
                    .invalid();
        }
        return (int) number;
    }
}
