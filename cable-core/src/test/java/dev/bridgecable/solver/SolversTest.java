package dev.bridgecable.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.NoSolutionException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SolversTest {
    /** A circle of radius 2 meets the hyperbola xy = 1. */
    private static boolean circle(double[] at, double[] residuals) {
        residuals[0] = at[0] * at[0] + at[1] * at[1] - 4;
        residuals[1] = at[0] * at[1] - 1;
        return true;
    }

    @Test
    void newtonAndSteffensenFindTheSameRootQuadratically() {
        Root newton = Newton.solve(
                (at, residuals, jacobian) -> {
                    jacobian[0][0] = 2 * at[0];
                    jacobian[0][1] = 2 * at[1];
                    jacobian[1][0] = at[1];
                    jacobian[1][1] = at[0];
                    return circle(at, residuals);
                },
                new double[] {2, 0},
                1e-14);
        Root steffensen = Steffensen.solve(SolversTest::circle, new double[] {2, 0}, 1e-14);

        for (Root root : List.of(newton, steffensen)) {
            assertThat(root.values()[0]).isCloseTo(Math.sqrt(2 + Math.sqrt(3)), within(1e-14));
            List<Double> residuals = root.history().residuals();
            for (int i = 1; i < residuals.size(); i++) {
                double before = residuals.get(i - 1);
                assertThat(residuals.get(i)).isLessThan(10 * before * before + 1e-14);
            }
        }
    }

    @Test
    void theHistoryCountsTheEvaluationsThatWereMade() {
        AtomicInteger calls = new AtomicInteger();

        Root root = Steffensen.solve(
                (at, residuals) -> calls.incrementAndGet() > 0 && circle(at, residuals), new double[] {2, 0}, 1e-14);

        assertThat(root.history().evaluations()).isEqualTo(calls.get());
    }

    @Test
    void dampingSavesAStepThatWouldDiverge() {
        Root root = Newton.solve(
                (at, residuals, jacobian) -> {
                    residuals[0] = Math.atan(at[0]);
                    jacobian[0][0] = 1 / (1 + at[0] * at[0]);
                    return true;
                },
                new double[] {30},
                1e-12);

        assertThat(root.values()[0]).isCloseTo(0, within(1e-12));
    }

    @Test
    void noRootIsAnErrorWithItsHistory() {
        var failure = catchThrowableOfType(
                NoSolutionException.class,
                () -> Steffensen.solve(
                        (at, residuals) -> {
                            residuals[0] = at[0] * at[0] + 1;
                            return true;
                        },
                        new double[] {3},
                        1e-12));

        assertThat(failure.history().orElseThrow().residuals()).startsWith(10.0).allMatch(residual -> residual >= 1);
    }

    @Test
    void aSingularJacobianIsNamed() {
        assertThatThrownBy(() -> Newton.solve(
                        (at, residuals, jacobian) -> {
                            Arrays.fill(residuals, 1);
                            return true;
                        },
                        new double[] {0, 0},
                        1e-12))
                .hasMessageContaining("singular");
    }

    @Test
    void bisectionHalvesItsBracket() {
        Root root = Bisection.solve(x -> x * x - 2, 0, 2, 1e-9);

        assertThat(root.values()[0]).isCloseTo(Math.sqrt(2), within(1e-9));
        assertThat(root.history().estimates()).startsWith(0.0, 2.0, 1.0, 1.5, 1.25);
    }

    @Test
    void bisectionRefusesAJumpAndAnOpenBracket() {
        assertThatThrownBy(() -> Bisection.solve(x -> x < 0.3 ? -1 : 1, 0, 1, 1e-9))
                .hasMessageContaining("jumps at 0.3");
        assertThatThrownBy(() -> Bisection.solve(x -> x + 1, 0, 1, 1e-9)).hasMessageContaining("same sign");
    }

    @Test
    void anInterruptedThreadStopsAndStaysInterrupted() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> Steffensen.solve(SolversTest::circle, new double[] {2, 0}, 1e-14))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
