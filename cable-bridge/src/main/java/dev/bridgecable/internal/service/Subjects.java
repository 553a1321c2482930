package dev.bridgecable.internal.service;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the parts that a {@link Subject} names on a bridge, and the subjects by which each part is judged. */
final class Subjects {
    private Subjects() {}

    /** Returns the member of a cable's measure. */
    static int member(BridgeMesh bridge, Subject cable) {
        int member = switch (cable.kind()) {
            case HORIZONTAL_FORCE, SEGMENT -> span(bridge, cable).segments().get(cable.number() - 1);
            case HANGER, STAY -> rope(bridge, cable).member();
            case ADDED_CABLE -> bridge.named().member(cable.name()).get(0);
            default ->
                throw Diagnostic.of("the {} has no stress. Name a hanger, a stay or a span's horizontal force.", cable)
                        .invalid();
        };
        return cable.otherSide() ? bridge.twin(member) : member;
    }

    static RopePart rope(BridgeMesh bridge, Subject rope) {
        if (rope.kind() == Kind.HANGER) {
            return numbered("hanger", span(bridge, rope).hangers(), rope.number());
        }
        return rope.row() > 0
                ? bridge.fans().get(rope.row() - 1).stays().get(rope.number() - 1)
                : named("stay", bridge.stays(), RopePart::name, rope.name());
    }

    static SpanPart span(BridgeMesh bridge, Subject subject) {
        return numbered("span", bridge.spans(), subject.row());
    }

    static TowerPart tower(BridgeMesh bridge, Subject subject) {
        return named("tower", bridge.towers(), TowerPart::name, subject.name());
    }

    static GirderSeat seat(BridgeMesh bridge, Subject subject) {
        return named("support", bridge.girder().layout().seats(), GirderSeat::name, subject.name());
    }

    /** Returns the first segment of each main cable in the longest span. One on the axis of a half model is both. */
    static List<Integer> bothCables(BridgeMesh bridge) {
        int segment = bridge.longestSpan()
                .orElseThrow(() -> lacking("main cable", "quantity").invalid())
                .segments()
                .get(0);
        boolean two = bridge.twin(segment) != segment
                || bridge.mesh().members().get(segment).twinned();
        return two ? List.of(segment, bridge.twin(segment)) : List.of(segment);
    }

    /** Returns the tensions by which a rope or a span is judged: those of all its members, on both sides. */
    static Stream<Subject> tensions(BridgeMesh bridge, Subject cable) {
        int member = member(bridge, cable.on(false));
        Stream<Subject> near = cable.kind() == Kind.HORIZONTAL_FORCE
                ? IntStream.rangeClosed(1, span(bridge, cable).segments().size())
                        .mapToObj(number -> Subject.inRow(Kind.SEGMENT, cable.row(), number))
                : Stream.of(cable.on(false));
        return bridge.twin(member) == member ? near : near.flatMap(Subject::bothSides);
    }

    /** Returns the cables that a user has added. */
    static Stream<Subject> addedCables(BridgeMesh bridge) {
        return bridge.named().members().entrySet().stream()
                .filter(named -> !bridge.mesh()
                        .members()
                        .get(named.getValue().get(0))
                        .element()
                        .bends())
                .map(named -> Subject.named(Kind.ADDED_CABLE, named.getKey()));
    }

    /** Returns the friction that each cable needs in the saddle of an inner support. */
    static Stream<Subject> slips(BridgeMesh bridge, int support) {
        Subject near = new Subject(Kind.SLIP, 0, bridge.supports().get(support).name(), 0, support, false);
        int segment = bridge.spans().get(support).segments().get(0);
        return bridge.twin(segment) == segment ? Stream.of(near) : near.bothSides();
    }

    /** Returns the reactions by which uplift is judged: each of the pair, if a bearing takes the girder's twist. */
    static Stream<Subject> reactions(BridgeMesh bridge, GirderSeat seat) {
        return takesTwist(bridge, seat) && bridge.ropePlane() > 0
                ? Subject.named(Kind.SINGLE_REACTION, seat.name()).bothSides()
                : Stream.of(Subject.named(Kind.REACTION, seat.name()));
    }

    static boolean takesTwist(BridgeMesh bridge, GirderSeat seat) {
        return !bridge.mesh().isSymmetric()
                && !seat.joined()
                && bridge.mesh().isHeld(bridge.girder().node(seat), Dof.TWIST);
    }

    /** Returns what one of a pair of bearings takes for each unit of their moment about x. */
    static double leverOfPair(BridgeMesh bridge, Subject single) {
        return (single.otherSide() ? -0.5 : 0.5) / bridge.ropePlane();
    }

    private static <T> T named(String thing, List<T> parts, Function<T, String> nameOf, String name) {
        if (parts.isEmpty()) {
            throw lacking(thing.equals("tower") ? "tower with a section" : thing, thing)
                    .invalid();
        }
        return parts.get(Require.named(thing, name, parts.stream().map(nameOf).toList()));
    }

    private static <T> T numbered(String thing, List<T> parts, int number) {
        if (parts.isEmpty()) {
            throw lacking(thing.equals("span") ? "main cable" : "hanger in that span", thing)
                    .invalid();
        }
        return parts.get(Require.between(thing, number, 1, parts.size()) - 1);
    }

    private static Diagnostic lacking(String thing, String key) {
        return Diagnostic.of("this bridge has no {}. Ask for another result.", thing)
                .about(key);
    }
}
