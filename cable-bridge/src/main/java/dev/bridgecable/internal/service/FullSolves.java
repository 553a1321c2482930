package dev.bridgecable.internal.service;

import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Review;
import dev.bridgecable.structure.TrafficEnvelope;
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
public final class FullSolves {
    /**
     * The one {@link TrafficEnvelope.SolvedPeak}.
     *
     * @param extreme what the peak is reported as
     */
    public record InFull(SummaryFigure extreme, PeakReading linear, OptionalDouble nonlinear)
            implements TrafficEnvelope.SolvedPeak {
        /** Returns the change or the total on the tangent. */
        public double onTangent() {
            return extreme.of(linear);
        }

        /** Returns the same from the full solve. */
        public OptionalDouble inFull() {
            return nonlinear.stream()
                    .map(change -> change + (extreme.total() ? linear.dead() : 0))
                    .findFirst();
        }

        @Override
        public String toString() {
            return linear
                    + (nonlinear.isPresent()
                            ? "; in full, a change of " + Numbers.significant(nonlinear.getAsDouble(), 6)
                            : "");
        }
    }

    private record Aim(Subject subject, int sign) {
        static Aim of(PeakReading peak) {
            return new Aim(peak.measure(), peak.sign());
        }
    }

    /** A placement's change of its own result and the totals of all that is judged; or neither, and why. */
    private record Outcome(OptionalDouble change, List<Double> totals, Optional<Diagnostic> refusal) {}

    /** The codes have heavier rules for these, whose loads must not count for a cable. */
    private static final List<Kind> OWN_RULES = List.of(Kind.MOMENT, Kind.REACTION, Kind.SINGLE_REACTION);

    private static final List<SummaryFigure> OF_GIRDER = List.of(
            new SummaryFigure(Kind.MOMENT, 1, false),
            new SummaryFigure(Kind.MOMENT, -1, false),
            new SummaryFigure(Kind.DZ, -1, false),
            new SummaryFigure(Kind.DZ, 1, false),
            new SummaryFigure(Kind.MOMENT, 1, true),
            new SummaryFigure(Kind.MOMENT, -1, true));

    private final Framework.Finished finished;
    private final List<InFull> girder;
    private final List<InFull> range;
    private final List<InFull> judged;
    private final List<Subject> watched;
    private final Map<Aim, Double> totals = new HashMap<>();
    private final Review review;

    FullSolves(EnvelopeReading envelope) {
        finished = envelope.finished();
        watched = envelope.judged();
        ServiceLimits.Extremes linear =
                (subject, sign) -> envelope.peak(subject, sign).total();
        List<PeakReading> ofGirder = OF_GIRDER.stream().map(envelope::governing).toList();
        List<PeakReading> ofRange = envelope.widestRange().stream()
                .flatMap(cable -> Stream.of(envelope.peak(cable, 1), envelope.peak(cable, -1)))
                .toList();
        List<PeakReading> ofChecks = checks(linear).stream()
                .map(check -> envelope.peak(check.subject(), check.sign()))
                .toList();
        Map<Aim, Outcome> outcomes = solve(
                envelope,
                Stream.of(ofGirder, ofRange, ofChecks).flatMap(List::stream).toList());
        BiFunction<PeakReading, Boolean, InFull> solved = (peak, total) -> new InFull(
                new SummaryFigure(peak.measure().kind(), peak.sign(), total),
                peak,
                Objects.requireNonNull(outcomes.get(Aim.of(peak))).change);
        girder = IntStream.range(0, ofGirder.size())
                .mapToObj(i -> solved.apply(ofGirder.get(i), OF_GIRDER.get(i).total()))
                .toList();
        range = ofRange.stream().map(peak -> solved.apply(peak, false)).toList();
        judged = ofChecks.stream().map(peak -> solved.apply(peak, true)).toList();
        Totals dead = Totals.dead(finished);
        watched.forEach(subject -> reach(subject, dead.of(subject)));
        outcomes.forEach((aim, outcome) -> keep(aim, outcome, linear));
        review = judge(
                linear,
                outcomes.values().stream().flatMap(one -> one.refusal.stream()).findFirst());
    }

    /** Returns the greatest ({@code sign = 1}) or the least total of something that is judged, over all these solves. */
    double total(Subject subject, int sign) {
        return Objects.requireNonNull(totals.get(new Aim(subject, sign)));
    }

    /** Returns the girder's extremes of moment and of {@code dz}. */
    public List<InFull> girder() {
        return girder;
    }

    /** Returns the greatest and the least tension of the member with the widest range of stress; none without cables. */
    public List<InFull> range() {
        return range;
    }

    /** Returns both of those, and then the extremes that were judged. */
    public List<InFull> all() {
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
            if (!OWN_RULES.contains(aim.subject.kind()) || watched.get(i).kind() == aim.subject.kind()) {
                reach(watched.get(i), outcome.totals.get(i));
            }
        }
        if (outcome.refusal.isPresent()) {
            reach(aim.subject, linear.total(aim.subject, aim.sign));
        }
    }

    private void reach(Subject subject, double total) {
        totals.merge(new Aim(subject, 1), total, Math::max);
        totals.merge(new Aim(subject, -1), total, Math::min);
    }

    private Review judge(ServiceLimits.Extremes linear, Optional<Diagnostic> refusal) {
        Review found = new Review();
        for (ServiceLimits.Check check : checks(this::total)) {
            found.addAll(check.of(total(check.subject(), check.sign()))
                    .beside(check.of(linear.total(check.subject(), check.sign()))));
        }
        refusal.ifPresent(found::add);
        return (refusal.isEmpty()
                        ? found
                        : found.unproven("Cables and bearings under a traffic that could not be solved in full"))
                ;
    }

    private Map<Aim, Outcome> solve(EnvelopeReading envelope, List<PeakReading> peaks) {
        Map<Aim, PeakReading> distinct = new LinkedHashMap<>();
        peaks.forEach(peak -> distinct.putIfAbsent(Aim.of(peak), peak));
        envelope.place(List.copyOf(distinct.values()));

        return distinct.values().parallelStream()
                .collect(Collectors.toMap(Aim::of, this::solve, (one, same) -> one, LinkedHashMap::new));
    }

    private Outcome solve(PeakReading peak) {
        if (peak.value() == 0) {
            return new Outcome(OptionalDouble.of(0), List.of(), Optional.empty());
        }
        try {
            StateReading loaded = LoadCases.solve(finished, peak.placement());
            return new Outcome(
                    OptionalDouble.of(loaded.change(peak.measure())),
                    watched.stream()
                            .map(new Totals(finished, loaded.solution())::of)
                            .toList(),
                    Optional.empty());
        } catch (NoSolutionException e) {
            return unsolved(peak, e.diagnostic());
        } catch (InvalidInputException e) {
            return unsolved(peak, e.diagnostic());
        }
    }

    private static Outcome unsolved(PeakReading peak, Diagnostic cause) {
        Diagnostic problem = Diagnostic.of(
                "the placement for the {} could not be solved in full, so do not rely on this envelope: {}",
                peak.label(),
                cause);
        return new Outcome(OptionalDouble.empty(), List.of(), Optional.of(problem.about("loads")));
    }
}
