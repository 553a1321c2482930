package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.fe.solve.Removal;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Sensor;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loses each hanger and stay in turn, on all cores, and keeps each result's worst changes. Immutable. */
final class LossCheck {
    static final Place PLACE = new Place("cable loss", "cable_loss");

    /** Losses times elements: some minutes' work. */
    private static final long MOST_WORK = 200_000_000;

    /**
     * One rope that is lost, on its worse side.
     *
     * @param dz the largest size of the static movement of a station; nothing if the bridge does not stand
     */
    record Loss(Rope rope, double tension, OptionalDouble dz, OptionalDouble twist) {}

    /** A result's greatest rise or fall, with its dynamic factor, and the loss that gives it. */
    private record Swing(double change, double factor, Rope lost) {}

    final List<DesignPart> stations;
    final List<DesignPart> towers;
    final List<Loss> losses;

    private final CableLoss request;
    private final Effects effects;
    private final List<Rope> ropes;
    private final List<Measure> measures;
    private final Map<Measure, Integer> indices = new HashMap<>();
    private final Sensor[] sensors;
    private final double[] intact;

    /** For each measure, that of which it is the mirror image. */
    private final int[] images;

    /** By measure, for a rise and for a fall. */
    private final @Nullable Swing[][] swings;

    /** Without the girder and the towers, it reads the ropes alone. */
    LossCheck(CableLoss request, Effects effects, List<Rope> ropes, boolean whole) {
        this.request = request;
        this.effects = effects;
        this.ropes = ropes;
        BridgeMesh bridge = effects.finished.bridge();
        List<Rope> lost = Diagnostic.within(PLACE, () -> lost(bridge));
        stations =
                whole ? DesignPart.stations(bridge, List.of(Quantity.MOMENT, Quantity.DZ, Quantity.TWIST)) : List.of();
        towers = whole ? DesignPart.towers(bridge, false, List.of(Quantity.BASE_MOMENT)) : List.of();
        measures = Stream.concat(
                        ropes.stream().flatMap(rope -> rope.tensions().stream()),
                        Stream.concat(stations.stream(), towers.stream()).flatMap(DesignPart::measures))
                .toList();
        measures.forEach(measure -> indices.put(measure, indices.size()));
        effects.prepare(measures);
        sensors = measures.stream()
                .map(measure -> measure.sensor(effects.finished))
                .toArray(Sensor[]::new);
        intact = Stream.of(sensors)
                .mapToDouble(sensor -> sensor.read(effects.finished.solution()))
                .toArray();
        images = measures.stream()
                .mapToInt(measure -> measure.part() == Quantity.Part.GIRDER
                        ? index(measure)
                        : indices.getOrDefault(measure.on(!measure.otherSide()), index(measure)))
                .toArray();
        swings = new Swing[measures.size()][2];
        int cores = Math.min(lost.size(), ForkJoinPool.getCommonPoolParallelism() + 1);
        Thread caller = Thread.currentThread();
        losses = IntStream.range(0, cores)
                .parallel()
                .mapToObj(core -> {
                    Removal removal = new Removal(effects.finished.solution());
                    return lost.subList(core * lost.size() / cores, (core + 1) * lost.size() / cores).stream()
                            .takeWhile(rope -> !caller.isInterrupted())
                            .map(rope -> lose(rope, removal))
                            .toList();
                })
                .flatMap(List::stream)
                .toList();
        Require.notInterrupted();
    }

    private List<Rope> lost(BridgeMesh bridge) {
        bridge.lackInSpace().ifPresent(lack -> {
            throw Diagnostic.of(
                            "losing one cable and not its twin takes the bridge out of its plane, which needs {}. Add that under sections.",
                            lack)
                    .invalid();
        });
        Set<Integer> named = Set.copyOf(Diagnostic.each(
                request.members(),
                i -> Place.key("members[" + i + "]"),
                member -> member.on(false).member(bridge)));
        List<Rope> lost = ropes.stream()
                .filter(rope -> rope.own().part() != Quantity.Part.SPAN
                        && (named.isEmpty()
                                ? rope.kind() != Combination.Limit.CABLE || bridge.isOwn()
                                : named.contains(rope.own().member(bridge))))
                .toList();
        if (lost.isEmpty()) {
            throw Diagnostic.of("the bridge has no hanger or stay to lose. Remove cable_loss.")
                    .invalid();
        }
        Limits.require(
                "members",
                "losses times elements",
                (long) lost.size() * bridge.mesh().members().size(),
                MOST_WORK);
        ropes.forEach(rope -> rope.breakingForce(Place.key("limit")));
        return lost;
    }

    /** A bridge that is its own mirror image is solved for one side. */
    private Loss lose(Rope rope, Removal removal) {
        BridgeMesh bridge = effects.finished.bridge();
        double[] changes = new double[sensors.length];
        Map<Quantity, Double> largest = new EnumMap<>(Quantity.class);
        double tension = DesignPart.worst(rope.tensions(), 1, (one, sign) -> effects.dead(one));
        for (Measure side : rope.tensions()) {
            boolean mirrored = side.otherSide() && bridge.isMirrored();
            if (!mirrored) {
                try {
                    Solution without = removal.without(side.member(bridge));
                    Arrays.setAll(changes, i -> sensors[i].read(without) - intact[i]);
                } catch (NoSolutionException falls) {
                    return new Loss(rope, tension, OptionalDouble.empty(), OptionalDouble.empty());
                }
                IntStream.range(0, changes.length)
                        .filter(i -> measures.get(i).quantity().isMovement())
                        .forEach(i -> largest.merge(measures.get(i).quantity(), Math.abs(changes[i]), Math::max));
            }
            keep(
                    rope,
                    index(side),
                    request.dynamicFactor()
                            * (request.dead() + request.traffic() * effects.traffic(side, 1) / effects.dead(side)),
                    i -> !mirrored
                            ? changes[i]
                            : measures.get(i).quantity() == Quantity.TWIST ? -changes[i] : changes[images[i]]);
        }
        return new Loss(
                rope,
                tension,
                OptionalDouble.of(largest.getOrDefault(Quantity.DZ, 0.0)),
                OptionalDouble.of(largest.getOrDefault(Quantity.TWIST, 0.0)));
    }

    /** Of equal swings the first rope's counts, whichever thread comes first. */
    private synchronized void keep(Rope rope, int lost, double factor, IntToDoubleFunction changes) {
        for (int i = 0; i < swings.length; i++) {
            double change = i == lost ? 0 : changes.applyAsDouble(i);
            Swing before = swings[i][change > 0 ? 0 : 1];
            double gain = before == null
                    ? Math.abs(change)
                    : Math.abs(factor * change) / Math.abs(before.factor * before.change) - 1;
            if (before == null
                    ? gain > 0
                    : gain > 1e-7 || (gain > -1e-7 && index(rope.own()) < index(before.lost.own()))) {
                swings[i][change > 0 ? 0 : 1] = new Swing(change, factor, rope);
            }
        }
    }

    private int index(Measure measure) {
        return Objects.requireNonNull(indices.get(measure));
    }

    private Optional<Swing> swing(Measure measure, int sign) {
        return Optional.ofNullable(swings[index(measure)][sign > 0 ? 0 : 1]);
    }

    /** The swing starts from the intact state, so a loss never relieves. */
    double extreme(Measure measure, int sign) {
        return request.dead() * effects.dead(measure)
                + request.traffic() * effects.traffic(measure, sign)
                + swing(measure, sign).map(one -> one.factor * one.change).orElse(0.0);
    }

    double tension(Rope rope, int sign) {
        return DesignPart.worst(rope.tensions(), sign, this::extreme);
    }

    double utilisation(Rope rope) {
        return tension(rope, 1) / (request.limit() * rope.breakingForce(PLACE));
    }

    /** Returns the rope whose loss raises one's tension most. */
    Optional<Rope> governing(Rope rope) {
        return swing(rope.worst(1, one -> extreme(one, 1)), 1).map(Swing::lost);
    }

    Proof proof() {
        Rope rope = Numbers.worst(ropes, this::utilisation).orElseThrow();
        Measure worst = rope.worst(1, one -> extreme(one, 1));
        Phrase formula = Phrase.of(
                "(",
                request.dead(),
                " × ",
                Amount.force(effects.dead(worst)),
                " + ",
                request.traffic(),
                " × ",
                Amount.force(effects.traffic(worst, 1)),
                " [traffic]",
                swing(worst, 1)
                        .map(one -> Phrase.of(
                                " + ",
                                request.dynamicFactor(),
                                " × ",
                                one.factor / request.dynamicFactor(),
                                " × ",
                                Amount.force(one.change),
                                " [loss of ",
                                one.lost.place().label(),
                                "]"))
                        .orElse(Phrase.of()),
                ") / ",
                rope.resistance(request.limit()));
        return new Proof(
                "cable_loss",
                Criterion.atMost("Utilisation of a rope after a loss", 1, NONE),
                PLACE.then(new Place(rope.place().label(), "")),
                formula,
                utilisation(rope),
                Optional.empty(),
                Optional.empty(),
                utilisation(rope));
    }

    void judge(Review review) {
        List<String> fatal = losses.stream()
                .filter(loss -> loss.dz.isEmpty())
                .map(loss -> loss.rope.place().label())
                .toList();
        review.judge(
                Criterion.atMost("Losses after which the bridge does not stand", 0, NONE),
                fatal.size(),
                PLACE,
                () -> Diagnostic.of(
                        "the bridge has no stable state without {}.",
                        String.join("; nor without ", fatal.subList(0, Math.min(10, fatal.size())))));
        Numbers.worst(ropes, rope -> -tension(rope, -1))
                .filter(rope -> tension(rope, -1) <= 0)
                .ifPresent(rope -> review.add(Diagnostic.of(
                                "{} would swing to a tension of {}. It goes slack, so the scaling of the changes does not hold: run a time history.",
                                rope.place().label(),
                                Amount.force(tension(rope, -1)))
                        .at(PLACE)));
    }

    Data data() {
        return Rope.tree(
                        ropes,
                        rope -> Data.NONE
                                .with("tension_max", FORCE, tension(rope, 1))
                                .with("tension_min", FORCE, tension(rope, -1))
                                .with("utilisation", utilisation(rope))
                                .with("lost", governing(rope), Rope::name))
                .with("girder", DesignPart.data(DesignPart.girder(stations, List.of()), stations, this::extreme))
                .with("towers", towers, (DesignPart part) -> part.data(this::extreme))
                .with(
                        "losses",
                        losses,
                        (Loss loss) -> loss.rope
                                .name()
                                .and(Keys.<Loss>of()
                                        .number("tension", FORCE, Loss::tension)
                                        .optional("dz", LENGTH, Loss::dz)
                                        .optional("twist", ANGLE, Loss::twist)
                                        .data(loss)));
    }
}
