package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.span.PlateFriction;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.ErectionStage;
import dev.bridgecable.structure.Loads;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The one {@link ErectionStage}: a list of changes, which are made in order.
 *
 * @param loads under the stage's name
 */
public record StageOrder(List<Change> changes, Loads loads) implements ErectionStage {
    private static final int MOST_CHANGES = 10_000;

    /** One change. */
    public sealed interface Change {}

    /** The changes that need no more words. */
    public enum Whole implements Change {
        GIRDER,
        CABLES,
        HANGERS,
        STAYS
    }

    public record GirderLength(double from, double to) implements Change {
        public GirderLength {
            if (!(Require.finite("to", to) > Require.finite("from", from))) {
                throw Diagnostic.of(
                                "to = {} is not to the right of from = {}. Give the left end first.",
                                Amount.length(to),
                                Amount.length(from))
                        .about("to", to)
                        .invalid();
            }
        }
    }

    public record Props(List<Double> x) implements Change {}

    public record Hold(String bearing, Set<Freedom> freedoms) implements Change {}

    public record Clamps(List<String> towers) implements Change {}

    public record CableWeight(boolean finished) implements Change {}

    public record GirderWeight(boolean finished) implements Change {}

    public record Ballast(boolean inPlace) implements Change {}

    public record Plates(PlateFriction friction) implements Change {}

    /** The offsets, by tower, at which one equal part of the stage's weights goes on. */
    public record Step(Map<String, Double> offsets) implements Change {}

    /** The offset is empty for a saddle that is let slide. */
    public record SaddleSet(String tower, OptionalDouble offset) implements Change {}

    public record HangerRun(int span, int from, int to, RopeOrder order) implements Change {}

    public record StayRun(String fan, int from, int to, RopeOrder order) implements Change {}

    public static StageOrder named(String name) {
        return new StageOrder(List.of(), Loads.named(name));
    }

    public static StageOrder of(ErectionStage stage) {
        return (StageOrder) Objects.requireNonNull(stage, "stage");
    }

    /** Returns the changes of one type. */
    public <T extends Change> List<T> all(Class<T> type) {
        return changes.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public boolean has(Whole whole) {
        return changes.contains(whole);
    }

    @Override
    public String name() {
        return loads.name();
    }

    @Override
    public StageOrder withGirder() {
        return with(Whole.GIRDER);
    }

    @Override
    public StageOrder withGirder(double from, double to) {
        return with(new GirderLength(from, to));
    }

    @Override
    public StageOrder withProps(double... x) {
        Limits.require("props", "props", x.length, MOST_CHANGES);
        return with(new Props(DoubleStream.of(x)
                .mapToObj(at -> Require.finite("props", at))
                .sorted()
                .toList()));
    }

    @Override
    public StageOrder withHeld(String bearing, Freedom... freedoms) {
        Set<Freedom> held = EnumSet.noneOf(Freedom.class);
        Collections.addAll(held, freedoms);
        return with(new Hold(Objects.requireNonNull(bearing, "bearing"), Collections.unmodifiableSet(held)));
    }

    @Override
    public StageOrder withClamped(String... towers) {
        Limits.require("clamped", "clamps", towers.length, MOST_CHANGES);
        return with(new Clamps(List.of(towers)));
    }

    @Override
    public StageOrder withCables() {
        return with(Whole.CABLES);
    }

    @Override
    public StageOrder withSaddle(String tower, double offset) {
        return with(new SaddleSet(
                Objects.requireNonNull(tower, "tower"), OptionalDouble.of(Require.finite("offset", offset))));
    }

    @Override
    public StageOrder withFreeSaddle(String tower) {
        return with(new SaddleSet(Objects.requireNonNull(tower, "tower"), OptionalDouble.empty()));
    }

    @Override
    public StageOrder withPlateFriction(double coefficient) {
        return with(new Plates(new PlateFriction(coefficient)));
    }

    @Override
    public StageOrder withStep(Map<String, Double> offsets) {
        Map<String, Double> copy = new TreeMap<>(offsets);
        copy.values().forEach(offset -> Require.finite("offset", offset));
        return with(new Step(Collections.unmodifiableMap(copy)));
    }

    @Override
    public StageOrder withHangers() {
        return with(Whole.HANGERS);
    }

    @Override
    public StageOrder withHangers(int span, int from, int to, RopeSetting setting) {
        return with(new HangerRun(span, from, to, (RopeOrder) Objects.requireNonNull(setting, "setting")));
    }

    @Override
    public StageOrder withStays() {
        return with(Whole.STAYS);
    }

    @Override
    public StageOrder withStays(String fan, int from, int to, RopeSetting setting) {
        return with(new StayRun(
                Objects.requireNonNull(fan, "fan"), from, to, (RopeOrder) Objects.requireNonNull(setting, "setting")));
    }

    @Override
    public StageOrder withFinishedCableWeight() {
        return with(new CableWeight(true));
    }

    @Override
    public StageOrder withFinishedGirderWeight() {
        return with(new GirderWeight(true));
    }

    @Override
    public StageOrder withBareCableWeight() {
        return with(new CableWeight(false));
    }

    @Override
    public StageOrder withBareGirderWeight() {
        return with(new GirderWeight(false));
    }

    @Override
    public StageOrder withBallast(boolean inPlace) {
        return with(new Ballast(inPlace));
    }

    @Override
    public StageOrder withLoads(Loads given) {
        Loads named = Loads.named(name())
                .withCableTemperatureChange(given.cableTemperatureChange())
                .withGirderTemperatureChange(given.girderTemperatureChange())
                .withTowerTemperatureChange(given.towerTemperatureChange());
        for (Loads.DeckPatch patch : given.patches()) {
            requireSymmetric("patches[" + named.patches().size() + "]", patch.y() * patch.load(), patch.lateral());
            named = named.with(patch);
        }
        for (Loads.DeckPoint point : given.points()) {
            requireSymmetric("points[" + named.points().size() + "]", point.y() * point.force(), point.lateral());
            named = named.with(point);
        }
        return new StageOrder(changes, named);
    }

    @Override
    public String toString() {
        return "Stage " + name() + ": " + changes;
    }

    private void requireSymmetric(String path, double torque, double lateral) {
        if (torque != 0 || lateral != 0) {
            String key = lateral != 0 ? "lateral" : "y";
            throw Diagnostic.of(
                            "a stage is solved as symmetric about y = 0, so it takes no load with {}. Remove that.",
                            key)
                    .about(key)
                    .at(Place.key(path))
                    .invalid();
        }
    }

    private StageOrder with(Change change) {
        Limits.require("stages", "changes in a stage", changes.size() + 1L, MOST_CHANGES);
        return new StageOrder(Stream.concat(changes.stream(), Stream.of(change)).toList(), loads);
    }
}
