package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.structure.Stage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JackingTest {
    private static final int NO_PLAN = 99;
    private static final List<String> TOWERS = List.of("T1", "T2");

    @ParameterizedTest
    @CsvSource({"12, 0.15, 2", "20, 0.08, 3", "8, 1, 4"})
    void aPlanReplayedAsStagesKeepsItsLimits(int stageCount, double deflection, double slip) {
        List<Stage> stages = Bridges.lifting(stageCount);
        var planned = Bridges.with(Bridges.fiveSpans(), stages)
                .jacking(deflection, slip)
                .build()
                .solve();
        var operations = planned.jacking().orElseThrow().operations();

        var replay = Bridges.fiveSpans();
        Map<String, Double> offsets = new HashMap<>();
        TOWERS.forEach(
                tower -> offsets.put(tower, planned.freeCable().saddle(tower).offset()));
        for (int i = 0; i < stageCount; i++) {
            for (var operation : operations) {
                offsets.merge(
                        operation.saddle(), operation.stageNumber() == i + 1 ? operation.travel() : 0, Double::sum);
            }
            replay.stage(stages.get(i).withLocked("T1", offsets.get("T1")).withLocked("T2", offsets.get("T2")));
        }

        assertThat(replay.build().solve().stages())
                .allMatch(stage -> Usage.of(stage).keeps(deflection, slip));
        assertThat(offsets.values()).allSatisfy(offset -> assertThat(offset).isCloseTo(0, within(1e-12)));
        assertThat(operations).hasSizeBetween(2, 2 * stageCount - 1).allMatch(operation -> operation.force() > 0);
        assertThat(planned.jacking().orElseThrow().isProvedFewest()).isTrue();
    }

    @Test
    void theLimitOfLeanHoldsAfterEitherFreeCableSolver() {
        var bridge = Bridges.with(Bridges.fiveSpans(), Bridges.lifting(8))
                .jacking(0.1, 0)
                .build();

        var solved = bridge.solve(SuspensionMethod.CATENARY, FreeCableSolver.NON_SLIP);

        assertThat(solved.stages()).allMatch(stage -> Usage.of(stage).keeps(0.1, 0));
        assertThat(solved.jacking().orElseThrow().operations())
                .hasSameSizeAs(bridge.solve().jacking().orElseThrow().operations());
    }

    /** Every pair of offsets on the grid is tried in every stage; the fewest moves then follow stage by stage. */
    @Test
    void aFullSearchOnATenMillimetreGridFindsNoneWithFewerOperations() {
        List<Stage> stages = Bridges.lifting(6);
        var free = light().build().solve().freeCable();
        Usage[][][] grid = usage(
                stages, grid(free.saddle("T1").offset()), grid(free.saddle("T2").offset()));

        for (double[] limits : new double[][] {{0.04, 0}, {0.06, 1.5}, {0.08, 2}, {0.11, 1}, {0.15, 0}, {0.3, 2.1}}) {
            var plan = Bridges.with(light(), stages)
                    .jacking(limits[0], limits[1])
                    .build()
                    .solve()
                    .jacking();
            int onGrid = fewestMoves(grid, limits[0], limits[1]);

            assertThat(onGrid).isLessThan(NO_PLAN);
            assertThat(plan.orElseThrow().operations().size()).isBetween(2, onGrid);
        }
    }

    private static int fewestMoves(Usage[][][] grid, double deflection, double slip) {
        int[][] fewest = new int[grid.length][grid[0].length];
        Arrays.stream(fewest).forEach(row -> Arrays.fill(row, NO_PLAN));
        fewest[0][0] = 0;
        for (int stage = 0; stage < grid[0][0].length; stage++) {
            int[] inRow = Arrays.stream(fewest)
                    .mapToInt(row -> IntStream.of(row).min().orElseThrow())
                    .toArray();
            int[] inColumn = IntStream.range(0, grid[0].length)
                    .map(j ->
                            Arrays.stream(fewest).mapToInt(row -> row[j]).min().orElseThrow())
                    .toArray();
            int anywhere = IntStream.of(inRow).min().orElseThrow();
            for (int i = 0; i < inRow.length; i++) {
                for (int j = 0; j < inColumn.length; j++) {
                    int moved = Math.min(anywhere + 2, Math.min(inRow[i], inColumn[j]) + 1);
                    fewest[i][j] = grid[i][j][stage].keeps(deflection, slip) ? Math.min(fewest[i][j], moved) : NO_PLAN;
                }
            }
        }
        return fewest[1][1];
    }

    @Test
    void anImpossiblePlanNamesTheStageAndTheLimit() {
        var unfinished = Bridges.lifting(6).subList(0, 3);

        assertThatThrownBy(() -> Bridges.with(Bridges.fiveSpans(), unfinished)
                        .jacking(0.01, 0)
                        .build()
                        .solve())
                .isInstanceOf(NoSolutionException.class)
                .hasMessageStartingWith("stage 3 (lift 3)")
                .hasMessageContaining("max_tower_deflection");
        assertThatThrownBy(() -> Bridges.with(Bridges.fiveSpans(), Bridges.lifting(6))
                        .jacking(0.001, 500)
                        .build()
                        .solve())
                .hasMessageStartingWith("stage 1 (lift 1)")
                .hasMessageContaining("min_slip_safety");
    }

    private static SuspensionBridge.Builder light() {
        return Bridges.fiveSpans(Hangers.evenly(Bridges.HANGERS).withForce(500), 50);
    }

    /** The free cable's offset, zero, and the multiples of 10 mm from 0.1 m before the one to 0.1 m past the other. */
    private static double[] grid(double initial) {
        IntStream steps =
                IntStream.rangeClosed((int) (100 * Math.min(0, initial)) - 10, (int) (100 * Math.max(0, initial)) + 10);
        return DoubleStream.concat(
                        DoubleStream.of(initial, 0), steps.filter(i -> i != 0).mapToDouble(i -> i / 100.0))
                .toArray();
    }

    private static Usage[][][] usage(List<Stage> stages, double[] first, double[] second) {
        Usage[][][] usage = new Usage[first.length][second.length][];
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < second.length; j++) {
                var bridge = light();
                for (Stage stage : stages) {
                    bridge.stage(stage.withLocked("T1", first[i]).withLocked("T2", second[j]));
                }
                usage[i][j] =
                        bridge.build().solve().stages().stream().map(Usage::of).toArray(Usage[]::new);
            }
        }
        return usage;
    }

    /** A stage's larger tower deflection and smaller slip safety. */
    private record Usage(double deflection, double slip) {
        static Usage of(SuspensionState stage) {
            List<SaddleState> saddles = TOWERS.stream().map(stage::saddle).toList();
            return new Usage(
                    saddles.stream()
                            .mapToDouble(
                                    saddle -> Math.abs(saddle.towerDeflection().orElseThrow()))
                            .max()
                            .orElseThrow(),
                    saddles.stream()
                            .mapToDouble(saddle -> saddle.slipSafety().orElse(Double.MAX_VALUE))
                            .min()
                            .orElseThrow());
        }

        boolean keeps(double mostDeflection, double leastSlip) {
            return deflection <= mostDeflection && slip >= leastSlip;
        }
    }

    /** Nothing limits the rigid tower's saddle, so the search tries offsets at which the cable has no balance. */
    @Test
    void aRigidTowerWithNoLimitOnSlipIsJackedOnce() {
        var plan = Bridges.with(Bridges.fiveSpans().replaceSaddle("T1", Saddle.sliding(5.5)), Bridges.lifting(25))
                .jacking(0.15, 0)
                .build()
                .solve()
                .jacking()
                .orElseThrow();

        assertThat(plan.operations())
                .filteredOn(operation -> operation.saddle().equals("T1"))
                .hasSize(1);
    }
}
