package dev.bridgecable.suspension.internal.design;

import dev.bridgecable.internal.deadload.ChainLoads;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeats;
import dev.bridgecable.internal.deadload.HangerTie;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The girder under an earth-anchored cable. Its hangers pull straight up, so it is solved first, and loads the cable. */
public final class SuspendedGirder {
    private final CableLayout cable;
    private final DeadLoad deadLoad;

    /** Lays a girder out under a cable whose hangers may yet lack their pulls and their feet. */
    public SuspendedGirder(CableLayout cable, Map<String, Double> supports, Girder girder, Balance balance) {
        this.cable = cable;
        List<GirderLayout.Places> stations = new ArrayList<>();
        cable.spans()
                .forEach(
                        span -> stations.add(new GirderLayout.Places(span.left().x(), span.hangers().x)));
        supports.values().forEach(x -> stations.add(new GirderLayout.Places(x, 0)));
        GirderLayout layout =
                new GirderLayout(girder, GirderSeats.listed(girder, supports, false), stations, List.of());
        List<List<Tie>> ties = cable.spans().stream()
                .map(span -> ties(span, layout, stations.get(span.index())))
                .toList();
        deadLoad = new DeadLoad(layout, ties, List.of(), balance);
    }

    public DeadLoadState solve() {
        return deadLoad.solve(new ChainLoads(deadLoad.layout().chain())).accepted();
    }

    /** Returns the cable with the pulls of a state, and with its hangers' feet on the axis unless they were given. */
    public CableLayout loaded(DeadLoadState state) {
        List<LaidSpan> spans = new ArrayList<>();
        for (LaidSpan span : cable.spans()) {
            double[] axis = state.ties().get(span.index()).stream()
                    .mapToDouble(tie -> state.layout().chain().z(tie.node()))
                    .toArray();
            spans.add(new LaidSpan(
                    span.index(),
                    span.left(),
                    span.right(),
                    span.section(),
                    span.hangers().over(axis, state.forces(span.index()))));
        }
        return new CableLayout(
                cable.supports(), List.copyOf(spans), cable.controlled(), cable.control(), cable.target());
    }

    /** Returns the largest force by which a girder fails to balance the pulls that it puts on the cable. */
    public static double imbalance(DeadLoadState state) {
        ChainLoads pulls = new ChainLoads(state.layout().chain());
        for (int span = 0; span < state.ties().size(); span++) {
            for (int i = 0; i < state.forces(span).length; i++) {
                pulls.add(state.ties().get(span).get(i).node(), HangerTie.load(state.forces(span)[i]));
            }
        }
        return state.imbalance(List.of(pulls));
    }

    private static List<Tie> ties(LaidSpan span, GirderLayout layout, GirderLayout.Places stations) {
        int[] nodes = layout.nodes(stations);
        if (nodes.length > 0 && !span.hangers().hasSections()) {
            throw Diagnostic.of("with a girder, hangers need a section. Give them one.")
                    .about("hangers")
                    .at(span.place())
                    .invalid();
        }
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i] < 0) {
                throw layout.off("its foot", span.left().x() + span.hangers().x[i])
                        .about("spacing")
                        .at(span.hangers().place(i))
                        .invalid();
            }
        }
        return HangerTie.of(span.index(), span.hangers(), nodes);
    }
}
