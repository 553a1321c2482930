package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.structure.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class JackingThroughoutTest {
    private static final int SUB_STEPS = 10;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** A made-up erection: for each stage, each main span's share of deck on each hanger, and the temperature. */
    private record Site(
            SuspensionBridge bridge, List<String> towers, List<List<List<Double>>> shares, List<Double> warmings) {
        static final int HANGERS = 9;

        static Site draw(long seed, int towerCount, int stageCount) {
            var random = new SplittableRandom(seed);
            var wire = Bridges.WIRE.toBuilder().weight(13.5).build();
            var main = Span.of(wire).withHangers(Hangers.evenly(HANGERS).withForce(random.nextDouble(2000, 5000)));
            var bridge = SuspensionBridge.builder()
                    .anchor("A1", -random.nextDouble(200, 260), 10)
                    .span(Span.of(wire));
            List<String> towers =
                    IntStream.range(0, towerCount).mapToObj(i -> "T" + i).toList();
            for (int i = 0; i < towerCount; i++) {
                bridge.tower(
                        towers.get(i), 600 * i, 100, Saddle.sliding(5).withTower(5e6, random.nextDouble(3000, 15_000)));
                bridge.span(i == 0 ? main.withSag(60) : i < towerCount - 1 ? main : Span.of(wire));
            }
            bridge.anchor("A2", 600 * (towerCount - 1) + random.nextDouble(200, 260), 10);
            List<List<List<Double>>> shares = new ArrayList<>();
            List<Double> warmings = new ArrayList<>();
            for (int stage = 0; stage <= stageCount; stage++) {
                List<List<Double>> spans = new ArrayList<>();
                for (int span = 1; span < towerCount; span++) {
                    double reach = stage == 0
                            ? 0
                            : stage == stageCount ? HANGERS : 5 * (stage + random.nextDouble(-0.5, 0.5)) / stageCount;
                    spans.add(IntStream.range(0, HANGERS)
                            .mapToObj(i -> Math.abs(i - 4) < reach ? 1.0 : 0)
                            .toList());
                }
                shares.add(spans);
                warmings.add(stage % stageCount == 0 ? 0 : random.nextDouble(-10, 10));
            }
            return new Site(bridge.build(), towers, shares, warmings);
        }

        /** Returns the loads when a part of a stage, counted from 1, is on. */
        Stage at(int stage, double part) {
            Stage loaded = Stage.named("at " + stage)
                    .withTemperatureChange((1 - part) * warmings.get(stage - 1) + part * warmings.get(stage));
            for (int span = 0; span < towers.size() - 1; span++) {
                for (int i = 0; i < HANGERS; i++) {
                    double share = (1 - part) * shares.get(stage - 1).get(span).get(i)
                            + part * shares.get(stage).get(span).get(i);
                    loaded = loaded.withLoad(span + 2, i + 1, i + 1, share);
                }
            }
            return loaded;
        }

        SuspensionResult plan(Jacking jacking) {
            return bridge.toBuilder()
                    .replaceStages(IntStream.range(1, shares.size())
                            .mapToObj(stage -> at(stage, 1))
                            .toList())
                    .jacking(jacking)
                    .build()
                    .solve();
        }

        SuspensionState solve(int stage, double part, Map<String, Double> offsets) {
            Stage locked = at(stage, part);
            for (String tower : towers) {
                locked = locked.withLocked(tower, offsets.get(tower));
            }
            return bridge.toBuilder().stage(locked).build().solve().stages().get(0);
        }

        /** Returns the offsets after some steps of a stage. */
        Map<String, Double> offsets(SuspensionResult planned, int stage, int steps) {
            Map<String, Double> offsets = new HashMap<>();
            towers.forEach(tower ->
                    offsets.put(tower, planned.freeCable().saddle(tower).offset()));
            planned.jacking().orElseThrow().operations().stream()
                    .filter(move -> move.stageNumber() < stage || (move.stageNumber() == stage && move.step() <= steps))
                    .forEach(move -> offsets.merge(move.saddle(), move.travel(), Double::sum));
            return offsets;
        }
    }

    /** Each tenth of each stage is solved afresh, with its step's jacking all before it and all after it. */
    @Property(seed = "1964", tries = 8)
    void aPlanReplayedInTenSubStepsAStageKeepsItsLimits(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int towers,
            @ForAll @DoubleRange(min = 0.05, max = 0.3) @Scale(4) double lean,
            @ForAll boolean limitsSlip,
            @ForAll boolean limitsStroke) {
        Site site = Site.draw(seed, towers, 5);
        double slip = limitsSlip ? 1.3 : 0;
        double stroke = limitsStroke ? 0.08 : NO_LIMIT;
        var planned = site.plan(Jacking.within(lean, slip).throughout().withMaxStroke(stroke));
        var moves = planned.jacking().orElseThrow().operations();

        for (int stage = 1; stage <= 5; stage++) {
            int number = stage;
            int steps = moves.stream()
                    .filter(move -> move.stageNumber() == number)
                    .mapToInt(JackingPlan.Operation::steps)
                    .findAny()
                    .orElse(1);
            for (int part = 1; part <= SUB_STEPS; part++) {
                int step = (part * steps + SUB_STEPS - 1) / SUB_STEPS;
                for (int jacked = step - 1; jacked <= step; jacked++) {
                    assertThat(site.solve(stage, (double) part / SUB_STEPS, site.offsets(planned, stage, jacked))
                                    .saddles())
                            .allSatisfy(saddle -> {
                                assertThat(Math.abs(saddle.towerDeflection().orElseThrow()))
                                        .isLessThanOrEqualTo(lean + 1e-9);
                                assertThat(saddle.slipSafety().orElse(slip)).isGreaterThanOrEqualTo(slip - 1e-9);
                            });
                }
            }
        }
        assertThat(site.offsets(planned, 6, 0).values())
                .allSatisfy(offset -> assertThat(offset).isCloseTo(0, within(1e-5)));
        assertThat(moves).allMatch(move -> move.peakTowerDeflection() <= lean && Math.abs(move.travel()) <= stroke);
        assertThat(planned.warnings()).noneMatch(warning -> warning.toString().contains("throughout"));
    }

    @Test
    void aPlanByStagesGivesItsPeakLeanAndWarnsOfIt() {
        Site site = Site.draw(3, 2, 4);
        var planned = site.plan(Jacking.within(0.1, 0));

        assertThat(planned.jacking().orElseThrow().operations()).allSatisfy(move -> {
            int stage = move.stageNumber();
            SuspensionState loadFirst = site.solve(stage, 1, site.offsets(planned, stage, 0));
            SuspensionState jackingFirst = site.solve(stage, 0, site.offsets(planned, stage, 1));
            ToDoubleFunction<SuspensionState> lean = state ->
                    Math.abs(state.saddle(move.saddle()).towerDeflection().orElseThrow());
            ToDoubleFunction<SuspensionState> force = state ->
                    Math.abs(state.saddle(move.saddle()).unbalancedForce().orElseThrow())
                            + 0.05
                                    * state.reactions()
                                            .get(state.supportNames().indexOf(move.saddle()))
                                            .vertical();

            assertThat(move.peakTowerDeflection())
                    .isCloseTo(Math.max(lean.applyAsDouble(loadFirst), lean.applyAsDouble(jackingFirst)), within(1e-8));
            assertThat(move.force())
                    .isCloseTo(
                            Math.max(
                                    force.applyAsDouble(loadFirst),
                                    force.applyAsDouble(planned.stages().get(stage - 1))),
                            within(1e-4));
        });
        assertThat(planned.warnings()).extracting(Diagnostic::quantity).contains("peak_tower_deflection");
        assertThat(planned.jacking().orElseThrow().toString()).contains("include the plate's friction");
        assertThat(site.plan(Jacking.within(0.1, 0).withPlateFriction(0))
                        .jacking()
                        .orElseThrow()
                        .operations()
                        .get(0)
                        .force())
                .isLessThan(planned.jacking().orElseThrow().operations().get(0).force());
    }

    /** With no other limit, each saddle needs its offset over the stroke, rounded up. */
    @Test
    void aStrokeAloneSetsTheCountOfMovesOrIsRefused() {
        Site site = Site.draw(5, 2, 8);
        var free = site.bridge.solve().freeCable();
        double longest = free.saddles().stream()
                .mapToDouble(saddle -> Math.abs(saddle.offset()))
                .max()
                .orElseThrow();
        double stroke = longest / 4.5;

        assertThat(site.plan(Jacking.within(NO_LIMIT, 0).withMaxStroke(stroke))
                        .jacking()
                        .orElseThrow()
                        .operations())
                .allMatch(move -> Math.abs(move.travel()) <= stroke)
                .hasSize(free.saddles().stream()
                        .mapToInt(saddle -> (int) Math.ceil(Math.abs(saddle.offset()) / stroke))
                        .sum());
        assertThatThrownBy(() -> site.plan(Jacking.within(NO_LIMIT, 0).withMaxStroke(longest / 8.1)))
                .hasMessageContaining("max_stroke")
                .hasMessageContaining("stage 8");
        assertThatThrownBy(() -> site.plan(Jacking.within(0.2, 0).throughout().withMaxStroke(1e-4)))
                .hasMessageContaining("longer stroke");
    }

    @Test
    void aFreeCableThatSlipsHasNoPlanThroughout() {
        assertThatThrownBy(
                        () -> Site.draw(5, 2, 4).plan(Jacking.within(0.2, 500).throughout()))
                .hasMessageContaining("free cable")
                .hasMessageContaining("min_slip_safety");
    }
}
