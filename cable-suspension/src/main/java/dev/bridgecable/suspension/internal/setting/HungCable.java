package dev.bridgecable.suspension.internal.setting;

import static dev.bridgecable.model.Dimension.ANGLE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.suspension.internal.layout.Column;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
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

    /** Returns whether a seat's tower would tip from under its saddle, which is free. */
    public boolean tipsUnderFreeSaddle(int seat) {
        Seat unmoved = setting.seats[seat];
        return !setting.isLocked(seat)
                && (setting.bends(seat)
                        ? !top(unmoved, seat).standsUnderFreeSaddle()
                        : unmoved.overturning(load(seat)) * unmoved.saddle().leaning() >= 1);
    }

    /** Returns the balance of a member's top in this state, given its seat before any movement. */
    TowerTop top(Seat unmoved, int seat) {
        return new TowerTop(unmoved, movements[seat], seats[seat].bend(), poses[seat - 1], poses[seat]);
    }

    /** Returns the friction coefficient that just holds the cable: {@code ln(T_right/T_left)/θ}, with its sign. */
    public double frictionNeeded(int seat) {
        return Math.log(poses[seat].tensionStart() / poses[seat - 1].tensionEnd()) / Math.abs(wrappedAngle(seat));
    }

    public double midSpanZ(int span) {
        SpanCable cable = setting.cables[span];
        return cable.span.left().z() + cable.middle(poses[span]).z();
    }

    /** Returns a span's depth at mid-span below the chord of this state's IPs. */
    public double sag(int span, double midSpanZ) {
        Point left = intersection(span);
        Point right = intersection(span + 1);
        LaidSpan laid = setting.cables[span].span;
        double share = (laid.run() / 2 - left.x()) / (laid.run() + right.x() - left.x());
        return laid.left().z() + left.z() + share * (laid.rise() + right.z() - left.z()) - midSpanZ;
    }

    /** Returns where a seat's two tangents now meet, from where they do in the finished state. */
    private Point intersection(int seat) {
        Seat now = seats[seat];
        if (now.saddle().radius() == 0) {
            return new Point(now.centreX(), 0, now.centreZ());
        }
        double mean = (poses[seat - 1].angleEnd() + poses[seat].angleStart()) / 2;
        double reach = now.saddle().radius() / Math.cos(wrappedAngle(seat) / 2);
        return new Point(now.centreX() - reach * Math.sin(mean), 0, now.centreZ() + reach * Math.cos(mean));
    }

    /** Returns the cable's pull on a support toward +x. */
    public double shear(int seat) {
        return (seat < poses.length ? poses[seat].horizontal() : 0) - (seat > 0 ? poses[seat - 1].horizontal() : 0);
    }

    /** Returns the same toward +y. */
    public double lateralShear(int seat) {
        return (seat < poses.length ? poses[seat].pullAtStart().y() : 0)
                - (seat > 0 ? poses[seat - 1].pullAtEnd().y() : 0);
    }

    /** Returns the downward push of the two tangents on a support. */
    public double load(int seat) {
        return (seat > 0 ? poses[seat - 1].verticalEnd() : 0) - (seat < poses.length ? poses[seat].verticalStart() : 0);
    }

    /** Returns the same with the weight of the cable that lies on the saddle. */
    public double wholeLoad(int seat) {
        return load(seat)
                + (seat > 0 ? setting.cables[seat - 1].weight * poses[seat - 1].arcEnd() : 0)
                + (seat < poses.length ? setting.cables[seat].weight * poses[seat].arcStart() : 0);
    }

    /** Returns the angle through which the cable turns downward. */
    double wrappedAngle(int seat) {
        SpanPose left = poses[seat - 1];
        SpanPose right = poses[seat];
        return FastMath.atan2(
                downward(left, right), left.planEnd() * right.plan(0) + left.verticalEnd() * right.verticalStart());
    }

    private static double downward(SpanPose left, SpanPose right) {
        return left.verticalEnd() * right.plan(0) - right.verticalStart() * left.planEnd();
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
            double downward = downward(left, right);
            if (!(seats[seat].saddle().holdsDown() ? downward < 0 : downward > 0)) {
                throw wrongTurn(setting.cables[seat].span, left.angleEnd(), right.angleStart());
            }
            Column column = seats[seat].saddle().column();
            if (design != null && column != null && !column.carries(load(seat))) {
                throw buckled(setting.cables[seat].span, load(seat));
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

    private static NoSolutionException wrongTurn(LaidSpan rightSpan, double leftAngle, double rightAngle) {
        boolean holdsDown = rightSpan.left().saddle().holdsDown();
        return Diagnostic.of(
                        holdsDown
                                ? "the hold_down would have to push: the cable arrives at {} and leaves at {}, and must turn upward. Lower it, or make it an ordinary saddle."
                                : "the cable lifts off the saddle: it arrives at {} and leaves at {}, and must turn downward."
                                        + " Raise the saddle, lower its neighbours, or make it a hold_down.",
                        new Amount(leftAngle, ANGLE),
                        new Amount(rightAngle, ANGLE))
                .about("saddle", leftAngle - rightAngle)
                .at(Place.support(rightSpan.index(), rightSpan.left().name()))
                .noSolution();
    }

    private static NoSolutionException buckled(LaidSpan rightSpan, double load) {
        return Diagnostic.of(
                        "the tower buckles under its own weight and {} from each cable, even with its top held. Check its inertia and base_z.",
                        Amount.force(load))
                .about("tower", load)
                .at(Place.support(rightSpan.index(), rightSpan.left().name()))
                .noSolution();
    }

    private static NoSolutionException onArc(LaidSpan span, int segment) {
        if (span.hangers().count() == 0) {
            return Diagnostic.of("the saddles' arcs overlap, and leave no cable between them. Use smaller radii.")
                    .at(span.place())
                    .noSolution();
        }
        return Diagnostic.of(
                        "the hanger stands over the arc of saddle {}. Move it into the span, or use a smaller radius.",
                        (segment == 0 ? span.left() : span.right()).name())
                .about("spacing")
                .at(span.hangers().place(Math.max(0, segment - 1)))
                .noSolution();
    }
}
