package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The tables of a stay schedule. A column that no stay has is left out. */
final class StayTables {
    private StayTables() {}

    static List<Table> of(SolvedStays schedule) {
        List<SolvedStay> stays = schedule.stays();
        boolean located = stays.stream().anyMatch(StayKeys::located);
        List<Table> tables = new ArrayList<>();
        tables.add(named("angles", "End angles, from the horizontal", stays)
                .columns(StayKeys.ANGLES)
                .build());
        tables.add(named("lengths", "Lengths between the anchorages", stays)
                .columns(StayKeys.LENGTHS)
                .build());
        tables.add(named("forces", "Forces", stays).columns(StayKeys.FORCES).build());
        if (located) {
            tables.add(named("guide_pipes", "Guide pipes, as drawn in plan, elevation and cross-section", stays)
                    .columns(StayKeys.PLAN)
                    .columns(StayKeys.GUIDE_PIPES)
                    .build());
        }
        if (stays.stream().anyMatch(StayKeys::vibrates)) {
            tables.add(frequencies(stays, schedule.modes()));
        }
        if (stays.stream().anyMatch(stay -> !stay.strandForces().isEmpty())) {
            tables.add(strands(stays));
        }
        tables.add(Tables.closure(Map.of("stays", schedule.closure())));
        if (located) {
            tables.add(tangents(stays));
        }
        return List.copyOf(tables);
    }

    private static Table strands(List<SolvedStay> stays) {
        record Strand(SolvedStay stay, int index) {}
        List<Strand> strands = stays.stream()
                .flatMap(stay -> IntStream.range(0, stay.strandForces().size()).mapToObj(i -> new Strand(stay, i)))
                .toList();
        return Tables.of("strand_forces", "The jack's force for each strand in turn", strands)
                .columns(Strand::stay, StayKeys.NAME)
                .count("strand", strand -> strand.index + 1)
                .number("force", FORCE, strand -> strand.stay.strandForces().get(strand.index))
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
        IntStream.range(0, modes)
                .forEach(i -> table.optional(
                        "mode_" + (i + 1),
                        FREQUENCY,
                        stay -> StayKeys.vibrates(stay)
                                ? OptionalDouble.of(stay.frequencies(modes).get(i))
                                : OptionalDouble.empty()));
        return table.build();
    }

    private static TableBuilder<SolvedStay> named(String name, String title, List<SolvedStay> stays) {
        return Tables.of(name, title, stays).columns(StayKeys.NAME);
    }
}
