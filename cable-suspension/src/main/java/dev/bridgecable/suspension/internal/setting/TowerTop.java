package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.suspension.internal.layout.BeamColumn.Bend;
import dev.bridgecable.suspension.internal.layout.BeamColumn.Stiffness;
import dev.bridgecable.suspension.internal.layout.Column;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.Objects;

/**
 * The balance of the top of a tower that is a member, in one state. The cable's forces act where its saddle now stands,
 * so an offset bends the tower too.
 */
final class TowerTop {
    final Column column;
    final Stiffness stiffness;
    final Bend bend;
    final double shear;
    final double load;

    /** From the top to the centre of the saddle's circle. */
    final double armX;

    final double armZ;

    /** The force and the moment that the tower takes, less those that are put on it. */
    final double excessForce;

    final double excessMoment;

    /** The derivatives of the cable's moment by the tilt and by the saddle's offset or rotation. */
    final double momentByTilt;

    final double momentByMovement;

    private final Seat seat;

    /** The seat is the setting's, before it has moved. */
    TowerTop(Seat seat, double movement, Bend bend, SpanPose left, SpanPose right) {
        this.bend = bend;
        this.seat = seat;
        SaddleSpec saddle = seat.saddle();
        column = Objects.requireNonNull(saddle.column());
        shear = right.horizontal() - left.horizontal();
        load = left.verticalEnd() - right.verticalStart();
        stiffness = column.under(load);
        Seat moved = seat.moved(movement, seat.restShear(), seat.restLoad());
        double x = moved.centreX();
        double z = moved.centreZ();
        double travelX = saddle.isRocker() ? moved.pivotZ() - z : saddle.cos();
        double travelZ = saddle.isRocker() ? x - moved.pivotX() : saddle.sin();
        armX = x + z * bend.tilt();
        armZ = z - x * bend.tilt();
        momentByTilt = load * z - shear * x;
        momentByMovement = travelX * (load - shear * bend.tilt()) + travelZ * (shear + load * bend.tilt());
        double moment = shear * armZ + load * armX + moved.turning(left, right);
        excessForce = stiffness.force(bend) - (shear - seat.restShear() + seat.pull());
        excessMoment = stiffness.moment(bend) - moment;
    }

    /** Returns the bend of the same lean at which the moments balance. */
    Bend turnedToBalance() {
        return new Bend(bend.lean(), bend.tilt() - excessMoment / (stiffness.tilt() - momentByTilt));
    }

    /** Returns the bend that would balance under a free saddle, if the cable stayed where it is. */
    Bend underFreeSaddle() {
        Stiffness free = withFree();
        return new Bend(
                bend.lean() - (free.tilt() * excessForce - free.coupling() * excessMoment) / free.determinant(),
                bend.tilt() - (free.lean() * excessMoment - free.coupling() * excessForce) / free.determinant());
    }

    boolean standsUnderFreeSaddle() {
        return withFree().lean() > 0 && withFree().determinant() > 0;
    }

    /** A top that leans leaves the load behind it, and one that tilts turns the plate's reaction. */
    private Stiffness withFree() {
        return new Stiffness(
                stiffness.lean() - seat.overturning(load),
                stiffness.coupling() + seat.tiltedReaction(load),
                stiffness.tilt() - momentByTilt);
    }
}
