package dev.bridgecable.internal.staging;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Readings;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.StagedState;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The one {@link ErectionResult.StageEnvelope}. */
public record StageRange(
        Phrase place, String quantity, Dimension dimension, double min, int minStage, double max, int maxStage)
        implements ErectionResult.StageEnvelope {

    @Override
    public String member() {
        return place.toString();
    }

    /** Returns the ranges of all members: cables first, the girder last, and each kind from the left. */
    static List<ErectionResult.StageEnvelope> over(List<StagedState> stages) {
        Gathering all = new Gathering();
        for (StagedState stage : stages) {
            all.stage++;
            StageReading.of(stage).withSteps().forEach(all::read);
        }
        return List.copyOf(all.ranges.values());
    }

    private StageRange with(StageRange later) {
        StageRange low = later.min < min ? later : this;
        StageRange high = later.max > max ? later : this;
        return new StageRange(place, quantity, dimension, low.min, low.minStage, high.max, high.maxStage);
    }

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

    private static final class Gathering {
        private static final String ANYWHERE = "girder, anywhere";
        private static final List<Boolean> SIDES = List.of(true, false);

        private final Map<Rank, StageRange> ranges = new TreeMap<>(Comparator.comparing(Rank::part)
                .thenComparingDouble(Rank::place)
                .thenComparing(Rank::quantity));
        private int stage;

        void read(StageReading reading) {
            BridgeMesh bridge = reading.bridge();
            Solution solution = reading.built().solution();
            LoadedState state = reading.state();
            List<LoadedState.LoadedSpan> spans = state.spans();
            for (int i = 0; i < spans.size(); i++) {
                add(
                        new Rank(Part.SPAN, i, "max_tension"),
                        "span " + (i + 1),
                        FORCE,
                        spans.get(i).maxTension());
            }
            for (RopePart rope : Erector.ropes(bridge)) {
                if (reading.built().standing().has(rope)) {
                    Rank rank = bridge.fans().isEmpty()
                            ? new Rank(Part.HANGER, rope.member(), "top_tension")
                            : new Rank(Part.STAY, rope.member(), "tower_tension");
                    add(
                            rank,
                            rope.place().label(),
                            FORCE,
                            solution.pullAtEnd(rope.member()).length());
                }
            }
            List<LoadedState.LoadedTower> towers = state.towers();
            for (int i = 0; i < towers.size(); i++) {
                LoadedState.LoadedTower tower = towers.get(i);
                String name = "tower " + tower.name();
                add(new Rank(Part.TOWER, i, "dx"), name, LENGTH, tower.top().dx());
                add(new Rank(Part.TOWER, i, "base_moment"), name, MOMENT, tower.baseMoment());
                add(new Rank(Part.TOWER, i, "base_compression"), name, FORCE, tower.baseCompression());
                for (int beam : bridge.towers().get(i).beams()) {
                    for (boolean atStart : SIDES) {
                        add(
                                new Rank(Part.TOWER, i, "moment"),
                                name + ", anywhere",
                                MOMENT,
                                Readings.Cut.of(solution, beam, atStart)
                                        .moment()
                                        .y());
                    }
                }
            }
            List<String> seats = bridge.girder().layout().seats().stream()
                    .map(GirderSeat::name)
                    .toList();
            for (LoadedState.LoadedBearing bearing : state.bearings()) {
                int place = seats.indexOf(bearing.name());
                String name = "bearing " + bearing.name();
                bearing.reaction(Freedom.Z)
                        .ifPresent(force -> add(new Rank(Part.BEARING, place, "reaction"), name, FORCE, force));
                bearing.reaction(Freedom.X)
                        .ifPresent(force -> add(new Rank(Part.BEARING, place, "longitudinal"), name, FORCE, force));
                bearing.reaction(Freedom.PITCH)
                        .ifPresent(moment -> add(new Rank(Part.BEARING, place, "pitch_moment"), name, MOMENT, moment));
            }
            reading.props()
                    .forEach(prop -> add(
                            new Rank(Part.PROP, prop.x(), "reaction"), at("prop", prop.x()), FORCE, prop.reaction()));
            DoubleStream.concat(state.minMoment().stream(), state.maxMoment().stream())
                    .forEach(moment ->
                            add(new Rank(Part.GIRDER, Double.NEGATIVE_INFINITY, "moment"), ANYWHERE, MOMENT, moment));
            DoubleStream.concat(state.minShear().stream(), state.maxShear().stream())
                    .forEach(shear ->
                            add(new Rank(Part.GIRDER, Double.NEGATIVE_INFINITY, "shear"), ANYWHERE, FORCE, shear));
            readGirder(bridge.girder(), solution, reading.props());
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
                    Readings.Cut cut = Readings.Cut.of(solution, girder.member(beam), atStart);
                    int place = atStart ? beam : beam + 1;
                    add(Double.NEGATIVE_INFINITY, ANYWHERE, cut);
                    if (named.get(place)) {
                        double x = girder.grid().x(place);
                        add(x, at("girder", x), cut);
                    }
                }
            }
        }

        private void add(double x, Object name, Readings.Cut cut) {
            add(new Rank(Part.GIRDER, x, "moment"), name, MOMENT, cut.sagging());
            add(new Rank(Part.GIRDER, x, "shear"), name, FORCE, -cut.force().dot(cut.up()));
            add(
                    new Rank(Part.GIRDER, x, "compression"),
                    name,
                    FORCE,
                    -cut.force().dot(cut.along()));
        }

        private static Phrase at(String thing, double x) {
            return Phrase.of(thing, " at x = ", Amount.length(x));
        }

        private void add(Rank rank, Object member, Dimension dimension, double value) {
            StageRange known = ranges.get(rank);
            if (known == null || value < known.min || value > known.max) {
                ranges.merge(
                        rank,
                        new StageRange(Phrase.of(member), rank.quantity, dimension, value, stage, value, stage),
                        StageRange::with);
            }
        }
    }
}
