package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.internal.fe.solve.Posture;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.BitSet;
import java.util.List;

/** Where a stage's solve starts: the stage before, with what is new put about where it will come to rest. */
final class FirstGuess {

    private final BridgeMesh bridge;
    private final GirderMesh girder;
    private final Solution finished;
    private final BuiltStage before;
    private final Standing standing;
    private final Mesh mesh;
    private final Posture posture;

    FirstGuess(Equilibrium finished, BuiltStage before, Standing standing, Mesh mesh) {
        bridge = finished.bridge();
        girder = bridge.girder();
        this.finished = finished.solution();
        this.before = before;
        this.standing = standing;
        this.mesh = mesh;
        posture = before.solution().posture().copyFor(mesh);
    }

    Posture posture() {
        BitSet old = before.standing().beams;
        BitSet added = (BitSet) standing.beams.clone();
        added.andNot(old);
        for (int from = added.nextSetBit(0); from >= 0; from = added.nextSetBit(added.nextClearBit(from))) {
            grow(from, added.nextClearBit(from), from > 0 && old.get(from - 1), old.get(added.nextClearBit(from)));
        }
        girder.bearings().forEach(this::seat);
        if (standing.cables && !before.standing().cables) {
            expectFreeCable();
        }
        bridge.ropes().stream().flatMap(bridge::withTwin).filter(standing::has).forEach(this::expectRope);
        return posture;
    }

    /** A new length goes on from its neighbour's tip, and a closing one shares out the difference of its two. */
    private void grow(int from, int to, boolean fromLeft, boolean fromRight) {
        GirderGrid grid = girder.grid();
        int left = fromLeft ? bridge.beam(girder.member(from - 1)).end() : girder.node(from);
        int right = fromRight ? bridge.beam(girder.member(to)).start() : girder.node(to);
        for (int place = from; place < to; place++) {
            Beam beam = bridge.beam(girder.member(place));
            posture.expect(girder.member(place), Vector.ZERO);
            for (int node : List.of(beam.start(), beam.end())) {
                boolean stood = (fromLeft && node == left) || (fromRight && node == right);
                if (!stood && (fromLeft || fromRight)) {
                    double along = (grid.x(node == beam.start() ? place : place + 1) - grid.x(from))
                            / (grid.x(to) - grid.x(from));
                    double share = fromLeft && fromRight ? along : fromLeft ? 0 : 1;
                    posture.place(
                            node,
                            before.carried(left, node).times(1 - share).plus(share, before.carried(right, node)),
                            posture.turn(share < 0.5 ? left : right));
                }
            }
        }
    }

    /** A bearing's stiff springs would start with forces far beyond any real one, unless the girder starts on its seat. */
    private void seat(BearingMesh bearing) {
        int node = bearing.node();
        bearing.springs().forEach((freedom, member) -> {
            Spring spring = (Spring) mesh.members().get(member).element();
            if (mesh.has(member)
                    && spring.start() != Element.GROUND
                    && !bearing.seat().given().stiffness().containsKey(freedom)) {
                Vector way = spring.direction();
                Vector turn = posture.turn(node).vector();
                Vector lack = spring.turns()
                        ? posture.turn(mesh.root(spring.start())).vector().minus(turn)
                        : moved(spring.start()).minus(posture.movement(node));
                posture.place(
                        node,
                        posture.movement(node).plus(spring.turns() ? 0 : lack.dot(way), way),
                        spring.turns() ? Rotation.of(turn.plus(lack.dot(way), way)) : posture.turn(node));
            }
        });
    }

    /** The bare cable has about the finished shape, with forces in the ratio of the loads on the most loaded span. */
    private void expectFreeCable() {
        double share = 1;
        for (SpanPart span : bridge.spans()) {
            List<Integer> segments = span.segments();
            double carried =
                    finished.pullAtEnd(segments.get(segments.size() - 1)).z()
                            - finished.pullAtStart(segments.get(0)).z();
            double own = segments.stream()
                    .mapToDouble(segment -> bridge.cable(segment).weight())
                    .sum();
            double hung = span.hangers().stream()
                    .filter(standing::has)
                    .mapToDouble(hanger -> finished.pullAtEnd(hanger.member()).z())
                    .sum();
            share = Math.min(share, (own + hung) / carried);
        }
        for (SpanPart span : bridge.spans()) {
            for (int segment : span.segments()) {
                for (int member : bridge.withTwin(segment).toArray()) {
                    posture.expect(member, finished.pullAtEnd(member).times(share));
                }
            }
        }
    }

    /** A rope that would start far overstretched starts from a moderate force instead, along its chord. */
    private void expectRope(RopePart rope) {
        int member = rope.member();
        if (before.standing().has(rope) && before.standing().setting(rope).equals(standing.setting(rope))) {
            return;
        }
        posture.expect(member, null);
        if (mesh.members().get(member).element() instanceof Cable cable) {
            Vector chord = cable.chord().plus(moved(cable.end())).minus(moved(cable.start()));
            double moderate = finished.pullAtEnd(member).length() / 2;
            if (cable.catenary()
                            .between(Point.ORIGIN, chord.from(Point.ORIGIN))
                            .shape()
                            .tensionEnd()
                    > moderate) {
                posture.expect(member, chord.direction().times(moderate).plus(Vector.down(-cable.weight() / 2)));
            }
        }
    }

    private Vector moved(int node) {
        int root = mesh.root(node);
        return posture.movement(root)
                .plus(posture.turn(root).sweep(Vector.between(mesh.position(root), mesh.position(node))));
    }
}
