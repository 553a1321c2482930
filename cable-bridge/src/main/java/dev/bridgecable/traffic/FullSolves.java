package dev.bridgecable.traffic;

import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.service.ServiceLimits;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Review;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope.Peak;
import dev.bridgecable.traffic.TrafficEnvelope.SolvedPeak;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An envelope's governing placements, each solved in full. The tangent finds the worst member and where the loads stand;
 * key figures and verdicts come from these solves. Every member is read in each, as the tangent cannot see one that is slack. Immutable.
 */
final class FullSolves {

    private record Aim(Measure measure, int sign) {
        static Aim of(Peak peak) {
            return new Aim(peak.measure(), peak.sign());
        }
    }

    /** A placement's change of its own result and the totals of all that is judged; or neither, and why. */
    private record Outcome(OptionalDouble change, List<Double> totals, Optional<Diagnostic> refusal) {}

    /** The codes have heavier rules for these, whose loads must not count for a cable. */
    private static final List<Quantity> OWN_RULES =
            List.of(Quantity.MOMENT, Quantity.REACTION, Quantity.SINGLE_REACTION);

    private static final List<SummaryFigure> OF_GIRDER = List.of(
            new SummaryFigure(Quantity.MOMENT, 1, false),
            new SummaryFigure(Quantity.MOMENT, -1, false),
            new SummaryFigure(Quantity.DZ, -1, false),
            new SummaryFigure(Quantity.DZ, 1, false),
            new SummaryFigure(Quantity.MOMENT, 1, true),
            new SummaryFigure(Quantity.MOMENT, -1, true));

    private final Equilibrium finished;
    private final List<SolvedPeak> girder;
    private final List<SolvedPeak> range;
    private final List<SolvedPeak> judged;
    private final List<Measure> watched;
    private final Map<Aim, Double> totals = new HashMap<>();
    private final Review review;

    FullSolves(TrafficEnvelope envelope) {
        finished = envelope.finished();
        watched = Judged.all(finished.bridge());
        ServiceLimits.Extremes linear =
                (measure, sign) -> envelope.peak(measure, sign).total();
        List<Peak> ofGirder = OF_GIRDER.stream().map(envelope::governing).toList();
        List<Peak> ofRange = Numbers.worst(
                        Judged.tensions(finished.bridge()).toList(),
                        cable -> (envelope.max(cable).value()
                                        - envelope.min(cable).value())
                                / envelope.section(cable).area())
                .stream()
                .flatMap(cable -> Stream.of(envelope.peak(cable, 1), envelope.peak(cable, -1)))
                .toList();
        List<Peak> ofChecks = checks(linear).stream()
                .map(check -> envelope.peak(check.measure(), check.sign()))
                .toList();
        Map<Aim, Outcome> outcomes = solve(
                envelope,
                Stream.of(ofGirder, ofRange, ofChecks).flatMap(List::stream).toList());
        BiFunction<Peak, Boolean, SolvedPeak> solved =
                (peak, total) -> new SolvedPeak(peak, Objects.requireNonNull(outcomes.get(Aim.of(peak))).change, total);
        girder = IntStream.range(0, ofGirder.size())
                .mapToObj(i -> solved.apply(ofGirder.get(i), OF_GIRDER.get(i).total()))
                .toList();
        range = ofRange.stream().map(peak -> solved.apply(peak, false)).toList();
        judged = ofChecks.stream().map(peak -> solved.apply(peak, true)).toList();

        watched.forEach(measure -> reach(measure, envelope.max(measure).dead()));
        outcomes.forEach((aim, outcome) -> keep(aim, outcome, linear));
        review = judge(
                linear,
                outcomes.values().stream().flatMap(one -> one.refusal.stream()).findFirst());
    }

    /** Returns the greatest ({@code sign = 1}) or the least total of something that is judged, over all these solves. */
    double total(Measure measure, int sign) {
        return Objects.requireNonNull(totals.get(new Aim(measure, sign)));
    }

    /** Returns the girder's extremes of moment and of {@code dz}. */
    List<SolvedPeak> girder() {
        return girder;
    }

    /** Returns the greatest and the least tension of the member with the widest range of stress; none without cables. */
    List<SolvedPeak> range() {
        return range;
    }

    /** Returns both of those, and then the extremes that were judged. */
    List<SolvedPeak> all() {
        return Stream.of(girder, range, judged).flatMap(List::stream).toList();
    }

    Review review() {
        return review;
    }

    private List<ServiceLimits.Check> checks(ServiceLimits.Extremes extremes) {
        return ServiceLimits.of(finished, finished.bridge(), extremes, true, saddle -> true);
    }

    /** A placement that is not carried counts with its linear figure. */
    private void keep(Aim aim, Outcome outcome, ServiceLimits.Extremes linear) {
        for (int i = 0; i < outcome.totals.size(); i++) {
            if (!OWN_RULES.contains(aim.measure.quantity()) || watched.get(i).quantity() == aim.measure.quantity()) {
                reach(watched.get(i), outcome.totals.get(i));
            }
        }
        if (outcome.refusal.isPresent()) {
            reach(aim.measure, linear.total(aim.measure, aim.sign));
        }
    }

    private void reach(Measure measure, double total) {
        totals.merge(new Aim(measure, 1), total, Math::max);
        totals.merge(new Aim(measure, -1), total, Math::min);
    }

    private Review judge(ServiceLimits.Extremes linear, Optional<Diagnostic> refusal) {
        Review found = new Review();
        for (ServiceLimits.Check check : checks(this::total)) {
            found.addAll(check.of(total(check.measure(), check.sign()))
                    .beside(check.of(linear.total(check.measure(), check.sign()))));
        }
        refusal.ifPresent(found::add);
        return (refusal.isEmpty()
                ? found
                : found.unproven("Cables and bearings under a traffic that could not be solved in full"));
    }

    private Map<Aim, Outcome> solve(TrafficEnvelope envelope, List<Peak> peaks) {
        Map<Aim, Peak> distinct = new LinkedHashMap<>();
        peaks.forEach(peak -> distinct.putIfAbsent(Aim.of(peak), peak));
        envelope.place(List.copyOf(distinct.values()));

        return distinct.values().parallelStream()
                .collect(Collectors.toMap(Aim::of, this::solve, (one, same) -> one, LinkedHashMap::new));
    }

    private Outcome solve(Peak peak) {
        if (peak.value() == 0) {
            return new Outcome(OptionalDouble.of(0), List.of(), Optional.empty());
        }
        try {
            Loaded loaded = Loaded.solve(finished, peak.placement());
            return new Outcome(
                    OptionalDouble.of(loaded.change(peak.measure())),
                    watched.stream().map(loaded::value).toList(),
                    Optional.empty());
        } catch (NoSolutionException e) {
            return unsolved(peak, e.diagnostic());
        } catch (InvalidInputException e) {
            return unsolved(peak, e.diagnostic());
        }
    }

    private static Outcome unsolved(Peak peak, Diagnostic cause) {
        Diagnostic problem = Diagnostic.of(
                "the placement for the {} could not be solved in full, so do not rely on this envelope: {}",
                peak.label(),
                cause);
        return new Outcome(OptionalDouble.empty(), List.of(), Optional.of(problem.about("loads")));
    }
}
