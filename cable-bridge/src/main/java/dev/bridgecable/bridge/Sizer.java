package dev.bridgecable.bridge;

import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.verification.DesignBasis;
import dev.bridgecable.verification.RopeUse;
import dev.bridgecable.verification.Verifier;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds each rope's count of wires, by passes in which the forces are held. A scratch pad. */
final class Sizer {
    /** After this many passes a count may only rise. */
    private static final int FREE_PASSES = 10;

    private static final int MOST_PASSES = 30;

    /** The share of the strength that the dead load uses at the start. A stiffer rope draws more load, so a high start can settle on larger sizes. */
    private static final double START = 0.5;

    private final Bridge given;
    private final List<Wires> wires;

    /** By each rope's keys, what it is made of and the group whose count it shares: its twins, or the spans of one section. */
    private final Map<List<Object>, Wires> made = new HashMap<>();

    private final Map<Object, Integer> counts = new HashMap<>();

    Sizer(Bridge given, List<Wires> wires) {
        this.given = given;
        this.wires = wires;
        given.resized((row, number, section) -> {
            wires.stream()
                    .filter(own -> own.section().equals(section)
                            && own.section().name().equals(section.name()))
                    .findFirst()
                    .ifPresent(own -> made.put(List.of(row, number), own));
            return section;
        });
    }

    Sizes size(DesignBasis basis, Function<SolvedBridge, Structure> structure) {
        wires.stream().filter(own -> !made.containsValue(own)).forEach(own -> {
            throw Diagnostic.of(
                            "no main cable, hanger or stay has this section, so its count cannot be found. Give it to one.")
                    .at(place(own, "count"))
                    .invalid();
        });
        if (given.balance().maxStress().isPresent()
                && made.keySet().stream().anyMatch(key -> !key.get(1).equals(0))) {
            throw Diagnostic.of(
                            "it would hold the forces down to suit the first, small sizes, and leave the girder to carry the rest. With counts to be found, use max_force or a combination's limit.")
                    .at(Place.key("balance.max_stress"))
                    .invalid();
        }
        start();
        start();
        boolean corrected = false;
        for (int pass = 1; pass <= MOST_PASSES; pass++) {
            Bridge bridge = bridge();
            Structure whole = structure.apply(bridge.solve());
            BridgeMesh mesh = whole.mesher().finished().bridge();
            Verifier verifier = whole.verifier(basis, false);
            List<Optional<Sizes.Size>> sizes = verifier.uses(List.of()).stream()
                    .map(use -> size(mesh, use, Optional.empty()))
                    .toList();
            if (!adopt(mesh, sizes, pass > FREE_PASSES || corrected)) {
                Map<String, Map.Entry<String, Double>> verdicts = verifier.verdicts();
                List<Optional<Sizes.Size>> judged = verifier.uses(List.of()).stream()
                        .map(use -> size(mesh, use, Optional.ofNullable(verdicts.get(use.rope()))))
                        .toList();
                if (!adopt(mesh, judged, true)) {
                    return new Sizes(bridge, requireEnough(mesh, shared(mesh, sizes)), verifier, pass);
                }
                corrected = true;
            }
        }
        throw Diagnostic.of(
                        "the ropes' sizes do not settle in {} passes. Give fewer sizes, or some of the counts.",
                        MOST_PASSES)
                .at(Place.key("sections"))
                .noSolution();
    }

    /** The first guess may be too stout for a least stress. */
    private void start() {
        SolvedBridge solved;
        try {
            solved = bridge().solve();
        } catch (NoSolutionException conflict) {
            solved = bridge().toBuilder().balance(Balance.unlimited()).build().solve();
        }
        Equilibrium finished = solved.structure().mesher().usual();
        BridgeMesh mesh = finished.bridge();
        counts.clear();
        Stream.concat(Judged.spans(mesh).stream(), Judged.ropes(mesh, mesh.ropes()).stream())
                .forEach(rope -> wires(mesh, rope)
                        .ifPresent(own -> counts.merge(
                                group(key(mesh, rope), own),
                                own.enough(Judged.tensions(mesh, rope)
                                                .mapToDouble(one ->
                                                        one.sensor(finished).read(finished.solution()))
                                                .max()
                                                .orElseThrow()
                                        / (START * own.section().strength().orElseThrow() * own.area())),
                                Math::max)));
    }

    private Bridge bridge() {
        return given.resized((row, number, section) -> {
            Wires own = made.get(List.<Object>of(row, number));
            Integer count = own == null ? null : counts.get(group(List.of(row, number), own));
            return own == null || count == null ? section : own.of(count);
        });
    }

    private Optional<Sizes.Size> size(BridgeMesh mesh, RopeUse use, Optional<Map.Entry<String, Double>> verdict) {
        return wires(mesh, use.measure()).map(own -> {
            Map.Entry<String, Double> worst = Stream.concat(use.governing().stream(), verdict.stream())
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow(() -> Diagnostic.of(
                                    "nothing checks {}, so its count cannot be found. Add a combination with its limit, fatigue or cable_loss.",
                                    use.rope())
                            .at(place(own, "count"))
                            .invalid());
            int count = (int) Math.round(use.area() / own.area());
            List<Integer> elements = use.measure().part() == Quantity.Part.SPAN
                    ? mesh.names().span(use.measure().row()).segments()
                    : List.of(use.measure().member(mesh));
            return new Sizes.Size(
                    use.rope(),
                    use.measure(),
                    own.section().name(),
                    count,
                    count * worst.getValue(),
                    worst.getKey(),
                    elements.stream()
                            .mapToDouble(member -> mesh.withTwin(member).count()
                                    * mesh.mesh().members().get(member).copies()
                                    * mesh.cable(member).weight())
                            .sum());
        });
    }

    /** Takes the counts that some needs give, and returns whether any has changed. */
    private boolean adopt(BridgeMesh mesh, List<Optional<Sizes.Size>> sizes, boolean onlyUp) {
        Map<Object, Integer> next = new HashMap<>(onlyUp ? counts : Map.of());
        sizes.stream()
                .flatMap(Optional::stream)
                .forEach(size -> wires(mesh, size.measure())
                        .ifPresent(own -> next.merge(
                                group(key(mesh, size.measure()), own), own.enough(size.needed()), Math::max)));
        boolean changed = !next.equals(counts);
        counts.putAll(next);
        return changed;
    }

    /** Those that share a count need what the worst of them needs. */
    private List<Optional<Sizes.Size>> shared(BridgeMesh mesh, List<Optional<Sizes.Size>> sizes) {
        Function<Sizes.Size, Object> group = size ->
                group(key(mesh, size.measure()), wires(mesh, size.measure()).orElseThrow());
        Map<Object, Sizes.Size> worst = sizes.stream()
                .flatMap(Optional::stream)
                .collect(Collectors.toMap(
                        group, size -> size, BinaryOperator.maxBy(Comparator.comparingDouble(Sizes.Size::needed))));
        return sizes.stream()
                .map(some -> some.map(own -> {
                    Sizes.Size most = Objects.requireNonNull(worst.get(group.apply(own)));
                    return new Sizes.Size(
                            own.rope(),
                            own.measure(),
                            own.section(),
                            own.count(),
                            most.needed(),
                            most.governs(),
                            own.weight());
                }))
                .toList();
    }

    private List<Optional<Sizes.Size>> requireEnough(BridgeMesh mesh, List<Optional<Sizes.Size>> sizes) {
        for (Wires own : wires) {
            List<Sizes.Size> alike = sizes.stream()
                    .flatMap(Optional::stream)
                    .filter(size ->
                            wires(mesh, size.measure()).filter(own::equals).isPresent())
                    .toList();
            if (alike.stream().allMatch(size -> size.needed() > size.count() + 1e-9)) {
                Sizes.Size least = Collections.min(alike, Comparator.comparingDouble(Sizes.Size::needed));
                throw Diagnostic.of(
                                "none of the sizes passes in any rope: even {} needs {}, for {}. Add larger ones.",
                                least.rope(),
                                Numbers.significant(least.needed(), 4),
                                least.governs())
                        .at(place(own, "sizes"))
                        .invalid();
            }
        }
        return sizes;
    }

    private Optional<Wires> wires(BridgeMesh mesh, Measure rope) {
        return rope.part() == Quantity.Part.CABLE ? Optional.empty() : Optional.ofNullable(made.get(key(mesh, rope)));
    }

    private static List<Object> key(BridgeMesh mesh, Measure rope) {
        return rope.part() == Quantity.Part.SPAN
                ? List.of(Place.span(rope.row() - 1).path(), 0)
                : List.of(rope.rope(mesh).place().path(), rope.rope(mesh).number());
    }

    private static Object group(List<Object> key, Wires own) {
        return key.get(1).equals(0) ? List.of(own, own.section().name()) : key;
    }

    private static Place place(Wires own, String key) {
        return Place.key("sections." + own.section().name() + ".wires." + key);
    }
}
