package dev.bridgecable.examples.trials;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Stage.RopeSetting;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Stages as no planner would make them, on the bridges of {@link TensioningTrial}: hangers in any order, slack, jacked or
 * far overstretched, on props that lift off. The same extensions must give the same state in one stage from the towers, and
 * the bridge must come home.
 */
public final class StagesTrial implements Trial {
    private static final int STAGES = 4;

    @Override
    public Verdict run(long seed) {
        TensioningTrial.Draw draw = TensioningTrial.draw(seed);
        SplittableRandom random = new SplittableRandom(~seed);
        Structure structure = draw.bridge().structure();
        double[] props = draw.props().stream().mapToDouble(Double::doubleValue).toArray();
        Stage free = Stage.named("free cable").withGirder().withProps(props).withCables();
        StagedState hung = structure.erect(List.of(free)).stages().get(0);
        List<Stage> stages = new ArrayList<>(List.of(free));
        for (int i = 1; i <= STAGES; i++) {
            Stage stage = withRandomHangers(Stage.named("random"), draw, random);
            for (String tower : List.of("T1", "T2")) {
                stage = random.nextInt(4) == 0
                        ? stage.withFree(tower)
                        : stage.withLocked(tower, hung.offset(tower) * random.nextDouble());
            }
            stages.add(stage);
        }
        stages.add(Stage.named("finished")
                .withHangers()
                .withProps()
                .withLocked("T1", 0)
                .withLocked("T2", 0)
                .withFinishedWeight()
                .withFinishedGirderWeight());
        List<StagedState> solved = structure.erect(stages).stages();
        ErectionTrial.requireFinished(solved.get(STAGES + 1));
        StagedState stepwise = solved.get(STAGES);
        StagedState direct =
                structure.erect(List.of(likeIt(free, stepwise))).stages().get(0);
        for (int span = 1; span <= stepwise.state().spans().size(); span++) {
            Trial.requireClose(
                    "a level by another way", direct.midSpanZ(span), stepwise.midSpanZ(span), ErectionTrial.HOME);
        }
        for (int i = 0; i < props.length; i++) {
            Trial.requireClose(
                    "a gap by another way",
                    direct.props().get(i).gap(),
                    stepwise.props().get(i).gap(),
                    ErectionTrial.HOME);
        }
        return Verdict.SOLVED;
    }

    private static Stage withRandomHangers(Stage start, TensioningTrial.Draw draw, SplittableRandom random) {
        Stage stage = start;
        List<SpanState> spans = draw.bridge().finished().spans();
        for (int span = 1; span <= spans.size(); span++) {
            List<SpanState.Hanger> hangers = spans.get(span - 1).hangers();
            for (int run = hangers.isEmpty() ? 0 : random.nextInt(3); run > 0; run--) {
                int from = random.nextInt(hangers.size());
                RopeSetting setting = switch (random.nextInt(4)) {
                    case 0 -> RopeSetting.tension(hangers.get(from).force() * Trial.logUniform(random, 0.01, 0.2));
                    case 1 -> RopeSetting.extension(0);
                    default -> RopeSetting.extension(draw.extension() * Trial.logUniform(random, 0.01, 1));
                };
                stage = stage.withHangers(span, from + 1, random.nextInt(from, hangers.size()) + 1, setting);
            }
        }
        return stage;
    }

    private static Stage likeIt(Stage free, StagedState solved) {
        Stage stage = free;
        for (int span = 1; span <= solved.state().spans().size(); span++) {
            for (LoadedState.LoadedRope hanger :
                    solved.state().spans().get(span - 1).hangers()) {
                stage = stage.withHangers(
                        span,
                        hanger.number(),
                        hanger.number(),
                        RopeSetting.extension(hanger.extension().orElseThrow()));
            }
        }
        for (LoadedState.LoadedSaddle saddle : solved.state().saddles()) {
            stage = saddle.unbalancedForce().isPresent()
                    ? stage.withLocked(saddle.name(), solved.offset(saddle.name()))
                    : stage;
        }
        return stage;
    }
}
