package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.structure.TowerAlone;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.internal.layout.BeamColumn;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.layout.SaddleSpec.Duty;
import dev.bridgecable.suspension.internal.layout.TowerSpring;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A circular saddle that touches both finished tangents, on a rigid tower or on springs. A {@link Tower} of its support's name takes their place. Immutable. */
public final class Saddle {
    final SaddleSpec spec;

    private Saddle(
            SaddleSpec.Type type,
            Duty duty,
            double radius,
            double slope,
            double pivotDistance,
            double sinking,
            double leaning) {
        spec = SaddleSpec.of(
                type, duty, Require.notNegative("radius", radius, LENGTH), slope, pivotDistance, sinking, leaning);
    }

    /** Returns a saddle that slides along its plane during erection. A radius [length] of 0 makes it a point. */
    public static Saddle sliding(double radius) {
        return new Saddle(SaddleSpec.Type.SLIDING, Duty.CARRY, radius, 0, 0, 0, 0);
    }

    /** Returns a saddle that turns about a pivot, which lies this far below the IP, normal to its plane [length]. */
    public static Saddle rocker(double radius, double pivotDistance) {
        return new Saddle(
                SaddleSpec.Type.ROCKER,
                Duty.CARRY,
                radius,
                0,
                Require.positive("pivot_distance", pivotDistance, LENGTH),
                0,
                0);
    }

    /** Returns a saddle that is fixed to its tower from the start. */
    public static Saddle fixed(double radius) {
        return new Saddle(SaddleSpec.Type.FIXED, Duty.CARRY, radius, 0, 0, 0, 0);
    }

    /** Tilts the plane along which the saddle balances [radians], positive rising toward +x; by default level. */
    public Saddle withSlope(double slope) {
        if (!(Math.abs(slope) < Math.PI / 2)) {
            throw Diagnostic.of("slope must be between -90 and 90 deg, but it is {}.", new Amount(slope, ANGLE))
                    .about("slope", slope)
                    .invalid();
        }
        return new Saddle(
                spec.type(), spec.duty(), radius(), slope, spec.pivotDistance(), spec.sinking(), spec.leaning());
    }

    /**
     * Makes the tower top flexible. A rocker's pivot moves with it.
     *
     * @param verticalStiffness [force/length] for this one cable; infinity is rigid, as by default
     * @param horizontalStiffness likewise
     */
    public Saddle withTower(double verticalStiffness, double horizontalStiffness) {
        return new Saddle(
                spec.type(),
                spec.duty(),
                radius(),
                slope(),
                spec.pivotDistance(),
                1 / Require.positiveOrInfinite("vertical_stiffness", verticalStiffness, FORCE_PER_LENGTH),
                1 / Require.positiveOrInfinite("horizontal_stiffness", horizontalStiffness, FORCE_PER_LENGTH));
    }

    /** Returns what one cable feels of it on a member: half of a plain shaft, as a beam-column, or else springs. */
    SaddleSpec on(TowerAlone member) {
        if (spec.sinking() > 0 || spec.leans()) {
            throw Diagnostic.of(
                            "a tower is either a member, with legs or with section and base_z, or springs. Remove one of the two.")
                    .about("tower")
                    .invalid();
        }
        Tower tower = member.tower().tower();
        Section section = tower.legs().get(0).section();
        double height = member.height();
        if (!tower.foundation().isEmpty()
                || !tower.legs()
                        .equals(Tower.of(
                                        tower.name(),
                                        tower.x(),
                                        tower.baseZ(),
                                        member.saddle().point().z(),
                                        section)
                                .legs())) {
            return withTower(1 / member.sinking(), Double.POSITIVE_INFINITY)
                    .spec
                    .on(new TowerSpring(member, section.weight() * height));
        }
        return withTower(section.axialStiffness() / (2 * height), Double.POSITIVE_INFINITY)
                .spec
                .on(new BeamColumn(
                        section.modulus() * section.inertia().orElseThrow() / 2, section.weight() / 2, height));
    }

    /**
     * Pulls the tower back until the free cable balances. The force stays on its top until a stage
     * {@linkplain Stage#withReleased releases} it. The saddle must be fixed and level, on a tower that can lean.
     */
    public Saddle withPullBack() {
        if (!isFixed()) {
            throw Diagnostic.of(
                            "only a tower with a fixed saddle is pulled back: any other saddle moves by itself. Make it fixed, or leave pull_back out.")
                    .about("pull_back")
                    .invalid();
        }
        return with(Duty.PULL_BACK);
    }

    /** Makes it a point that pulls the cable down, as at a tie-down pier. A state in which it would push is refused. */
    public Saddle withHoldDown() {
        if (radius() > 0) {
            throw Diagnostic.of(
                            "a hold_down is a point, but its radius is {}. Leave the radius out.",
                            Amount.length(radius()))
                    .about("radius", radius())
                    .invalid();
        }
        return with(Duty.HOLD_DOWN);
    }

    /** Returns the radius [length]. */
    public double radius() {
        return spec.radius();
    }

    /** Returns its plane's slope [radians]. */
    public double slope() {
        return spec.slope();
    }

    /** Returns a rocker's distance from the IP to its pivot [length]; empty for any other saddle. */
    public OptionalDouble pivotDistance() {
        return spec.isRocker() ? OptionalDouble.of(spec.pivotDistance()) : OptionalDouble.empty();
    }

    /** Returns whether it is fixed to its tower. */
    public boolean isFixed() {
        return spec.type() == SaddleSpec.Type.FIXED;
    }

    /** Returns whether its tower is pulled back. */
    public boolean isPulledBack() {
        return spec.isPulledBack();
    }

    /** Returns whether it pulls the cable down. */
    public boolean isHoldDown() {
        return spec.holdsDown();
    }

    private Saddle with(Duty duty) {
        if (spec.duty() != Duty.CARRY && spec.duty() != duty) {
            throw Diagnostic.of("a hold_down cannot have a pull_back. Leave one of them out.")
                    .about("hold_down")
                    .invalid();
        }
        return new Saddle(spec.type(), duty, radius(), slope(), spec.pivotDistance(), spec.sinking(), spec.leaning());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Saddle that && spec.equals(that.spec);
    }

    @Override
    public int hashCode() {
        return spec.hashCode();
    }

    @Override
    public String toString() {
        return spec.type().name().toLowerCase(Locale.ROOT)
                + (isHoldDown() ? " hold-down" : " saddle of radius " + radius())
                + (spec.isRocker() ? ", pivot distance " + spec.pivotDistance() : "")
                + (slope() == 0 ? "" : ", slope " + slope() + " rad")
                + (spec.sinking() > 0 || spec.leans()
                        ? ", tower stiffness " + 1 / spec.sinking() + " vertical and " + 1 / spec.leaning()
                                + " horizontal"
                        : "")
                + (isPulledBack() ? ", pulled back" : "");
    }
}
