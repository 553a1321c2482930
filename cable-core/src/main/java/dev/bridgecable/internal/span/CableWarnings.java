package dev.bridgecable.internal.span;

import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** The doubts that any solved cable, hanger or stay may raise, whatever the units. */
public final class CableWarnings {
    /** The safety factor under which a main cable or a stay draws a warning, unless the user sets another. */
    public static final double CABLE_SAFETY = 2.5;

    /** The same for a hanger. */
    public static final double HANGER_SAFETY = 3;

    /** The friction between a cable and its saddle, unless the user sets another. */
    public static final double FRICTION = 0.15;

    /** The safety against slip in a saddle under which a cable draws a warning. */
    public static final double SLIP_SAFETY = 2;

    private static final double LARGEST_STRAIN = 0.02;

    private CableWarnings() {}

    /** Warns of a strain over 2% and of a stress above the section's strength. */
    public static void tension(List<Diagnostic> warnings, Supplier<Place> place, Section section, double tension) {
        tension(warnings, place, section, tension, 0);
    }

    /** The same, and of a safety factor under the least that is wanted. */
    public static void tension(
            List<Diagnostic> warnings, Supplier<Place> place, Section section, double tension, double leastSafety) {
        strain(warnings, place, tension / section.axialStiffness());
        section.strength()
                .ifPresent(strength -> stress(warnings, place, tension / section.area(), strength, leastSafety));
    }

    /** The same for a row of hangers, of which the worst of each section speaks for the rest. */
    public static void tensions(
            List<Diagnostic> warnings,
            int count,
            IntFunction<Place> place,
            IntFunction<Section> section,
            IntToDoubleFunction tension,
            double leastSafety) {
        Map<Section, Integer> worst = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            worst.merge(section.apply(i), i, (a, b) -> tension.applyAsDouble(b) > tension.applyAsDouble(a) ? b : a);
        }
        worst.forEach((own, i) -> tension(warnings, () -> place.apply(i), own, tension.applyAsDouble(i), leastSafety));
    }

    /** Returns the section's strength over the stress of a tension; nothing without a strength, or without a tension. */
    public static OptionalDouble safetyFactor(Section section, double tension) {
        return section.strength().isPresent() && tension > 0
                ? OptionalDouble.of(section.strength().getAsDouble() * section.area() / tension)
                : OptionalDouble.empty();
    }

    public static void strain(List<Diagnostic> warnings, Supplier<Place> place, double strain) {
        if (strain > LARGEST_STRAIN) {
            warnings.add(Problem.of(
                            "the strain is {}%, more than any wire takes elastically. Check modulus, area and loads.",
                            Numbers.significant(100 * strain, 3))
                    .about("strain", strain)
                    .at(place.get()));
        }
    }

    public static void stress(
            List<Diagnostic> warnings, Supplier<Place> place, double stress, double strength, double leastSafety) {
        if (stress > strength) {
            warnings.add(Problem.of(
                            "the stress of {} is above the strength of {}.",
                            new Amount(stress, STRESS),
                            new Amount(strength, STRESS))
                    .about("stress", stress)
                    .at(place.get()));
        }
        double factor = strength / stress;
        if (stress > 0 && factor < leastSafety) {
            warnings.add(Problem.of("the safety factor is {}, below {}.", Numbers.significant(factor, 4), leastSafety)
                    .about("safety_factor", factor)
                    .at(place.get()));
        }
    }

    /** Warns of a sag over a third of its span. Real cables have a quarter at most. */
    public static void deepSag(List<Diagnostic> warnings, int span, double sag, double length) {
        if (sag > length / 3) {
            warnings.add(Problem.of(
                            "the sag of {} is {} times the span, far deeper than a bridge's cable hangs."
                                    + " Check the control: a sag_ratio is the sag over the span, such as 1/9.",
                            Amount.length(sag),
                            Numbers.significant(sag / length, 3))
                    .about("sag", sag)
                    .at(Place.span(span).then("control")));
        }
    }

    public static void slip(List<Diagnostic> warnings, Place place, double safety) {
        if (safety < SLIP_SAFETY) {
            warnings.add(Problem.of(
                            "the safety against slip in the saddle is {}, below {}.",
                            Numbers.significant(safety, 3),
                            SLIP_SAFETY)
                    .about("slip_safety", safety)
                    .at(place));
        }
    }

    /** Warns of the span's least pull, if it is under 2% of the mean. */
    public static void nearSlack(List<Diagnostic> warnings, int span, double[] pull) {
        int least = 0;
        double sum = 0;
        for (int i = 0; i < pull.length; i++) {
            sum += pull[i];
            least = pull[i] < pull[least] ? i : least;
        }
        if (pull.length > 0 && pull[least] < 0.02 * sum / pull.length) {
            warnings.add(Problem.of(
                            "the hanger is nearly slack: it pulls {}, where the span's mean is {}.",
                            Amount.force(pull[least]),
                            Amount.force(sum / pull.length))
                    .about("force", pull[least])
                    .at(Place.hanger(span, least)));
        }
    }
}
