package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Freedom;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * A bearing in its place, with all that it finally holds.
 *
 * @param node the girder's, or -1 before the girder is laid out
 * @param hinge never at the girder's ends, where it would free nothing
 * @param joined whether it is a rigid joint with the tower of its name; it then holds nothing
 */
public record GirderSeat(
        String name, double x, int node, Set<Freedom> holds, Hinge hinge, boolean joined, boolean anchor, Place place) {
    /**
     * The side of its node on which a girder is hinged. What acts on the node stays with the girder on the other side, so
     * the hinge is on the right, but on the left at a self-anchored bridge's first anchor.
     */
    public enum Hinge {
        NONE,
        LEFT,
        RIGHT
    }

    public boolean isHinged() {
        return hinge != Hinge.NONE;
    }

    /** Returns whether it, or the tower that it is joined to, takes a force in a freedom. */
    public boolean takes(Freedom freedom) {
        return joined || holds(freedom);
    }

    public boolean holds(Freedom restraint) {
        return holds.contains(restraint);
    }

    /** Returns whether {@code min_reaction} applies. An anchor's uplift is the cable's, and only ballast cures it. */
    boolean hasLeastReaction() {
        return holds(Freedom.Z) && !anchor;
    }

    GirderSeat atNode(int index, boolean end) {
        return new GirderSeat(name, x, index, holds, end ? Hinge.NONE : hinge, joined, anchor, place);
    }

    GirderSeat alsoHoldingX() {
        Set<Freedom> more = EnumSet.of(Freedom.X);
        more.addAll(holds);
        return joined
                ? this
                : new GirderSeat(name, x, node, Collections.unmodifiableSet(more), hinge, false, anchor, place);
    }
}
