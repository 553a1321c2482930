package dev.bridgecable.verification;

import dev.bridgecable.internal.service.GirderSearch;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.report.Data;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Traffic;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks a structure against a basis. Immutable.
 *
 * @hidden
 */
@SuppressWarnings("exports") // It is for the library's own use.
public final class Verifier {
    final DesignBasis basis;
    final BridgeMesh bridge;
    final List<Rope> ropes;
    final List<Combined> combinations;
    final Optional<FatigueCheck> fatigue;
    final Optional<LossCheck> loss;
    final Effects effects;

    /** The parts that a combination lists, by their keys. */
    final Map<String, List<DesignPart>> parts = new LinkedHashMap<>();

    /** Works out all the parts, or as much as the sizes of the ropes need. */
    public Verifier(Equilibrium finished, DesignBasis basis, Function<Traffic, TrafficJob> job, boolean whole) {
        this.basis = basis;
        bridge = finished.bridge();
        ropes = Rope.all(bridge);
        List<Combination> all = basis.all(GirderWeight.superimposed(bridge));
        if (all.isEmpty() && basis.fatigue().isEmpty() && basis.loss().isEmpty()) {
            throw Diagnostic.of(
                            "there is nothing to check. Give a code, a combination, fatigue or the loss of a cable.")
                    .invalid();
        }
        int own = all.size() - basis.combinations().size();
        IntFunction<Place> place = i -> new Place(
                "combination '" + all.get(i).name() + "'", i < own ? "design" : "combinations[" + (i - own) + "]");
        IntStream.range(0, all.size()).forEach(i -> require(all.get(i), all.subList(0, i), place.apply(i)));
        effects = new Effects(finished, basis, all, job);
        combinations = IntStream.range(0, all.size())
                .mapToObj(i -> new Combined(all.get(i), place.apply(i), effects, ropes))
                .toList();
        if (whole && !all.isEmpty()) {
            parts.putAll(Map.of(
                    "stations",
                    DesignPart.stations(bridge, DesignPart.OF_STATIONS),
                    "bearings",
                    DesignPart.bearings(bridge),
                    "towers",
                    DesignPart.towers(bridge, false, DesignPart.OF_TOWERS),
                    "piers",
                    DesignPart.towers(bridge, true, DesignPart.OF_TOWERS),
                    "legs",
                    DesignPart.legs(bridge),
                    "saddles",
                    DesignPart.saddles(bridge)));
        }
        if (!all.isEmpty()) {
            effects.prepare(Stream.concat(
                            ropes.stream().flatMap(rope -> rope.tensions().stream()),
                            parts.values().stream().flatMap(List::stream).flatMap(DesignPart::measures))
                    .toList());
        }
        if (!parts("stations").isEmpty()) {
            parts.put("girder", DesignPart.girder(parts("stations"), between()));
        }
        fatigue = basis.fatigue().map(check -> new FatigueCheck(check, finished, ropes));
        loss = basis.loss().map(check -> new LossCheck(check, effects, ropes, whole));
    }

    /** Returns the sections at which any combination may have an extreme of the continuous girder. */
    private Set<Measure> between() {
        List<SummaryFigure> figures = SummaryFigure.of(false, Quantity.MOMENT, Quantity.SHEAR, Quantity.DZ);
        List<GirderSearch> searches = combinations.stream()
                .map(one -> GirderSearch.of(bridge.girder(), Loads.named(""), figures))
                .toList();
        Set<Measure> all = new LinkedHashSet<>();
        for (List<Measure> wanted = List.copyOf(searches.get(0).sections()); !wanted.isEmpty(); ) {
            all.addAll(wanted);
            effects.prepare(wanted);
            wanted = IntStream.range(0, searches.size())
                    .boxed()
                    .flatMap(i -> searches
                            .get(i)
                            .next((figure, at) ->
                                    figure.sign() * combinations.get(i).extreme(at, figure.sign()))
                            .stream())
                    .toList();
        }
        return all;
    }

    private void require(Combination combination, List<Combination> earlier, Place place) {
        if (earlier.stream().anyMatch(other -> other.name().equals(combination.name()))) {
            throw Diagnostic.of("an earlier combination has this name. Give each its own.")
                    .about("name")
                    .at(place)
                    .invalid();
        }
        Set<String> known = basis.actions();
        Stream.concat(
                        combination.actions().keySet().stream(),
                        Stream.of(DesignBasis.TRAFFIC)
                                .filter(traffic -> combination.limits().containsKey(Combination.Limit.DEFLECTION)))
                .filter(action -> !known.contains(action))
                .forEach(action -> {
                    throw Diagnostic.of(
                                    "no load case or envelope has the action '{}'. {}",
                                    action,
                                    known.isEmpty() ? "Add one." : "The actions are: " + String.join(", ", known) + ".")
                            .about(action)
                            .at(place.then("actions"))
                            .invalid();
                });
        ropes.stream()
                .filter(rope -> combination.limits().containsKey(rope.kind()))
                .forEach(rope ->
                        rope.breakingForce(place.then("limits." + rope.kind().key())));
    }

    List<DesignPart> parts(String key) {
        return parts.getOrDefault(key, List.of());
    }

    /** Returns each rope's utilisations, with its greatest tension in each of some stages, by their names. */
    public List<RopeUse> uses(List<Map.Entry<String, Map<Measure, Double>>> stages) {
        return ropes.stream()
                .map(rope -> {
                    Function<Boolean, Optional<Combined>> worst = ultimate -> Numbers.worst(
                            combinations.stream()
                                    .filter(one -> one.combination().isUltimate() == ultimate
                                            && one.utilisation(rope).isPresent())
                                    .toList(),
                            one -> one.utilisation(rope).orElseThrow());
                    Optional<Combined> service = worst.apply(false);
                    Optional<Combined> ultimate = worst.apply(true);
                    Optional<Map.Entry<String, Map<Measure, Double>>> stage = Numbers.worst(
                                    stages, one -> one.getValue().getOrDefault(rope.own(), 0.0))
                            .filter(one -> rope.section().strength().isPresent()
                                    && one.getValue().containsKey(rope.own()));
                    return new RopeUse(
                            rope.place().label(),
                            rope.own(),
                            rope.section().name(),
                            rope.section().area(),
                            value(service, one -> one.utilisation(rope).orElseThrow()),
                            service.map(one -> one.combination().name()).orElse(""),
                            value(ultimate, one -> one.utilisation(rope).orElseThrow()),
                            ultimate.map(one -> one.combination().name()).orElse(""),
                            value(fatigue, one -> one.of(rope).utilisation()),
                            value(loss, one -> one.utilisation(rope)),
                            loss.flatMap(one -> one.governing(rope))
                                    .map(lost -> lost.place().label())
                                    .orElse(""),
                            value(
                                    stage,
                                    one -> one.getValue().getOrDefault(rope.own(), 0.0)
                                            * bridge.safety().erection()
                                            / rope.breakingForce(rope.place())),
                            stage.map(Map.Entry::getKey).orElse(""));
                })
                .toList();
    }

    /** Returns the verdicts on the worst ropes, by their labels: the greatest utilisation once a full solve has corrected it, with its combination. */
    public Map<String, Map.Entry<String, Double>> verdicts() {
        Map<String, Map.Entry<String, Double>> found = new HashMap<>();
        for (Combined one : combinations) {
            LimitChecks checks = new LimitChecks(one);
            one.combination().limits().keySet().stream()
                    .filter(Combination.Limit::isOfRopes)
                    .flatMap(kind -> checks.strength(kind).stream())
                    .forEach(worst -> found.merge(
                            worst.getKey().place().label(),
                            Map.entry(one.combination().name(), worst.getValue().verdict()),
                            BinaryOperator.maxBy(Map.Entry.comparingByValue())));
        }
        return found;
    }

    /** Returns some values of each rope as a file has them, in the order of {@link #uses}. */
    public Data tree(IntFunction<Data> values) {
        IdentityHashMap<Rope, Integer> indices = new IdentityHashMap<>();
        ropes.forEach(rope -> indices.put(rope, indices.size()));
        return Rope.tree(ropes, rope -> values.apply(indices.getOrDefault(rope, -1)));
    }

    private static <T> OptionalDouble value(Optional<T> source, ToDoubleFunction<T> value) {
        return source.stream().mapToDouble(value).findAny();
    }
}
