package dev.bridgecable.bridge;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.statics.LoadCases;
import dev.bridgecable.statics.LoadedState;
import java.util.List;

/**
 * A structure of your own, or a bridge with members of your own, at rest under its weights and forces.
 *
 * @param state its nodes' movements are from where they were given
 */
public record SolvedStructure(Structure structure, LoadedState state) implements Result {
    @Override
    public Units units() {
        return state.units();
    }

    @Override
    public String title() {
        return isOwn() ? "Dead load" : "Dead load, with the further members";
    }

    @Override
    public String description() {
        return "Beams and springs are unstressed as they are drawn. This is the nonlinear equilibrium under the weights and the forces, with movements from the drawing.";
    }

    @Override
    public List<KeyFigure> keyFigures() {
        return new KeyFigure.Sheet()
                .greatest(
                        "Largest movement of a node",
                        LENGTH,
                        state.nodes(),
                        node -> node.displacement().length(),
                        LoadedState.LoadedNode::name)
                .greatest(
                        "Largest cable tension",
                        FORCE,
                        state.cables(),
                        LoadedState.LoadedCable::tension,
                        LoadedState.LoadedCable::name)
                .list();
    }

    @Override
    public Data data() {
        return Data.NONE.with(isOwn() ? "finished" : "members", state.data());
    }

    @Override
    public List<Table> tables() {
        return new LoadCases(List.of(state)).tables(isOwn() ? "finished_state" : "members_state");
    }

    @Override
    public List<Drawing> drawings() {
        return LoadCases.shapes(isOwn() ? "finished_shape" : "members_shape", state);
    }

    @Override
    public Review review() {
        return state.review();
    }

    private boolean isOwn() {
        return state.loaded().bridge().isOwn();
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
