package dev.bridgecable.examples.trials;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.SuspensionResult;

/** Checks a random earth-anchored bridge's finished state, its free cable and one stage, from their output alone. */
public final class SuspensionTrial implements Trial {
    @Override
    public Verdict run(long seed) {
        SuspensionDraw draw = new SuspensionDraw(seed);
        int count = draw.bays.get(draw.controlled).at().size();
        Stage half = Stage.named("half").withLoad(draw.controlled + 1, 1, (count + 1) / 2, 0.6);
        SuspensionResult solved;
        try {
            solved = draw.builder().stage(half).build().solve();
        } catch (NoSolutionException refusal) {
            new SuspensionRefusal(draw, refusal).confirm();
            return Verdict.REFUSED;
        }
        SuspensionCheck check = new SuspensionCheck(draw, solved.finishedCable());
        check.design();
        check.pullBack(solved.freeCable(), solved.stages().get(0));
        check.state(solved.finishedCable(), draw.cable.weight(), 0, (span, node) -> 1);
        check.state(solved.freeCable(), draw.cable.bareWeight(), draw.warming, (span, node) -> 0);
        check.state(
                solved.stages().get(0),
                draw.cable.bareWeight(),
                0,
                (span, node) -> span == draw.controlled && node < (count + 1) / 2 ? 0.6 : 0);
        return Verdict.SOLVED;
    }
}
