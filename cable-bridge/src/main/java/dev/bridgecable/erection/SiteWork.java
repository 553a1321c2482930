package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.erection.StagedState.SaddleMove;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Standing;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.In;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One thing that the crew sets in a stage.
 *
 * @param force a rope's tension at its jack once the stage is done;  for a saddle, that of its {@link SaddleMove}
 * @param setting a rope's extension, or a saddle's offset
 */
public record SiteWork(
        String action,
        String member,
        @In(FORCE) OptionalDouble force,
        @In(value = LENGTH, key = "extension_or_offset") OptionalDouble setting) {
    /** Returns the ropes and saddles that a stage sets, and its steps, in order. */
    static List<SiteWork> of(BridgeMesh bridge, BuiltStage last, BuiltStage built, List<SaddleMove> moves) {
        List<SiteWork> work = new ArrayList<>();

        Standing before = last.standing();
        Standing now = built.standing();
        Solution solution = built.solution();
        List<SupportPart> saddles = now.cables() ? bridge.saddles() : List.of();

        for (SupportPart saddle : saddles) {
            boolean locked = now.isLocked(saddle.name());
            boolean moved = moves.stream().anyMatch(move -> move.saddle().equals(saddle.name()));
            if (!before.cables() || (locked != before.isLocked(saddle.name()) && !(locked && moved))) {
                work.add(new SiteWork(
                        !before.cables() ? "set" : locked ? "lock" : "free",
                        "saddle " + saddle.name(),
                        OptionalDouble.empty(),
                        OptionalDouble.of(solution.slide(saddle.node()))));
            }
        }
        for (RopePart rope : bridge.ropes()) {
            if (before.has(rope) && !now.has(rope)) {
                work.add(
                        new SiteWork("take out", rope.place().label(), OptionalDouble.empty(), OptionalDouble.empty()));
            } else if (now.has(rope)
                    && !(before.has(rope) && before.setting(rope).equals(now.setting(rope)))) {
                Vector pull =
                        !bridge.isStay(rope) ? solution.pullAtStart(rope.member()) : solution.pullAtEnd(rope.member());
                work.add(new SiteWork(
                        before.has(rope) ? "reset" : "put in",
                        rope.place().label(),
                        OptionalDouble.of(pull.length()),
                        OptionalDouble.of(now.setting(rope).value())));
            }
        }
        int steps = built.order().all(Stage.Step.class).size();
        for (int done = 0; done <= steps; done++) {
            for (SaddleMove move : moves) {
                if (move.stepsDone() == done) {
                    work.add(new SiteWork(
                            "move",
                            "saddle " + move.saddle(),
                            OptionalDouble.of(move.force()),
                            OptionalDouble.of(move.offset())));
                }
            }
            if (done < steps) {
                work.add(new SiteWork(
                        "add",
                        steps == 1 ? "the weights" : "part " + (done + 1) + " of " + steps + " of the weights",
                        OptionalDouble.empty(),
                        OptionalDouble.empty()));
            }
        }
        return work;
    }
}
