package dev.bridgecable.stayed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Units;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    private static final double SPACING = 1.13;
    private static final double TENSION = 2000 * SPACING * SPACING;

    private final SplittableRandom random = new SplittableRandom(1967);

    /** Steady tones at multiples of the spacing, on gravity and a drift, in noise as large as each. */
    private DoubleUnaryOperator tones(double... multiples) {
        return time -> {
            double sum = 9.81 + 0.01 * time + random.nextGaussian();
            for (double n : multiples) {
                sum += Math.sin(2 * Math.PI * n * SPACING * time + n * n);
            }
            return sum;
        };
    }

    private static Spectrum sampled(DoubleUnaryOperator signal, double rate, int count) {
        return Spectrum.of(
                IntStream.range(0, count)
                        .mapToDouble(i -> signal.applyAsDouble(i / rate))
                        .toArray(),
                rate);
    }

    private static MeasuredTension solve(Spectrum spectrum) {
        return SurveyedCable.builder()
                .length(100)
                .mass(0.05)
                .spectrum(spectrum)
                .build()
                .solve();
    }

    @Test
    void theDensityHoldsThePowerOfWhiteNoiseInShortAndLongRecords() {
        for (int count : new int[] {40_000, 700_000}) {
            Spectrum spectrum = sampled(time -> 100 + time + 2 * random.nextGaussian(), 50, count);

            assertThat(spectrum.densities().stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElseThrow())
                    .isCloseTo(4.0 / 25, withinPercentage(3));
            assertThat(spectrum.duration()).isEqualTo(count / 50.0);
        }
    }

    @Test
    void modesAreNumberedAmongTheDecksPeaksWithTheLowOnesMissing() {
        MeasuredTension result = solve(sampled(tones(0.37, 1.41, 2.63, 4, 5, 7, 8, 9, 11), 32, 9600));

        assertThat(result.modes()).extracting(MeasuredMode::mode).containsExactly(4, 5, 7, 8, 9, 11);
        assertThat(result.tension()).isCloseTo(TENSION, withinPercentage(0.05));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.drawings().get(0).toSvg(Units.KILONEWTON_METRE)).contains("mode 11");
    }

    @Test
    void aSensorAtMidSpanSeesOnlyTheOddModes() {
        assertThat(solve(sampled(tones(1, 3, 5, 7, 9, 11, 13), 50, 15_000)).tension())
                .isCloseTo(TENSION, withinPercentage(0.05));
    }

    @Test
    void evenModesAloneNeverGiveFourTimesTheTensionInSilence() {
        assertThat(solve(sampled(tones(2, 4, 6, 8), 32, 9600)).warnings().toString())
                .contains("second series");
        assertThat(solve(sampled(tones(2, 4, 6, 8, 10, 12, 14, 16, 18, 20), 64, 19_200))
                        .warnings()
                        .toString())
                .contains("every other mode");
    }

    @Test
    void noiseHumAndSilenceAreRefused() {
        double mains = 50 / SPACING;
        for (DoubleUnaryOperator signal :
                new DoubleUnaryOperator[] {tones(), tones(mains, 2 * mains, 3 * mains, 4 * mains), time -> 9.81}) {
            assertThatThrownBy(() -> solve(sampled(signal, 500, 30_000)))
                    .isInstanceOf(NoSolutionException.class)
                    .hasMessageContaining("no series");
        }
    }

    @Test
    void stampsMayJitterRepeatAndHaveGaps() {
        DoubleUnaryOperator signal = tones(2, 3, 4, 5, 6, 7);
        Spectrum.Builder jittered = Spectrum.builder();
        Spectrum.Builder rounded = Spectrum.builder();
        Spectrum.Builder wholeSeconds = Spectrum.builder();
        for (int i = 0; i < 80_000; i++) {
            double time = i / 256.0 + (i > 70_000 ? 3600 : 0);
            if (i % 7000 < 6500) {
                double late = time + random.nextDouble(0.003);
                jittered.add(1.7e9 + late, signal.applyAsDouble(late));
                rounded.add(Math.rint(100 * time) / 100, signal.applyAsDouble(time));
            }
            wholeSeconds.add(Math.floor(i / 256.0), signal.applyAsDouble(i / 256.0));
        }

        for (Spectrum.Builder record : new Spectrum.Builder[] {jittered, rounded, wholeSeconds}) {
            assertThat(solve(record.build()).tension()).isCloseTo(TENSION, withinPercentage(0.2));
        }
    }

    @Test
    void aRecordThatCannotBeUsedIsRefusedByName() {
        assertThatThrownBy(() -> Spectrum.of(new double[100], 50)).hasMessageContaining("256 or more");
        assertThatThrownBy(() -> Spectrum.builder().add(Double.NaN)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Spectrum.builder().add(2, 0).add(1, 0)).hasMessageContaining("goes back");
        assertThatThrownBy(() -> Spectrum.builder().add(0).build()).hasMessageContaining("sample_rate");
    }
}
