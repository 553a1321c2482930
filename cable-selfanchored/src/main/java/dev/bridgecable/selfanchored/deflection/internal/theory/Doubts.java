package dev.bridgecable.selfanchored.deflection.internal.theory;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Plausible;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warnings about input that solves, but where the theory or the units are in doubt. */
public final class Doubts {
    private static final Criterion HANGER_PULL =
            Criterion.atLeast("Pull of the hangers, against slack", 0, FORCE_PER_LENGTH);
    private static final Criterion CABLE_FORCE =
            Criterion.atLeast("Horizontal force under traffic, against slack", 0, FORCE);
    private static final String NO_DEAD_LOAD = "Slack in the cable and hangers, for want of a dead_load";

    private Doubts() {}

    public static List<Diagnostic> model(BayLayout layout, Units units) {
        List<Diagnostic> doubts = new ArrayList<>();
        Set<Double> moduli = new HashSet<>();
        for (int span = 0; span < layout.bays().size(); span++) {
            Bay bay = layout.bays().get(span);
            if (bay.suspended() && bay.clearance() < -layout.tolerance()) {
                doubts.add(Diagnostic.of(
                                "the cable dips {} below the girder's axis, where no hanger can hang. Check sag,"
                                        + " camber and the supports' z.",
                                Amount.length(-bay.clearance()))
                        .about("sag", bay.sag())
                        .at(Place.span(span)));
            }
            if (units != Units.UNSTATED && moduli.add(bay.modulus())) {
                double megapascals = bay.modulus() * units.metre() * units.metre() / units.kilonewton() / 1000;
                if (!Plausible.isModulus(megapascals, Plausible.LEAST_BEAM_MODULUS)) {
                    doubts.add(Diagnostic.of(
                                    "in the model's units the girder's modulus is {} MPa, far from any real girder's"
                                            + " (concrete: 35000; steel: 210000). Check it, and the units.",
                                    megapascals)
                            .about("modulus", bay.modulus())
                            .at(Place.span(span)));
                }
            }
        }
        return doubts;
    }

    /** The hangers pull with {@code H (8f/l² + M/EI)} a unit length, less the cable's weight (the paper's eq. 8). */
    public static Review slackHangers(BayLayout layout, double liveForce, List<Peaks> spans) {
        Review review = new Review();
        if (layout.deadHorizontalForce().isEmpty()) {
            review.omit(NO_DEAD_LOAD);
            return review;
        }
        double force = layout.deadHorizontalForce().getAsDouble() + liveForce;
        for (int span = 0; span < layout.bays().size() && review.warnings().isEmpty(); span++) {
            Bay bay = layout.bays().get(span);
            double least = Peaks.extreme(List.of(spans.get(span)), Quantity.MOMENT, -1);
            double pull = force * (8 * bay.sag() / (bay.length() * bay.length()) + least / bay.bendingStiffness());
            int number = span + 1;
            if (bay.suspended()) {
                review.judge(
                        HANGER_PULL,
                        pull - layout.wire().weight().orElse(0),
                        Place.NOWHERE,
                        () -> Diagnostic.of(
                                "hangers of span {} go slack, but the theory lets them push. Check the loads and dead_load.",
                                number));
            }
        }
        return review;
    }

    /** An envelope freezes H at Hg, so it cannot itself refuse what a load case would. */
    public static Review cableForce(BayLayout layout, double leastLive, double greatestLive) {
        Review review = new Review();
        double dead = layout.deadHorizontalForce().orElse(Double.NaN);
        double least = dead + leastLive;
        double greatest = dead + greatestLive;
        if (Double.isNaN(dead)) {
            review.omit(NO_DEAD_LOAD);
        }
        review.judge(
                CABLE_FORCE,
                least,
                Place.NOWHERE,
                () -> Diagnostic.of(
                        "this traffic can take away all of the cable's horizontal force of {}, and the envelope does not"
                                + " hold for a slack cable. Check the loads and dead_load.",
                        Amount.force(dead)));
        double euler = LiveForceSearch.bucklingForce(layout);
        review.judge(
                Criterion.atMost("Thrust in an unsuspended span, against buckling", euler, FORCE),
                greatest,
                Place.NOWHERE,
                () -> Diagnostic.of(
                        "this traffic can raise the cable's thrust to {}, past an unsuspended span's Euler load of {},"
                                + " and the envelope does not hold there. Stiffen that span.",
                        Amount.force(greatest),
                        Amount.force(euler)));
        return review;
    }
}
