package dev.bridgecable.internal.deadload;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The distances of a member's nodes from its start. Places that differ by little more than rounding share a node. */
final class NodeGrid {
    /** As a share of the member's length: a hundredth of a millimetre in a kilometre. */
    static final double SAME_PLACE = 1e-8;

    final double[] at;
    final double tolerance;

    /** Makes a node at both ends and at each place between them. */
    NodeGrid(double length, double tolerance, DoubleStream places) {
        this.tolerance = tolerance;
        double[] sorted = places.toArray();
        Arrays.sort(sorted);
        double[] kept = new double[sorted.length + 2];
        int count = 1;
        for (double place : sorted) {
            if (place > kept[count - 1] + tolerance && place < length - tolerance) {
                kept[count++] = place;
            }
        }
        kept[count++] = length;
        at = Arrays.copyOf(kept, count);
    }

    /** Returns this grid with further nodes. Its own stay where they are. */
    NodeGrid with(double[] places) {
        if (places.length == 0) {
            return this;
        }
        DoubleStream further = Arrays.stream(places).filter(place -> node(place) < 0);
        return new NodeGrid(at[at.length - 1], tolerance, DoubleStream.concat(Arrays.stream(at), further));
    }

    /** Returns the node at a place, or -1. */
    int node(double place) {
        int found = Arrays.binarySearch(at, place);
        if (found >= 0) {
            return found;
        }
        int next = -found - 1;
        if (next > 0 && place <= at[next - 1] + tolerance) {
            return next - 1;
        }
        return next < at.length && place >= at[next] - tolerance ? next : -1;
    }

    double[] gaps() {
        return differences(at);
    }

    static double[] differences(double[] values) {
        double[] steps = new double[values.length - 1];
        Arrays.setAll(steps, i -> values[i + 1] - values[i]);
        return steps;
    }
}
