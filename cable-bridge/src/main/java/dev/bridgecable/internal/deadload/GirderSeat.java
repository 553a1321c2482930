package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import java.util.stream.Stream;

/**
 * A bearing in its place.
 *
 * @param given with all that it finally holds
 * @param node the girder's, or -1 before the girder is laid out
 * @param hinge never at the girder's ends, where it would free nothing
 * @param carried whether it stands on the tower or the pier of its name, or is joined to that
 */
public record GirderSeat(Bearing given, double x, int node, Hinge hinge, boolean carried, boolean anchor, Place place) {
    /**
     * The side of its node on which a girder is hinged. What acts on the node stays with the girder on the other side, so
     * the hinge is on the right, but on the left at a self-anchored bridge's first anchor.
     */
    public enum Hinge {
        NONE,
        LEFT,
        RIGHT
    }

    public String name() {
        return given.name();
    }

    public boolean joined() {
        return given.isJoined();
    }

    public boolean isHinged() {
        return hinge != Hinge.NONE;
    }

    /** Returns whether it is an expansion joint. At the girder's end, that is one with the abutment. */
    public boolean opens() {
        return given.continuity() == Bearing.Continuity.EXPANSION_JOINT;
    }

    /** Returns whether it carries dead load in a freedom, as a bearing. */
    public boolean holds(Freedom freedom) {
        return given.stiffness().containsKey(freedom)
                ? freedom == Freedom.Z || freedom == Freedom.TWIST
                : given.holds().contains(freedom);
    }

    /** Returns the same, or whether it is a joint. */
    public boolean takes(Freedom freedom) {
        return joined() || holds(freedom);
    }

    /** Returns whether it resists a movement in a freedom, in any way. */
    public boolean restrains(Freedom freedom) {
        return takes(freedom) || given.stiffness().containsKey(freedom);
    }

    /** Returns whether {@code min_reaction} applies. An anchor's uplift is the cable's, and only ballast cures it. */
    boolean hasLeastReaction() {
        return holds(Freedom.Z) && !anchor;
    }

    GirderSeat atNode(int index, boolean end) {
        return new GirderSeat(given, x, index, end ? Hinge.NONE : hinge, carried, anchor, place);
    }

    GirderSeat alsoHoldingX() {
        return joined()
                ? this
                : new GirderSeat(
                        given.withHolds(Stream.concat(given.holds().stream(), Stream.of(Freedom.X))
                                .toArray(Freedom[]::new)),
                        x,
                        node,
                        hinge,
                        carried,
                        anchor,
                        place);
    }
}
