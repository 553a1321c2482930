package dev.bridgecable.stayed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;

class ClampedEndsTest {
    /** A cable of unit chord and mass, which has this λ² and ε at unit tension. There, Ω is ω. */
    private static Vibration cable(double lambda2, double epsilon) {
        return new Vibration(1, tension -> 1, 0.1, lambda2 * (1 + 0.01 / 8) / 0.01, epsilon, true);
    }

    /** The differential equation by central differences, with a mirrored node beyond each end. */
    private static double[] byDifferences(double lambda2, double epsilon, int parts) {
        double h = 1.0 / parts;
        double[][] matrix = new double[parts - 1][parts - 1];
        for (int i = 0; i < parts - 1; i++) {
            for (int j = 0; j < parts - 1; j++) {
                int apart = Math.min(3, Math.abs(i - j));
                double fourth = new int[] {6, -4, 1, 0}[apart] + (i == j && (i == 0 || i == parts - 2) ? 1 : 0);
                matrix[i][j] =
                        epsilon * fourth / Math.pow(h, 4) + new int[] {2, -1, 0, 0}[apart] / (h * h) + lambda2 * h;
            }
        }
        return Arrays.stream(new EigenDecomposition(new Array2DRowRealMatrix(matrix)).getRealEigenvalues())
                .sorted()
                .toArray();
    }

    @Property(seed = "1998", tries = 15)
    void theClosedFormSolvesTheDifferentialEquation(
            @ForAll @DoubleRange(min = 0.01, max = 300) @Scale(6) double lambda2,
            @ForAll @DoubleRange(min = 0.004, max = 0.1) @Scale(9) double epsilon) {
        double[] coarse = byDifferences(lambda2, epsilon, 60);
        double[] fine = byDifferences(lambda2, epsilon, 120);

        for (int mode = 1; mode <= 4; mode++) {
            // Richardson's step leaves an error of the order of (h b)⁴.
            double omega = Math.sqrt((4 * fine[mode - 1] - coarse[mode - 1]) / 3);
            assertThat(2 * Math.PI * cable(lambda2, epsilon).inPlane(1, mode))
                    .isCloseTo(omega, withinPercentage(0.005));
        }
    }

    @Test
    void withoutTensionItIsAClampedBeam() {
        Vibration beam = cable(1, 1).withSag(0, 1);

        // The roots of cos a cosh a = 1.
        assertThat(Math.sqrt(2 * Math.PI * beam.inPlane(1e-12, 1))).isCloseTo(4.73004074, withinPercentage(1e-6));
        assertThat(Math.sqrt(2 * Math.PI * beam.inPlane(1e-12, 2))).isCloseTo(7.85320462, withinPercentage(1e-6));
    }

    @Property(seed = "1996", tries = 200)
    void aFrequencyLeadsBackToItsTension(
            @ForAll @DoubleRange(min = 0.01, max = 300) @Scale(6) double lambda2,
            @ForAll @DoubleRange(min = 1e-7, max = 0.05) @Scale(9) double epsilon,
            @ForAll @IntRange(min = 1, max = 8) int mode) {
        Vibration cable = cable(lambda2, epsilon);

        assertThat(cable.tensionsFor(cable.inPlane(1, mode), mode, 0.1))
                .anySatisfy(tension -> assertThat(tension).isCloseTo(1, withinPercentage(1e-5)));
    }
}
