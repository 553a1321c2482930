package dev.bridgecable.internal.deadload;

import dev.bridgecable.internal.Tridiagonal;
import dev.bridgecable.parts.Freedom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of least bending where hangers pull straight up and nothing limits them: the beam on rigid supports.
 *
 * <p>It is solved in linear time by the three-moment equation over the bays between held nodes. That system keeps its
 * digits however many hangers there are, where a stiffness matrix would lose them with the fourth power.
 */
final class ContinuousBeam {
    private final GirderLayout girder;
    private final List<GirderSeat> seats;
    private final BitSet isHeld;

    /** Bay j lies between held nodes j and j + 1. */
    private final int[] held;

    private final double[] bayLength;

    private ContinuousBeam(GirderLayout layout, BitSet isHeld) {
        girder = layout;
        seats = layout.seats();
        this.isHeld = isHeld;
        held = isHeld.stream().toArray();
        bayLength = new double[held.length - 1];
        Arrays.setAll(bayLength, j -> length(held[j], held[j + 1]));
    }

    /** Returns the beam, or null unless each unknown is an upward force on a node of its own. */
    static @Nullable ContinuousBeam of(GirderLayout layout, List<List<Tie>> ties) {
        BitSet held = new BitSet();
        layout.seats().stream().filter(seat -> seat.holds(Freedom.Z)).forEach(seat -> held.set(seat.node()));
        for (List<Tie> row : ties) {
            for (Tie tie : row) {
                if (tie.isStay() || (tie.isFound() && held.get(tie.node()))) {
                    return null;
                }
                held.set(tie.node(), tie.isFound() || held.get(tie.node()));
            }
        }
        for (GirderSeat seat : layout.seats()) {
            boolean innerSupport =
                    held.get(seat.node()) && seat.node() > held.nextSetBit(0) && seat.node() < held.length() - 1;
            if (seat.joined() || seat.holds(Freedom.PITCH) || (seat.isHinged() && !innerSupport)) {
                return null;
            }
        }
        return held.cardinality() < 2 ? null : new ContinuousBeam(layout, held);
    }

    /**
     * Returns the forces. What a held node then lacks is its support's force.
     *
     * @param loads with no resultant along x
     * @param sinking of each found hanger's support [length]
     */
    TreeForces solve(double[] loads, double sinking) {
        TreeForces forces = girder.tree().march(loads, 1, isHeld);
        int bays = bayLength.length;
        // Just right of each held node: at first the kink that the loads leave there, and then the moment.
        double[] moment = sinking == 0 ? new double[bays + 1] : kinks(sinking);
        double[] link = new double[bays];
        double[] diagonal = new double[bays + 1];
        for (int j = 0; j < bays; j++) {
            add(forces, held[j], held[j + 1], 0, -forces.atStart[0][held[j]] / bayLength[j]);
            double from = 0;
            for (int i = held[j]; i < held[j + 1]; i++) {
                double to = from + girder.run[i] / bayLength[j];
                double mean = girder.flexibility[i] * (from + to) / 2;
                double meanSquare = girder.flexibility[i] * (from * from + from * to + to * to) / 3;
                diagonal[j] += girder.flexibility[i] - 2 * mean + meanSquare;
                link[j] += mean - meanSquare;
                diagonal[j + 1] += meanSquare;
                moment[j] -= girder.flexibility[i] * ((1 - from) * forces.startTurn(i) + (1 - to) * forces.endTurn(i));
                moment[j + 1] -= girder.flexibility[i] * (from * forces.startTurn(i) + to * forces.endTurn(i));
                from = to;
            }
        }
        // The overhangs are determinate.
        moment[0] = forces.resultant.force().z() * length(0, held[0])
                + forces.resultant.moment().y();
        add(forces, 0, held[0], moment[0], -forces.resultant.force().z());
        moment[bays] = held[bays] < girder.segmentCount() ? forces.atStart[0][held[bays]] : 0;
        int known = 0;
        for (GirderSeat seat : seats) {
            if (seat.isHinged()) {
                int hinge = Arrays.binarySearch(held, seat.node());
                moment[hinge] = seat.hinge() == GirderSeat.Hinge.LEFT ? loads[6 * seat.node() + 4] : 0;
                Tridiagonal.solve(link, diagonal, moment, known, hinge);
                known = hinge;
            }
        }
        Tridiagonal.solve(link, diagonal, moment, known, bays);
        for (int j = 0; j < bays; j++) {
            add(forces, held[j], held[j + 1], moment[j + 1], (moment[j] - moment[j + 1]) / bayLength[j]);
            forces.atStart[0][held[j]] = moment[j] + 0.0;
        }
        return forces;
    }

    /** Returns the upward force that a node needs, besides its dead load and these loads, to be in balance. */
    double lift(TreeForces forces, int node, double[] loads) {
        BeamWeights weight = girder.tree().weight;
        double before = node > 0 ? forces.force[3 * node - 1] + weight.atEnd[node - 1] : 0;
        double beyond = node < girder.segmentCount() ? forces.force[3 * node + 2] - weight.atStart[node] : 0;
        return weight.onNode[node] - loads[6 * node + 2] + before - beyond;
    }

    /** Adds what a moment and an upward force at node {@code to} do to the segments from node {@code from}. */
    private void add(TreeForces forces, int from, int to, double moment, double force) {
        double lever = 0;
        for (int i = to - 1; i >= from; i--) {
            forces.force[3 * i + 2] += force;
            forces.atEnd[0][i] += moment + force * lever;
            lever += girder.run[i];
            forces.atStart[0][i] += moment + force * lever;
        }
    }

    private double[] kinks(double sinking) {
        double[] level = new double[girder.nodeCount()];
        Arrays.fill(level, sinking);
        seats.stream().filter(seat -> seat.holds(Freedom.Z)).forEach(seat -> level[seat.node()] = 0);
        double[] kink = new double[held.length];
        for (int j = 0; j < bayLength.length; j++) {
            double slope = (level[held[j + 1]] - level[held[j]]) / bayLength[j];
            kink[j] -= slope;
            kink[j + 1] += slope;
        }
        return kink;
    }

    private double length(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += girder.run[i];
        }
        return sum;
    }
}
