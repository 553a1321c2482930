package dev.bridgecable.internal.service;

import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Quantity.Part;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The measures by which each part of a bridge is judged. */
public final class Judged {
    private Judged() {}

    /** Returns all that the checks read. */
    public static List<Measure> all(BridgeMesh bridge) {
        return Stream.of(
                        bridge.girder().bearings().stream().flatMap(bearing -> reactions(bridge, bearing)),
                        bridge.saddles().stream().flatMap(saddle -> slips(bridge, saddle.name())),
                        tensions(bridge))
                .flatMap(some -> some)
                .toList();
    }

    /** Returns a rope's tension at its top. A hanger goes by its number. */
    public static Measure top(BridgeMesh bridge, BridgeParts.RopePart rope) {
        return bridge.isStay(rope) ? Measure.stay(rope.name()) : Measure.hanger(rope.row() + 1, rope.number());
    }

    /** Returns each span's horizontal force. */
    public static List<Measure> spans(BridgeMesh bridge) {
        return IntStream.rangeClosed(1, bridge.spans().size())
                .mapToObj(Measure::horizontalForce)
                .toList();
    }

    public static List<Measure> ropes(BridgeMesh bridge, List<BridgeParts.RopePart> ropes) {
        return ropes.stream()
                .filter(rope -> bridge.mesh().has(rope.member()))
                .map(rope -> top(bridge, rope))
                .toList();
    }

    public static List<Measure> addedCables(BridgeMesh bridge) {
        return bridge.addedCables().stream()
                .map(name -> Measure.of(Quantity.TENSION, name))
                .toList();
    }

    /** Returns the tension of every cable's element. */
    public static Stream<Measure> tensions(BridgeMesh bridge) {
        return Stream.of(spans(bridge), ropes(bridge, bridge.ropes()), addedCables(bridge))
                .flatMap(List::stream)
                .flatMap(cable -> tensions(bridge, cable));
    }

    /** Returns the tensions by which a rope or a span is judged: those of all its elements, on both sides. */
    public static Stream<Measure> tensions(BridgeMesh bridge, Measure cable) {
        int member = cable.on(false).member(bridge);
        Stream<Measure> near = cable.part() == Part.SPAN
                ? IntStream.rangeClosed(
                                1, bridge.names().span(cable.row()).segments().size())
                        .mapToObj(number -> new Measure(Quantity.SEGMENT_TENSION, 0, "", cable.row(), number, false))
                : Stream.of(cable.on(false));
        return bridge.twin(member) == member ? near : near.flatMap(Judged::bothSides);
    }

    /** Returns the friction that each cable needs in a saddle. */
    public static Stream<Measure> slips(BridgeMesh bridge, String saddle) {
        Measure near = Measure.of(Quantity.FRICTION_NEEDED, saddle);
        int segment =
                bridge.spans().get(bridge.names().saddle(saddle)).segments().get(0);
        return bridge.twin(segment) == segment ? Stream.of(near) : bothSides(near);
    }

    /** Returns the reactions by which uplift is judged: each of the pair, if a bearing takes the girder's twist. */
    public static Stream<Measure> reactions(BridgeMesh bridge, BearingMesh bearing) {
        return (takesTwist(bridge, bearing) || bearing.seat().given().y().isPresent())
                        && bridge.halfWidth(bearing.seat()) > 0
                ? bothSides(Measure.of(Quantity.SINGLE_REACTION, bearing.name()))
                : Stream.of(Measure.reaction(bearing.name()));
    }

    static boolean takesTwist(BridgeMesh bridge, BearingMesh bearing) {
        return !bearing.seat().joined() && bearing.bears(bridge.mesh(), Freedom.TWIST);
    }

    /** Returns the compression at each foot of a tower: that of its +y leg first, or of its one shaft. */
    public static List<Measure> feet(BridgeMesh bridge, BridgeParts.TowerPart tower) {
        int foot = tower.beams().get(0);
        Measure near = Measure.of(Quantity.LEG_COMPRESSION, tower.name());
        return bridge.twin(foot) != foot || bridge.mesh().members().get(foot).twinned()
                ? bothSides(near).toList()
                : List.of(near);
    }

    /** Returns the same, but nothing for one shaft, whose forces are the tower's. */
    public static List<Measure> legs(BridgeMesh bridge, BridgeParts.TowerPart tower) {
        List<Measure> feet = feet(bridge, tower);
        return feet.size() > 1 ? feet : List.of();
    }

    /** Returns the tension of each of its cross-beams. */
    public static List<Measure> crossBeams(BridgeParts.TowerPart tower) {
        return IntStream.rangeClosed(1, tower.crossBeams().size())
                .mapToObj(Measure.of(Quantity.CROSS_BEAM_TENSION, tower.name())::numbered)
                .toList();
    }

    private static Stream<Measure> bothSides(Measure measure) {
        return Stream.of(measure, measure.on(true));
    }
}
