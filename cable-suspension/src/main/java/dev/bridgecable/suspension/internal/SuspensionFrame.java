package dev.bridgecable.suspension.internal;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.CheckedState;
import dev.bridgecable.model.DisplacementCheck;
import dev.bridgecable.model.Point;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import java.util.ArrayList;
import java.util.List;

/**
 * The finished cable as an FE model, held at its tangent points. It is assembled from the public result alone, so it
 * checks the numbers that users get. A hanger's foot is guided vertically and carries the deck's pull.
 */
public final class SuspensionFrame {
    private final MeshBuilder model = Mesh.builder();
    private final List<int[]> nodes = new ArrayList<>();
    private final List<Integer> firstSegments = new ArrayList<>();
    private final List<Integer> supports = new ArrayList<>();

    private SuspensionFrame(SuspensionState finished) {
        int end = 0;
        for (int i = 0; i < finished.spans().size(); i++) {
            SpanState span = finished.spans().get(i);
            int start = model.node(span.start());
            model.fix(start).name(start, finished.supportNames().get(i));
            supports.add(start);
            end = addSpan(span, start);
        }
        model.name(end, finished.supportNames().get(finished.spans().size()));
        supports.add(end);
    }

    public static Mesh of(SuspensionResult result) {
        return new SuspensionFrame(result.finished()).model.build();
    }

    public static DisplacementCheck check(SuspensionState finished) {
        SuspensionFrame frame = new SuspensionFrame(finished);
        Solution solution = Problem.within(
                new Place("zero-displacement check", "zero_displacement"), () -> Solution.of(frame.model.build()));
        CheckedState.Builder check = CheckedState.of("all_forces", solution);
        for (int i = 0; i < frame.supports.size(); i++) {
            check.support(finished.supportNames().get(i), frame.supports.get(i));
        }
        for (int i = 0; i < frame.nodes.size(); i++) {
            check.span(
                    frame.nodes.get(i),
                    frame.firstSegments.get(i),
                    finished.spans().get(i).horizontalForce());
        }
        return check.build();
    }

    private int addSpan(SpanState span, int start) {
        List<SpanState.Segment> segments = span.segments();
        List<SpanState.Hanger> hangers = span.hangers();
        int[] clamps = new int[hangers.size()];
        int previous = start;
        for (int i = 0; i < segments.size(); i++) {
            Point point = i < clamps.length ? span.nodes().get(i) : span.end();
            int node = model.node(point);
            int segment = model.catenary(
                    Role.CABLE, span.section(), previous, node, segments.get(i).freeLength());
            if (i == 0) {
                firstSegments.add(segment);
            }
            if (i < clamps.length) {
                clamps[i] = node;
                addHanger(hangers.get(i), node, point);
            }
            previous = node;
        }
        model.fix(previous);
        nodes.add(clamps);
        return previous;
    }

    private void addHanger(SpanState.Hanger hanger, int clamp, Point top) {
        if (hanger.section().isEmpty()) {
            model.weight(clamp, hanger.nodeLoad());
            return;
        }
        int foot = model.node(new Point(top.x(), 0, hanger.deckZ().orElseThrow()));
        model.catenary(
                Role.HANGER,
                hanger.section().orElseThrow(),
                foot,
                clamp,
                hanger.unstressedLength().orElseThrow());
        model.hold(foot, Dof.X, Dof.Y)
                .weight(foot, hanger.force())
                .weight(clamp, hanger.nodeLoad() - hanger.topTension());
    }
}
