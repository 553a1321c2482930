package dev.bridgecable.dynamics;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryElement;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.internal.fe.solve.Posture;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts cables so that their own waves are among the modes. Only a bridge's stays and hangers stay in one piece. */
final class CableWaves {
    /** The phase [rad] of a wave along one piece. With its mass at its ends, a frequency errs by the square over 24. */
    private static final double PHASE = 0.25;

    /** Should every mode be one cable's, in two planes, the last has this phase with so many pieces a mode. */
    private static final int PIECES_A_MODE = 7;

    private static final int MOST_PIECES = 20_000;

    private CableWaves() {}

    /**
     * Returns a bridge whose cables are cut for waves of a pace ω²/g, or the same one if none needs it. Its nodes and
     * members keep their numbers, but a cut member is then only its first piece.
     */
    static Equilibrium cut(Equilibrium whole, double pace, int modes) {
        BridgeMesh bridge = whole.bridge();
        Mesh mesh = bridge.mesh();
        Set<Integer> added = bridge.addedCables().stream()
                .map(name -> bridge.names().member(name).get(0))
                .collect(Collectors.toSet());
        int[] cables = IntStream.range(0, mesh.members().size())
                .filter(member -> mesh.members().get(member).group() == Group.CABLE || added.contains(member))
                .filter(member -> bridge.cable(member).weight() > 0)
                .toArray();
        int most = Math.min(PIECES_A_MODE * (modes + 1), MOST_PIECES / Math.max(1, cables.length));
        MeshBuilder finer = mesh.toBuilder();
        Map<Integer, Vector> movements = new HashMap<>();
        for (int member : cables) {
            Cable cable = bridge.cable(member);
            // Waves are shortest where the tension is least, which in a deep sag is near its middle.
            Vector middle = whole.solution().pullAtStart(member).plus(cable.weight() / 2, Vector.Z);
            double phase = cable.length() * Math.sqrt(pace * cable.catenary().weight() / middle.length());
            int pieces = (int) Math.min(most, Math.ceil(phase / PHASE));
            if (pieces > 1) {
                cut(whole.solution(), member, pieces, finer, movements);
            }
        }
        if (movements.isEmpty()) {
            return whole;
        }
        Mesh built = finer.build();
        Posture start = whole.solution().posture().copyFor(built);
        movements.forEach((node, movement) -> start.place(node, movement, Rotation.NONE));
        Arrays.stream(cables).forEach(member -> start.expect(member, null));
        return new Equilibrium(bridge.with(built), Solution.of(built, start));
    }

    /** The new nodes are given where they hang, less a share of the ends' movements. */
    private static void cut(
            Solution solution, int member, int pieces, MeshBuilder into, Map<Integer, Vector> movements) {
        Member whole = solution.mesh().members().get(member);
        Cable cable = (Cable) whole.element();
        CatenaryElement hung =
                cable.catenary().between(solution.position(cable.start()), solution.position(cable.end()));
        Catenary piece = Catenary.of(
                cable.length() / pieces,
                cable.catenary().axialStiffness(),
                cable.catenary().weight());
        into.twinned(whole.twinned());
        int from = cable.start();
        for (int i = 1; i <= pieces; i++) {
            int to = cable.end();
            if (i < pieces) {
                double share = (double) i / pieces;
                Vector moved = solution.movement(cable.start()).times(1 - share).plus(share, solution.movement(to));
                to = into.node(moved.times(-1).from(hung.pointAt(share * cable.length())));
                movements.put(to, moved);
            }
            Cable part = new Cable(from, to, Vector.between(into.position(from), into.position(to)), piece);
            if (i == 1) {
                into.change(member, same -> part);
            } else {
                into.add(whole.group(), whole.section(), part);
            }
            from = to;
        }
    }
}
