package dev.bridgecable.export;

import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.model.Point;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What the formats read of a structure.
 *
 * @param mesh its FE model, in kN and m; a symmetric one is written out on both sides, and held in its plane. It need not be in equilibrium as it is given
 * @param saddles the arcs, which only a drawing has
 * @param fields its load cases and modes, solved only for a format that shows them
 */
record FinishedBridge(Mesh mesh, List<Arc> saddles, double gravity, Supplier<List<NodeField>> fields) {
    /** A cable on a saddle, between its tangent points, with its angle at each. */
    record Arc(Point leftTangent, Point rightTangent, double leftAngle, double rightAngle) {
        static List<Arc> of(BridgeMesh bridge) {
            return IntStream.range(1, bridge.spans().size())
                    .mapToObj(support -> {
                        List<Integer> before = bridge.spans().get(support - 1).segments();
                        Cable left = bridge.cable(before.get(before.size() - 1));
                        Cable right = bridge.cable(
                                bridge.spans().get(support).segments().get(0));
                        CatenaryShape arriving = left.catenary()
                                .between(
                                        left.chord().with(2, 0).length(),
                                        left.chord().z());
                        CatenaryShape leaving = right.catenary()
                                .between(
                                        right.chord().with(2, 0).length(),
                                        right.chord().z());
                        return new Arc(
                                bridge.mesh().position(left.end()),
                                bridge.mesh().position(right.start()),
                                Math.atan2(arriving.verticalForceEnd(), arriving.horizontalForce()),
                                Math.atan2(leaving.verticalForceStart(), leaving.horizontalForce()));
                    })
                    .toList();
        }
    }
}
