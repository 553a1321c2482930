package dev.bridgecable.statics;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.report.Stacked;
import dev.bridgecable.internal.structure.BeamInterior;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.statics.LoadedState.GirderStation;
import dev.bridgecable.statics.LoadedState.LoadedRope;
import dev.bridgecable.statics.LoadedState.LoadedSaddle;
import dev.bridgecable.statics.LoadedState.LoadedSpan;
import dev.bridgecable.statics.LoadedState.LoadedTower;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The keys and tables of loaded states. */
final class StateReport {
    private static final Keys<LoadedRope> STAY = Keys.<LoadedRope>of()
            .text("name", LoadedRope::name)
            .number("tower_tension", FORCE, LoadedRope::topTension)
            .number("opposite_tower_tension", FORCE, LoadedRope::oppositeTopTension)
            .number("deck_tension", FORCE, LoadedRope::footTension)
            .optional("extension", LENGTH, LoadedRope::extension);

    private static final Keys<LoadedState> GIRDER = Keys.<LoadedState>of()
            .optional("min_moment", MOMENT, LoadedState::minMoment)
            .optional("max_moment", MOMENT, LoadedState::maxMoment)
            .optional("min_shear", FORCE, LoadedState::minShear)
            .optional("max_shear", FORCE, LoadedState::maxShear)
            .optional("min_dz", LENGTH, LoadedState::minDz)
            .optional("max_dz", LENGTH, LoadedState::maxDz)
            .objects("stations", LoadedState::stations, Keys.of(GirderStation.class))
            .objects("bearings", LoadedState::bearings, Keys.of(Reaction.class));

    static final Keys<LoadedState> STATE = Keys.<LoadedState>of()
            .text("name", state -> state.loads().name())
            .object("girder", state -> state, GIRDER)
            .objects("towers", LoadedState::towers, Keys.of(LoadedTower.class))
            .objects("piers", LoadedState::piers, Keys.of(LoadedTower.class))
            .objects("spans", LoadedState::spans, Keys.of(LoadedSpan.class))
            .objects("stays", LoadedState::stays, STAY)
            .objects("saddles", LoadedState::saddles, Keys.of(LoadedSaddle.class))
            .objects("nodes", LoadedState::nodes, Keys.of(LoadedState.LoadedNode.class))
            .when(StateReport::hasOwn)
            .objects("cables", LoadedState::cables, Keys.of(LoadedState.LoadedCable.class))
            .when(StateReport::hasOwn)
            .objects("beams", LoadedState::beams, Keys.of(LoadedState.LoadedBeam.class))
            .when(StateReport::hasOwn)
            .object("closure", LoadedState::closure, Keys.of(Closure.class));

    private final Stacked<LoadedState> all;
    private final String noun;
    private final String heading;

    /** The noun, such as {@code load_case}, starts the tables' names. */
    StateReport(String noun, List<LoadedState> states) {
        this.noun = noun;
        all = new Stacked<>(noun, states, state -> state.loads().name());
        heading = Character.toUpperCase(noun.charAt(0)) + noun.substring(1).replace('_', ' ') + "s: ";
    }

    List<Table> tables() {
        return Tables.summariesFirst(List.of(
                all.table(
                                noun + "s",
                                heading + "the girder's extremes, and the largest lean of a tower",
                                state -> state.loaded().bridge().findGirder().isEmpty()
                                        ? List.<LoadedState>of()
                                        : List.of(state))
                        .columns(Numbered::item, GIRDER, "min_dz", "max_dz")
                        .optional(
                                "dy",
                                LENGTH,
                                row -> row.item()
                                        .loaded()
                                        .along(BeamInterior.DY)
                                        .reduce(Numbers::larger))
                        .optional(
                                "twist",
                                ANGLE,
                                row -> row.item()
                                        .loaded()
                                        .along(BeamInterior.TWIST)
                                        .reduce(Numbers::larger))
                        .columns(Numbered::item, GIRDER, "min_moment", "max_moment", "min_shear", "max_shear")
                        .optional(
                                "tower_dx",
                                LENGTH,
                                row -> row.item().towers().stream()
                                        .mapToDouble(tower -> tower.top().dx())
                                        .reduce(Numbers::larger))
                        .build(),
                table("nodes", "named nodes", LoadedState::nodes)
                        .text("node", row -> row.item().name())
                        .columns(
                                Numbered::item,
                                Keys.of(LoadedState.LoadedNode.class).without("name"))
                        .build(),
                table(
                                "members",
                                "named members",
                                state -> List.copyOf(state.loaded()
                                        .bridge()
                                        .added()
                                        .members()
                                        .keySet()))
                        .text("member", Numbered::item)
                        .number("tension", FORCE, row -> all.of(row).tension(row.item()))
                        .digits(6)
                        .number("moment", MOMENT, row -> all.of(row).moment(row.item()))
                        .digits(6)
                        .build(),
                table(
                                "beams",
                                "named beams, at their ends",
                                state -> Numbered.flatten(
                                        state.beams(),
                                        beam -> List.of(
                                                Map.entry(beam.name(), beam.start()),
                                                Map.entry(beam.name(), beam.end()))))
                        .detail()
                        .text("beam", row -> row.item().item().getKey())
                        .text("end", row -> row.item().index() == 0 ? "start" : "end")
                        .columns(row -> row.item().item().getValue(), Keys.of(LoadedState.BeamEnd.class))
                        .build(),
                all.detail(
                        noun + "_bearings",
                        heading + "bearings, on the girder",
                        LoadedState::bearings,
                        Keys.of(Reaction.class)),
                all.detail(
                        noun + "_towers",
                        heading + "towers and piers",
                        StateReport::towersAndPiers,
                        Keys.of(LoadedTower.class)),
                byTower(
                                "legs",
                                "legs, each in its own axes",
                                tower -> tower.legs().size() > 1 ? tower.legs() : List.<SolvedTower.Leg>of())
                        .text("side", row -> row.item().index() == 0 ? "+y" : "-y")
                        .columns(row -> row.item().item(), Keys.of(SolvedTower.Leg.class))
                        .build(),
                byTower("cross_beams", "cross-beams, at their middles", LoadedTower::crossBeams)
                        .columns(row -> row.item().item(), Keys.of(SolvedTower.CrossBeam.class))
                        .build(),
                table("spans", "main cable", LoadedState::spans)
                        .detail()
                        .count("span", Numbered::number)
                        .columns(Numbered::item, Keys.of(LoadedSpan.class))
                        .build(),
                all.detail(noun + "_saddles", heading + "saddles", LoadedState::saddles, Keys.of(LoadedSaddle.class)),
                all.detail(noun + "_stations", heading + "girder", LoadedState::stations, Keys.of(GirderStation.class)),
                bySpan("hangers", LoadedSpan::hangers)
                        .columns(row -> row.item().item(), Keys.of(LoadedRope.class))
                        .build(),
                bySpan("clamps", span -> span.nodes().orElse(List.of()))
                        .count("clamp", row -> row.item().number())
                        .columns(row -> row.item().item(), Keys.of(Point.class))
                        .build(),
                all.detail(noun + "_stays", heading + "stays", LoadedState::stays, STAY),
                all.detail(
                        noun + "_closure",
                        heading + "closure",
                        state -> List.of(state.closure()),
                        Keys.of(Closure.class))));
    }

    List<KeyFigure> figures() {
        Function<Numbered<?>, String> state = row -> all.of(row).loads().name();
        return new KeyFigure.Sheet()
                .largest(
                        "Largest girder movement dz",
                        LENGTH,
                        both(LoadedState::minDz, LoadedState::maxDz),
                        Numbered::item,
                        state::apply)
                .largest(
                        "Largest girder moment",
                        MOMENT,
                        both(LoadedState::minMoment, LoadedState::maxMoment),
                        Numbered::item,
                        state::apply)
                .largest(
                        "Largest lean of a tower dx",
                        LENGTH,
                        Numbered.flatten(all.states(), LoadedState::towers),
                        row -> row.item().top().dx(),
                        row -> state.apply(row) + ", " + row.item().name())
                .list();
    }

    private List<Numbered<Double>> both(
            Function<LoadedState, OptionalDouble> least, Function<LoadedState, OptionalDouble> greatest) {
        return Numbered.flatten(
                all.states(),
                state -> DoubleStream.concat(least.apply(state).stream(), greatest.apply(state).stream())
                        .boxed()
                        .toList());
    }

    private <T> TableBuilder<Numbered<Numbered<T>>> bySpan(String name, Function<LoadedSpan, List<T>> parts) {
        return table(name, name, state -> Numbered.flatten(state.spans(), parts))
                .detail()
                .count("span", row -> row.item().groupNumber());
    }

    private <T> TableBuilder<Numbered<T>> table(String name, String title, Function<LoadedState, List<T>> parts) {
        return all.table(noun + "_" + name, heading + title, parts);
    }

    private static List<LoadedTower> towersAndPiers(LoadedState state) {
        return Stream.concat(state.towers().stream(), state.piers().stream()).toList();
    }

    private <T> TableBuilder<Numbered<Numbered<T>>> byTower(
            String name, String title, Function<LoadedTower, List<T>> parts) {
        return table(name, title, state -> Numbered.flatten(towersAndPiers(state), parts))
                .detail()
                .text(
                        "tower",
                        row -> all.of(row)
                                .loaded()
                                .bridge()
                                .towersAndPiers()
                                .get(row.item().group())
                                .name());
    }

    private static boolean hasOwn(LoadedState state) {
        BridgeParts.Added added = state.loaded().bridge().added();
        return !added.nodes().isEmpty() || !added.members().isEmpty();
    }
}
