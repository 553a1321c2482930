package dev.bridgecable.internal.service;

import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.Roadway;
import dev.bridgecable.internal.traffic.Traffic;
import dev.bridgecable.traffic.MovingLoad;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One traffic on one bridge, checked but not yet placed. Immutable. */
public record TrafficJob(Framework.Finished finished, String name, double y, List<MovingLoad> loads, Traffic traffic) {
    /** Ordinates, as {@link Traffic#work} overestimates them: a few minutes' work. */
    private static final double MOST_WORK = 2e11;

    /** Solving for a line and surveying it, in ordinates a beam. */
    private static final int ONE_BEAM = 30;

    /** Ordinates a placement, past which vehicles are worth spreading over the cores. */
    private static final double HEAVY = 2e4;

    public static TrafficJob of(Framework structure, String name, double y, List<MovingLoad> loads) {
        Framework.Finished finished = structure.finished();
        GirderMesh girder = finished.bridge().girder();
        InfluenceLines.requireLane(finished.bridge(), y);
        Roadway roadway = Roadway.ofCubics(
                girder.layout().length(), girder.layout().seats().size() - 1, girder.longestBay(), structure.units());
        TrafficJob job = new TrafficJob(
                finished, Objects.requireNonNull(name, "name"), y, List.copyOf(loads), new Traffic(loads, roadway));
        limit(List.of(job));
        return job;
    }

    /** Refuses absurd work before any of it is done. */
    public static void limit(List<TrafficJob> jobs) {
        double work = jobs.stream().mapToDouble(TrafficJob::work).sum();
        if (work > MOST_WORK) {
            throw Problem.of(
                            "this asks for about {} ordinates of influence lines, over the limit of {}. Use fewer"
                                    + " envelopes, vehicles or axles.",
                            Numbers.significant(work, 2),
                            Numbers.significant(MOST_WORK, 2))
                    .invalid();
        }
    }

    private double work() {
        return subjects().size()
                * (2 * traffic.work()
                        + ONE_BEAM * (double) finished.bridge().girder().grid().beams());
    }

    boolean isHeavy() {
        return traffic.work() > HEAVY;
    }

    InfluenceLines lines() {
        return new InfluenceLines(finished, y);
    }

    /** Returns all that an envelope gives. */
    List<Subject> subjects() {
        BridgeMesh bridge = finished.bridge();
        List<Subject> all = new ArrayList<>();
        Kind.OF_STATIONS.forEach(kind -> all.addAll(sections(kind)));
        bridge.girder().layout().seats().forEach(seat -> all.add(Subject.named(Kind.REACTION, seat.name())));
        bridge.towers().forEach(tower -> Kind.OF_TOWERS.forEach(kind -> all.add(Subject.named(kind, tower.name()))));
        for (int i = 0; i < bridge.spans().size(); i++) {
            Subject span = Subject.inRow(Kind.HORIZONTAL_FORCE, i + 1, 1);
            all.add(span);
            tensions(span).forEach(all::add);
            bridge.spans()
                    .get(i)
                    .hangers()
                    .forEach(rope -> tensions(Subject.of(Kind.HANGER, rope)).forEach(all::add));
        }
        bridge.stays().forEach(rope -> tensions(Subject.of(Kind.STAY, rope)).forEach(all::add));
        return all;
    }

    /** Returns a result at each station. The shear jumps there, so it is cut on the left too. */
    List<Subject> sections(Kind kind) {
        List<Double> stations = finished.bridge().girder().stationsX();
        return stations.stream()
                .map(x -> Subject.at(kind, x))
                .flatMap(right -> kind == Kind.SHEAR && right.x() > stations.get(0)
                        ? Stream.of(right.on(true), right)
                        : Stream.of(right))
                .toList();
    }

    /** Returns the tensions by which a rope or a span is judged: those of all its members, on both sides. */
    Stream<Subject> tensions(Subject cable) {
        BridgeMesh bridge = finished.bridge();
        int member = Probes.member(bridge, cable.on(false));
        Stream<Subject> near = cable.kind() == Kind.HORIZONTAL_FORCE
                ? IntStream.rangeClosed(1, Probes.span(bridge, cable).segments().size())
                        .mapToObj(number -> Subject.inRow(Kind.SEGMENT, cable.row(), number))
                : Stream.of(cable.on(false));
        return bridge.twin(member) == member ? near : near.flatMap(one -> Stream.of(one, one.on(true)));
    }
}
