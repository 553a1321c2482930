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

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.Stay;
import dev.bridgecable.stayed.StayMethod;
import dev.bridgecable.tools.internal.input.UnitSlips;
import dev.bridgecable.tools.internal.table.Column;
import dev.bridgecable.tools.internal.table.InputTable;
import dev.bridgecable.tools.internal.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the rows of a schedule into stays. */
final class StayRows {
    private static final List<Column> COORDINATES =
            Stream.concat(DECK.stream(), TOWER.stream()).toList();

    /** A distance or height beside coordinates is a rounded copy of theirs [m]. */
    private static final double AGREES = 0.001;

    private StayRows() {}

    /** Refuses once what would be wrong in every row. */
    static void checkHeadings(InputTable table, StayMethod method) {
        List<Column> plane = List.of(HORIZONTAL_DISTANCE, HEIGHT);
        boolean spatial =
                COORDINATES.stream().anyMatch(table::has) && !plane.stream().allMatch(table::has);
        table.require(
                spatial ? COORDINATES : plane,
                "Give horizontal_distance and height, or deck_x, deck_y, deck_z, tower_x, tower_y and tower_z.");
        table.oneOf(List.of(plane, COORDINATES));
        table.oneOf(GIVENS.stream().map(List::of).toList());
        table.require(List.of(WEIGHT), "Give each stay's weight per length.");
        if (GIVENS.stream().noneMatch(table::has)) {
            throw table.refuseHeadings("no column fixes the stays' shapes. Add one of "
                    + GIVENS.stream().map(Column::key).collect(Collectors.joining(", "))
                    + ". A tension's heading must say which end it is at (塔端 or 梁端).");
        }
        if (method == StayMethod.ELASTIC) {
            table.require(
                    List.of(MODULUS, SECTION_AREA),
                    "The elastic method needs modulus and area; --method inextensible gives angles without them.");
        }
    }

    static Stay stay(TableRow row) {
        Stay.Builder stay = Stay.builder().name(row.name());
        anchor(stay, row);
        stay.weight(row.get(WEIGHT));
        row.ifPresent(MODULUS, stay::modulus);
        row.ifPresent(SECTION_AREA, stay::area);
        row.ifPresent(StayColumns.STRENGTH, stay::strength);
        row.ifPresent(StayColumns.FLEXURAL_STIFFNESS, stay::bendingStiffness);
        row.ifPresent(StayColumns.TOWER_TENSION, stay::towerTension);
        row.ifPresent(StayColumns.DECK_TENSION, stay::deckTension);
        row.ifPresent(StayColumns.HORIZONTAL_FORCE, stay::horizontalForce);
        row.ifPresent(StayColumns.DECK_VERTICAL_FORCE, stay::deckVerticalForce);
        row.ifPresent(StayColumns.UNSTRESSED_LENGTH, stay::unstressedLength);
        row.ifPresent(MEASURED_FREQUENCY, frequency -> stay.frequency(frequency, mode(row)));
        row.ifPresent(StayColumns.TARGET_TENSION, stay::targetTension);
        return stay.build();
    }

    private static boolean hasCoordinates(TableRow row) {
        return COORDINATES.stream().allMatch(row::has);
    }

    /** Returns the doubts that need the units to be known. */
    static List<Problem> unitSlips(TableRow row, SolvedStay stay) {
        List<Problem> slips = new ArrayList<>();
        if (row.has(SECTION_AREA)) {
            UnitSlips.weight("weight", row.get(WEIGHT), row.get(SECTION_AREA)).ifPresent(slips::add);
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
        double[] at = COORDINATES.stream().mapToDouble(row::get).toArray();
        stay.deck(at[0], at[1], at[2]).tower(at[3], at[4], at[5]);
        agree(row, HORIZONTAL_DISTANCE, Math.hypot(at[3] - at[0], at[4] - at[1]));
        agree(row, HEIGHT, at[5] - at[2]);
    }

    private static void agree(TableRow row, Column column, double byCoordinates) {
        if (row.has(column) && Math.abs(row.get(column) - byCoordinates) > AGREES) {
            throw Problem.of(
                            "it is {}, but the coordinates give {}. Correct one, or leave one out.",
                            Amount.length(row.get(column)),
                            Amount.length(byCoordinates))
                    .about(column.key(), row.get(column))
                    .invalid();
        }
    }

    private static int mode(TableRow row) {
        if (!row.has(StayColumns.MODE)) {
            throw Problem.of(
                            "a frequency needs its mode: 1 for the lowest in the stay's plane. Give it in a column 'mode'.")
                    .about("mode")
                    .invalid();
        }
        double mode = row.get(StayColumns.MODE);
        if (mode != Math.rint(mode)) {
            throw Problem.of("mode must be a whole number, but it is {}.", mode)
                    .about("mode", mode)
                    .invalid();
        }
        return (int) mode;
    }
}
