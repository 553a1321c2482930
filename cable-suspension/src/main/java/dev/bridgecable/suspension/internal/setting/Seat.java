package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.internal.layout.BeamColumn.Bend;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import org.apache.commons.math3.util.FastMath;

/**
 * Where a saddle's circle lies, measured from its finished IP.
 *
 * @param pointX with {@code pointZ}, where it has carried that IP
 * @param fixedAngle the circle's slope at the fixed point, where the cable is marked and never slips
 * @param restShear the finished {@code H_right - H_left}, under which the tower stands straight
 * @param restLoad the finished {@code V_left - V_right}, under which it has its design height
 * @param pull the force on a tower top that is pulled back, toward +x
 * @param pullBack the lean to which that force brought it under the free cable
 * @param bend that of a tower that is a member
 */
public record Seat(
        SaddleSpec saddle,
        double centreX,
        double centreZ,
        double pivotX,
        double pivotZ,
        double pointX,
        double pointZ,
        double fixedAngle,
        double restShear,
        double restLoad,
        double pull,
        double pullBack,
        Bend bend) {
    public static final Seat ANCHOR = new Seat(SaddleSpec.ANCHOR, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, Bend.PLUMB);

    /** Returns the circle that touches both finished tangents. */
    public static Seat finished(SaddleSpec saddle, Vector left, Vector right) {
        double leftH = left.with(2, 0).length();
        double rightH = right.with(2, 0).length();
        double leftV = left.z();
        double rightV = right.z();
        double leftT = Math.sqrt(leftH * leftH + leftV * leftV);
        double rightT = Math.sqrt(rightH * rightH + rightV * rightV);
        // For a radius of 1 the centre is -(n_left + n_right)/(1 + cos Δ), with n the tangents' upward normals.
        double divisor = 1 + (leftH * rightH + leftV * rightV) / (leftT * rightT);
        double x = (leftV / leftT + rightV / rightT) / divisor;
        double z = -(leftH / leftT + rightH / rightT) / divisor;
        double across = -saddle.along(x, z);
        if (Math.abs(across) > 1 && saddle.radius() > 0) {
            throw Diagnostic.of(
                            "the normal to the saddle's plane through the IP misses its circle. Check the saddle's slope.")
                    .about("saddle")
                    .noSolution();
        }
        return new Seat(
                saddle.under(leftV - rightV),
                saddle.radius() * x,
                saddle.radius() * z,
                saddle.pivotX(),
                saddle.pivotZ(),
                0,
                0,
                saddle.slope() - Math.asin(Math.max(-1, Math.min(1, across))),
                right.x() - left.x(),
                leftV - rightV,
                0,
                0,
                Bend.PLUMB);
    }

    /** Returns the seat after an offset or rotation, on a tower that carries the given forces. */
    Seat moved(double movement, double shear, double load) {
        return saddle.isRocker()
                ? turned(movement, pivotX, pivotZ).shifted(springLean(shear), rise(load))
                : shifted(movement * planeX() + springLean(shear), movement * planeZ() + rise(load));
    }

    /** Returns it turned anticlockwise about a point. */
    private Seat turned(double angle, double x, double z) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Seat(
                saddle,
                x + (centreX - x) * cos - (centreZ - z) * sin,
                z + (centreX - x) * sin + (centreZ - z) * cos,
                x + (pivotX - x) * cos - (pivotZ - z) * sin,
                z + (pivotX - x) * sin + (pivotZ - z) * cos,
                x + (pointX - x) * cos - (pointZ - z) * sin,
                z + (pointX - x) * sin + (pointZ - z) * cos,
                fixedAngle + angle,
                restShear,
                restLoad,
                pull,
                pullBack,
                bend);
    }

    public Seat shifted(double dx, double dz) {
        return new Seat(
                saddle,
                centreX + dx,
                centreZ + dz,
                pivotX + dx,
                pivotZ + dz,
                pointX + dx,
                pointZ + dz,
                fixedAngle,
                restShear,
                restLoad,
                pull,
                pullBack,
                bend);
    }

    public Seat with(SaddleSpec other, double force) {
        return new Seat(
                other,
                centreX,
                centreZ,
                pivotX,
                pivotZ,
                pointX,
                pointZ,
                fixedAngle,
                restShear,
                restLoad,
                force,
                pullBack,
                bend);
    }

    /** Returns it on a tower that other loads have left, so that it pushes the saddle with a force. */
    public Seat released(Vector push) {
        return new Seat(
                saddle,
                centreX,
                centreZ,
                pivotX,
                pivotZ,
                pointX,
                pointZ,
                fixedAngle,
                restShear - push.x(),
                restLoad + push.z(),
                pull,
                pullBack,
                bend);
    }

    /** Returns the x of a point of the unfolded plane, on the side whose tangent has this cosine to x in plan. */
    public double folded(double x, double cosine) {
        return x + (x - pointX) * (cosine - 1);
    }

    /** Returns the moment about y of both tangents, about the circle's centre. For a plane cable it is {@code R ΔT}. */
    double turning(SpanPose left, SpanPose right) {
        double before = left.horizontal() / left.planEnd();
        double after = right.horizontal() / right.plan(0);
        return saddle.radius() * (after * right.tensionStart() - before * left.tensionEnd())
                + (centreX - pointX) * ((1 - after) * right.verticalStart() - (1 - before) * left.verticalEnd());
    }

    /** Returns it, where it is, on a tower that is pulled back by a force to a lean. */
    Seat pulled(SaddleSpec other, double force, double lean, Bend bent) {
        return new Seat(
                other,
                centreX,
                centreZ,
                pivotX,
                pivotZ,
                pointX,
                pointZ,
                fixedAngle,
                restShear,
                restLoad,
                force,
                lean,
                bent);
    }

    /**
     * Returns it carried along by a member's top. A circle's turn about the IP hardly moves the cable, and is left out;
     * but it swings a rocker's pivot.
     */
    Seat bent(Bend bent) {
        Seat tilted = saddle.isRocker() ? turned(-bent.tilt(), 0, 0) : this;
        return tilted.shifted(bent.lean(), 0).pulled(saddle, pull, pullBack, bent);
    }

    /** Returns the seat on a rigid tower, whose top has this lean and is at the level that this load gives it. */
    Seat frozen(double lean, double load) {
        return with(saddle.onRigidTower(), 0).shifted(lean, rise(load));
    }

    /**
     * Returns the force with which a free saddle pushes its tower further, for each unit of lean, while the cable stays
     * where it is. A rocker is a strut that stands on its pivot; a sliding saddle has no such force.
     */
    double overturning(double load) {
        return saddle.isRocker() ? tiltedReaction(load) / saddle.pivotDistance() : 0;
    }

    /** Returns that force for each radian of the top's tilt. A rocker whose circle is centred on its pivot has none. */
    double tiltedReaction(double load) {
        double share =
                saddle.isRocker() ? saddle.along(centreZ - pivotZ, pivotX - centreX) / saddle.pivotDistance() : 1;
        return share * load / (saddle.cos() * saddle.cos());
    }

    /** Returns the direction of its plane, which tilts with a member's top. */
    double planeX() {
        return bend.tilt() == 0 ? saddle.cos() : FastMath.cos(saddle.slope() - bend.tilt());
    }

    double planeZ() {
        return bend.tilt() == 0 ? saddle.sin() : FastMath.sin(saddle.slope() - bend.tilt());
    }

    double along(double horizontal, double vertical) {
        return horizontal * planeX() + vertical * planeZ();
    }

    double lean(double shear) {
        return bend.lean() + springLean(shear);
    }

    double springLean(double shear) {
        return (shear - restShear + pull) * saddle.leaning();
    }

    double rise(double load) {
        return (restLoad - load) * saddle.sinking();
    }

    /**
     * Returns the force out of balance, positive toward +x: along the plane, or for a rocker the moment
     * {@code (centre - pivot) × ΔF - R ΔT} over the pivot's distance.
     */
    double unbalance(SpanPose left, SpanPose right) {
        double horizontal = right.horizontal() - left.horizontal();
        double vertical = right.verticalStart() - left.verticalEnd();
        if (!saddle.isRocker()) {
            return along(horizontal, vertical);
        }

        return ((centreZ - pivotZ) * horizontal - (centreX - pivotX) * vertical + turning(left, right))
                / saddle.pivotDistance();
    }
}
