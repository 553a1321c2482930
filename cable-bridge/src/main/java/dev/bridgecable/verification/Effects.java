package dev.bridgecable.verification;

import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Sensor;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.internal.traffic.StructureLines;
import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.internal.traffic.Weights;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Traffic;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each action does to each result of one structure, found once for all combinations. Safe on many threads. */
final class Effects {
    /** Past this many results the cores share the work. */
    private static final int MANY = 100;

    /**
     * One result.
     *
     * @param cases its change in each
     * @param traffic its greatest and least change, by traffic and by weights
     * @param weighed {@code ∫ w |η| dx}
     */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Effect(double dead, double[] cases, double[][] traffic, double weighed) {}

    /**
     * One action's worst alternative for a result.
     *
     * @param change factored
     * @param source the index of a traffic, or after those of a case
     */
    record Term(String action, Combination.Factor factor, int source, double change) {}

    final Equilibrium finished;
    private final DesignBasis basis;
    private final List<TrafficJob> jobs;
    private final List<Solution> cases;
    private final List<Weights> weights;
    private final List<Loads.DeckPatch> girderWeight;
    private final Map<Measure, Effect> known = new ConcurrentHashMap<>();

    Effects(
            Equilibrium finished,
            DesignBasis basis,
            List<Combination> combinations,
            Function<Traffic, TrafficJob> job) {
        this.finished = finished;
        this.basis = basis;
        Set<String> used = Stream.concat(
                        combinations.stream().flatMap(one -> one.actions().keySet().stream()),
                        Stream.of(DesignBasis.TRAFFIC))
                .collect(Collectors.toSet());
        jobs = Diagnostic.each(basis.traffic(), i -> Place.key("traffic[" + i + "]"), one -> job.apply(one.getValue()));
        TrafficJob.limit(jobs);
        cases = Diagnostic.each(
                basis.cases(),
                i -> Place.loadCase(i, basis.cases().get(i).getValue().name()),
                one -> used.contains(one.getKey())
                        ? Loaded.solve(finished, one.getValue()).solution()
                        : finished.solution());
        weights = Stream.concat(
                        Stream.of(Weights.EVEN),
                        combinations.stream()
                                .flatMap(one -> one.actions().values().stream())
                                .map(Combination.Factor::weights))
                .distinct()
                .toList();
        girderWeight = combinations.stream().anyMatch(one -> one.imbalance() > 0)
                ? GirderWeight.of(finished.bridge())
                : List.of();
    }

    /** Finds those that are not known yet, together. */
    void prepare(Collection<Measure> measures) {
        List<Measure> wanted = measures.stream()
                .distinct()
                .filter(measure -> !known.containsKey(measure))
                .toList();
        if (jobs.isEmpty() && girderWeight.isEmpty()) {
            wanted.forEach(measure -> known.put(measure, effect(measure, new double[0][], 0)));
            return;
        }
        new StructureLines(finished).use(wanted, wanted.size() > MANY, (index, surface) -> {
            double[][] traffic = jobs.stream()
                    .map(job -> SummaryFigure.SIGNS.stream()
                            .flatMapToDouble(sign -> job.applied().values(surface, sign, weights))
                            .toArray())
                    .toArray(double[][]::new);
            Effect effect = effect(
                    wanted.get(index),
                    traffic,
                    girderWeight.isEmpty() ? 0 : GirderWeight.over(surface.line(0), girderWeight));
            known.put(wanted.get(index), effect);
            return effect;
        });
    }

    private Effect effect(Measure measure, double[][] traffic, double weighed) {
        Sensor sensor = measure.sensor(finished);
        double dead = sensor.read(finished.solution());
        return new Effect(
                measure.quantity().isMovement() ? 0 : dead,
                cases.stream()
                        .mapToDouble(solution -> sensor.read(solution) - dead)
                        .toArray(),
                traffic,
                weighed);
    }

    private Effect of(Measure measure) {
        if (!known.containsKey(measure)) {
            prepare(List.of(measure));
        }
        return Objects.requireNonNull(known.get(measure));
    }

    double dead(Measure measure) {
        return of(measure).dead;
    }

    double weighed(Measure measure) {
        return of(measure).weighed;
    }

    /** Returns an action's worst change toward a sign, which is nothing if all its alternatives relieve. */
    Term term(Measure measure, int sign, String action, Combination.Factor factor) {
        Effect effect = of(measure);
        int column = weights.indexOf(factor.weights()) + (sign > 0 ? 0 : weights.size());
        Term worst = new Term(action, factor, -1, 0);
        for (int i = 0; i < jobs.size() + cases.size(); i++) {
            if (action.equals(
                    (i < jobs.size() ? basis.traffic().get(i) : basis.cases().get(i - jobs.size())).getKey())) {
                double change = i < jobs.size()
                        ? factor.scale() * effect.traffic[i][column]
                        : factor.tandem() * effect.cases[i - jobs.size()];
                worst = sign * change > sign * worst.change ? new Term(action, factor, i, change) : worst;
            }
        }
        return worst;
    }

    /** Returns the worst change under the unfactored action {@code traffic}. */
    double traffic(Measure measure, int sign) {
        return term(measure, sign, DesignBasis.TRAFFIC, Combination.Factor.of(1)).change;
    }

    /** Returns the loads behind a term, unfactored, under its alternative's name; and their change, on the tangent if they are traffic. */
    Map.Entry<Loads, Double> loads(Measure measure, int sign, Term term) {
        if (isCase(term)) {
            return Map.entry(
                    basis.cases().get(term.source - jobs.size()).getValue(),
                    of(measure).cases[term.source - jobs.size()]);
        }
        TrafficJob job = jobs.get(term.source);
        return job.lines()
                .use(List.of(measure), false, (index, surface) -> {
                    PlacedLoads placed = job.applied()
                            .place(surface, sign, List.of(term.factor.weights()))
                            .get(0);
                    return Map.entry(
                            placed.loads(job.traffic().name(), job.lines()::standing),
                            term.factor.weights().equals(Weights.EVEN) ? placed.value(sign) : placed.effect(surface));
                })
                .get(0);
    }

    boolean isCase(Term term) {
        return term.source >= jobs.size();
    }

    /** Returns the name of a term's alternative. */
    String name(Term term) {
        return term.source < jobs.size()
                ? jobs.get(term.source).traffic().name()
                : basis.cases().get(term.source - jobs.size()).getValue().name();
    }

    /** Returns whether a plane model has moved any lane to its axis. */
    boolean isFlattened() {
        return jobs.stream().anyMatch(job -> job.applied().isFlattened());
    }
}
