package dev.bridgecable.suspension.internal.setting;

import static dev.bridgecable.model.Dimension.ANGLE;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A setting in balance: each span's forces and each saddle's place. Nobody changes the arrays. */
public final class HungCable {
    public final Setting setting;
    public final SpanPose[] poses;

    /** Each seat where it now is. */
    public final Seat[] seats;

    /** Each seat's offset or rotation. */
    public final double[] movements;

    public final History history;

    /** The finished state that this one came from; null in that state itself, and in a span held alone. */
    private final @Nullable HungCable design;

    public HungCable(
            Setting setting,
            SpanPose[] poses,
            Seat[] seats,
            double[] movements,
            History history,
            @Nullable HungCable design) {
        this.design = design;
        this.setting = setting;
        this.poses = poses;
        this.seats = seats;
        this.movements = movements;
        this.history = history;
    }

    /** Returns the state that all others of this cable came from. */
    HungCable origin() {
        return design == null ? this : design;
    }

    /** Returns the states from which a solve may start, the nearer first. */
    List<HungCable> starts() {
        return design == null ? List.of(this) : List.of(this, design);
    }

    public double unbalancedForce(int seat) {
        return seats[seat].unbalance(poses[seat - 1], poses[seat]);
    }

    public double towerDeflection(int seat) {
        return seats[seat].lean(shear(seat));
    }

    /** Returns the friction coefficient that just holds the cable: {@code ln(T_right/T_left)/θ}, with its sign. */
    public double frictionNeeded(int seat) {
        return Math.log(poses[seat].tensionStart() / poses[seat - 1].tensionEnd()) / wrappedAngle(seat);
    }

    public double midSpanZ(int span) {
        SpanCable cable = setting.cables[span];
        return cable.span.left().z() + cable.middle(poses[span]).z();
    }

    double shear(int seat) {
        return poses[seat].horizontal() - poses[seat - 1].horizontal();
    }

    double load(int seat) {
        return poses[seat - 1].verticalEnd() - poses[seat].verticalStart();
    }

    private double wrappedAngle(int seat) {
        return poses[seat - 1].angleEnd() - poses[seat].angleStart();
    }

    /** Returns one span alone, with both its saddles held where they now are. */
    public HungCable alone(int span) {
        Seat[] held = {seats[span], seats[span + 1]};
        Setting one = new Setting(new SpanCable[] {setting.cables[span]}, held, new double[2]);
        return new HungCable(one, new SpanPose[] {poses[span]}, held, new double[2], history, null);
    }

    /** Refuses a balance that the real cable cannot take. */
    public HungCable checked() {
        for (int seat = 1; seat < poses.length; seat++) {
            SpanPose left = poses[seat - 1];
            SpanPose right = poses[seat];
            if (!(left.verticalEnd() * right.horizontal() > right.verticalStart() * left.horizontal())) {
                throw liftOff(setting.cables[seat].span, left.angleEnd(), right.angleStart());
            }
        }
        for (int span = 0; span < poses.length; span++) {
            SpanCable cable = setting.cables[span];
            int last = cable.lengths.length - 1;
            for (int segment : new int[] {0, last}) {
                if (!(cable.freeLength(segment, poses[span]) > 0)) {
                    throw onArc(cable.span, segment);
                }
            }
        }
        return this;
    }

    static NoSolutionException liftOff(LaidSpan rightSpan, double leftAngle, double rightAngle) {
        return Problem.of(
                        "the cable lifts off the saddle: it arrives at {} and leaves at {}, and must turn downward."
                                + " Raise the saddle, or lower its neighbours.",
                        new Amount(leftAngle, ANGLE),
                        new Amount(rightAngle, ANGLE))
                .about("saddle", leftAngle - rightAngle)
                .at(Place.support(rightSpan.index(), rightSpan.left().name()))
                .noSolution();
    }

    private static NoSolutionException onArc(LaidSpan span, int segment) {
        if (span.hangers().count() == 0) {
            return Problem.of("the saddles' arcs overlap, and leave no cable between them. Use smaller radii.")
                    .at(span.place())
                    .noSolution();
        }
        return Problem.of(
                        "the hanger stands over the arc of saddle {}. Move it into the span, or use a smaller radius.",
                        (segment == 0 ? span.left() : span.right()).name())
                .about("spacing")
                .at(Place.hanger(span.index(), Math.max(0, segment - 1)))
                .noSolution();
    }
}
