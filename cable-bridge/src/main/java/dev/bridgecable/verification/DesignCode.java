package dev.bridgecable.verification;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Review;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The combinations of a design code, as one table of data. Its figures come from programs and digests, not from the codes' own texts,
 * and a national annex may differ.
 */
public enum DesignCode {
    /** EN 1990 A2 and EN 1993-1-11. */
    EUROCODE,
    /** AASHTO LRFD, with PTI's limit for stays. */
    AASHTO,
    /** JTG D60-2015. */
    JTG;

    /** The actions that the codes know. */
    public static final List<String> ACTIONS = List.of(DesignBasis.TRAFFIC, "wind", "temperature");

    /**
     * One row, with each action leading.
     *
     * @param others each action's factor while another leads; none if all act together
     */
    private record Row(Combination leading, List<Combination.Factor> others) {}

    /** Returns where its figures are from. */
    public String source() {
        return switch (this) {
            case EUROCODE ->
                "EN 1990 A2 and EN 1993-1-11, at second hand (XC, and one digest for the ropes' limits and the imbalance)";
            case AASHTO -> "AASHTO LRFD and PTI, at second hand (CivilPy, PGSuper, and one digest for 0.65)";
            case JTG -> "JTG D60-2015, at second hand (femotion, calla, and the textbook 桥梁工程)";
        };
    }

    /** Returns the names of its rows. */
    public List<String> rows() {
        return rows(0).stream().map(row -> row.leading.name()).toList();
    }

    /**
     * Returns its combinations for some actions. A row in which one leads is written once for each.
     *
     * @param superimposed the share of the girder's weight that is above its bare weight
     * @param limits by row, in place of its own
     */
    public List<Combination> combinations(
            Set<String> actions, double superimposed, Map<String, Map<Combination.Limit, Double>> limits) {
        List<String> present = ACTIONS.stream().filter(actions::contains).toList();
        List<Combination> written = new ArrayList<>();
        for (Row row : rows(superimposed)) {
            Combination all = row.leading;
            Map<Combination.Limit, Double> kept = new TreeMap<>(all.limits());
            kept.putAll(limits.getOrDefault(all.name(), Map.of()));
            for (String leader : row.others.isEmpty() || present.isEmpty() ? List.of("") : present) {
                Map<String, Combination.Factor> factors = new LinkedHashMap<>(all.actions());
                factors.keySet().retainAll(present);
                factors.replaceAll((action, factor) ->
                        leader.isEmpty() || action.equals(leader) ? factor : row.others.get(ACTIONS.indexOf(action)));
                written.add(new Combination(
                        (all.name() + " " + leader).strip(), all.dead(), all.imbalance(), factors, kept));
            }
        }
        return written;
    }

    private List<Row> rows(double superimposed) {
        List<Combination.Factor> ultimate =
                List.of(new Combination.Factor(1.0125, 0.54), Combination.Factor.of(0.9), Combination.Factor.of(0.9));
        Function<Combination, Row> strength = row -> new Row(
                ropes(row, 0.65)
                        .withDead(1.25 + 0.25 * superimposed, 0.9 - 0.25 * superimposed)
                        .withLimit(Combination.Limit.UPLIFT, 0),
                List.of());
        double importance = 1.1;
        return switch (this) {
            case EUROCODE ->
                List.of(
                        new Row(
                                ropes(row("ULS", 1.35, 1.5, 1.5), 1 / 1.5)
                                        .withDead(1.35, 1)
                                        .withLimit(Combination.Limit.SLIP, 1.65),
                                ultimate),
                        new Row(
                                ropes(row("characteristic", 1, 1, 1), 0.45),
                                List.of(
                                        new Combination.Factor(0.75, 0.4),
                                        Combination.Factor.of(0.6),
                                        Combination.Factor.of(0.6))),
                        new Row(
                                row("equilibrium", 1.35, 1.5, 1.5)
                                        .withImbalance(0.05)
                                        .withLimit(Combination.Limit.UPLIFT, 0),
                                ultimate));
            case AASHTO ->
                List.of(
                        strength.apply(row("Strength I", 1.75, 0, 1)),
                        strength.apply(row("Strength III", 0, 1, 1)),
                        strength.apply(row("Strength V", 1.35, 1, 1)),
                        new Row(row("Service I", 1, 1, 1), List.of()));
            case JTG ->
                List.of(
                        new Row(
                                row("basic", importance * 1.4, importance * 1.4, importance * 1.4)
                                        .withDead(importance * 1.2, importance)
                                        .withLimit(Combination.Limit.UPLIFT, 0),
                                DoubleStream.of(1.05, 0.825, 1.05)
                                        .mapToObj(factor -> Combination.Factor.of(importance * factor))
                                        .toList()),
                        new Row(
                                ropes(row("standard", 1, 1, 1), 1 / 2.5)
                                        .withLimit(Combination.Limit.HANGER, 1 / 3.0)
                                        .withLimit(Combination.Limit.SLIP, 2),
                                List.of()));
        };
    }

    private static Combination row(String name, double... factors) {
        Combination row = Combination.named(name);
        for (int i = 0; i < factors.length; i++) {
            row = factors[i] == 0 ? row : row.withAction(ACTIONS.get(i), factors[i]);
        }
        return row;
    }

    private static Combination ropes(Combination row, double share) {
        return row.withLimit(Combination.Limit.CABLE, share)
                .withLimit(Combination.Limit.HANGER, share)
                .withLimit(Combination.Limit.STAY, share);
    }

    /** Notes what it cannot check of a model with some actions, and what no source confirms. */
    void doubt(
            Review review,
            Set<String> actions,
            double superimposed,
            Map<String, Map<Combination.Limit, Double>> limits) {
        ACTIONS.stream()
                .filter(action -> !actions.contains(action))
                .forEach(action ->
                        review.omit("The code's combinations with " + action + ", as nothing has that action"));
        if (this == JTG
                && limits.getOrDefault("basic", Map.of()).keySet().stream().noneMatch(Combination.Limit::isOfRopes)) {
            review.omit(
                    "The ropes in JTG's basic combination, for want of their limits, which no source at hand gives");
        }
        if (this == AASHTO && superimposed == 0) {
            review.add(Diagnostic.of(
                            "all of the girder's weight is factored as structure, and none as paving. Give its sections a bare_weight.")
                    .about("design"));
        }
        if (this == AASHTO && actions.contains("temperature")) {
            review.add(Diagnostic.of(
                            "aashto: no source at hand confirms the factor of 1 on temperature. Check against the code before you rely on it.")
                    .about("design"));
        }
    }
}
