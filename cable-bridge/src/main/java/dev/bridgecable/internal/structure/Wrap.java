package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.OptionalDouble;

/** One cable over the saddle of an inner support: the segments that meet there, and their tensions toward +x. */
public record Wrap(int arriving, int leaving, Vector left, Vector right) {
    /** Tensions that need less friction than this are equal, to the solver's tolerance. */
    private static final double EQUAL = 2e-8;

    public static Wrap of(Solution solution, BridgeMesh bridge, int support, boolean opposite) {
        List<Integer> before = bridge.spans().get(support - 1).segments();
        int arriving = before.get(before.size() - 1);
        int leaving = bridge.spans().get(support).segments().get(0);
        if (opposite) {
            arriving = bridge.twin(arriving);
            leaving = bridge.twin(leaving);
        }
        return new Wrap(arriving, leaving, solution.pullAtEnd(arriving), solution.pullAtStart(leaving));
    }

    /** Returns the safety against slip; nothing where no friction is needed. */
    public static OptionalDouble slipSafety(BridgeMesh bridge, double frictionNeeded) {
        return Numbers.when(Math.abs(frictionNeeded) > EQUAL, bridge.safety().friction() / Math.abs(frictionNeeded));
    }

    /** Returns {@code ln(T1/T2)/θ}: the friction that just keeps a cable from slipping, positive where the left pulls harder. */
    public static double frictionNeeded(Vector left, Vector right) {
        return Math.log(left.length() / right.length()) / angle(left, right);
    }

    public double frictionNeeded() {
        return frictionNeeded(left, right);
    }

    /** Returns the cable's net pull on the saddle. */
    public Vector pull() {
        return right.minus(left);
    }

    /** {@code Δ(r/θ) = (ΔT1/T1 - ΔT2/T2 - Δθ r/θ)/θ}, where θ closes as either tension turns toward the other. */
    Gauge gauge(Reciprocity reading) {
        Vector byLeft = left.direction()
                .plus(frictionNeeded(), left.cross(right).cross(left).direction());
        Vector byRight = right.direction()
                .times(-1)
                .plus(frictionNeeded(), right.cross(left).cross(right).direction());
        return reading.pull(arriving, byLeft.over(left.length()))
                .plus(reading.pull(leaving, byRight.over(right.length())))
                .times(1 / angle(left, right));
    }

    /** Returns the angle through which the cable turns. */
    public double angle() {
        return angle(left, right);
    }

    private static double angle(Vector left, Vector right) {
        return Math.atan2(left.cross(right).length(), left.dot(right));
    }
}
