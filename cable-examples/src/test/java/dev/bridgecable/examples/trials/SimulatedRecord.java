package dev.bridgecable.examples.trials;

import dev.bridgecable.stayed.CableEnds;
import dev.bridgecable.stayed.Spectrum;
import dev.bridgecable.stayed.SurveyedCable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * A steel cable of known tension, and what an accelerometer near its anchorage would record in the wind. Each mode is
 * a damped oscillator under its own white noise. The frequencies come from equations that the library does not use.
 */
public final class SimulatedRecord {
    private static final double MODULUS = 195e6;
    private static final int[] RATES = {32, 50, 64, 100, 128, 200, 256};

    private final SplittableRandom random;
    private final double length;
    private final double area;
    private final double mass;
    private final double tension;
    private final double bending;
    private final double angle;
    private final boolean clamped;
    private final boolean sagIsGiven;
    private final int rate;
    private final double[] samples;

    /** Draws a cable of 10 to 600 m at 250 to 750 MPa, and a record of 2 to 10 minutes. */
    public SimulatedRecord(long seed) {
        random = new SplittableRandom(seed);
        length = Trial.logUniform(random, 10, 600);
        area = random.nextDouble(0.0015, 0.004) * (1 + length / 150);
        mass = random.nextDouble(8.2, 9.2) * area;
        tension = random.nextDouble(length > 200 ? 350e3 : 250e3, 750e3) * area;
        bending = random.nextDouble(0.2, 0.8) * MODULUS * area * area / (4 * Math.PI);
        angle = Math.toRadians(
                length < 100 && random.nextInt(3) == 0 ? 90 : random.nextDouble(20, length < 200 ? 70 : 35));
        clamped = random.nextBoolean();
        sagIsGiven = random.nextBoolean();
        // An inspector chooses a rate that shows several modes.
        int[] enough =
                Arrays.stream(RATES).filter(each -> 0.45 * each > frequency(6)).toArray();
        rate = enough.length == 0 ? 256 : enough[random.nextInt(enough.length)];
        samples = new double[(int) (rate * random.nextDouble(120, 600))];
        shake();
    }

    /** Returns the true tension [kN]. */
    public double tension() {
        return tension;
    }

    /** Returns the cable as an inspector knows it: never with its EI, and half the time without its sag. */
    public SurveyedCable cable() {
        SurveyedCable.Builder cable = SurveyedCable.builder()
                .length(length)
                .mass(mass)
                .ends(clamped ? CableEnds.CLAMPED : CableEnds.PINNED)
                .spectrum(Spectrum.of(samples, rate));
        return (sagIsGiven ? cable.angle(angle).modulus(MODULUS).area(area) : cable).build();
    }

    private void shake() {
        double sensor = Math.min(0.2, random.nextDouble(2, 8) / length);
        double missing = random.nextDouble(0.3);
        int modes = random.nextInt(10, 31);
        double strongest = 0;
        for (int mode = 1; mode <= modes && frequency(mode) < 0.45 * rate; mode++) {
            if (random.nextDouble() >= missing) {
                double size = Math.abs(Math.sin(mode * Math.PI * sensor)) * Trial.logUniform(random, 0.3, 1);
                resonate(frequency(mode), Trial.logUniform(random, 0.0005, 0.005), size);
                strongest = Math.max(strongest, size);
            }
        }
        double signal =
                Math.sqrt(Arrays.stream(samples).map(x -> x * x).average().orElseThrow());
        for (int deck = random.nextInt(1, 6); deck > 0; deck--) {
            resonate(
                    Trial.logUniform(random, 0.2, 5),
                    random.nextDouble(0.003, 0.02),
                    strongest * random.nextDouble(0.2, 1.5));
        }
        // With no filter before the sampler, the hum folds back among the modes.
        double hum = 2 * Math.PI * (random.nextBoolean() ? 50 : 60) * random.nextDouble(0.999, 1.001) / rate;
        double humSize = signal * random.nextDouble();
        double noise = signal * random.nextDouble();
        double drift = signal * random.nextDouble(5) / samples.length;
        for (int i = 0; i < samples.length; i++) {
            samples[i] += 9.81 + drift * i + humSize * Math.sin(hum * i) + noise * random.nextGaussian();
        }
    }

    /** Adds an oscillator with this root mean square. */
    private void resonate(double frequency, double damping, double size) {
        double turn = 2 * Math.PI * frequency / rate;
        double decay = Math.exp(-damping * turn);
        double cos = decay * Math.cos(turn);
        double sin = decay * Math.sin(turn);
        double kick = size * Math.sqrt(24 * (1 - decay * decay));
        double x = size * random.nextGaussian();
        double y = size * random.nextGaussian();
        for (int i = 0; i < samples.length; i++) {
            double next = cos * x - sin * y + kick * (random.nextDouble() - 0.5);
            y = sin * x + cos * y;
            x = next;
            samples[i] += x;
        }
    }

    /** A beam under tension, with Rayleigh's estimate of what sag adds to the odd modes. */
    private double frequency(int mode) {
        double epsilon = bending / (tension * length * length);
        DoubleUnaryOperator determinant = a -> {
            double b = Math.sqrt(a * a + 1 / epsilon);
            return Math.sin(a) * Math.tanh(b) / epsilon + 2 * a * b * (1 / Math.cosh(b) - Math.cos(a));
        };
        double wave = mode * Math.PI;
        double sign = determinant.applyAsDouble(wave);
        for (double step = Math.PI / 2; clamped && step > 1e-12; step /= 2) {
            wave += determinant.applyAsDouble(wave + step) * sign > 0 ? step : 0;
        }
        double lambda2 = Math.pow(9.80665 * mass * length * Math.cos(angle) / tension, 2) * MODULUS * area / tension;
        double squared = wave * wave * (1 + epsilon * wave * wave) + mode % 2 * 8 * lambda2 / (wave * wave);
        return Math.sqrt(squared * tension / mass) / (2 * Math.PI * length);
    }
}
