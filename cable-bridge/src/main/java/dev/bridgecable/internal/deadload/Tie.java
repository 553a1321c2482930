package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import java.util.List;

/** A hanger or a stay, with its twin, as the girder and the towers feel it. */
public interface Tie {
    /** What a tie does to one node, and how that grows with its force. */
    record Load(Joint joint, Wrench value, Wrench rate) {}

    /** Its loads, as they were taken at a force. */
    record Pull(double force, List<Load> loads) {
        /** Adds them at another force, along their tangent. */
        public void addTo(FrameLoads into, double other) {
            loads.forEach(load -> into.add(load.joint, load.value.plus(other - force, load.rate)));
        }

        FrameLoads addRates(FrameLoads into, double factor) {
            loads.forEach(load -> into.add(load.joint, load.rate.times(factor)));
            return into;
        }
    }

    /** Returns the girder's node that it holds. */
    int node();

    /** Returns whether it pulls on a tower too, and not in proportion to its force. */
    default boolean isStay() {
        return false;
    }

    /** Returns how far from the axis a stay holds the girder. */
    default double offAxis() {
        return 0;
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
