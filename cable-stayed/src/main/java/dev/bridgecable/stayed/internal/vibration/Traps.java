package dev.bridgecable.stayed.internal.vibration;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Where a tension from a frequency could be far out, and is refused in a schedule and in a survey alike. */
public final class Traps {
    /** A doubt that could move a tension by more than this share is a refusal. */
    public static final double FAR_OUT = 0.05;

    /** A reading is tried this much higher and lower, as a share. */
    public static final double SLIP = 0.01;

    private Traps() {}

    /** Returns the tensions that fit one reading, highest first, or refuses it. */
    static List<Double> tensions(Vibration cable, Reading reading, double least) {
        List<Double> tensions = cable.tensionsFor(reading.frequency(), reading.mode(), least);
        if (tensions.isEmpty()) {
            throw Diagnostic.of(
                            "a frequency of {} is lower than mode {} can be at any tension that carries the cable."
                                    + " Check frequency, mode, weight and bending_stiffness.",
                            new Amount(reading.frequency(), FREQUENCY),
                            reading.mode())
                    .about("frequency", reading.frequency())
                    .noSolution();
        }
        return tensions;
    }

    /**
     * Returns the one tension that a lone reading gives. Sag gives a first mode a minimum over the tension: near it the
     * reading says little, and below it misleads.
     *
     * @param shown turns a mean tension into the one that the user knows
     */
    public static double alone(Vibration cable, Reading reading, double least, DoubleUnaryOperator shown) {
        List<Double> tensions = tensions(cable, reading, least);
        double tension = tensions.get(0);
        if (tensions.size() > 1) {
            throw Diagnostic.of(
                            "more than one tension fits this frequency: the highest is {}, and the next {}. Measure a"
                                    + " higher mode, which tells them apart.",
                            Amount.force(shown.applyAsDouble(tension)),
                            Amount.force(shown.applyAsDouble(tensions.get(1))))
                    .about("frequency", reading.frequency())
                    .noSolution();
        }
        double swing = DoubleStream.of(1 - SLIP, 1 + SLIP)
                .map(factor -> Math.abs(highest(cable, reading.scaled(factor), least) / tension - 1))
                .max()
                .orElseThrow();
        requireSteady(cable, reading, tension, swing);
        return tension;
    }

    /**
     * Refuses a tension that hangs on the last digit of a reading, or on the sag.
     *
     * @param highest the reading of the highest mode
     * @param swing the most that a slip in one reading moves the tension, as a share
     */
    public static void requireSteady(Vibration cable, Reading highest, double tension, double swing) {
        double string = cable.stringTension(highest.frequency(), highest.mode(), tension);
        double bySag = Math.pow(cable.outOfPlane(tension, highest.mode()) / cable.inPlane(tension, highest.mode()), 2);
        if (swing <= 0.1 && (bySag >= 0.95 || tension >= 0.8 * string)) {
            return;
        }
        Diagnostic cause = swing > 0.1
                ? Diagnostic.of("a change of 1% in a reading moves the tension by {}%", percent(swing))
                : Diagnostic.of("sag takes {}% off the tension", percent(1 - bySag));
        // Without sag the cause is bending, which the lower modes feel least.
        throw Diagnostic.of(
                        "{}, so {} is not to be trusted. A plain string would have {}. Measure {}.",
                        cause,
                        Amount.force(tension),
                        Amount.force(string),
                        bySag < 0.99 ? "a higher mode" : "more modes, a lower and a higher mode among them")
                .about("frequency", highest.frequency())
                .noSolution();
    }

    public static String percent(double share) {
        return Numbers.fixed(100 * share, Math.abs(share) < 0.1 ? 1 : 0);
    }

    private static double highest(Vibration cable, Reading reading, double least) {
        List<Double> tensions = cable.tensionsFor(reading.frequency(), reading.mode(), least);
        return tensions.isEmpty() ? 0 : tensions.get(0);
    }
}
