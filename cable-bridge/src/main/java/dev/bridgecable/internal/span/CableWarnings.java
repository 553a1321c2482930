package dev.bridgecable.internal.span;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Plausible;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** The doubts that any solved cable, hanger or stay may raise, whatever the units. */
public final class CableWarnings {

    /** The safety against slip in a saddle under which a cable draws a warning. */
    public static final double SLIP_SAFETY = 2;

    private static final Criterion SLIP = Criterion.atLeast("Safety against slip in a saddle", SLIP_SAFETY, NONE);

    private CableWarnings() {}

    /** Judges the strain and the safety factor of a member, which the noun names: {@code hanger}. */
    public static void tension(
            Review review, String noun, Place place, Section section, double tension, double leastSafety) {
        Plausible.strain(review, place, tension / section.axialStiffness());
        stress(review, noun, place, tension / section.area(), section.strength().orElse(Double.NaN), leastSafety);
    }

    /** The same for a row of hangers, of which the worst of each section speaks for the rest. */
    public static void tensions(
            Review review,
            String noun,
            int count,
            IntFunction<Place> place,
            IntFunction<Section> section,
            IntToDoubleFunction tension,
            double leastSafety) {
        Map<Section, Integer> worst = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            worst.merge(section.apply(i), i, (a, b) -> tension.applyAsDouble(b) > tension.applyAsDouble(a) ? b : a);
        }
        worst.forEach((own, i) -> tension(review, noun, place.apply(i), own, tension.applyAsDouble(i), leastSafety));
    }

    /** Judges a safety factor, which must be 1 whatever is wanted. A strength that was not given is NaN. */
    public static void stress(
            Review review, String noun, Place place, double stress, double strength, double leastSafety) {
        if (Double.isNaN(strength)) {
            review.omit("The safety factor of any " + noun + " with no strength given", safetyOf(noun));
            return;
        }
        double factor = stress > 0 ? strength / stress : Double.NaN;
        Supplier<Diagnostic> low =
                () -> Diagnostic.of("the safety factor is {}, below {}.", Numbers.significant(factor, 4), leastSafety)
                        .about("safety_factor", factor);
        Supplier<Diagnostic> broken = () -> Diagnostic.of(
                        "the stress of {} is above the strength of {}.",
                        new Amount(stress, STRESS),
                        new Amount(strength, STRESS))
                .about("stress", stress);
        String name = safetyOf(noun);
        if (factor < 1 || leastSafety <= 1) {
            review.judge(Criterion.atLeast(name, 1, NONE), factor, place, broken);
        }
        if (factor < leastSafety || leastSafety > 1) {
            review.judge(Criterion.atLeast(name, leastSafety, NONE), factor, place, low);
        }
    }

    /** Returns the name of the check of a member's safety factor. */
    public static String safetyOf(String noun) {
        return "Safety factor of a " + noun;
    }

    /** Warns of a sag over a third of its span. Real cables have a quarter at most. */
    public static void deepSag(Review warnings, int span, double sag, double length) {
        if (sag > length / 3) {
            warnings.add(Diagnostic.of(
                            "the sag of {} is {} times the span, far deeper than a bridge's cable hangs."
                                    + " Check the control: a sag_ratio is the sag over the span, such as 1/9.",
                            Amount.length(sag),
                            Numbers.significant(sag / length, 3))
                    .about("sag", sag)
                    .at(Place.span(span).then("control")));
        }
    }

    public static void slip(Review review, Place place, double safety) {
        review.judge(
                SLIP,
                safety,
                place,
                () -> Diagnostic.of(
                                "the safety against slip in the saddle is {}, below {}.",
                                Numbers.significant(safety, 3),
                                SLIP_SAFETY)
                        .about("slip_safety", safety));
    }

    /** Warns of the span's least pull, if it is under 2% of the mean. */
    public static void nearSlack(Review review, IntFunction<Place> hanger, double[] pull) {
        int least = 0;
        double sum = 0;
        for (int i = 0; i < pull.length; i++) {
            sum += pull[i];
            least = pull[i] < pull[least] ? i : least;
        }
        if (pull.length > 1) {
            double force = pull[least];
            double mean = sum / pull.length;
            review.judge(
                    Criterion.atLeast("Pull of a hanger, against slack", 0.02 * mean, FORCE),
                    force,
                    hanger.apply(least),
                    () -> Diagnostic.of(
                                    "the hanger is nearly slack: it pulls {}, where the span's mean is {}.",
                                    Amount.force(force),
                                    Amount.force(mean))
                            .about("force", force));
        }
    }
}
