package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.service.GirderSearch;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Traffic;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * One traffic on one bridge, checked but not yet placed. Immutable.
 *
 * @param cells of one influence line
 */
public record TrafficJob(LineSource lines, Traffic traffic, AppliedTraffic applied, int cells) {

    /** Ordinates, as {@link AppliedTraffic#work} overestimates them: a few minutes' work. */
    private static final double MOST_WORK = 2e11;

    /** Solving for a line and surveying it, in ordinates a beam. */
    private static final int ONE_BEAM = 30;

    /** The same for a further line of that result. */
    private static final int ONE_LINE = 5;

    /** Ordinates a result, past which the work is worth spreading over the cores. */
    private static final double HEAVY = 4e4;

    /** Returns that on a structure. The frequency of its first vertical mode is asked for only if a code's impact needs it. */
    public static TrafficJob of(Equilibrium finished, Traffic traffic, DoubleSupplier frequency) {
        BridgeMesh bridge = finished.bridge();
        LineSource lines = StructureLines.of(finished, traffic.y());
        Roadway roadway = Roadway.ofCubics(
                bridge.girder().length(),
                Math.max(1, bridge.girder().bearings().size() - 1),
                longestSpan(bridge),
                bridge.units());
        Deck deck = new Deck(
                traffic.y(),
                bridge.lackInSpace().map(lack -> "for want of " + lack).orElse(null),
                frequency);
        return new TrafficJob(
                lines,
                traffic,
                new AppliedTraffic(traffic.loads(), roadway, deck),
                bridge.girder().grid().beams());
    }

    /** Returns the codes' L. A tower ends a span though the girder floats past it. */
    private static double longestSpan(BridgeMesh bridge) {
        Map<String, Double> supports = new HashMap<>();
        IntStream.range(0, bridge.supports().size())
                .filter(bridge::isTower)
                .mapToObj(bridge.supports()::get)
                .forEach(saddle -> supports.put(
                        saddle.name(), bridge.mesh().position(saddle.node()).x()));
        bridge.towers().forEach(tower -> supports.put(tower.name(), tower.x()));
        if (bridge.girder().isDeck()) {
            return bridge.girder().length();
        }
        bridge.girder()
                .bearings()
                .forEach(bearing -> supports.put(bearing.name(), bearing.seat().x()));
        double[] ends = supports.values().stream()
                .mapToDouble(x -> x)
                .filter(bridge.girder().grid()::covers)
                .sorted()
                .toArray();
        return IntStream.range(1, ends.length)
                .mapToDouble(i -> ends[i] - ends[i - 1])
                .max()
                .orElseThrow();
    }

    /** Refuses absurd work before any of it is done. */
    public static void limit(List<TrafficJob> jobs) {
        double work = jobs.stream()
                .mapToDouble(job -> job.measures(job.lines.search()).size() * job.workOfOne())
                .sum();
        if (work > MOST_WORK) {
            throw Diagnostic.of(
                            "this asks for about {} ordinates of influence lines, over the limit of {}. Use fewer"
                                    + " envelopes, vehicles or axles.",
                            Numbers.significant(work, 2),
                            Numbers.significant(MOST_WORK, 2))
                    .invalid();
        }
    }

    /** Each y at which a lane may stand can have a line of its own. */
    private double workOfOne() {
        return 2 * applied.work() + (ONE_BEAM + ONE_LINE * (applied.places().length - 1.0)) * cells;
    }

    public boolean isHeavy() {
        return workOfOne() > HEAVY;
    }

    /** Returns all that an envelope gives. */
    public List<Measure> measures(GirderSearch search) {
        Set<Measure> all = new LinkedHashSet<>(search.sections());
        lines.atStations().forEach(quantity -> lines.stations().forEach(x -> all.add(Measure.at(quantity, x))));
        lines.bearings().keySet().forEach(bearing -> all.add(Measure.reaction(bearing)));
        all.addAll(lines.further());
        return List.copyOf(all);
    }
}
