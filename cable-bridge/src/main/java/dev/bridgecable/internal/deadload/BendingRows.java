package dev.bridgecable.internal.deadload;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The energy of some of a frame's trees as a sum of squares: rows that are linear in some unknown loads. A row's last column is its value without them. */
final class BendingRows {
    private final Frame frame;
    private final List<Integer> trees;
    private final int unknowns;
    private final double[][][] rows;

    BendingRows(Frame frame, List<Integer> trees, int unknowns) {
        this.frame = frame;
        this.trees = trees;
        this.unknowns = unknowns;
        rows = trees.stream()
                .map(tree -> new double[2 * frame.tree(tree).compliances.get().size()][unknowns + 1])
                .toArray(double[][][]::new);
    }

    /**
     * Sets the loads of one unit of an unknown; or, in the last column, those that act with the dead load whatever the
     * unknowns are. Returns the first tree's forces under them, if they reach it.
     */
    Optional<TreeForces> set(int column, FrameLoads loads) {
        double weighed = column == unknowns ? 1 : 0;
        Optional<TreeForces> first = Optional.empty();
        for (int t = 0; t < rows.length; t++) {
            if (weighed > 0 || loads.reaches(trees.get(t))) {
                TreeForces forces = frame.tree(trees.get(t)).march(loads.on(trees.get(t)), weighed, new BitSet());
                set(rows[t], column, forces, weighed);
                first = t == 0 ? Optional.of(forces) : first;
            }
        }
        return first;
    }

    private static void set(double[][] rows, int column, TreeForces forces, double weighed) {
        List<Compliance> compliances = forces.tree().compliances.get();
        int strains = forces.atStart.length;
        for (int k = 0; k < compliances.size(); k++) {
            Compliance own = compliances.get(k);
            double start = forces.atStart[k % strains][k / strains];
            double tilt = forces.atEnd[k % strains][k / strains] - start;
            rows[2 * k][column] = own.root() * (start + tilt * own.centre() + weighed * own.freeMean());
            rows[2 * k + 1][column] = own.tiltRoot() * (tilt + weighed * own.freeTilt());
        }
    }

    Stream<double[]> all() {
        return Stream.of(rows).flatMap(Stream::of);
    }
}
