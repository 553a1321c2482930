package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One span of the solved cable with its hangers, as arrays that nobody changes. Lengths are NaN by the simplified method. */
final class SpatialCable {
    private static final int LEAST_POINTS = 48;

    final SpatialLayout span;
    final double horizontal;

    /** For each of the n + 1 segments. */
    final double[] transverse;

    final double[] verticalStart;
    final double[] verticalEnd;
    final double[] lengths;

    /** For each of the n hangers: P, Q, the vertical force at its top, and its unstressed length. */
    final double[] pull;

    final double[] hangerTransverse;
    final double[] hangerTop;
    final double[] hangerLengths;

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
    Point point(int station) {
        return station == 0
                ? span.left
                : station > pull.length ? span.right : span.node(station - 1, nodeY[station - 1], nodeZ[station - 1]);
    }

    boolean isExact() {
        return history != null;
    }

    /** Returns the point at a share of a segment: of its unstressed length, or of a parabola's run. */
    Point pointOn(int segment, double share) {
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

    SpanState state() {
        int count = pull.length;
        int pieces = (LEAST_POINTS + count) / lengths.length;
        return new SpanState(
                span.cable,
                Numbers.when(isExact(), Arrays.stream(lengths).sum()),
                horizontal,
                verticalStart[0],
                verticalEnd[count],
                OptionalDouble.of(transverse[0]),
                OptionalDouble.of(transverse[count]),
                span.left.z() + midSpanZ,
                span.rise / 2 - midSpanZ,
                new ComputedList<>(count, i -> point(i + 1)),
                new ComputedList<>(count + 1, this::segment),
                new ComputedList<>(count, this::hanger),
                new ComputedList<>(
                        pieces * lengths.length + 1,
                        k -> k % pieces == 0 ? point(k / pieces) : pointOn(k / pieces, (double) (k % pieces) / pieces)),
                Optional.ofNullable(history));
    }

    private SpanState.Segment segment(int i) {
        OptionalDouble length = Numbers.when(isExact(), lengths[i]);
        return new SpanState.Segment(
                length,
                length,
                OptionalDouble.of(transverse[i]),
                verticalStart[i],
                verticalEnd[i],
                new Vector(horizontal, transverse[i], Math.max(Math.abs(verticalStart[i]), Math.abs(verticalEnd[i])))
                        .length());
    }

    /** The cable's direction at a clamp is the mean of its two sides'. */
    private SpanState.Hanger hanger(int i) {
        Point foot = span.foot(i);
        Vector top = new Vector(0, hangerTransverse[i], hangerTop[i]);
        Vector along = new Vector(horizontal, transverse[i], verticalEnd[i])
                .direction()
                .plus(new Vector(horizontal, transverse[i + 1], verticalStart[i + 1]).direction())
                .direction();
        OptionalDouble none = OptionalDouble.empty();
        return new SpanState.Hanger(
                span.hangers.name(i),
                Optional.of(span.hangers.sections.get(i)),
                foot.x(),
                OptionalDouble.of(foot.y()),
                OptionalDouble.of(foot.z()),
                pull[i],
                OptionalDouble.of(top.y()),
                top.length(),
                Math.abs(top.dot(along)),
                top.z() + span.hangers.clampWeight[i],
                Numbers.when(isExact(), hangerLengths[i]),
                none,
                none,
                none);
    }
}
