package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Traffic;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.verification.CableLoss;
import dev.bridgecable.verification.Combination;
import dev.bridgecable.verification.DesignBasis;
import dev.bridgecable.verification.DesignCode;
import dev.bridgecable.verification.Fatigue;
import dev.bridgecable.verification.Lorry;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Reads what a model is verified against: {@code design}, {@code combinations}, {@code fatigue} and {@code cable_loss}. */
final class DesignReader {
    static final List<String> KEYS = List.of("design", "combinations", "fatigue", "cable_loss");

    private DesignReader() {}

    static boolean isAsked(Entry model) {
        return KEYS.stream().anyMatch(model::has);
    }

    static DesignBasis basis(Entry model) {
        List<Loads> cases = LoadsReader.cases(model);
        List<Map.Entry<String, Loads>> byAction = model.each(
                "load_cases",
                (entry, number) ->
                        Map.entry(entry.text("action", cases.get(number - 1).name()), cases.get(number - 1)));
        List<Map.Entry<String, Traffic>> traffic = model.each(
                "traffic",
                (entry, number) ->
                        Map.entry(entry.text("action", DesignBasis.TRAFFIC), TrafficReader.traffic(entry, number)));
        DesignBasis basis = new DesignBasis(
                byAction,
                traffic,
                Optional.empty(),
                Map.of(),
                model.each("combinations", DesignReader::combination),
                model.find("fatigue").map(entry -> entry.guard(() -> fatigue(entry))),
                model.find("cable_loss").map(entry -> entry.guard(() -> loss(entry, new HangerNames(model)))));
        return model.find("design")
                .map(design -> design.guard(() -> coded(basis, design)))
                .orElse(basis);
    }

    private static DesignBasis coded(DesignBasis given, Entry design) {
        DesignBasis basis = given.withCode(design.get("code").choice(DesignCode.class));
        for (Map.Entry<String, Entry> row :
                design.find("limits").map(Entry::map).orElse(Map.of()).entrySet()) {
            for (Map.Entry<Combination.Limit, Double> limit :
                    limits(row.getValue()).entrySet()) {
                basis = basis.withCodeLimit(row.getKey(), limit.getKey(), limit.getValue());
            }
        }
        return basis;
    }

    private static Combination combination(Entry entry, int number) {
        Map<String, Combination.Factor> actions = new LinkedHashMap<>();
        entry.ifPresent(
                "actions",
                given -> given.map()
                        .forEach((action, factor) -> actions.put(
                                action,
                                factor.guard(() -> factor.isMap()
                                        ? new Combination.Factor(factor.number("tandem"), factor.number("uniform"))
                                        : Combination.Factor.of(factor.quantity(Dimension.NONE))))));
        return new Combination(
                entry.text("name", "combination " + number),
                entry.find("dead")
                        .map(dead -> DoubleStream.of(dead.numbers()).boxed().toList())
                        .orElse(List.of(1.0)),
                entry.number("imbalance"),
                actions,
                entry.find("limits").map(DesignReader::limits).orElse(Map.of()));
    }

    private static Map<Combination.Limit, Double> limits(Entry entry) {
        Map<Combination.Limit, Double> limits = new EnumMap<>(Combination.Limit.class);
        entry.map()
                .keySet()
                .forEach(key -> limits.put(
                        Combination.Limit.valueOf(key.toUpperCase(Locale.ROOT)),
                        key.equals("uplift")
                                ? entry.number(key)
                                : entry.get(key).ratio()));
        return limits;
    }

    private static Fatigue fatigue(Entry entry) {
        List<Lorry> lorries = entry.get("lorries").isList()
                ? entry.each(
                        "lorries", (lorry, number) -> new Lorry(TrafficReader.vehicle(lorry), lorry.number("share")))
                : Lorry.standard(entry.get("lorries").choice(Lorry.NAMES, name -> name), Units.KILONEWTON_METRE);
        return entry.has("limit")
                ? Fatigue.range(
                        entry.only("fatigue with a limit", "y", "lorries", "limit", "factor")
                                .number("y"),
                        lorries,
                        entry.number("limit"),
                        entry.number("factor"))
                : Fatigue.damage(
                        entry.number("y"),
                        lorries,
                        entry.number("per_year"),
                        entry.number("years"),
                        entry.number("category"),
                        entry.number("factor"));
    }

    private static CableLoss loss(Entry entry, HangerNames names) {
        List<Measure> members = entry.each(
                "members",
                (member, number) -> member.has("stay")
                        ? Measure.stay(member.only("a stay", "stay").get("stay").text())
                        : member.has("cable")
                                ? Measure.of(
                                        Quantity.TENSION,
                                        member.only("a cable", "cable")
                                                .get("cable")
                                                .text())
                                : Measure.hanger(
                                        member.get("span").integer(),
                                        names.number(
                                                member.get("hanger"),
                                                member.get("span").integer())));
        return new CableLoss(
                entry.number("dynamic_factor"),
                entry.number("dead"),
                entry.number("traffic"),
                entry.number("limit"),
                members);
    }
}
