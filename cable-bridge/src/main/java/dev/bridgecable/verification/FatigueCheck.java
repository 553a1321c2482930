package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.internal.traffic.Rainflow;
import dev.bridgecable.internal.traffic.StructureLines;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.report.Data;
import dev.bridgecable.structure.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Counts each rope's cycles, at each end and on each side, and keeps the worst. Immutable. */
final class FatigueCheck {
    /**
     * One rope.
     *
     * @param utilisation the area that it needs under the same forces, over its own
     */
    record Worn(double stressRange, double damage, double utilisation) {}

    private static final Place PLACE = new Place("fatigue", "fatigue");

    private final Fatigue fatigue;
    private final List<Rope> ropes;
    private final Map<Measure, Worn> worn = new HashMap<>();

    FatigueCheck(Fatigue fatigue, Equilibrium finished, List<Rope> ropes) {
        this.fatigue = fatigue;
        this.ropes = ropes;
        List<Measure> tensions =
                ropes.stream().flatMap(rope -> rope.tensions().stream()).toList();
        List<Worn> found = Diagnostic.within(PLACE, () -> StructureLines.of(finished, fatigue.y()))
                .use(tensions, true, (index, surface) -> {
                    CubicLine line = surface.line(fatigue.y());
                    List<double[]> ranges = fatigue.lorries().stream()
                            .map(lorry -> Rainflow.ranges(line, lorry.axles()))
                            .toList();
                    double area = finished.bridge()
                            .section(tensions.get(index).member(finished.bridge()))
                            .area();
                    return new Worn(
                            Fatigue.largest(ranges) / area,
                            fatigue.damage(ranges, area),
                            fatigue.neededArea(ranges) / area);
                });
        IntStream.range(0, found.size()).forEach(i -> worn.put(tensions.get(i), found.get(i)));
    }

    Worn of(Rope rope) {
        ToDoubleFunction<ToDoubleFunction<Worn>> worst = value ->
                rope.tensions().stream().map(worn::get).mapToDouble(value).max().orElseThrow();
        return new Worn(
                worst.applyAsDouble(Worn::stressRange),
                worst.applyAsDouble(Worn::damage),
                worst.applyAsDouble(Worn::utilisation));
    }

    boolean sums() {
        return fatigue.crossings().isPresent();
    }

    Optional<Proof> proof() {
        return Numbers.worst(ropes, rope -> of(rope).utilisation).map(rope -> {
            Worn own = of(rope);
            Phrase allowed = Phrase.of("(", new Amount(fatigue.strength(), STRESS), " / ", fatigue.factor(), ")");
            Amount range = new Amount(own.stressRange, STRESS);
            double value = sums() ? own.damage : own.utilisation;
            return new Proof(
                    "fatigue",
                    Criterion.atMost(
                            sums() ? "Fatigue damage of a rope" : "Stress range of a rope, over its limit", 1, NONE),
                    PLACE.then(new Place(rope.place().label(), "")),
                    sums()
                            ? Phrase.of(
                                    fatigue.crossings().getAsDouble(),
                                    " / ",
                                    Fatigue.CYCLES,
                                    " × Σ share × (Δσ / ",
                                    allowed,
                                    ")^m, with m = 4 above 1 and 6 below, and Δσ up to ",
                                    range)
                            : Phrase.of(range, " / ", allowed),
                    value,
                    Optional.empty(),
                    Optional.empty(),
                    value);
        });
    }

    Data data() {
        return Rope.tree(ropes, rope -> {
            Data range = Data.NONE
                    .with("stress_range", STRESS, of(rope).stressRange)
                    .with("utilisation", of(rope).utilisation);
            return sums() ? range.with("damage", of(rope).damage) : range;
        });
    }
}
