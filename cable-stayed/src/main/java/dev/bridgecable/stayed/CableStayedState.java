package dev.bridgecable.stayed;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.deadload.GirderView;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Require;
import dev.bridgecable.report.Table;
import dev.bridgecable.stayed.internal.report.CableStayedTables;
import dev.bridgecable.stayed.internal.tuning.TunedBridge;
import java.util.List;
import java.util.stream.Collectors;

/** The state in which stays, girder and towers balance under dead load, in the design geometry. Immutable. */
public final class CableStayedState {
    private final TunedBridge tuned;
    private final SolvedGirder girder;

    CableStayedState(TunedBridge tuned) {
        this.tuned = tuned;
        girder = new GirderView(tuned.deadLoad());
    }

    /** Returns the stays on the +y side: the fans in order, each from the tower outward. */
    public List<SolvedStay> stays() {
        return tuned.stays();
    }

    /** Returns the stay of a name, such as B3. */
    public SolvedStay stay(String name) {
        return stays().get(Require.named(
                "stay", name, stays().stream().map(SolvedStay::name).toList()));
    }

    /** Returns the girder. */
    public SolvedGirder girder() {
        return girder;
    }

    /** Returns the towers, in the bridge's order. */
    public List<SolvedTower> towers() {
        return List.copyOf(tuned.deadLoad().towers());
    }

    /** Returns the bending energy, and the limits that bind. */
    public SolvedBalance balance() {
        return tuned.deadLoad();
    }

    /** Returns how well every node of girder and towers balances the solved stays, and how nearly each meets its end. */
    public Closure closure() {
        return tuned.closure();
    }

    @Override
    public String toString() {
        return CableStayedTables.summaries(this).stream()
                .map(Table::toString)
                .collect(Collectors.joining("\n\n", "\n", ""));
    }
}
