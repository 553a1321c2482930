package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.Unfolded;
import dev.bridgecable.internal.fe.element.Rotation;
import java.util.Arrays;

/** The buckling in space of an equilibrium that may have been found on half its freedoms. */
public final class SpatialBuckling {
    /** What does not stand under this share of its forces is a mechanism. */
    private static final double LEAST_SHARE = 1e-3;

    private SpatialBuckling() {}

    /**
     * Returns the least factor λ on the forces at which {@code K + (λ - 1) G} is singular in space: 0 for a mechanism, and
     * infinity if there is none. It may be under 1, so the search starts from a share of the forces that is stable.
     *
     * @param half the solution's mesh, with any further holds
     */
    public static double factor(Solution solution, Mesh half) {
        Unfolded whole = new Unfolded(half);
        Assembly assembly = new Assembly(whole.mesh());
        assembly.nodes.adopt(mirrored(solution, whole));
        assembly.evaluate();
        Skyline softening = Eigenmodes.softening(assembly);
        Skyline tangent = new Skyline(assembly.numbering.first);
        assembly.addTangent(tangent);
        double share = 1;
        while (tangent.decompose(0) > 0) {
            double relief = share / 2;
            share -= relief;
            if (share < LEAST_SHARE) {
                return 0;
            }
            Arrays.setAll(tangent.matrix, i -> tangent.matrix[i] + relief * softening.matrix[i]);
        }
        return share
                + Eigenmodes.singular(tangent, softening)
                        .map(Lanczos.Pair::value)
                        .orElse(Double.POSITIVE_INFINITY);
    }

    private static Posture mirrored(Solution solution, Unfolded whole) {
        Posture posture = new Posture(whole.mesh());
        for (int node = 0; node < solution.mesh().nodes().size(); node++) {
            Rotation turn = solution.turn(node);
            int image = solution.mesh().isSymmetric() ? whole.node(node) : node;
            posture.place(
                    image,
                    solution.movement(node).mirrored(),
                    new Rotation(turn.cosine(), turn.sine().mirrored().times(-1)));
            posture.place(node, solution.movement(node), turn);
            posture.slides[image] = solution.slide(node);
            posture.slides[node] = solution.slide(node);
        }
        return posture;
    }
}
