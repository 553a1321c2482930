package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.structure.BeamInterior;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.Cut;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.StructureLines;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers the range of each member's forces over the stages. */
final class StageRanges {
    private static final String ANYWHERE = "girder, anywhere";
    private static final List<Boolean> SIDES = List.of(true, false);

    private enum Part {
        SPAN,
        HANGER,
        STAY,
        TOWER,
        BEARING,
        PROP,
        GIRDER
    }

    /** Orders the ranges; the place is an x or a number. */
    private record Rank(Part part, double place, String quantity) {}

    private final Map<Rank, StageEnvelope> ranges = new TreeMap<>(
            Comparator.comparing(Rank::part).thenComparingDouble(Rank::place).thenComparing(Rank::quantity));
    private int stage;

    private StageRanges() {}

    /** Returns those of all members: cables first, the girder last, and each kind from the left. */
    static List<StageEnvelope> over(List<StagedState> stages) {
        StageRanges all = new StageRanges();
        for (StagedState stage : stages) {
            all.stage++;
            stage.withSteps().forEach(step -> all.read(step.state().loaded(), step.props()));
        }
        return List.copyOf(all.ranges.values());
    }

    private void read(Loaded state, List<StagedState.LoadedProp> props) {
        BridgeMesh bridge = state.bridge();
        GirderMesh girder = bridge.girder();
        Judged.spans(bridge).stream()
                .filter(span -> bridge.mesh().has(span.member(bridge)))
                .forEach(span -> Judged.tensions(bridge, span)
                        .mapToDouble(state::value)
                        .max()
                        .ifPresent(most -> add(
                                new Rank(Part.SPAN, span.row(), "max_tension"), "span " + span.row(), FORCE, most)));
        bridge.ropes().stream()
                .filter(rope -> bridge.mesh().has(rope.member()))
                .forEach(rope -> add(
                        bridge.isStay(rope) ? Part.STAY : Part.HANGER,
                        rope.member(),
                        rope.place().label(),
                        state,
                        Judged.top(bridge, rope)));
        for (BridgeParts.TowerPart tower : bridge.towersAndPiers()) {
            int place = bridge.towersAndPiers().indexOf(tower);
            String name = tower.label();
            Stream.concat(
                            Judged.legs(bridge, tower).stream()
                                    .flatMap(leg ->
                                            StructureLines.OF_LEGS.stream().map(leg::as)),
                            Judged.crossBeams(tower).stream()
                                    .flatMap(beam -> StructureLines.OF_CROSS_BEAMS.stream()
                                            .map(beam::as)))
                    .forEach(part -> add(
                            Part.TOWER,
                            place + (part.number() + 1) / 1000.0,
                            name + (part.number() == 0 ? ", either leg" : ", cross-beam " + part.number()),
                            state,
                            part));
            Stream.of(Quantity.TOWER_DX, Quantity.BASE_MOMENT, Quantity.BASE_COMPRESSION)
                    .forEach(quantity -> add(Part.TOWER, place, name, state, Measure.of(quantity, tower.name())));
            tower.beams()
                    .forEach(beam -> SIDES.forEach(atStart -> add(
                            new Rank(Part.TOWER, place, "moment"),
                            name + ", anywhere",
                            MOMENT,
                            -Cut.of(state.solution(), beam, atStart).sagging())));
        }
        for (BearingMesh bearing : girder.bearings()) {
            Stream.of(Freedom.values())
                    .filter(freedom ->
                            girder.reaches(bridge.mesh(), bearing.place()) && bearing.bears(bridge.mesh(), freedom))
                    .forEach(freedom -> add(
                            Part.BEARING,
                            bearing.seat().x(),
                            "bearing " + bearing.name(),
                            state,
                            Measure.of(Quantity.reaction(freedom), bearing.name())));
        }
        props.forEach(
                prop -> add(new Rank(Part.PROP, prop.x(), "reaction"), at("prop", prop.x()), FORCE, prop.reaction()));
        state.along(BeamInterior.MOMENT)
                .forEach(moment ->
                        add(new Rank(Part.GIRDER, Double.NEGATIVE_INFINITY, "moment"), ANYWHERE, MOMENT, moment));
        state.along(BeamInterior.SHEAR)
                .forEach(
                        shear -> add(new Rank(Part.GIRDER, Double.NEGATIVE_INFINITY, "shear"), ANYWHERE, FORCE, shear));
        readGirder(girder, state.solution(), props);
    }

    private void add(Part part, double place, String name, Loaded state, Measure measure) {
        add(
                new Rank(part, place, measure.quantity().key()),
                name,
                measure.quantity().dimension(),
                state.value(measure));
    }

    /** Forces jump at a bearing, a rope or a load, so both ends of every beam are read. A prop need not be at a station. */
    private void readGirder(GirderMesh girder, Solution solution, List<StagedState.LoadedProp> props) {
        BitSet named = new BitSet();
        girder.stations().forEach(named::set);
        props.stream()
                .mapToInt(prop -> girder.grid().placeAt(prop.x()))
                .filter(place -> place >= 0)
                .forEach(named::set);
        for (int beam = 0; beam < girder.grid().beams(); beam++) {
            for (boolean atStart : girder.has(solution.mesh(), beam) ? SIDES : List.<Boolean>of()) {
                Cut cut = Cut.of(solution, girder.member(beam), atStart);
                int place = atStart ? beam : beam + 1;
                add(Double.NEGATIVE_INFINITY, ANYWHERE, cut);
                if (named.get(place)) {
                    double x = girder.grid().x(place);
                    add(x, at("girder", x), cut);
                }
            }
        }
    }

    private void add(double x, Object name, Cut cut) {
        add(new Rank(Part.GIRDER, x, "moment"), name, MOMENT, cut.sagging());
        add(new Rank(Part.GIRDER, x, "shear"), name, FORCE, cut.shear());
        add(new Rank(Part.GIRDER, x, "compression"), name, FORCE, cut.compression());
    }

    private static Phrase at(String thing, double x) {
        return Phrase.of(thing, " at x = ", Amount.length(x));
    }

    private void add(Rank rank, Object member, Dimension dimension, double value) {
        StageEnvelope known = ranges.get(rank);
        if (known == null || value < known.min() || value > known.max()) {
            ranges.merge(
                    rank,
                    new StageEnvelope(Phrase.of(member), rank.quantity, dimension, value, stage, value, stage),
                    StageEnvelope::with);
        }
    }
}
