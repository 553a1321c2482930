package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Section;
import dev.bridgecable.solver.DifferentiableEquations;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.design.DesignEquations;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.LockedCable;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingEquations;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The hand-made derivatives, against central differences, away from the root. */
class JacobianTest {
    private static final Section TOWER =
            Section.builder().modulus(206e6).area(1.6).inertia(3.5).weight(160).build();

    @Test
    void ofTheHungCable() {
        Design design = Design.exact(Bridges.fiveSpans().build().rigging().layout);
        Setting free = design.equilibrium().setting;
        double[] locks = free.locks.clone();
        locks[2] = -0.3;

        for (Setting setting : List.of(free, design.bare(10), free.withLocks(locks))) {
            var equations = new SettingEquations(setting, 0.1);
            assertMatchesDifferences(equations, SettingSolver.start(setting, design.equilibrium(), equations));
        }
    }

    @Test
    void ofTowersThatAreMembers() {

        Saddle saddle = Saddle.sliding(5).withSlope(0.1);
        Design design = Design.exact(Bridges.threeSpans(saddle, TOWER).build().rigging().layout);
        Setting setting = design.equilibrium().setting.withLocks(new double[] {0, -0.3, Setting.FREE, 0});
        var equations = new SettingEquations(setting, 0.1);
        assertMatchesDifferences(equations, SettingSolver.start(setting, design.equilibrium(), equations));

        var cable = LockedCable.of(design.equilibrium(), new int[] {1, 2});
        HungCable ahead = cable.at(new double[] {0, 1e-4}).orElseThrow().state;
        HungCable behind = cable.at(new double[] {0, -1e-4}).orElseThrow().state;
        assertThat(cable.deflectionRate(2, 1))
                .isCloseTo((ahead.towerDeflection(2) - behind.towerDeflection(2)) / 2e-4, within(1e-6));
    }

    @Test
    void ofRockersOnTowers() {
        Saddle rocker = Saddle.rocker(5, 9).withSlope(0.1);
        for (var bridge : List.of(Bridges.threeSpans(rocker, TOWER), Bridges.threeSpans(rocker.withTower(1e6, 2e4)))) {
            Design design = Design.exact(bridge.build().rigging().layout);
            Setting setting = design.equilibrium().setting.withLocks(new double[] {0, 0.02, Setting.FREE, 0});
            var equations = new SettingEquations(setting, 0.1);

            assertMatchesDifferences(equations, SettingSolver.start(setting, design.equilibrium(), equations));
        }
    }

    @Test
    void ofTheDesign() {
        CableLayout layout = Bridges.fiveSpans().build().rigging().layout;
        var equations = new DesignEquations(layout);

        assertMatchesDifferences(equations, equations.start());
    }

    private static void assertMatchesDifferences(DifferentiableEquations equations, double[] start) {
        int size = start.length;
        var random = new SplittableRandom(5);
        double[] at = DoubleStream.of(start)
                .map(value -> value + random.nextDouble(0.01))
                .toArray();
        double[][] jacobian = new double[size][size];
        assertThat(equations.evaluate(at, new double[size], jacobian)).isTrue();

        for (int j = 0; j < size; j++) {
            double[][] residuals = new double[2][size];
            for (int side = 0; side < 2; side++) {
                double[] moved = at.clone();
                moved[j] += side == 0 ? 1e-6 : -1e-6;
                equations.evaluate(moved, residuals[side], new double[size][size]);
            }
            for (int i = 0; i < size; i++) {
                assertThat(jacobian[i][j])
                        .as("row %d, column %d", i, j)
                        .isCloseTo((residuals[0][i] - residuals[1][i]) / 2e-6, within(1e-8));
            }
        }
    }

    @Test
    void ofALockedCable() {
        var cable = LockedCable.of(
                        Design.exact(Bridges.fiveSpans().build().rigging().layout)
                                .equilibrium(),
                        new int[] {2, 3})
                .at(new double[] {-0.3, 0.1})
                .orElseThrow();
        HungCable ahead = cable.at(new double[] {-0.3, 0.1 + 1e-4}).orElseThrow().state;
        HungCable behind = cable.at(new double[] {-0.3, 0.1 - 1e-4}).orElseThrow().state;

        for (int seat : new int[] {2, 3}) {
            assertThat(cable.deflectionRate(seat, 1))
                    .isCloseTo((ahead.towerDeflection(seat) - behind.towerDeflection(seat)) / 2e-4, within(1e-6));
            assertThat(cable.frictionRate(seat, 1))
                    .isCloseTo((ahead.frictionNeeded(seat) - behind.frictionNeeded(seat)) / 2e-4, within(1e-6));
        }
    }
}
