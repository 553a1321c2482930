package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;

/** A hanger or a stay, with its twin, as the girder and the towers feel it. */
public interface Tie {
    /**
     * What a tie of some force does to its two nodes, and how that grows with the force.
     *
     * @param force the one at which these were taken
     */
    record Pull(double force, PlaneLoad onGirder, PlaneLoad girderRate, PlaneLoad onTower, PlaneLoad towerRate) {}

    /** Returns the girder's node that it holds. */
    int node();

    /** Returns the index of the tower that it bends, or -1. */
    default int tower() {
        return -1;
    }

    default int towerNode() {
        return -1;
    }

    /** Returns its force, or NaN if that is to be found. */
    double given();

    default boolean isFound() {
        return Double.isNaN(given());
    }

    /** Returns a force from which the search may start. */
    default double estimate() {
        return 0;
    }

    /** Returns the force under which it cannot hang taut. */
    default double leastForce() {
        return 0;
    }

    Section section();

    Place place();

    /** Returns its pull at a force; for a found one under {@link #leastForce}, at that. */
    Pull pull(double force);
}
