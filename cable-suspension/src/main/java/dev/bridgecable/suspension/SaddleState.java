package dev.bridgecable.suspension;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.Seat;
import java.util.OptionalDouble;

/** One saddle in one state. Immutable. Angles are the cable's slopes in its own vertical planes [radians], positive rising toward +x. */
public final class SaddleState {
    private final HungCable state;
    private final int index;
    private final double friction;
    private final boolean moves;

    SaddleState(HungCable state, int index, double friction, boolean moves) {
        this.state = state;
        this.index = index;
        this.friction = friction;
        this.moves = moves;
    }

    /** Returns its support's name. */
    public String name() {
        return support().name();
    }

    /** Returns the slope at which the cable arrives. */
    public double leftAngle() {
        return state.poses[index - 1].angleEnd();
    }

    /** Returns the slope at which the cable leaves. */
    public double rightAngle() {
        return state.poses[index].angleStart();
    }

    /** Returns where the cable meets the saddle. */
    public Point leftTangent() {
        return onCircle(leftAngle());
    }

    /** Returns where the cable is marked and never slips: on the normal to the saddle's plane through the finished IP. */
    public Point fixedPoint() {
        return onCircle(seat().fixedAngle());
    }

    /** Returns where the cable leaves the saddle. */
    public Point rightTangent() {
        return onCircle(rightAngle());
    }

    /** Returns whether it turns about a pivot, and so has a rotation in place of an offset. */
    public boolean isRocker() {
        return seat().saddle().isRocker();
    }

    /**
     * Returns its travel along its plane from its finished place on the tower top [length], positive toward +x.
     *
     * @throws IllegalStateException for a rocker
     */
    public double offset() {
        return movement(false, "is a rocker, which has a rotation and no offset");
    }

    /**
     * Returns a rocker's rotation from its finished place on the tower top [radians], positive with its top toward -x.
     *
     * @throws IllegalStateException for any other saddle
     */
    public double rotation() {
        return movement(true, "is no rocker: it has an offset and no rotation");
    }

    /**
     * Returns, if it is locked or fixed, the force that the lock holds and a jack must overcome [force], positive toward
     * +x. On a tower that is a member it is along the plane as that has tilted. For a rocker it is the moment over
     * the pivot's distance.
     */
    public OptionalDouble unbalancedForce() {
        return ifLocked(state.unbalancedForce(index));
    }

    /** Returns, if it is locked or fixed, how far the tower top leans from its finished place toward +x [length]. */
    public OptionalDouble towerDeflection() {
        return ifLocked(state.towerDeflection(index));
    }

    /** Returns, if the tensions differ, the cable's safety against slip in it: {@code μ θ/|ln(T1/T2)|}. */
    public OptionalDouble slipSafety() {
        double needed = Math.abs(state.frictionNeeded(index));
        // Tensions that agree to the solver's tolerance are equal.
        return needed * Math.abs(leftAngle() - rightAngle()) < 1e-11
                ? OptionalDouble.empty()
                : OptionalDouble.of(friction / needed);
    }

    /** Returns, while its tower is pulled back, the lean that the pull gave it under the free cable [length], positive toward +x. */
    public OptionalDouble pullBack() {
        return ifPulled(seat().pullBack());
    }

    /** Returns, while its tower is pulled back, the force on its top [force], positive toward +x. */
    public OptionalDouble pullBackForce() {
        return ifPulled(seat().pull());
    }

    private OptionalDouble ifPulled(double value) {
        return seat().pull() == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private Support support() {
        return state.setting.cables[index].span.left();
    }

    private Seat seat() {
        return state.seats[index];
    }

    /** A point of the circle lies in the plane of the tangent on its side of the IP. */
    private Point onCircle(double angle) {
        double radius = seat().saddle().radius();
        double unfolded = seat().centreX() - radius * Math.sin(angle);
        boolean left = angle == leftAngle() || (angle != rightAngle() && unfolded < seat().pointX());
        Vector way = (left ? state.poses[index - 1].pullAtEnd() : state.poses[index].pullAtStart())
                .with(2, 0)
                .direction();
        return new Vector(
                        seat().folded(unfolded, way.x()),
                        (unfolded - seat().pointX()) * way.y(),
                        seat().centreZ() + radius * Math.cos(angle))
                .from(support().point());
    }

    private double movement(boolean rocker, String otherwise) {
        if (isRocker() != rocker) {
            throw new IllegalStateException("saddle " + name() + " " + otherwise);
        }
        return state.movements[index];
    }

    private OptionalDouble ifLocked(double value) {
        return moves && state.setting.isLocked(index) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return SuspensionTables.text(this);
    }
}
