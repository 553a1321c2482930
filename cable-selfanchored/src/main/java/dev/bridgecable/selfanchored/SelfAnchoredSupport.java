package dev.bridgecable.selfanchored;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.TowerAxis;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An anchor on the girder, or a saddle on a tower. The girder has a bearing under each. Immutable. */
public final class SelfAnchoredSupport {
    private final String name;
    private final Point point;
    private final @Nullable Section tower;
    private final double baseZ;

    SelfAnchoredSupport(String name, Point point, @Nullable Section tower, double baseZ) {
        this.name = Objects.requireNonNull(name, "name");
        this.point = point;
        this.tower = tower;
        this.baseZ = baseZ;
        Require.finite("x", point.x());
        Require.finite("y", point.y());
        Require.finite("z", point.z());
        if (tower != null) {
            BeamChain.bending(tower, "tower", "tower");
            Diagnostic.within(Place.key("tower"), () -> TowerAxis.height(baseZ, point.z(), "saddle"));
        }
    }

    /** Returns the name, which is unique in its bridge. */
    public String name() {
        return name;
    }

    /** Returns where the cable on the +y side is held. */
    public Point point() {
        return point;
    }

    /** Returns the tower's section; nothing at an anchor. */
    public Optional<Section> tower() {
        return Optional.ofNullable(tower);
    }

    /** Returns the level of the tower's base [length]; nothing at an anchor. */
    public OptionalDouble baseZ() {
        return tower == null ? OptionalDouble.empty() : OptionalDouble.of(baseZ);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelfAnchoredSupport that
                && name.equals(that.name)
                && point.equals(that.point)
                && tower().equals(that.tower())
                && baseZ().equals(that.baseZ());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, point, tower);
    }

    @Override
    public String toString() {
        return (tower == null ? "anchor " : "tower ") + name + " at " + point;
    }
}
