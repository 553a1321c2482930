package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A verification as tables. */
record VerificationTables(Verifier verifier) {
    /** An extreme, with the combination that gives it. */
    private record Extreme(double value, String by) {}

    /** One design force or movement of a part. */
    private record Row(
            Phrase part, String quantity, Dimension dimension, ToDoubleBiFunction<Combined, Integer> value) {}

    List<Table> all(List<RopeUse> uses, List<Proof> proofs) {
        List<Combination> given =
                verifier.combinations.stream().map(Combined::combination).toList();
        return Tables.summariesFirst(List.of(
                Tables.of("utilisations", "Each rope's utilisation, and what governs it", uses, RopeUse.class)
                        .build(),
                Tables.of("proofs", "Each limit where it is worst", proofs)
                        .detail()
                        .text("where", proof -> proof.place().label())
                        .text("check", proof -> proof.criterion().name())
                        .phrase("formula", Proof::formula)
                        .amount(
                                "value",
                                proof -> Optional.of(new Amount(
                                        proof.value(), proof.criterion().dimension())))
                        .amount("summed", Proof::summed)
                        .amount("nonlinear", Proof::nonlinear)
                        .amount(
                                "corrected",
                                proof -> Optional.of(new Amount(
                                        proof.verdict(), proof.criterion().dimension())))
                        .amount(
                                "limit",
                                proof -> Optional.of(new Amount(
                                        proof.criterion().limit(),
                                        proof.criterion().dimension())))
                        .text("verdict", proof -> proof.passes() ? "passes" : "FAILS")
                        .build(),
                Tables.of("combinations", "Combinations", given)
                        .detail()
                        .text("name", Combination::name)
                        .text(
                                "dead",
                                one -> one.dead().stream()
                                        .map(factor -> Numbers.significant(factor, 6))
                                        .collect(Collectors.joining(", ")))
                        .number("imbalance", NONE, Combination::imbalance)
                        .text("actions", one -> pairs(one.actions(), action -> action, Object::toString))
                        .text(
                                "limits",
                                one -> pairs(
                                        one.limits(), Combination.Limit::key, limit -> Numbers.significant(limit, 4)))
                        .build(),
                extremes(
                        "design_forces",
                        "Design forces and travel, over all combinations",
                        Stream.of("girder", "bearings", "towers", "piers", "legs", "saddles")
                                .flatMap(this::rows)),
                extremes(
                        "design_anchorages",
                        "Design forces of anchorages and clamps, over all combinations",
                        verifier.ropes.stream().flatMap(VerificationTables::rows)),
                extremes(
                        "design_stations",
                        "Design forces at the girder's stations, over all combinations",
                        rows("stations")),
                Tables.of("fatigue", "Fatigue", verifier.fatigue.isEmpty() ? List.<Rope>of() : verifier.ropes)
                        .detail()
                        .text("rope", rope -> rope.place().label())
                        .number(
                                "stress_range",
                                STRESS,
                                rope -> verifier.fatigue.orElseThrow().of(rope).stressRange())
                        .optional(
                                "damage",
                                NONE,
                                rope -> Numbers.when(
                                        verifier.fatigue.orElseThrow().sums(),
                                        verifier.fatigue.orElseThrow().of(rope).damage()))
                        .digits(4)
                        .build(),
                Tables.of(
                                "cable_losses",
                                "Each cable that is lost, with the girder's static movement",
                                verifier.loss.map(check -> check.losses).orElse(List.of()))
                        .detail()
                        .text("rope", loss -> loss.rope().place().label())
                        .number("tension", FORCE, LossCheck.Loss::tension)
                        .optional("dz", LENGTH, LossCheck.Loss::dz)
                        .optional("twist", ANGLE, LossCheck.Loss::twist)
                        .build()));
    }

    private Stream<Row> rows(String key) {
        return verifier.parts(key).stream()
                .flatMap(part -> part.results().stream().map(result -> row(part.label(), result)));
    }

    private static Row row(Phrase part, List<Measure> result) {
        Quantity quantity = result.get(0).quantity();
        return new Row(
                part,
                quantity.words(),
                quantity.dimension(),
                (one, sign) -> DesignPart.worst(result, sign, one::extreme));
    }

    private static Stream<Row> rows(Rope rope) {
        Phrase label = Phrase.of(rope.place().label());
        Row tension = new Row(label, "tension", FORCE, (one, sign) -> one.tension(rope, sign));
        return rope.kind() != Combination.Limit.HANGER
                ? Stream.of(tension)
                : Stream.of(
                        tension,
                        new Row(
                                label,
                                "sliding force",
                                FORCE,
                                (one, sign) ->
                                        one.slidingForce(rope) * one.tension(rope, sign) / one.tension(rope, 1)));
    }

    private Table extremes(String name, String title, Stream<Row> all) {
        List<Row> rows = verifier.combinations.isEmpty() ? List.of() : all.toList();
        TableBuilder<Row> table = Tables.of(name, title, rows)
                .detail()
                .phrase("part", Row::part)
                .text("quantity", Row::quantity)
                .unit(Row::dimension);
        for (int sign : SummaryFigure.SIGNS) {
            String key = sign > 0 ? "max" : "min";
            table.amount(key, row -> Optional.of(new Amount(extreme(row, sign).value, row.dimension)))
                    .text(key + "_by", row -> extreme(row, sign).by);
        }
        return table.build();
    }

    private Extreme extreme(Row row, int sign) {
        return Numbers.worst(
                        verifier.combinations.stream()
                                .map(one -> new Extreme(
                                        row.value.applyAsDouble(one, sign),
                                        one.combination().name()))
                                .toList(),
                        one -> sign * one.value)
                .orElseThrow();
    }

    private static <K, V> String pairs(Map<K, V> map, Function<K, String> key, Function<V, String> value) {
        return map.entrySet().stream()
                .map(pair -> key.apply(pair.getKey()) + " " + value.apply(pair.getValue()))
                .collect(Collectors.joining(", "));
    }
}
