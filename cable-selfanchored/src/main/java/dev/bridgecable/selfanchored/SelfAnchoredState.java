package dev.bridgecable.selfanchored;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Require;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.internal.formfinding.FoundShape;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredTables;
import java.util.List;
import java.util.stream.Collectors;

/** The state in which cables, hangers, girder and towers balance under dead load, in the design geometry. Immutable. */
public final class SelfAnchoredState {
    private final List<SpatialSpan> spans;
    private final GirderState girder;
    private final List<TowerState> towers;
    private final FoundShape shape;

    SelfAnchoredState(FoundShape shape) {
        this.shape = shape;
        spans = shape.spans().stream().map(SpatialSpan::new).toList();
        girder = new GirderState(shape.deadLoad());
        towers = shape.deadLoad().towers().stream().map(TowerState::new).toList();
    }

    /** Returns the spans of the cable on the +y side, from the left. */
    public List<SpatialSpan> spans() {
        return spans;
    }

    /** Returns the girder. */
    public GirderState girder() {
        return girder;
    }

    /** Returns the girder's bending energy, and the limits that bind. */
    public SolvedBalance balance() {
        return shape.deadLoad();
    }

    /** Returns the towers, from the left. */
    public List<TowerState> towers() {
        return towers;
    }

    /** Returns the tower of a name. */
    public TowerState tower(String name) {
        return towers.get(Require.named(
                "tower", name, towers.stream().map(TowerState::name).toList()));
    }

    /**
     * Returns how well every node of cable and girder balances, and how nearly every segment and hanger meets its end.
     * The simplified method is held to its own assumptions, so there this is no measure of its accuracy.
     */
    public Closure closure() {
        return shape.closure();
    }

    @Override
    public String toString() {
        return SelfAnchoredTables.summaries(this).stream().map(Table::toString).collect(Collectors.joining("\n"));
    }
}
