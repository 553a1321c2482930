package dev.bridgecable.bridge;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.internal.report.FormReport;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The state in which cables, girder and towers balance under dead load, in the design geometry. Immutable. */
@SuppressWarnings("exports") // Its constructor is for the kinds' modules.
public class FinishedState {
    private final FoundForm form;
    private final Units units;

    /**
     * Wraps a solved bridge.
     *
     * @hidden
     */
    protected FinishedState(FoundForm form, Units units) {
        this.form = form;
        this.units = units;
    }

    /** Returns the spans of the main cable on the +y side, from the left; none in a bridge with stays alone. */
    public List<SpanState> spans() {
        return form.spans();
    }

    /**
     * Returns the girder.
     *
     * @throws InvalidInputException if the bridge has none
     */
    public SolvedGirder girder() {
        return form.state().girder();
    }

    /**
     * Returns the bending energy, and the limits that bind.
     *
     * @throws InvalidInputException if the bridge has no girder
     */
    public SolvedBalance balance() {
        return form.state().balance();
    }

    /** Returns the towers that are members, in the bridge's order. */
    public List<SolvedTower> towers() {
        return form.state().towers();
    }

    /** Returns the piers that are members. */
    public List<SolvedTower> piers() {
        return form.state().piers();
    }

    /** Returns the tower or the pier of a name. */
    public SolvedTower tower(String name) {
        List<SolvedTower> towers =
                Stream.concat(towers().stream(), piers().stream()).toList();
        return towers.get(Require.named(
                "tower", name, towers.stream().map(SolvedTower::name).toList()));
    }

    /**
     * Returns a cable system's own state, such as a hybrid's {@code SolvedStays}.
     *
     * @throws InvalidInputException if the bridge has none of that class
     */
    public <S> S cables(Class<S> type) {
        return form.cables().stream()
                .flatMap(system -> system.state().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> Diagnostic.of("the bridge has no cables that give a {}.", type.getSimpleName())
                        .about("cables")
                        .invalid());
    }

    /**
     * Returns how well every node of cables, girder and towers balances, and how nearly every catenary meets its end. For
     * Dong's approximations this measures them; Wang's simplified method is held to its own assumptions.
     */
    public Closure closure() {
        return form.closure();
    }

    @Override
    public String toString() {
        return new FormReport(form)
                .tables().stream()
                        .filter(table -> !table.isDetail())
                        .map(table -> table.start(units))
                        .collect(Collectors.joining("\n\n", "\n", ""));
    }
}
