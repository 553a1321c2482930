package dev.bridgecable.examples.trials;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.Tensioning;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Loads;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Tensioning plans for the bridges of {@link AnchoredGirderTrial}, with limits from generous to impossible. */
public final class TensioningTrial implements Trial {
    /** One bridge with its limits. */
    public record Draw(
            SelfAnchoredResult bridge,
            int jacks,
            List<Double> props,
            double force,
            double extension,
            double lean,
            double slip) {
        /** Returns the request for a plan. */
        public Tensioning request() {
            return Tensioning.byJacks(jacks)
                    .withProps(props.stream().mapToDouble(Double::doubleValue).toArray())
                    .withMaxForce(force)
                    .withMaxExtension(extension)
                    .withMaxTowerDeflection(lean)
                    .withMinSlipSafety(slip);
        }
    }

    /** Returns the bridge and the limits of a seed. */
    public static Draw draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SelfAnchoredResult bridge = ErectionTrial.solvable(
                seed, own -> AnchoredGirderTrial.bridge(own).solve());
        List<SpanState.Hanger> hangers = bridge.finished().spans().stream()
                .flatMap(span -> span.hangers().stream())
                .toList();
        int every = random.nextInt(1, 4);
        double shift = random.nextBoolean() ? 0 : 1.3;
        double main = bridge.bridge().position("T2").x();
        double finishedSlip = bridge.structure().solve(Loads.named("none")).saddles().stream()
                .flatMapToDouble(saddle -> saddle.slipSafety().stream())
                .min()
                .orElse(2);
        return new Draw(
                bridge,
                random.nextInt(2, 9),
                IntStream.range(0, hangers.size())
                        .filter(i -> i % every == 0)
                        .mapToObj(i -> hangers.get(i).foot().x() + shift)
                        .toList(),
                hangers.stream().mapToDouble(SpanState.Hanger::force).max().orElseThrow() * random.nextDouble(0.9, 2),
                main * Trial.logUniform(random, 0.003, 0.03),
                main * Trial.logUniform(random, 2e-4, 2e-3),
                Math.min(2, finishedSlip * random.nextDouble(0.3, 0.9)));
    }

    @Override
    public Verdict run(long seed) {
        Draw draw = draw(seed);
        return ErectionTrial.judge(
                draw.bridge.structure(),
                () -> draw.bridge.plan(draw.request()),
                List.of("max_force", "max_extension", "max_tower_deflection", "min_slip_safety"),
                stages -> check(draw, stages));
    }

    /** Checks each stage's limits, and that it is one operation; returns how many there are. */
    public static int check(Draw draw, List<StagedState> stages) {
        for (int i = 0; i < stages.size() - 1; i++) {
            StagedState stage = stages.get(i);
            for (LoadedState.LoadedRope hanger : ErectionTrial.ropes(stage.state())) {
                ErectionTrial.requireWithin("a foot tension", hanger.footTension(), 0, draw.force);
                ErectionTrial.requireWithin(
                        "an extension",
                        hanger.extension().orElseThrow(),
                        0,
                        i == stages.size() - 2 ? 0 : draw.extension);
            }
            stage.state()
                    .towers()
                    .forEach(tower -> ErectionTrial.requireWithin(
                            "a tower's dx", tower.top().dx(), -draw.lean, draw.lean));
            if (i > 0) {
                StagedState before = stages.get(i - 1);
                boolean moved = false;
                for (LoadedState.LoadedSaddle saddle : stage.state().saddles()) {
                    if (saddle.unbalancedForce().isEmpty()) {
                        throw new IllegalStateException("saddle " + saddle.name() + " is not locked");
                    }
                    saddle.slipSafety()
                            .ifPresent(safety ->
                                    ErectionTrial.requireWithin("a slip safety", safety, draw.slip, Double.MAX_VALUE));
                    moved |= stage.offset(saddle.name()) != before.offset(saddle.name());
                }
                ErectionTrial.requireWithin(
                        "the count of hangers set",
                        ErectionTrial.ropesSet(before, stage),
                        moved ? 0 : 1,
                        moved ? 0 : draw.jacks);
            }
        }
        stages.get(stages.size() - 1)
                .moves()
                .forEach(move -> ErectionTrial.requireWithin(
                        "a tower's dx in the last stage", move.peakTowerDeflection(), 0, draw.lean));
        return stages.size() - 2;
    }
}
