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
 * The natural frequencies of a shallow cable with sag and bending, as functions of its mean end tension T. The movement
 * v square to the chord obeys {@code EI v'''' - T v'' + (λ² T/c³) ∫v dx = m ω² v}.
 *
 * <p>A mode of wave number a has {@code Ω² = a² (1 + ε a²)}, with {@code Ω = ω c √(m/T)} and {@code ε = EI/(T c²)}. Let
 * {@code b² = a² + 1/ε}, {@code r = a/b} and {@code h = tanh(b/2)}. The plain modes, which do not stretch the cable, have
 * {@code a = nπ} if it is pinned. Clamped ends add {@code 2 atan(r h)} for even n, and {@code 2 atan(r/h)} for odd n.
 *
 * <p>The odd modes in the cable's plane stretch it. Their shape {@code 1 + A cos ax + B cosh bx} meets the ends if
 *
 * <pre>
 * pinned:   tan(a/2) = (a/2) [1 + r² (1 - 2h/b) - a² (1 + 2εa²)/λ²]
 * clamped:  tan(a/2) = G / [2 (1 + r²)/a - G r/h],  with G = 1 - Ω²/λ²</pre>
 *
 * <p>Both are Irvine's equation at {@code ε = 0}. For each odd n there is one root between the plain modes n and n + 2,
 * so that root and the plain mode n + 1 share the ranks n and n + 1.
 *
 * @param mass per stressed length, at a tension
 * @param normalLoad the whole cable's weight square to its chord [force]; 0 leaves sag out
 */
public record Vibration(
        double chord,
        DoubleUnaryOperator mass,
        double normalLoad,
        double axialStiffness,
        double bendingStiffness,
        boolean clamped) {
    /** Modes above this are far outside the theory, and outside any measurement. */
    public static final int MOST_MODES = 100;

    /** Between two ranks the phase turns at most twice, so this many steps see each turn. */
    private static final int STEPS = 48;

    public Vibration withSag(double load, double stiffness) {
        return new Vibration(chord, mass, load, stiffness, bendingStiffness, clamped);
    }

    public Vibration withBending(double stiffness) {
        return new Vibration(chord, mass, normalLoad, axialStiffness, stiffness, clamped);
    }

    public Vibration withClampedEnds() {
        return new Vibration(chord, mass, normalLoad, axialStiffness, bendingStiffness, true);
    }

    public double outOfPlane(double tension, int mode) {
        return frequency(tension, plainWave(tension, mode));
    }

    public double inPlane(double tension, int mode) {
        if (normalLoad == 0) {
            return outOfPlane(tension, mode);
        }
        int odd = oddOfPair(mode);
        double even = plainWave(tension, odd + 1);
        boolean oddIsLower = phase(tension, even, odd) > 0;
        if (oddIsLower != (mode == odd)) {
            return frequency(tension, even);
        }
        DoubleUnaryOperator phase = wave -> phase(tension, wave, odd);
        double low = oddIsLower ? plainWave(tension, odd) : even;
        double high = oddIsLower ? even : plainWave(tension, odd + 2);
        return frequency(tension, rising(phase, low, high));
    }

    /** Returns the plain string's {@code 4 m c² (f/n)²}, with the mass at a tension. */
    public double stringTension(double frequency, int mode, double tension) {
        return inertia(frequency, tension) / Math.pow(mode * Math.PI, 2);
    }

    /** Returns every mean tension above a least one at which a mode has a frequency, highest first. */
    public List<Double> tensionsFor(double frequency, int mode, double least) {
        // The mode's wave number lies between those of two plain modes, and that bounds the tension.
        double highest = plainTension(frequency, mode, least);
        if (!(highest > least) || normalLoad == 0) {
            return highest > least ? List.of(highest) : List.of();
        }
        double lowest = plainTension(frequency, mode + 1, least);
        int odd = oddOfPair(mode);
        DoubleUnaryOperator phase = tension -> phase(tension, waveNumber(inertia(frequency, tension), tension), odd);
        List<Double> tensions = roots(phase, Math.max(least, lowest), highest);
        // The even mode fits if the odd one lies on its other side. With little sag, the odd one sits at the bound.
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

    private boolean isClamped() {
        return clamped && bendingStiffness > 0;
    }

    /** The equation without its poles: negative below the root of an odd n, and positive above it. */
    private double phase(double tension, double wave, int odd) {
        double sag = normalLoad / tension;
        double overLambda2 = tension * (1 + sag * sag / 8) / (sag * sag * axialStiffness);
        double stiff = bending() / tension * wave * wave;
        double share = stiff / (1 + stiff);
        double half = wave / (2 * Math.sqrt(share));
        double turn = (wave - odd * Math.PI) / 2;
        if (isClamped()) {
            double g = 1 - wave * wave * (1 + stiff) * overLambda2;
            return turn - Math.PI / 2 - Math.atan2(g, 2 * (1 + share) / wave - g * Math.sqrt(share) / Math.tanh(half));
        }
        double bracket = 1 - wave * wave * (1 + 2 * stiff) * overLambda2 + share * (1 - Math.tanh(half) / half);
        return turn - Math.atan2(1, -wave / 2 * bracket);
    }

    private double plainWave(double tension, int mode) {
        return plainWave(mode, wave -> wave / Math.sqrt(wave * wave + tension / bending()));
    }

    /** Takes r as a function of the wave number. */
    private double plainWave(int mode, DoubleUnaryOperator ratio) {
        if (!isClamped()) {
            return mode * Math.PI;
        }
        DoubleUnaryOperator excess = wave -> {
            double r = ratio.applyAsDouble(wave);
            double h = Math.tanh(wave / (2 * r));
            return wave - mode * Math.PI - 2 * Math.atan(mode % 2 == 0 ? r * h : r / h);
        };
        return rising(excess, mode * Math.PI, (mode + 1) * Math.PI);
    }

    /** Returns the tension at which a plain mode has a frequency, or one that is not above the least. */
    private double plainTension(double frequency, int mode, double least) {
        DoubleUnaryOperator needed = tension -> {
            // ω² m c² = a² T + a⁴ EI/c², and so r = a² √(EI/c² / (ω² m c²)).
            double inertia = inertia(frequency, tension);
            double wave = plainWave(mode, a -> a * a * Math.sqrt(bending() / inertia));
            return inertia / (wave * wave) - bending() * wave * wave;
        };
        // Stretch thins the mass, so the least tension's mass needs the most.
        double most = needed.applyAsDouble(least);
        return most > least ? rising(tension -> tension - needed.applyAsDouble(tension), least, most) : most;
    }

    private double frequency(double tension, double wave) {
        return wave
                * Math.sqrt((tension + bending() * wave * wave) / mass.applyAsDouble(tension))
                / (2 * Math.PI * chord);
    }

    /** {@code ω² m c²} [force]. */
    private double inertia(double frequency, double tension) {
        return Math.pow(2 * Math.PI * frequency * chord, 2) * mass.applyAsDouble(tension);
    }

    private double waveNumber(double inertia, double tension) {
        return Math.sqrt(2 * inertia / (tension + Math.sqrt(tension * tension + 4 * bending() * inertia)));
    }

    /** {@code EI/c²} [force]. */
    private double bending() {
        return bendingStiffness / (chord * chord);
    }

    private static int oddOfPair(int mode) {
        return mode % 2 == 1 ? mode : mode - 1;
    }

    /** Returns the root of a rising function, which rounding may put at either end. */
    private static double rising(DoubleUnaryOperator function, double low, double high) {
        return function.applyAsDouble(low) >= 0
                ? low
                : function.applyAsDouble(high) <= 0 ? high : Brackets.root(function, low, high);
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
