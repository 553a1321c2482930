package dev.bridgecable.statics;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.service.ModelNotes;
import dev.bridgecable.model.Limits;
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

/** Some load cases on one structure, reported side by side. */
public record LoadCases(List<LoadedState> states) implements Result {
    /** Copies the list, which has one case or more. */
    public LoadCases {
        Require.between("load_cases", states.size(), 1, Limits.JOBS);
        states = List.copyOf(states);
    }

    /** Returns their tables under another noun than {@code load_case}, such as {@code stage}. */
    public List<Table> tables(String noun) {
        return new StateReport(noun, states).tables();
    }

    /**
     * Returns the key figures of any number of states.
     *
     * @hidden
     */
    public static List<KeyFigure> figures(List<LoadedState> states) {
        return new StateReport("state", states).figures();
    }

    /**
     * Returns the deflected shape of a state.
     *
     * @hidden
     */
    public static List<Drawing> shapes(String name, LoadedState state) {
        return List.of(StateDrawings.shape(name, state.loaded()));
    }

    @Override
    public List<? extends Result> parts() {
        return states;
    }

    @Override
    public Units units() {
        return states.get(0).units();
    }

    @Override
    public String title() {
        return "Load cases";
    }

    @Override
    public String description() {
        return "The structure has geometrically nonlinear Euler beams with their dead-load forces, an elastic catenary for each cable segment, hanger and stay, and rigid arms."
                + " Each load case is a nonlinear solve from the finished state: movements are from there, and forces are totals.";
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return figures(states);
    }

    @Override
    public Data data() {
        return Data.NONE.with("load_cases", states, LoadedState::data);
    }

    @Override
    public List<Table> tables() {
        return tables("load_case");
    }

    @Override
    public List<Drawing> drawings() {
        return StateDrawings.of(states);
    }

    @Override
    public Review review() {
        Review review = ModelNotes.of(states.get(0).loaded().bridge());
        for (int i = 0; i < states.size(); i++) {
            review.addAll(
                    Place.loadCase(i, states.get(i).loads().name()),
                    states.get(i).loaded().review(true, saddle -> true));
        }
        return review;
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
