package dev.bridgecable.internal.structure;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The check that a finished bridge, rebuilt from its unstressed lengths, stands still (Wang et al. 2010, 2.2.2). */
public final class ZeroDisplacement {
    private ZeroDisplacement() {}

    /** Solves the paper's Model II, and if asked its Model I, whose girder and towers start without force. */
    public static List<DisplacementCheck> of(BridgeMesh bridge, List<SpanState> finished, boolean alsoCablesAlone) {
        DisplacementCheck all = solve("all_forces", bridge, finished);
        return alsoCablesAlone
                ? List.of(all, solve("cable_forces_only", bridge.with(withoutBeamForces(bridge.mesh())), finished))
                : List.of(all);
    }

    public static Mesh withoutBeamForces(Mesh mesh) {
        MeshBuilder idle = mesh.toBuilder();
        for (int number = 0; number < mesh.members().size(); number++) {
            Member member = mesh.members().get(number);
            if (member.element().bends()) {
                idle.changeBeam(number, beam -> beam.unstressed(member.material()));
            }
        }
        return idle.build();
    }

    private static DisplacementCheck solve(String state, BridgeMesh bridge, List<SpanState> finished) {
        Place place = new Place("zero-displacement check, " + state, "zero_displacement");
        Solution solution = Diagnostic.within(place, () -> Solution.of(bridge.mesh()));
        List<DisplacementCheck.Moved> supports = new ArrayList<>();
        bridge.supports()
                .forEach(support -> supports.add(moved(solution, support.name(), supports.size(), support.node())));
        if (supports.isEmpty()) {
            bridge.towers().forEach(tower -> supports.add(moved(solution, tower.name(), supports.size(), tower.top())));
        }
        List<Integer> girderNodes = bridge.findGirder()
                .map(girder -> girder.stations().stream().map(girder::node).toList())
                .orElse(List.of());
        List<DisplacementCheck.CheckedSpan> spans = new ArrayList<>();
        for (BridgeParts.SpanPart span : bridge.spans()) {
            double change = solution.pullAtStart(span.segments().get(0)).x()
                    - finished.get(spans.size()).horizontalForce();
            spans.add(new DisplacementCheck.CheckedSpan(
                    change, moved(solution, Integer.toString(spans.size() + 1), span.nodes())));
        }
        return new DisplacementCheck(
                state,
                solution.maxDisplacement(),
                List.copyOf(supports),
                moved(solution, "girder", girderNodes),
                List.copyOf(spans));
    }

    private static List<DisplacementCheck.Moved> moved(Solution solution, String part, List<Integer> nodes) {
        return IntStream.range(0, nodes.size())
                .mapToObj(i -> moved(solution, part, i, nodes.get(i)))
                .toList();
    }

    private static DisplacementCheck.Moved moved(Solution solution, String part, int index, int node) {
        Vector moved = solution.movement(node);
        return new DisplacementCheck.Moved(
                part, index + 1, solution.mesh().position(node).x(), moved.x(), moved.y(), moved.z());
    }
}
