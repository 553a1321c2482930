package dev.bridgecable.suspension.internal.layout;

import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Control;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked model of one cable. Support i is at the left of span i.
 *
 * @param controlled the index of the span with the control
 * @param target the point that it must pass, or null if its force is given
 */
public record CableLayout(
        List<Support> supports,
        List<LaidSpan> spans,
        int controlled,
        Control control,
        Control.@Nullable Target target) {

    public int spanCount() {
        return spans.size();
    }

    public boolean isSpatial() {
        return spans.get(0).spatial();
    }

    public int nodeCount() {
        int count = 0;
        for (LaidSpan span : spans) {
            count += span.hangers().count();
        }
        return count;
    }

    /** Returns the distance from anchor to anchor. */
    public double length() {
        return supports.get(spanCount()).x() - supports.get(0).x();
    }

    public Place place(int support) {
        return Place.support(support, supports.get(support).name());
    }

    /** Returns the index of the saddle with a name, or -1. */
    public int saddle(String name) {
        for (int i = 1; i < spanCount(); i++) {
            if (supports.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the relative residual to which spans are closed. Rounding grows with the segments that are summed. */
    public static double tolerance(int nodeCount) {
        return 1e-13 * Math.max(1, nodeCount / 200.0);
    }
}
