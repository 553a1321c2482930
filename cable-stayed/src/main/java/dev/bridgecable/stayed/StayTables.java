package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The tables of a stay schedule. A column that no stay has is left out. */
final class StayTables {
    private StayTables() {}

    static List<Table> of(SolvedStays schedule) {
        List<SolvedStay> stays = schedule.stays();
        boolean located = stays.stream().anyMatch(stay -> stay.stay().ends.located());
        List<Table> tables = new ArrayList<>(List.of(angles(stays), lengths(stays), forces(stays)));
        if (located) {
            tables.add(guidePipes(stays));
        }
        if (stays.stream().anyMatch(SolvedStay::vibrates)) {
            tables.add(frequencies(stays, schedule.modes()));
        }
        tables.add(Tables.closure(Map.of("stays", schedule.closure())));
        if (located) {
            tables.add(tangents(stays));
        }
        return List.copyOf(tables);
    }

    private static Table angles(List<SolvedStay> stays) {
        return named("angles", "End angles, from the horizontal", stays)
                .number("chord_angle", ANGLE, SolvedStay::chordAngle)
                .number("tower_angle", ANGLE, SolvedStay::towerAngle)
                .number("deck_angle", ANGLE, SolvedStay::deckAngle)
                .number("tower_correction", ANGLE, SolvedStay::towerCorrection)
                .number("deck_correction", ANGLE, SolvedStay::deckCorrection)
                .number("tower_slope", NONE, SolvedStay::towerSlope)
                .decimals(6)
                .number("deck_slope", NONE, SolvedStay::deckSlope)
                .decimals(6)
                .build();
    }

    private static Table lengths(List<SolvedStay> stays) {
        return named("lengths", "Lengths between the anchorages", stays)
                .number("horizontal_distance", LENGTH, SolvedStay::horizontalDistance)
                .number("height", LENGTH, SolvedStay::height)
                .number("sag", LENGTH, SolvedStay::sag)
                .number("stressed_length", LENGTH, SolvedStay::stressedLength)
                .optional("elongation", LENGTH, when(SolvedStay::hasAxialStiffness, SolvedStay::elongation))
                .optional(
                        "unstressed_length", LENGTH, when(SolvedStay::hasAxialStiffness, SolvedStay::unstressedLength))
                .optional("pull_out", LENGTH, SolvedStay::pullOut)
                .build();
    }

    private static Table forces(List<SolvedStay> stays) {
        return named("forces", "Forces", stays)
                .number("tower_tension", FORCE, SolvedStay::towerTension)
                .number("deck_tension", FORCE, SolvedStay::deckTension)
                .number("horizontal_force", FORCE, SolvedStay::horizontalForce)
                .number("tower_vertical_force", FORCE, SolvedStay::towerVerticalForce)
                .number("deck_vertical_force", FORCE, SolvedStay::deckVerticalForce)
                .optional(
                        "equivalent_modulus",
                        STRESS,
                        when(SolvedStay::hasAxialStiffness, SolvedStay::equivalentModulus))
                .build();
    }

    private static Table guidePipes(List<SolvedStay> stays) {
        return named("guide_pipes", "Guide pipes, as drawn in plan, elevation and cross-section", stays)
                .number("plan_angle", ANGLE, SolvedStay::planAngle)
                .number(
                        "tower_elevation_angle",
                        ANGLE,
                        stay -> stay.towerTangent().elevationAngle())
                .number(
                        "tower_cross_section_angle",
                        ANGLE,
                        stay -> stay.towerTangent().crossSectionAngle())
                .number(
                        "deck_elevation_angle",
                        ANGLE,
                        stay -> stay.deckTangent().elevationAngle())
                .number(
                        "deck_cross_section_angle",
                        ANGLE,
                        stay -> stay.deckTangent().crossSectionAngle())
                .build();
    }

    private static Table tangents(List<SolvedStay> stays) {
        TableBuilder<SolvedStay> table =
                named("tangents", "Unit tangents, from deck to tower", stays).detail();
        addTangent(table, "tower_tangent", SolvedStay::towerTangent);
        addTangent(table, "deck_tangent", SolvedStay::deckTangent);
        return table.build();
    }

    private static void addTangent(TableBuilder<SolvedStay> table, String key, Function<SolvedStay, StayTangent> end) {
        table.number(key + "_x", NONE, stay -> end.apply(stay).x()).decimals(6);
        table.number(key + "_y", NONE, stay -> end.apply(stay).y()).decimals(6);
        table.number(key + "_z", NONE, stay -> end.apply(stay).z()).decimals(6);
    }

    private static Table frequencies(List<SolvedStay> stays, int modes) {
        TableBuilder<SolvedStay> table = named("frequencies", "Natural frequencies in the stay's plane", stays);
        IntStream.rangeClosed(1, modes)
                .forEach(mode -> table.optional(
                        "mode_" + mode, FREQUENCY, when(SolvedStay::vibrates, stay -> stay.frequency(mode))));
        return table.build();
    }

    private static TableBuilder<SolvedStay> named(String name, String title, List<SolvedStay> stays) {
        return Tables.of(name, title, stays).text("name", SolvedStay::name);
    }

    private static Function<SolvedStay, OptionalDouble> when(
            Predicate<SolvedStay> has, ToDoubleFunction<SolvedStay> value) {
        return stay -> has.test(stay) ? OptionalDouble.of(value.applyAsDouble(stay)) : OptionalDouble.empty();
    }
}
