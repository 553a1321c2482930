package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Point;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One span of the solved cable with its hangers, as arrays that nobody changes. Lengths are NaN by the simplified method. */
public final class SpatialCable {
    public final SpatialLayout span;
    public final double horizontal;

    /** For each of the n + 1 segments. */
    public final double[] transverse;

    public final double[] verticalStart;
    public final double[] verticalEnd;
    public final double[] lengths;

    /** For each of the n hangers: P, Q, the vertical force at its top, and its unstressed length. */
    public final double[] pull;

    public final double[] hangerTransverse;
    public final double[] hangerTop;
    public final double[] hangerLengths;

    /** For each node, from the left support. */
    final double[] nodeY;

    final double[] nodeZ;
    private final double midSpanZ;
    private final @Nullable History history;

    /** Makes room for a span. Its solver then fills the arrays. */
    SpatialCable(SpatialLayout span, double horizontal, double[] pull, double midSpanZ, @Nullable History history) {
        this.span = span;
        this.horizontal = horizontal;
        this.pull = pull.clone();
        this.midSpanZ = midSpanZ;
        this.history = history;
        int count = pull.length;
        transverse = new double[count + 1];
        verticalStart = new double[count + 1];
        verticalEnd = new double[count + 1];
        lengths = new double[count + 1];
        hangerTransverse = new double[count];
        hangerTop = new double[count];
        hangerLengths = new double[count];
        nodeY = new double[count];
        nodeZ = new double[count];
    }

    /** Returns the start of a segment; past the last, the right support. */
    public Point point(int station) {
        return station == 0
                ? span.left
                : station > pull.length ? span.right : span.node(station - 1, nodeY[station - 1], nodeZ[station - 1]);
    }

    public double midSpanZ() {
        return span.left.z() + midSpanZ;
    }

    public Optional<History> history() {
        return Optional.ofNullable(history);
    }

    public boolean isExact() {
        return history != null;
    }

    /** Returns the point at a share of a segment: of its unstressed length, or of a parabola's run. */
    public Point pointOn(int segment, double share) {
        double reach = share * span.run[segment] / horizontal;
        double rise = reach * (verticalStart[segment] + (verticalEnd[segment] - verticalStart[segment]) * share / 2);
        if (isExact()) {
            double plan = Math.sqrt(horizontal * horizontal + transverse[segment] * transverse[segment]);
            Piece piece = new Piece()
                    .hang(
                            plan,
                            verticalStart[segment],
                            share * lengths[segment],
                            1 / span.cable.axialStiffness(),
                            span.cable.weight());
            reach = piece.reach;
            rise = piece.rise;
        }
        Point start = point(segment);
        return new Point(start.x() + horizontal * reach, start.y() + transverse[segment] * reach, start.z() + rise);
    }

    double lastVertical() {
        return verticalEnd[pull.length];
    }
}
