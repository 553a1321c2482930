package dev.bridgecable.verification;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Traffic;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a structure is verified against: its actions, their combinations, fatigue and the loss of a cable. The load cases and traffics of one
 * action are alternatives, such as summer and winter. Immutable.
 *
 * <pre>{@code
 * DesignBasis.empty().withTraffic(road).withCase("temperature", summer).withCase("temperature", winter).withCode(DesignCode.EUROCODE)
 * }</pre>
 *
 * @param cases each with its action
 * @param traffic likewise
 * @param codeLimits by the code's row, in place of its own
 */
public record DesignBasis(
        List<Map.Entry<String, Loads>> cases,
        List<Map.Entry<String, Traffic>> traffic,
        Optional<DesignCode> code,
        Map<String, Map<Combination.Limit, Double>> codeLimits,
        List<Combination> combinations,
        Optional<Fatigue> fatigue,
        Optional<CableLoss> loss) {
    /** The action that a limit on deflection and the loss of a cable read. */
    public static final String TRAFFIC = "traffic";

    /** Copies the lists, of at most 1,000 each. */
    public DesignBasis {
        Limits.require(
                "combinations",
                "combinations, load cases or envelopes",
                Math.max(combinations.size(), Math.max(cases.size(), traffic.size())),
                Limits.JOBS);
        cases = List.copyOf(cases);
        traffic = List.copyOf(traffic);
        codeLimits = Map.copyOf(codeLimits);
        combinations = List.copyOf(combinations);
    }

    /** Starts one with nothing in it. */
    public static DesignBasis empty() {
        return new DesignBasis(
                List.of(), List.of(), Optional.empty(), Map.of(), List.of(), Optional.empty(), Optional.empty());
    }

    /** Adds a load case to an action. */
    public DesignBasis withCase(String action, Loads loads) {
        return new DesignBasis(
                plus(cases, Map.entry(action, loads)), traffic, code, codeLimits, combinations, fatigue, loss);
    }

    /** Adds an envelope to the action {@code traffic}. A road and its footways belong in one. */
    public DesignBasis withTraffic(Traffic loads) {
        return withTraffic(TRAFFIC, loads);
    }

    /** Adds one to any action. */
    public DesignBasis withTraffic(String action, Traffic loads) {
        return new DesignBasis(
                cases, plus(traffic, Map.entry(action, loads)), code, codeLimits, combinations, fatigue, loss);
    }

    /** Writes a code's combinations before your own. */
    public DesignBasis withCode(DesignCode given) {
        return new DesignBasis(cases, traffic, Optional.of(given), Map.of(), combinations, fatigue, loss);
    }

    /** Sets a limit in one of that code's rows. */
    public DesignBasis withCodeLimit(String row, Combination.Limit limit, double value) {
        Require.named(
                "limits",
                row,
                code.orElseThrow(() -> Diagnostic.of("there is no code whose limit to set. Call withCode first.")
                                .invalid())
                        .rows());
        Map<String, Map<Combination.Limit, Double>> more = new HashMap<>(codeLimits);
        more.put(
                row,
                new Combination(row, List.of(1.0), 0, Map.of(), codeLimits.getOrDefault(row, Map.of()))
                        .withLimit(limit, value)
                        .limits());
        return new DesignBasis(cases, traffic, code, more, combinations, fatigue, loss);
    }

    /** Adds a combination of your own. */
    public DesignBasis with(Combination combination) {
        return new DesignBasis(cases, traffic, code, codeLimits, plus(combinations, combination), fatigue, loss);
    }

    /** Sets the check of fatigue. */
    public DesignBasis with(Fatigue check) {
        return new DesignBasis(cases, traffic, code, codeLimits, combinations, Optional.of(check), loss);
    }

    /** Sets the check of the loss of a cable. */
    public DesignBasis with(CableLoss check) {
        return new DesignBasis(cases, traffic, code, codeLimits, combinations, fatigue, Optional.of(check));
    }

    /** Returns the actions that its cases and traffics have. */
    public Set<String> actions() {
        return Stream.concat(traffic.stream(), cases.stream())
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns whether some combinations have a limit, and name every action between them. */
    public boolean limits(Combination.Limit limit) {
        List<Combination> limited =
                all(0).stream().filter(one -> one.limits().containsKey(limit)).toList();
        return !limited.isEmpty()
                && actions().stream()
                        .allMatch(action ->
                                limited.stream().anyMatch(one -> one.actions().containsKey(action)));
    }

    /** Returns the code's combinations and then the user's, for a girder with this share of its weight above the bare one. */
    List<Combination> all(double superimposed) {
        return Stream.concat(
                        code.stream().flatMap(own -> own.combinations(actions(), superimposed, codeLimits).stream()),
                        combinations.stream())
                .toList();
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
