package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.TowerAxis;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.internal.layout.BeamColumn;
import dev.bridgecable.suspension.internal.layout.SaddleSpec.Duty;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A circular saddle that touches both finished tangents, and the tower under it. Immutable. */
public final class Saddle {
    private static final Tower RIGID = new Tower(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null, 0);

    /** Springs; or a member, whose stiffness follows once its height is known. */
    private record Tower(
            double vertical, double horizontal, @Nullable Section section, double baseZ) {}

    final SaddleSpec spec;
    private final Tower tower;

    private Saddle(SaddleSpec.Type type, Duty duty, double radius, double slope, double pivotDistance, Tower tower) {
        this.tower = tower;
        spec = SaddleSpec.of(
                type,
                duty,
                Require.notNegative("radius", radius, LENGTH),
                slope,
                pivotDistance,
                1 / tower.vertical,
                1 / tower.horizontal);
    }

    /** Returns a saddle that slides along its plane during erection. A radius [length] of 0 makes it a point. */
    public static Saddle sliding(double radius) {
        return new Saddle(SaddleSpec.Type.SLIDING, Duty.CARRY, radius, 0, 0, RIGID);
    }

    /** Returns a saddle that turns about a pivot, which lies this far below the IP, normal to its plane [length]. */
    public static Saddle rocker(double radius, double pivotDistance) {
        return new Saddle(
                SaddleSpec.Type.ROCKER,
                Duty.CARRY,
                radius,
                0,
                Require.positive("pivot_distance", pivotDistance, LENGTH),
                RIGID);
    }

    /** Returns a saddle that is fixed to its tower from the start. */
    public static Saddle fixed(double radius) {
        return new Saddle(SaddleSpec.Type.FIXED, Duty.CARRY, radius, 0, 0, RIGID);
    }

    /** Tilts the plane along which the saddle balances [radians], positive rising toward +x; by default level. */
    public Saddle withSlope(double slope) {
        if (!(Math.abs(slope) < Math.PI / 2)) {
            throw Diagnostic.of("slope must be between -90 and 90 deg, but it is {}.", new Amount(slope, ANGLE))
                    .about("slope", slope)
                    .invalid();
        }
        return new Saddle(spec.type(), spec.duty(), radius(), slope, spec.pivotDistance(), tower);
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
                new Tower(
                        Require.positiveOrInfinite("vertical_stiffness", verticalStiffness, FORCE_PER_LENGTH),
                        Require.positiveOrInfinite("horizontal_stiffness", horizontalStiffness, FORCE_PER_LENGTH),
                        null,
                        0));
    }

    /**
     * Puts it on a tower that is a member: upright, and clamped at its base. One cable has half of it, which
     * bends as a beam-column under its own weight and the saddle's load, and tilts the saddle's plane.
     *
     * @param section the whole tower's, for both cables, with an inertia; its weight is per unit of height
     * @param baseZ the level of its base [length]
     */
    public Saddle withTower(Section section, double baseZ) {
        return new Saddle(
                spec.type(),
                spec.duty(),
                radius(),
                slope(),
                spec.pivotDistance(),
                new Tower(
                        RIGID.vertical,
                        RIGID.horizontal,
                        BeamChain.bending(section, "tower", "section"),
                        Require.finite("base_z", baseZ)));
    }

    /** Returns its tower's section, if that is a member. */
    public Optional<Section> towerSection() {
        return Optional.ofNullable(tower.section);
    }

    /** Returns the level of its tower's base, if that is a member [length]. */
    public OptionalDouble towerBaseZ() {
        return tower.section == null ? OptionalDouble.empty() : OptionalDouble.of(tower.baseZ);
    }

    /** Returns what one cable feels, with its IP at a level. */
    SaddleSpec specAt(double z) {
        Section section = tower.section;
        if (section == null) {
            return spec;
        }
        double height = Diagnostic.within(Place.key("tower"), () -> TowerAxis.height(tower.baseZ, z, "saddle"));
        return withTower(section.axialStiffness() / (2 * height), RIGID.horizontal)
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

    /** Returns the tower top's vertical stiffness [force/length]; infinity if it is rigid, or a member. */
    public double verticalStiffness() {
        return tower.vertical;
    }

    /** Returns the tower top's horizontal stiffness [force/length]; infinity if it is rigid, or a member. */
    public double horizontalStiffness() {
        return tower.horizontal;
    }

    private Saddle with(Duty duty) {
        if (spec.duty() != Duty.CARRY && spec.duty() != duty) {
            throw Diagnostic.of("a hold_down cannot have a pull_back. Leave one of them out.")
                    .about("hold_down")
                    .invalid();
        }
        return new Saddle(spec.type(), duty, radius(), slope(), spec.pivotDistance(), tower);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Saddle that && spec.equals(that.spec) && tower.equals(that.tower);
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
                + (tower.equals(RIGID)
                        ? ""
                        : tower.section != null
                                ? ", on a tower from z = " + tower.baseZ
                                : ", tower stiffness " + tower.vertical + " vertical and " + tower.horizontal
                                        + " horizontal")
                + (isPulledBack() ? ", pulled back" : "");
    }
}
