package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.Vector;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.girder.GirderSeat;
import dev.bridgecable.internal.service.Probe.Direct;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.EffectKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds what a {@link Subject} names on a bridge, and linearises it as {@link Readings} reads it. For one thread. */
final class Probes {
    private final Framework.Finished finished;
    private final BridgeMesh bridge;
    private final Solution solution;
    private final Reciprocity reading;

    Probes(Framework.Finished finished, Reciprocity reading) {
        this.finished = finished;
        bridge = finished.bridge();
        solution = finished.solution();
        this.reading = reading;
    }

    Probe of(Subject subject) {
        return switch (subject.kind()) {
            case MOMENT -> section(subject).moment();
            case SHEAR -> section(subject).shear();
            case DEFLECTION -> section(subject).deflection(1);
            case DZ -> section(subject).deflection(-1);
            case DX -> section(subject).movement(subject.kind(), Vector.X, Vector.ZERO);
            case PITCH -> section(subject).movement(subject.kind(), Vector.ZERO, Vector.Y);
            case TWIST -> section(subject).movement(subject.kind(), Vector.ZERO, Vector.X);
            case REACTION -> reaction(subject.name());
            case TOWER_DX -> new Probe(reading.node(tower(subject).top(), Vector.X, Vector.ZERO), 0);
            case BASE_MOMENT -> {
                int base = tower(subject).beams().get(0);
                yield new Probe(
                        reading.momentAtStart(base, Vector.Y),
                        solution.momentAtStart(base).y());
            }
            case BOTH_CABLES -> bothCables();
            case HORIZONTAL_FORCE -> horizontal(member(bridge, subject));
            case SEGMENT, HANGER, STAY -> tension(subject);
        };
    }

    /** Returns the member of a cable's measure. */
    static int member(BridgeMesh bridge, Subject cable) {
        int member = switch (cable.kind()) {
            case HORIZONTAL_FORCE, SEGMENT -> span(bridge, cable).segments().get(cable.number() - 1);
            case HANGER ->
                numbered("hanger", span(bridge, cable).hangers(), cable.number())
                        .member();
            case STAY ->
                (cable.row() > 0
                                ? bridge.fans().get(cable.row() - 1).stays().get(cable.number() - 1)
                                : named("stay", bridge.stays(), rope -> rope.name(), cable.name()))
                        .member();
            default ->
                throw Problem.of("the {} has no stress. Name a hanger, a stay or a span's horizontal force.", cable)
                        .invalid();
        };
        return cable.otherSide() ? bridge.twin(member) : member;
    }

    static SpanPart span(BridgeMesh bridge, Subject subject) {
        return numbered("span", bridge.spans(), subject.row());
    }

    private SectionProbes section(Subject subject) {
        return new SectionProbes(finished, reading, subject.x(), subject.otherSide());
    }

    private TowerPart tower(Subject subject) {
        return named("tower", bridge.towers(), TowerPart::name, subject.name());
    }

    private Probe reaction(String name) {
        GirderMesh girder = bridge.girder();
        List<GirderSeat> seats = girder.layout().seats();
        GirderSeat seat = named("support", seats, GirderSeat::name, name);
        int node = girder.node(seat);
        if (!seat.joined() && !bridge.mesh().isHeld(node, Dof.Z)) {
            return new Probe(Gauge.NONE, 0);
        }
        GirderGrid grid = girder.grid();
        int place = girder.place(seat.node());
        List<Direct> direct = new ArrayList<>();
        if (place > 0) {
            direct.add(new Direct(place - 1, grid.x(place), 0, 1));
        }
        if (place < grid.beams()) {
            direct.add(new Direct(place, grid.x(place), 0, -1));
        }
        boolean inner = seats.indexOf(seat) > 0 && seats.indexOf(seat) < seats.size() - 1;
        return new Probe(
                reading.reaction(node, Dof.Z),
                direct,
                inner ? EffectKind.INNER_REACTION : EffectKind.SHEAR,
                solution.reaction(node, Dof.Z));
    }

    private Probe horizontal(int segment) {
        return new Probe(
                reading.pull(segment, Vector.X), solution.pullAtStart(segment).x());
    }

    private Probe bothCables() {
        int segment = bridge.longestSpan()
                .orElseThrow(() -> lacking("main cable", "quantity").invalid())
                .segments()
                .get(0);
        Probe near = horizontal(segment);
        Probe far = horizontal(bridge.twin(segment));
        boolean two = bridge.twin(segment) != segment
                || bridge.mesh().members().get(segment).twinned();
        return two ? new Probe(near.gauge().plus(far.gauge()), near.dead() + far.dead()) : near;
    }

    private Probe tension(Subject cable) {
        int member = member(bridge, cable);
        Vector pull = solution.pullAtEnd(member);
        if (cable.kind() == Subject.Kind.SEGMENT && solution.pullAtStart(member).length() > pull.length()) {
            pull = solution.pullAtStart(member);
        }
        return new Probe(reading.pull(member, pull.direction()), pull.length());
    }

    private static <T> T named(String thing, List<T> parts, Function<T, String> nameOf, String name) {
        if (parts.isEmpty()) {
            throw lacking(thing.equals("tower") ? "tower with a section" : thing, thing)
                    .invalid();
        }
        return parts.get(Checks.named(thing, name, parts.stream().map(nameOf).toList()));
    }

    private static <T> T numbered(String thing, List<T> parts, int number) {
        if (parts.isEmpty()) {
            throw lacking(thing.equals("span") ? "main cable" : "hanger in that span", thing)
                    .invalid();
        }
        return parts.get(Checks.between(thing, number, 1, parts.size()) - 1);
    }

    private static Problem lacking(String thing, String key) {
        return Problem.of("this bridge has no {}. Ask for another result.", thing)
                .about(key);
    }
}
