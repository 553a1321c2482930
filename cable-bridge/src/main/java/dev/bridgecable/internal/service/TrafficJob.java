package dev.bridgecable.internal.service;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.Deck;
import dev.bridgecable.internal.traffic.Roadway;
import dev.bridgecable.internal.traffic.Traffic;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.traffic.MovingLoad;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One traffic on one bridge, checked but not yet placed. Immutable. */
public record TrafficJob(Framework.Finished finished, String name, double y, List<MovingLoad> loads, Traffic traffic) {
    /** Ordinates, as {@link Traffic#work} overestimates them: a few minutes' work. */
    private static final double MOST_WORK = 2e11;

    /** Solving for a line and surveying it, in ordinates a beam. */
    private static final int ONE_BEAM = 30;

    /** The same for a further line of that result. */
    private static final int ONE_LINE = 5;

    /** Ordinates a result, past which the work is worth spreading over the cores. */
    private static final double HEAVY = 4e4;

    public static TrafficJob of(Framework structure, String name, double y, List<MovingLoad> loads) {
        Framework.Finished finished = structure.finished();
        GirderMesh girder = finished.bridge().girder();
        InfluenceLines.requireLane(finished.bridge(), y);
        Roadway roadway = Roadway.ofCubics(
                girder.layout().length(),
                girder.layout().seats().size() - 1,
                longestSpan(finished.bridge()),
                structure.units());
        Deck deck = new Deck(
                y,
                finished.bridge()
                        .lackInSpace()
                        .map(lack -> "for want of " + lack)
                        .orElse(null),
                structure::firstVerticalFrequency);
        TrafficJob job = new TrafficJob(
                finished,
                Objects.requireNonNull(name, "name"),
                y,
                List.copyOf(loads),
                new Traffic(loads, roadway, deck));
        limit(List.of(job));
        return job;
    }

    /** Returns the codes' L. A tower ends a span though the girder floats past it. */
    private static double longestSpan(BridgeMesh bridge) {
        GirderGrid grid = bridge.girder().grid();
        List<GirderSeat> seats = bridge.girder().layout().seats();
        Set<String> seated = seats.stream().map(GirderSeat::name).collect(Collectors.toSet());
        IntStream members = bridge.towers().stream()
                .filter(tower -> !seated.contains(tower.name()))
                .mapToInt(tower -> bridge.beam(tower.beams().get(0)).start());
        IntStream saddles = IntStream.range(0, bridge.supports().size())
                .filter(i -> bridge.isTower(i)
                        && !seated.contains(bridge.supports().get(i).name()))
                .map(i -> bridge.supports().get(i).node());
        double[] ends = DoubleStream.concat(
                        seats.stream().mapToDouble(GirderSeat::x),
                        IntStream.concat(members, saddles)
                                .mapToDouble(
                                        node -> bridge.mesh().position(node).x()))
                .filter(grid::covers)
                .sorted()
                .toArray();
        return IntStream.range(1, ends.length)
                .mapToDouble(i -> ends[i] - ends[i - 1])
                .max()
                .orElseThrow();
    }

    /** Refuses absurd work before any of it is done. */
    public static void limit(List<TrafficJob> jobs) {
        double work = jobs.stream().mapToDouble(TrafficJob::work).sum();
        if (work > MOST_WORK) {
            throw Diagnostic.of(
                            "this asks for about {} ordinates of influence lines, over the limit of {}. Use fewer"
                                    + " envelopes, vehicles or axles.",
                            Numbers.significant(work, 2),
                            Numbers.significant(MOST_WORK, 2))
                    .invalid();
        }
    }

    private double work() {
        return subjects(new GirderSearch(finished.bridge().girder())).size() * workOfOne();
    }

    /** Each y at which a lane may stand can have a line of its own. */
    private double workOfOne() {
        return 2 * traffic.work()
                + (ONE_BEAM + ONE_LINE * (traffic.places().length - 1.0))
                        * finished.bridge().girder().grid().beams();
    }

    boolean isHeavy() {
        return workOfOne() > HEAVY;
    }

    InfluenceLines lines() {
        return new InfluenceLines(finished);
    }

    /** Returns all that an envelope gives. */
    List<Subject> subjects(GirderSearch search) {
        BridgeMesh bridge = finished.bridge();
        Set<Subject> all = new LinkedHashSet<>(search.sections());
        Kind.OF_STATIONS.forEach(kind -> bridge.girder().stationsX().forEach(x -> all.add(Subject.at(kind, x))));
        bridge.girder().layout().seats().forEach(seat -> all.add(Subject.named(Kind.REACTION, seat.name())));
        bridge.towers().forEach(tower -> Kind.OF_TOWERS.forEach(kind -> all.add(Subject.named(kind, tower.name()))));
        for (int span = 1; span <= bridge.spans().size(); span++) {
            all.add(Subject.inRow(Kind.HORIZONTAL_FORCE, span, 1));
        }
        all.addAll(judged());
        return List.copyOf(all);
    }

    /** Returns all that the checks read. */
    List<Subject> judged() {
        BridgeMesh bridge = finished.bridge();
        return Stream.of(
                        bridge.girder().layout().seats().stream().flatMap(seat -> Subjects.reactions(bridge, seat)),
                        IntStream.range(1, bridge.spans().size()).boxed().flatMap(i -> Subjects.slips(bridge, i)),
                        tensions())
                .flatMap(some -> some)
                .toList();
    }

    /** Returns the tension of every cable's member. */
    Stream<Subject> tensions() {
        BridgeMesh bridge = finished.bridge();
        return Stream.of(
                        IntStream.rangeClosed(1, bridge.spans().size())
                                .mapToObj(span -> Subject.inRow(Kind.HORIZONTAL_FORCE, span, 1)),
                        bridge.spans().stream()
                                .flatMap(span -> span.hangers().stream())
                                .map(rope -> Subject.of(Kind.HANGER, rope)),
                        bridge.stays().stream().map(rope -> Subject.of(Kind.STAY, rope)),
                        Subjects.addedCables(bridge))
                .flatMap(cables -> cables)
                .flatMap(cable -> Subjects.tensions(bridge, cable));
    }
}
