package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.List;

/** Recomputes the balance of every node, and where every catenary ends, from a state's own output. */
final class ShapeClosure {
    private final Piece piece = new Piece();
    private double force;
    private double position;

    private ShapeClosure() {}

    static Closure of(List<SpatialCable> spans) {
        ShapeClosure closure = new ShapeClosure();
        for (SpatialCable cable : spans) {
            Require.notInterrupted();
            for (int i = 0; i <= cable.pull.length; i++) {
                closure.gap(cable.pointOn(i, 1), cable.point(i + 1), 0, 0);
            }
            for (int i = 0; i < cable.pull.length; i++) {
                closure.node(cable, i);
            }
            closure.unbalanced(cable.horizontal - spans.get(0).horizontal);
        }

        return new Closure(closure.force, closure.position);
    }

    /** A parabola spreads the pulls evenly, so the simplified method balances its nodes across the bridge alone. */
    private void node(SpatialCable cable, int i) {
        double across = cable.hangerTransverse[i];
        unbalanced(cable.transverse[i + 1] - cable.transverse[i] - across);
        if (cable.isExact()) {
            Section section = cable.span.hangers.sections.get(i);
            piece.hang(
                    Math.abs(across),
                    cable.pull[i],
                    cable.hangerLengths[i],
                    1 / section.axialStiffness(),
                    section.weight());
            gap(cable.span.foot(i), cable.point(i + 1), across * piece.reach, piece.rise);
            unbalanced(cable.verticalStart[i + 1]
                    - cable.verticalEnd[i]
                    - piece.verticalEnd
                    - cable.span.hangers.clampWeight[i]);
        }
    }

    private void gap(Point from, Point to, double dy, double dz) {
        double x = to.x() - from.x();
        double y = to.y() - from.y() - dy;
        double z = to.z() - from.z() - dz;
        position = Math.max(position, Math.sqrt(x * x + y * y + z * z));
    }

    private void unbalanced(double value) {
        force = Math.max(force, Math.abs(value));
    }
}
