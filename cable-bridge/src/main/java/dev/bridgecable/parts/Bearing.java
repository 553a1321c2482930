package dev.bridgecable.parts;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the ground holds a girder: on its axis, and both ways. Immutable. */
public final class Bearing {
    private static final Set<Freedom> USUAL = Set.of(Freedom.Y, Freedom.Z, Freedom.TWIST);

    private final String name;
    private final OptionalDouble x;
    private final Set<Freedom> holds;
    private final boolean hinge;
    private final boolean joined;

    private Bearing(String name, OptionalDouble x, Collection<Freedom> holds, boolean hinge, boolean joined) {
        Set<Freedom> ordered = EnumSet.noneOf(Freedom.class);
        ordered.addAll(holds);
        if (hinge && (joined || ordered.contains(Freedom.PITCH))) {
            throw Diagnostic.of(
                            "a hinge frees the bending that {} would hold. Remove one.", joined ? "a joint" : "pitch")
                    .about("hinge")
                    .invalid();
        }
        if (joined && !ordered.isEmpty()) {
            throw Diagnostic.of("a girder that is joined to its tower has no bearing there. Remove holds or joined.")
                    .about("holds")
                    .invalid();
        }
        this.name = Objects.requireNonNull(name, "name");
        this.x = x;
        this.holds = Collections.unmodifiableSet(ordered);
        this.hinge = hinge;
        this.joined = joined;
    }

    /** Returns a bearing under the support or tower of that name. It holds y, z and twist. */
    public static Bearing under(String support) {
        return new Bearing(support, OptionalDouble.empty(), USUAL, false, false);
    }

    /** Returns a bearing on a pier of its own at an x [length]. It holds y, z and twist. */
    public static Bearing at(String name, double x) {
        return new Bearing(name, OptionalDouble.of(Require.finite("x", x)), USUAL, false, false);
    }

    /** Sets all that it holds. With nothing, it marks the end of an overhang. */
    public Bearing withHolds(Freedom... restraints) {
        return new Bearing(name, x, List.of(restraints), hinge, joined);
    }

    /** Frees the girder's bending here, in both planes. */
    public Bearing withHinge() {
        return new Bearing(name, x, holds, true, joined);
    }

    /** Makes it a rigid joint with the cable-stayed bridge's tower of its name, at the girder's level. It then holds nothing. */
    public Bearing withJoint() {
        return new Bearing(name, x, Set.of(), hinge, true);
    }

    /** Returns the name, which is unique among its girder's bearings. */
    public String name() {
        return name;
    }

    /** Returns its x [length], unless it takes that of a support or tower. */
    public OptionalDouble x() {
        return x;
    }

    /** Returns what the ground holds here, as given: nothing at a joint. */
    public Set<Freedom> holds() {
        return holds;
    }

    /** Returns whether the girder has a hinge here. */
    public boolean hasHinge() {
        return hinge;
    }

    /** Returns whether this is a rigid joint with a tower. */
    public boolean isJoined() {
        return joined;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bearing that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Bearing[" + name + (x.isPresent() ? ", x=" + x.getAsDouble() : "")
                + (joined ? ", joined" : ", holds=" + holds) + (hinge ? ", hinge]" : "]");
    }

    private List<Object> values() {
        return List.of(name, x, holds, hinge, joined);
    }
}
