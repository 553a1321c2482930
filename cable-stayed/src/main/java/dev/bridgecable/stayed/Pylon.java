package dev.bridgecable.stayed;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.TowerAxis;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cable-stayed bridge's whole tower: one straight member at y = 0, clamped at its base. Immutable.
 *
 * <p>Its section needs an inertia, and its weight is per unit of its length.
 */
public final class Pylon {
    private final String name;
    private final Point base;
    private final Point top;
    private final Section section;

    private Pylon(String name, Point base, Point top, Section section) {
        this.name = Objects.requireNonNull(name, "name");
        this.base = base;
        this.top = top;
        this.section = BeamChain.bending(section, "tower", "section");
        TowerAxis.height(base.z(), Require.finite("top_z", top.z()), "top");
    }

    /** Returns an upright tower at an x, between two levels [length]. */
    public static Pylon of(String name, double x, double baseZ, double topZ, Section section) {
        return new Pylon(name, new Point(Require.finite("x", x), 0, baseZ), new Point(x, 0, topZ), section);
    }

    /** Leans it, so that its top is at this x [length]. */
    public Pylon withTopX(double x) {
        return new Pylon(name, base, new Point(Require.finite("top_x", x), 0, top.z()), section);
    }

    /** Returns the name, which is unique among its bridge's towers. */
    public String name() {
        return name;
    }

    /** Returns its base. Its fans, and a bearing of its name, are placed from this x. */
    public Point base() {
        return base;
    }

    /** Returns its top. */
    public Point top() {
        return top;
    }

    /** Returns its section. */
    public Section section() {
        return section;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pylon that
                && name.equals(that.name)
                && base.equals(that.base)
                && top.equals(that.top)
                && section.equals(that.section);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, base, top, section);
    }

    @Override
    public String toString() {
        return "Pylon[" + name + ", from " + base + " to " + top + "]";
    }
}
