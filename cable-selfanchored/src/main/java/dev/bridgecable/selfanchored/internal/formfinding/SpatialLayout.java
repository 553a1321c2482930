package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.deadload.HangerTie;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Control;
import dev.bridgecable.parts.Span;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One span as arrays, measured from its left support so that a long chainage costs no digits. */
final class SpatialLayout {
    final int index;

    final Section cable;
    final Point left;
    final Point right;
    final double length;
    final double across;
    final double rise;
    final HangerLayout hangers;
    final List<Tie> ties;

    /** The point that the cable must pass, if this span has the control and it is not a force. */
    final Control.@Nullable Target target;

    /** For the n + 2 stations: the left support, each hanger, the right support. */
    final double[] x;

    /** The level of each hanger's foot, not measured from the support. */
    private final double[] footLevel;

    /** The n + 1 gaps. */
    final double[] run;

    /** For each of the n hangers. */
    final double[] footY;

    final double[] footZ;

    /** Lays a span out over the girder's nodes at its stations. */
    SpatialLayout(
            int index, Span model, HangerLayout hangers, Point left, Point right, GirderLayout girder, int[] nodes) {
        this.index = index;
        this.hangers = hangers;
        this.left = left;
        this.right = right;
        cable = model.section();
        length = right.x() - left.x();
        across = right.y() - left.y();
        rise = right.z() - left.z();
        Control control = model.control().orElse(null);
        target = control == null ? null : control.target(left, right, index);
        x = stations(index, hangers, left.x(), right.x());
        int count = hangers.count();
        ties = HangerTie.of(index, hangers, Arrays.copyOfRange(nodes, 1, count + 1));
        run = new double[count + 1];
        Arrays.setAll(run, i -> x[i + 1] - x[i]);
        footLevel = new double[count];
        footY = new double[count];
        footZ = new double[count];
        for (int i = 0; i < count; i++) {
            footLevel[i] = hangers.deckZ.length > 0 ? hangers.deckZ[i] : girder.z(nodes[i + 1]);
            footY[i] = hangers.deckY[i] - left.y();
            footZ[i] = footLevel[i] - left.z();
        }
    }

    /** Returns the distances of the left support, each hanger and the right support. */
    static double[] stations(int index, HangerLayout hangers, double from, double to) {
        double[] x = new double[hangers.count() + 2];
        System.arraycopy(hangers.x, 0, x, 1, hangers.count());
        x[x.length - 1] = to - from;
        for (int i = 1; i < x.length; i++) {
            if (!(from + x[i] > from + x[i - 1])) {
                throw Diagnostic.of("gap {} is too small to tell its ends apart. Widen it.", i)
                        .about("spacing", x[i] - x[i - 1])
                        .at(Place.span(index).then("hangers"))
                        .invalid();
            }
        }
        return x;
    }

    int count() {
        return hangers.count();
    }

    Point node(int hanger, double y, double z) {
        return new Point(left.x() + hangers.x[hanger], left.y() + y, left.z() + z);
    }

    Point foot(int hanger) {
        return new Point(left.x() + hangers.x[hanger], hangers.deckY[hanger], footLevel[hanger]);
    }

    /**
     * Refuses the node that lies deepest under its foot, if any is not above it by more than rounding.
     *
     * @param nodeZ for each hanger, from the left support
     */
    void requireAboveFeet(double[] nodeZ) {
        requireClearance(nodeZ, 1e-11, "at or below");
    }

    /** After a march has failed, refuses a node of its polygon that is under its foot or barely above it. */
    void blameShortestHanger(double[] nodeZ) {
        requireAboveFeet(nodeZ);
        requireClearance(nodeZ, 1e-5, "all but at");
    }

    private void requireClearance(double[] nodeZ, double clearance, String where) {
        if (count() == 0) {
            return;
        }
        int lowest = shortestHanger(nodeZ);
        if (nodeZ[lowest] - footZ[lowest] <= clearance * length) {
            throw Diagnostic.of(
                            "the cable, at z = {}, is {} the hanger's foot, at z = {}."
                                    + " Reduce the sag, raise the supports or lower the deck.",
                            Amount.length(left.z() + nodeZ[lowest]),
                            where,
                            Amount.length(footLevel[lowest]))
                    .about("deck_z", footLevel[lowest])
                    .at(hangers.place(lowest))
                    .noSolution();
        }
    }

    private int shortestHanger(double[] nodeZ) {
        int lowest = 0;
        for (int i = 1; i < count(); i++) {
            lowest = nodeZ[i] - footZ[i] < nodeZ[lowest] - footZ[lowest] ? i : lowest;
        }
        return lowest;
    }
}
