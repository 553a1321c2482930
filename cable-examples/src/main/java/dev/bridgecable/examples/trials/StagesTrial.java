package dev.bridgecable.examples.trials;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.structure.ErectionStage.RopeSetting;
import dev.bridgecable.structure.ErectionStage;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.StagedState;
import dev.bridgecable.structure.Structure;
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
        ErectionStage free =
                ErectionStage.named("free cable").withGirder().withProps(props).withCables();
        StagedState hung = structure.erect(List.of(free)).stages().get(0);
        List<ErectionStage> stages = new ArrayList<>(List.of(free));
        for (int i = 1; i <= STAGES; i++) {
            ErectionStage stage = withRandomHangers(ErectionStage.named("random"), draw, random);
            for (String tower : List.of("T1", "T2")) {
                stage = random.nextInt(4) == 0
                        ? stage.withFreeSaddle(tower)
                        : stage.withSaddle(tower, hung.offset(tower) * random.nextDouble());
            }
            stages.add(stage);
        }
        stages.add(ErectionStage.named("finished")
                .withHangers()
                .withProps()
                .withSaddle("T1", 0)
                .withSaddle("T2", 0)
                .withFinishedCableWeight()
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

    private static ErectionStage withRandomHangers(
            ErectionStage start, TensioningTrial.Draw draw, SplittableRandom random) {
        ErectionStage stage = start;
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

    private static ErectionStage likeIt(ErectionStage free, StagedState solved) {
        ErectionStage stage = free;
        for (int span = 1; span <= solved.state().spans().size(); span++) {
            for (LoadedState.LoadedRope hanger :
                    solved.state().spans().get(span - 1).hangers()) {
                stage = stage.withHangers(
                        span, hanger.number(), hanger.number(), RopeSetting.extension(solved.extension(hanger)));
            }
        }
        for (LoadedState.LoadedSaddle saddle : solved.state().saddles()) {
            stage = saddle.unbalancedForce().isPresent()
                    ? stage.withSaddle(saddle.name(), solved.offset(saddle.name()))
                    : stage;
        }
        return stage;
    }
}
