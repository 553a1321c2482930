package dev.bridgecable.bridge;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.erection.CutRope;
import dev.bridgecable.erection.CuttingList;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.internal.report.FormDrawings;
import dev.bridgecable.internal.report.FormReport;
import dev.bridgecable.internal.report.SpanReport;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.internal.structure.ZeroDisplacement;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A solved bridge of any kind. Each kind's result adds what is its own. Immutable. */
@SuppressWarnings("exports") // Its protected members are for the kinds' modules.
public abstract class SolvedBridge implements Result {
    private final FoundForm form;
    private final List<DisplacementCheck> zeroDisplacement;

    /**
     * Wraps a finished state, and checks it if the bridge asks for that.
     *
     * @hidden
     */
    protected SolvedBridge(Bridge bridge, FoundForm form) {
        this.form = form;
        zeroDisplacement = bridge.zeroDisplacement()
                        && form.spans().stream()
                                .allMatch(span -> span.cutLength().isPresent())
                ? ZeroDisplacement.of(
                        Diagnostic.within(
                                Place.key("zero_displacement"),
                                () -> mesher(bridge).layOut(Division.TEXTBOOK)),
                        form.spans(),
                        form.isSelfAnchored())
                : List.of();
    }

    /** Returns the bridge that was solved. */
    public abstract Bridge bridge();

    /** Returns the state under dead load, at the design temperature. */
    public FinishedState finished() {
        return new FinishedState(form, units());
    }

    /**
     * Returns the coupling of the main cable with the girder or with towers that have stays, if it needed one. Each pass has
     * the force that it held, H where the girder takes that, and the share by which the cable's then differed.
     */
    public Optional<History> history() {
        return form.coupling();
    }

    /**
     * Returns the finite-element check, if the bridge asks for it and the method finds unstressed lengths: {@code all_forces}
     * (Wang's Model II), and for a self-anchored bridge {@code cable_forces_only} (Model I).
     */
    public List<DisplacementCheck> zeroDisplacement() {
        return zeroDisplacement;
    }

    /**
     * Returns the whole bridge as a structure, for load cases, traffic, modes and stages. Without a girder it is one cable,
     * held at its saddles, which takes no load case.
     *
     * @throws InvalidInputException by an approximate method, whose cable does not stand still
     */
    public Structure structure() {
        form.cables()
                .forEach(system -> system.approximation().ifPresent(why -> {
                    throw why.about("method").invalid();
                }));
        return new Structure(mesher(bridge()));
    }

    private Mesher mesher(Bridge bridge) {
        return new Mesher(
                division -> form.layOut(division, bridge.safety()), Division.USUAL, bridge.gravity(), bridge.units());
    }

    /** Returns its stays as a shop cuts and measures them, with fittings that take up this much of each [length]. */
    public CuttingList cuttingList(SetOut shop, double fittings) {
        Require.notNegative("fittings", fittings, LENGTH);
        return new CuttingList(
                form.cables().stream()
                        .flatMap(system -> system.ropes(form.state().frame()).stream())
                        .map(rope -> CutRope.of(
                                rope.name(),
                                rope.place(),
                                rope.chainage(),
                                rope.section(),
                                rope.length(),
                                fittings,
                                shop))
                        .toList(),
                units());
    }

    /** Returns the parts of its report.
     *
     * @hidden
     */
    protected final FormReport report() {
        return new FormReport(form);
    }

    @Override
    public final Units units() {
        return bridge().units();
    }

    @Override
    public String title() {
        return "Dead load";
    }

    @Override
    public String description() {
        return report().description()
                + (zeroDisplacement.isEmpty()
                        ? ""
                        : "\nThe zero-displacement check builds a geometrically nonlinear FE model from the unstressed lengths, and finds how far it moves under dead load (Wang et al. 2010).");
    }

    @Override
    public List<KeyFigure> keyFigures() {
        KeyFigure.Sheet sheet = report().figures();
        zeroDisplacement.stream()
                .limit(1)
                .forEach(check -> sheet.add(
                        "Movement under dead load, by FE", check.maxDisplacement(), LENGTH, "zero-displacement check"));
        return sheet.list();
    }

    @Override
    public Data data() {
        return Data.NONE
                .with("finished", report().data())
                .with("history", history(), Data::of)
                .with(
                        "zero_displacement",
                        zeroDisplacement.stream().map(DisplacementCheck::data).reduce(Data::and),
                        (Data checks) -> checks);
    }

    @Override
    public List<Table> tables() {
        return Tables.summariesFirst(
                report().tables(), List.of(Tables.closure(closures())), DisplacementCheck.tables(zeroDisplacement));
    }

    /**
     * Returns the closure of each state that was solved, by its name.
     *
     * @hidden
     */
    protected Map<String, Closure> closures() {
        return Map.of("finished", form.closure());
    }

    @Override
    public Review review() {
        return report().review(List.of(new SpanReport.Stated("", form.spans())), bridge().safety());
    }

    @Override
    public List<Drawing> drawings() {
        return new FormDrawings(form).all(Map.of(), List.of(), Map.of());
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
