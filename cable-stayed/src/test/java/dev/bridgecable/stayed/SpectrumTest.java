package dev.bridgecable.stayed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Units;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static DoubleUnaryOperator tone(double multiple) {
        return time -> Math.sin(2 * Math.PI * multiple * SPACING * time + multiple * multiple);
    }

    /** Eight modes at a multiple of the spacing, so far over the noise that any false peak shows. */
    private DoubleUnaryOperator modes(double scale) {
        return time -> 9.81
                + 0.0005 * random.nextGaussian()
                + 0.01
                        * IntStream.rangeClosed(1, 8)
                                .mapToDouble(n -> tone(scale * n).applyAsDouble(time))
                                .sum();
    }

    /** Three minutes of them at 50 Hz. */
    private double[] clear() {
        return IntStream.range(0, 9000).mapToDouble(i -> i / 50.0).map(modes(1)).toArray();
    }

    private static void right(Spectrum spectrum) {
        MeasuredTension result = solve(spectrum);
        assertThat(result.tension()).isCloseTo(TENSION, withinPercentage(0.2));
        assertThat(result.warnings()).isEmpty();
    }

    private static void refused(Supplier<Spectrum> spectrum, String... words) {
        assertThatThrownBy(() -> solve(spectrum.get()))
                .isInstanceOfAny(InvalidInputException.class, NoSolutionException.class)
                .hasMessageContainingAll(words);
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
    void evenModesAloneNeverGiveFourTimesTheTension() {
        refused(() -> sampled(tones(2, 4, 6, 8), 32, 9600), "second series");
        refused(() -> sampled(tones(2, 4, 6, 8, 10, 12, 14, 16, 18, 20), 64, 19_200), "every other mode");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 9999, -999, -32768, 9.9e37})
    void whatALoggerWritesForLostSamplesIsAGap(double filler) {
        for (IntPredicate lost : List.<IntPredicate>of(
                i -> i % 50 == 0, i -> i % 64 < 10, i -> random.nextInt(5) == 0, i -> i > 3000 && i < 6000)) {
            double[] samples = clear();
            Arrays.setAll(samples, i -> lost.test(i) ? filler : samples[i]);

            right(Spectrum.of(samples, 50));
        }
    }

    @Test
    void gapsThatRecurRaiseNoSeriesBetweenTheModes() {
        // They come at nearly half the spacing, so each mode's sidebands lie halfway to the next.
        double[] samples = clear();
        double[] held = samples.clone();
        Spectrum.Builder dropped = Spectrum.builder().sampleRate(50);
        for (int i = 0; i < samples.length; i++) {
            if (2 * i % 177 < 160) {
                dropped.add(i / 50.0, samples[i]);
            } else {
                held[i] = held[i - 1];
            }
        }

        right(dropped.build());
        right(Spectrum.of(held, 50));
    }

    @Test
    void aRecordThatIsMostlyShortGapsIsRefused() {
        double[] samples = clear();
        Arrays.setAll(samples, i -> i % 50 < 35 ? 9999 : samples[i]);

        refused(() -> Spectrum.of(samples, 50), "70% of the record is lost");
    }

    @Test
    void aTickInEachPacketIsNoSeries() {
        double[] samples = clear();
        Arrays.setAll(samples, i -> samples[i] + (i % 50 == 0 ? 0.05 : 0));

        right(Spectrum.of(samples, 50));
        refused(() -> sampled(time -> random.nextGaussian() + (time % 1 == 0 ? 8 : 0), 32, 9600), "keep time");
    }

    @Test
    void modesThatKeepTimeWithTheSamplesByChanceAreNoTicks() {
        right(sampled(modes(1), 19 * SPACING, 6000));
    }

    @ParameterizedTest
    @CsvSource({"-0.7, 0.7, 0", "-0.9, 0.6, 0.02", "-2, 0.5, 0.02", "0, 2, 0.001", "-0.1, 0.1, 0.005"})
    void oneClippedModeIsNoSeries(double floor, double ceiling, double noise) {
        for (int mode = 1; mode <= 4; mode++) {
            DoubleUnaryOperator tone = tone(mode);
            DoubleUnaryOperator clipped = time ->
                    Math.max(floor, Math.min(tone.applyAsDouble(time), ceiling)) + noise * random.nextGaussian();

            refused(() -> sampled(clipped, 50, 6000), "no series", "clipping");
        }
    }

    @Test
    void aSensorThatSaturatesSoftlyGivesNoSeriesEither() {
        refused(
                () -> sampled(time -> Math.tanh(tone(1).applyAsDouble(time)) + 1e-4 * random.nextGaussian(), 50, 6000),
                "clipping");
    }

    @Test
    void manyModesSurviveClipping() {
        right(Spectrum.of(
                Arrays.stream(clear())
                        .map(a -> Math.max(9.79, Math.min(a, 9.83)))
                        .toArray(),
                50));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void interleavedSensorsAreRefused(int sensors) {
        double[] own = clear();
        for (double others : new double[] {0.001, 0.02}) {
            double[] samples = new double[sensors * own.length];
            Arrays.setAll(samples, i -> i % sensors == 0 ? own[i / sensors] : 9.81 + others * random.nextGaussian());

            refused(() -> Spectrum.of(samples, 50), "interleaved");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 8, 25, 100, 500})
    void packetsOfTwoSensorsAreRefused(int packet) {
        List<DoubleUnaryOperator> sensors = List.of(modes(1), modes(1.32));
        double[] samples = new double[18_000];
        Arrays.setAll(
                samples, i -> sensors.get(i / packet % 2).applyAsDouble((i - (i / packet + 1) / 2 * packet) / 50.0));

        refused(() -> Spectrum.of(samples, 50), packet == 3 ? "sensors" : "breaks off every " + packet + " samples");
    }

    @Test
    void rowsThatAreLostAtEveryPacketAreRefusedWithoutTheirTimes() {
        double[] whole = clear();
        int[] kept = IntStream.range(0, whole.length).filter(i -> i % 128 < 120).toArray();
        Spectrum.Builder stamped = Spectrum.builder();
        IntStream.of(kept).forEach(i -> stamped.add(i / 50.0, whole[i]));

        refused(() -> Spectrum.of(IntStream.of(kept).mapToDouble(i -> whole[i]).toArray(), 50), "every 120 samples");
        right(stamped.build());
    }

    @Test
    void aRecordThatStandsStillBetweenBurstsIsRefusedButASlowSensorIsRead() {
        double[] whole = clear();
        double[] bursts = new double[whole.length];
        Arrays.setAll(bursts, i -> whole[Math.min(i, i / 100 * 100 + 25)]);
        double[] repeated = new double[4 * whole.length];
        Arrays.setAll(repeated, i -> whole[i / 4]);

        refused(() -> Spectrum.of(bursts, 50), "frozen");
        right(Spectrum.of(repeated, 200));
    }

    @Test
    void aNeighboursSeriesIsPassedOverIfItIsFaintAndRefusedIfNot() {
        DoubleUnaryOperator own = modes(1);
        DoubleUnaryOperator half = modes(0.5);
        DoubleUnaryOperator other = modes(1.17);

        right(sampled(time -> own.applyAsDouble(time) + 0.1 * half.applyAsDouble(time), 50, 9000));
        Spectrum both = sampled(time -> own.applyAsDouble(time) + other.applyAsDouble(time), 50, 9000);
        refused(() -> both, "second series");
        assertThat(both.spacing()).isEmpty();
    }

    @Test
    void stampsMayBeThoseOfPacketsOrOfWholeSecondsAtAnOddRate() {
        DoubleUnaryOperator signal = modes(1);
        Spectrum.Builder packets = Spectrum.builder();
        Spectrum.Builder seconds = Spectrum.builder();
        for (int i = 0; i < 9000; i++) {
            packets.add((i - i % 25) / 50.0 + 1e-4 * (i % 25), signal.applyAsDouble(i / 50.0));
            seconds.add(Math.floor(0.8 + i / 25.6), signal.applyAsDouble(i / 25.6));
        }

        right(packets.build());
        right(seconds.build());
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
