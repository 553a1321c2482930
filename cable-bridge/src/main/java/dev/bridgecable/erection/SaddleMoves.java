package dev.bridgecable.erection;

import dev.bridgecable.erection.StagedState.SaddleMove;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.span.PlateFriction;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.Wrap;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;

/** Reads how a stage jacks its saddles. */
final class SaddleMoves {
    private SaddleMoves() {}

    /** Returns the moves before each step's weights, and last those to the stage's own offsets. */
    static List<SaddleMove> of(BridgeMesh bridge, BuiltStage before, BuiltStage built) {
        List<BuiltStage> ends = new ArrayList<>(built.onTheWay().isEmpty() ? List.of(before) : built.onTheWay());
        ends.add(built);
        List<SaddleMove> moves = new ArrayList<>();
        for (int i = 0; i < ends.size() && ends.get(0).standing().cables(); i += 2) {
            Solution from = ends.get(i).solution();
            Solution to = ends.get(i + 1).solution();
            for (int support = 1; support < bridge.spans().size(); support++) {
                SupportPart saddle = bridge.supports().get(support);
                double travel = to.slide(saddle.node()) - from.slide(saddle.node());
                if (travel != 0 && ends.get(i + 1).standing().isLocked(saddle.name())) {
                    PlateFriction plate = built.standing().plates();
                    int top = to.mesh().root(saddle.node());
                    moves.add(new SaddleMove(
                            saddle.name(),
                            i / 2,
                            travel,
                            to.slide(saddle.node()),
                            Math.max(force(bridge, from, support, plate), force(bridge, to, support, plate)),
                            Math.max(
                                    Math.abs(from.movement(top).x()),
                                    Math.abs(to.movement(top).x()))));
                }
            }
        }
        return moves;
    }

    /** The plate turns with the tower's top. */
    private static double force(BridgeMesh bridge, Solution solution, int support, PlateFriction plate) {
        SupportPart saddle = bridge.supports().get(support);
        Vector pull = Wrap.of(solution, bridge, support, false).pull();
        Vector along = solution.turn(saddle.node()).turn(saddle.along());
        return plate.jackForce(pull.dot(along), pull.dot(along.cross(Vector.Y)));
    }
}
