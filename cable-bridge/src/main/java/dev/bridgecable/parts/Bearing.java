package dev.bridgecable.parts;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Require;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/**
 * What carries a girder at one place, on its axis and both ways. A pier, or a tower that has {@linkplain Tower#at legs},
 * carries the bearing of its name; any other stands on the ground.
 *
 * @param x its chainage [length], unless it takes that of a support, a tower or a pier
 * @param holds nothing at a joint with a tower
 * @param stiffness springs for the whole bearing, in place of any hold there [force/length, or force · length a radian]
 * @param y half the distance between the two of a pair [length]
 */
public record Bearing(
        String name,
        OptionalDouble x,
        Set<Freedom> holds,
        Map<Freedom, Double> stiffness,
        OptionalDouble y,
        Continuity continuity) {
    /** How the girder passes it. */
    public enum Continuity {
        CONTINUOUS,
        HINGE,
        EXPANSION_JOINT,
        JOINED
    }

    /** Refuses what contradicts itself. */
    public Bearing {
        Objects.requireNonNull(name, "name");
        holds = Collections.unmodifiableSet(new TreeSet<>(holds));
        stiffness = Freedom.springs(stiffness);
        y.ifPresent(half -> Require.positive("y", half, LENGTH));
        if (continuity == Continuity.JOINED && !(holds.isEmpty() && stiffness.isEmpty() && y.isEmpty())) {
            String key = !holds.isEmpty() ? "holds" : y.isPresent() ? "y" : "stiffness";
            throw Diagnostic.of("a girder that is joined to its tower has no bearing there. Remove {} or joined.", key)
                    .about(key)
                    .invalid();
        }
        if (continuity != Continuity.CONTINUOUS && holds.contains(Freedom.PITCH)) {
            throw freed("pitch");
        }
    }

    /** Returns a bearing under the support, or on the tower or the pier, of that name. It holds y, z and twist. */
    public static Bearing under(String support) {
        return usual(support, OptionalDouble.empty());
    }

    /** Returns a bearing on the ground at an x [length]. It holds y, z and twist. */
    public static Bearing at(String name, double x) {
        return usual(name, OptionalDouble.of(Require.finite("x", x)));
    }

    /** Sets all that it holds. With nothing, it marks the end of an overhang. */
    public Bearing withHolds(Freedom... restraints) {
        return new Bearing(name, x, Set.copyOf(List.of(restraints)), stiffness, y, continuity);
    }

    /** Puts a spring in place of any hold in one freedom. Those in z and twist carry dead load, and the others none. */
    public Bearing withStiffness(Freedom freedom, double value) {
        return new Bearing(name, x, holds, freedom.added(stiffness, value), y, continuity);
    }

    /** Makes it a pair at ± a y [length]. Uplift is judged on each. */
    public Bearing withY(double half) {
        return new Bearing(name, x, holds, stiffness, OptionalDouble.of(half), continuity);
    }

    /** Frees the girder's bending here, in both planes. */
    public Bearing withHinge() {
        return broken(continuity == Continuity.EXPANSION_JOINT ? continuity : Continuity.HINGE);
    }

    /** Frees its bending and its movement along x. The bearing is under the girder to its left. */
    public Bearing withExpansionJoint() {
        return broken(Continuity.EXPANSION_JOINT);
    }

    /** Makes it a rigid joint with the pier, or the tower with stays, of its name. It then holds nothing. */
    public Bearing withJoint() {
        if (hasHinge()) {
            throw freed("a joint");
        }
        return new Bearing(name, x, Set.of(), stiffness, y, Continuity.JOINED);
    }

    /** Returns whether the girder has a hinge here, as it has at an expansion joint. */
    public boolean hasHinge() {
        return continuity == Continuity.HINGE || continuity == Continuity.EXPANSION_JOINT;
    }

    /** Returns whether this is a rigid joint with a tower or a pier. */
    public boolean isJoined() {
        return continuity == Continuity.JOINED;
    }

    private static Bearing usual(String name, OptionalDouble x) {
        return new Bearing(
                name,
                x,
                Set.of(Freedom.Y, Freedom.Z, Freedom.TWIST),
                Map.of(),
                OptionalDouble.empty(),
                Continuity.CONTINUOUS);
    }

    private Bearing broken(Continuity how) {
        if (isJoined()) {
            throw freed("a joint");
        }
        return new Bearing(name, x, holds, stiffness, y, how);
    }

    private static InvalidInputException freed(String holder) {
        return Diagnostic.of("a hinge frees the bending that {} would hold. Remove one.", holder)
                .about("hinge")
                .invalid();
    }
}
