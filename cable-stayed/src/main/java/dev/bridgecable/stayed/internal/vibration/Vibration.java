package dev.bridgecable.stayed.internal.vibration;

import dev.bridgecable.internal.Brackets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The natural frequencies of a pinned, shallow stay with sag and bending, as functions of its mean end tension T.
 *
 * <p>A mode of wave number a has {@code Ω² = a² (1 + ε a²)}, with {@code Ω = ω c √(m/T)} and {@code ε = EI/(T c²)}.
 * Modes that do not stretch the stay have {@code a = nπ}. The odd ones in its plane solve
 * {@code 1 = Σ 8λ² / (n²π² (Ω² - k_n))} over odd n. Partial fractions sum that series: with {@code b² = a² + 1/ε},
 *
 * <pre>tan(a/2) = (a/2) [1 + (a²/b²) (1 - tanh(b/2)/(b/2)) - a² (1 + 2εa²)/λ²]</pre>
 *
 * <p>which is Irvine's equation at {@code ε = 0}. For each odd n it has one root from nπ to (n + 2)π, so that root and
 * the even mode (n + 1)π share the ranks n and n + 1.
 */
public final class Vibration {
    /** Modes above this are far outside the theory, and outside any measurement. */
    public static final int MOST_MODES = 100;

    /** Between two ranks the phase turns at most twice, so this many steps see each turn. */
    private static final int STEPS = 48;

    private final double chord;
    private final double mass;
    private final double normalLoad;
    private final double axialStiffness;

    /** {@code EI/c²} [force]. */
    private final double bending;

    /** The normal load is the weight of the whole cable, square to its chord [force]. */
    public Vibration(double chord, double mass, double normalLoad, double axialStiffness, double bendingStiffness) {
        this.chord = chord;
        this.mass = mass;
        this.normalLoad = normalLoad;
        this.axialStiffness = axialStiffness;
        bending = bendingStiffness / (chord * chord);
    }

    public double outOfPlane(double tension, int mode) {
        return frequency(tension, mode * Math.PI);
    }

    public double inPlane(double tension, int mode) {
        int odd = oddOfPair(mode);
        double even = (odd + 1) * Math.PI;
        boolean oddIsLower = phase(tension, even, odd) > 0;
        if (oddIsLower != (mode == odd)) {
            return frequency(tension, even);
        }
        DoubleUnaryOperator phase = wave -> phase(tension, wave, odd);
        double low = mode * Math.PI;
        double high = (mode + 1) * Math.PI;
        return frequency(
                tension,
                phase.applyAsDouble(low) >= 0
                        ? low
                        : phase.applyAsDouble(high) <= 0 ? high : Brackets.root(phase, low, high));
    }

    /** Returns every mean tension above a least one at which a mode has a frequency, highest first. */
    public List<Double> tensionsFor(double frequency, int mode, double least) {
        double omega = 2 * Math.PI * frequency;
        double inertia = omega * omega * mass * chord * chord;
        // The mode's wave number lies from mode π to (mode + 1) π, and that bounds the tension.
        double highest = tension(inertia, mode * Math.PI);
        double lowest = tension(inertia, (mode + 1) * Math.PI);
        if (!(highest > least)) {
            return List.of();
        }
        int odd = oddOfPair(mode);
        DoubleUnaryOperator phase = tension -> phase(tension, waveNumber(inertia, tension), odd);
        List<Double> tensions = roots(phase, Math.max(least, lowest), highest);
        // The even mode fits if the odd one lies on its other side. Without sag, the odd one sits at the bound itself.
        if (phase.applyAsDouble(highest) >= 0) {
            tensions.add(highest);
        }
        if (mode == odd && lowest > least && phase.applyAsDouble(lowest) <= 0) {
            tensions.add(lowest);
        }
        tensions.sort(Comparator.reverseOrder());
        List<Double> distinct = new ArrayList<>();
        for (double tension : tensions) {
            if (distinct.isEmpty() || tension < (1 - 1e-9) * distinct.get(distinct.size() - 1)) {
                distinct.add(tension);
            }
        }
        return distinct;
    }

    /** The equation without its poles: negative below the root of an odd n, and positive above it. */
    private double phase(double tension, double wave, int odd) {
        double sag = normalLoad / tension;
        double overLambda2 = tension * (1 + sag * sag / 8) / (sag * sag * axialStiffness);
        double stiff = bending / tension * wave * wave;
        double bracket = 1 - wave * wave * (1 + 2 * stiff) * overLambda2;
        if (stiff > 0) {
            double share = stiff / (1 + stiff);
            double half = wave / (2 * Math.sqrt(share));
            bracket += share * (1 - Math.tanh(half) / half);
        }
        return (wave - odd * Math.PI) / 2 - Math.atan2(1, -wave / 2 * bracket);
    }

    private double frequency(double tension, double wave) {
        return wave * Math.sqrt((tension + bending * wave * wave) / mass) / (2 * Math.PI * chord);
    }

    /** Solves {@code ω² m c² = a² T + a⁴ EI/c²} for T. */
    private double tension(double inertia, double wave) {
        return inertia / (wave * wave) - bending * wave * wave;
    }

    /** Solves the same for a. */
    private double waveNumber(double inertia, double tension) {
        return Math.sqrt(2 * inertia / (tension + Math.sqrt(tension * tension + 4 * bending * inertia)));
    }

    private static int oddOfPair(int mode) {
        return mode % 2 == 1 ? mode : mode - 1;
    }

    /** Samples a function and each of its turns, so that two close roots are not stepped over. */
    private static List<Double> roots(DoubleUnaryOperator function, double low, double high) {
        double[] at = new double[STEPS + 1];
        Arrays.setAll(at, i -> i == STEPS ? high : Math.min(high, low * Math.pow(high / low, (double) i / STEPS)));
        double[] values = Arrays.stream(at).map(function).toArray();
        TreeMap<Double, Double> samples = new TreeMap<>();
        for (int i = 0; i <= STEPS; i++) {
            samples.put(at[i], values[i]);
            int before = Math.max(0, i - 1);
            int after = Math.min(STEPS, i + 1);
            double sign = values[i] < 0 ? -1 : 1;
            if (at[before] < at[after] && sign * values[i] <= Math.min(sign * values[before], sign * values[after])) {
                double turn = Brackets.minimum(x -> sign * function.applyAsDouble(x), at[before], at[after]);
                samples.put(turn, function.applyAsDouble(turn));
            }
        }
        List<Double> roots = new ArrayList<>();
        samples.forEach((x, value) -> {
            Map.Entry<Double, Double> next = samples.higherEntry(x);
            if (next != null && (value < 0) != (next.getValue() < 0)) {
                roots.add(Brackets.root(function, x, next.getKey()));
            }
        });
        return roots;
    }
}
