package dev.bridgecable.stayed.internal.survey;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Gravity;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.stayed.internal.vibration.ModeFit;
import dev.bridgecable.stayed.internal.vibration.Reading;
import dev.bridgecable.stayed.internal.vibration.Traps;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is doubtful about a fitted tension. Most doubts are weighed by fitting again with the other assumption: a few
 * percent are a warning, and more a refusal.
 */
final class SurveyDoubts {
    /** What was not given is worth a warning if it could move the tension by this share. */
    static final double MATTERS = 0.02;

    private static final double DEVIATES = 0.1;

    /** {@code T/w} at about 1,200 MPa in steel, twice what stays work at [m]. */
    static final double OVERSTRESSED = 15_000;

    /** The same at about 15 MPa, where a cable hangs slack. */
    private static final double SLACK = 200;

    /** The same at about 55 MPa. Under it, a record's series is likelier a false one than the cable's. */
    private static final double SLACK_BY_RECORD = 700;

    private final CableData cable;
    private final ModeFit fit;
    private final double tension;

    private SurveyDoubts(CableData cable, ModeFit fit) {
        this.cable = cable;
        this.fit = fit;
        tension = fit.tension();
    }

    static Review of(CableData cable, ModeFit fit) {
        SurveyDoubts doubts = new SurveyDoubts(cable, fit);
        doubts.requireMetres();
        doubts.requireSteady();
        doubts.requireRealStress();
        Review review = Review.of(
                Stream.of(doubts.sag(), doubts.ends()).flatMap(Optional::stream).toList());
        doubts.scatter(review);
        doubts.design(review);
        return review;
    }

    private void requireMetres() {
        if ((cable.knowsSag() || Double.isNaN(cable.givenMass())) && Double.isNaN(cable.givenGravity())) {
            Gravity.notMetres(cable.weight(), cable.modulus(), cable.area()).ifPresent(slip -> {
                throw slip.invalid();
            });
        }
    }

    /** Of several readings, the lowest and the highest mode have the most leverage. */
    private void requireSteady() {
        if (fit.hasOneMode()) {
            Traps.alone(fit.cable(), fit.highest(), fit.least(), mean -> mean);
            return;
        }
        List<Reading> sorted = fit.readings().stream()
                .sorted(Comparator.comparingInt(Reading::mode))
                .toList();
        double swing = 0;
        for (int index : new int[] {0, sorted.size() - 1}) {
            for (double factor : new double[] {1 - Traps.SLIP, 1 + Traps.SLIP}) {
                List<Reading> slipped = new ArrayList<>(sorted);
                slipped.set(index, sorted.get(index).scaled(factor));
                swing = Math.max(swing, Math.abs(refitted(cable.vibration(), slipped) / tension - 1));
            }
        }
        Traps.requireSteady(fit.cable(), fit.highest(), tension, swing);
    }

    /** Where sag cannot be counted, it is tried for a steel stay at 30°. Only the first mode feels it much. */
    private Optional<Diagnostic> sag() {
        if (cable.knowsSag() || fit.readings().stream().noneMatch(reading -> reading.mode() == 1)) {
            return Optional.empty();
        }
        double load = cable.normalLoad(Double.isNaN(cable.angle()) ? Math.PI / 6 : cable.angle());
        double given = cable.modulus() * cable.area();
        double stiffness = Double.isNaN(given) ? cable.steelStiffness() : given;
        // Sag raises the first mode as 8% more tension would for each unit of λ².
        double lambda2 = Math.pow(load / tension, 2) * stiffness / tension;
        double moved = lambda2 < 0.1
                ? 0
                : Math.abs(refitted(cable.vibration().withSag(load, stiffness), fit.readings()) / tension - 1);
        return weighed(
                moved,
                Diagnostic.of(
                                "sag is left out, but it raises the first mode of a stay like this, and could move the tension by"
                                        + " {}%. Give angle, modulus and area, or use a higher mode in its place.",
                                Traps.percent(moved))
                        .about("angle"));
    }

    private Optional<Diagnostic> ends() {
        if (cable.clamped() != null || fit.cable().bendingStiffness() == 0) {
            return Optional.empty();
        }
        double clamped = refitted(cable.vibration().withClampedEnds(), fit.readings());
        return weighed(
                Math.abs(clamped / tension - 1),
                Diagnostic.of(
                                "the ends are taken as pinned. Clamped ends would give {}, {}% less, and frequencies can hardly"
                                        + " tell which is right. Give ends as pinned or clamped.",
                                Amount.force(clamped), Traps.percent(1 - clamped / tension))
                        .about("ends"));
    }

    private void scatter(Review review) {
        if (fit.standardError().isEmpty()) {
            review.omit("The scatter of any cable with no more modes than unknowns");
        }
        double share = fit.standardError().orElse(Double.NaN) / tension;
        review.judge(
                Criterion.atMost("Standard error, over the tension", MATTERS, NONE),
                share,
                Place.NOWHERE,
                () -> weighed(
                                share,
                                Diagnostic.of(
                                                "the tension's standard error is {}%. Measure more modes.",
                                                Traps.percent(share))
                                        .about("standard_error", share * tension))
                        .orElseThrow());
    }

    /** Such a stress is far likelier a slip than a finding, unless the design has it too. */
    private void requireRealStress() {
        double reach = tension / (cable.metre() * cable.weight());
        double slack = cable.readings().isEmpty() ? SLACK_BY_RECORD : SLACK;
        boolean real = reach >= slack && (reach <= OVERSTRESSED || cable.isFibre());
        if (real || Math.abs(Math.log(tension / cable.designTension())) < Math.log(1.5)) {
            return;
        }
        Diagnostic slip = reach < slack
                ? Diagnostic.of("at {} a cable of this mass is all but slack.", Amount.force(tension))
                : Diagnostic.of(
                        "{} would stress a steel cable of this mass to over twice what stays work at. If only every other"
                                + " mode was seen, the tension is a quarter of that.",
                        Amount.force(tension));
        throw slip.followedBy(Diagnostic.of(
                        "Check the modes, the units of the length and the frequencies, and a record's rate{}. If it is"
                                + " right, give a design_tension near it.",
                        Double.isNaN(cable.givenGravity()) ? ", and set gravity unless lengths are in metres" : ""))
                .about("tension", tension)
                .noSolution();
    }

    private void design(Review review) {
        double deviation = tension / cable.designTension() - 1;
        if (Double.isNaN(deviation)) {
            review.omit("The deviation of any cable with no design_tension");
        }
        review.judge(
                Criterion.atMost("Deviation, over the design tension", DEVIATES, NONE),
                Math.abs(deviation),
                Place.NOWHERE,
                () -> Diagnostic.of(
                                "the tension of {} deviates from the design's {}: it is {}% {}.",
                                Amount.force(tension),
                                Amount.force(cable.designTension()),
                                Traps.percent(Math.abs(deviation)),
                                deviation > 0 ? "higher" : "lower")
                        .about("deviation", deviation));
    }

    /** Returns 0 where no tension fits. */
    private double refitted(Vibration model, List<Reading> readings) {
        return ModeFit.attempt(model, readings, cable.bendingIsOpen())
                .map(ModeFit::tension)
                .orElse(0.0);
    }

    /** Takes the share by which a doubt could move the tension. */
    private static Optional<Diagnostic> weighed(double share, Diagnostic doubt) {
        if (share > Traps.FAR_OUT) {
            throw doubt.noSolution();
        }
        return share > MATTERS ? Optional.of(doubt) : Optional.empty();
    }
}
