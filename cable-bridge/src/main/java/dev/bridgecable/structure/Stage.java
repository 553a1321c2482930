package dev.bridgecable.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.span.PlateFriction;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Freedom;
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
 * One stage in building a bridge of any kind: what changes since the stage before. Its {@linkplain #withLoads loads}, temperatures, {@linkplain #withForce forces}
 * and {@linkplain #withStep steps} are of this stage alone; all else lasts until it is set again. Spans, hangers and stays count from 1, and both ends of a run are included.
 *
 * <p>A structure erects its members as they were fabricated: the towers are always there, and so are the bearings under whatever girder exists. A twin at -y is
 * treated like its hanger or stay. An earth-anchored bridge's own stages hang shares of a deck with no stiffness on its one cable. Each refuses the changes that it has no use for.
 *
 * <pre>{@code
 * Stage.named("first hangers").withLocked("T1", -0.2).withHangers(2, 1, 4, RopeSetting.extension(0.1))
 * }</pre>
 *
 * @param changes in the order in which they are made
 * @param loads under the stage's name
 */
public record Stage(List<Change> changes, Loads loads) {
    private static final int MOST_CHANGES = 10_000;

    /** One change, as the method that adds it describes. More may be added. */
    public sealed interface Change {}

    /** All of one part is put in. */
    public enum Whole implements Change {
        GIRDER,
        CABLES,
        HANGERS,
        STAYS
    }

    /** Girder between two x. */
    public record GirderLength(double from, double to) implements Change {}

    /** All the props, by rising x. */
    public record Props(List<Double> x) implements Change {}

    /** The further holds of a bearing. */
    public record Hold(String bearing, Set<Freedom> freedoms) implements Change {}

    /** All the towers to which the girder is joined. */
    public record Clamps(List<String> towers) implements Change {}

    /** The main cables' weight. */
    public record CableWeight(boolean finished) implements Change {}

    /** The girder's weight. */
    public record GirderWeight(boolean finished) implements Change {}

    /** The girder's further dead loads. */
    public record Ballast(boolean inPlace) implements Change {}

    /** The friction under the saddles. */
    public record Plates(double friction) implements Change {}

    /** The offsets, by tower, at which one equal part of the stage's weights goes on. */
    public record Step(Map<String, Double> offsets) implements Change {}

    /** A saddle's lock. The offset is empty for one that is let slide. */
    public record SaddleSet(String tower, OptionalDouble offset) implements Change {}

    /** A run of one span's hangers. */
    public record HangerRun(int span, int from, int to, RopeSetting setting) implements Change {}

    /** A run of one fan's stays. */
    public record StayRun(String fan, int from, int to, RopeSetting setting) implements Change {}

    /** What hangs on a run of one span's clamps. */
    public record Lift(int span, int from, int to, Kind kind, double value) implements Change {
        /** What its value is, by its key in files. */
        public enum Kind {
            SHARE,
            DECK_SHARE,
            FORCE
        }
    }

    /** The catwalk's weight. */
    public record Catwalk(double weight) implements Change {}

    /** The end of a tower's pull-back. */
    public record Release(String tower) implements Change {}

    /** How a hanger or a stay is set. */
    public record RopeSetting(By by, double value) {
        /** At its finished length. */
        public static final RopeSetting HOME = extension(0);

        /** What the value is. */
        public enum By {
            EXTENSION,
            TENSION,
            REMOVAL
        }

        /** Refuses a value that is not finite, and a tension that is not positive. */
        public RopeSetting {
            if (by == By.TENSION) {
                Require.positive("tension", value, FORCE);
            } else {
                Require.finite("extension", value);
            }
        }

        /** Adds to its finished unstressed length, as by a rod of its own section [length]. It may be negative; 0 is home. */
        public static RopeSetting extension(double length) {
            return new RopeSetting(By.EXTENSION, length);
        }

        /**
         * Jacks it to a tension [force], at a hanger's foot or a stay's tower end. The extension that gives it in this stage
         * is found, and kept.
         */
        public static RopeSetting tension(double force) {
            return new RopeSetting(By.TENSION, force);
        }

        /** Takes it out, as when it is replaced. */
        public static RopeSetting removed() {
            return new RopeSetting(By.REMOVAL, 0);
        }
    }

    /** Copies the changes, of which there are at most 10,000. */
    public Stage {
        Limits.require("stages", "changes in a stage", changes.size(), MOST_CHANGES);
        changes = List.copyOf(changes);
    }

    /** Returns a stage that changes nothing yet. Cable and girder are bare until a stage says otherwise. */
    public static Stage named(String name) {
        return new Stage(List.of(), Loads.named(name));
    }

    /** Returns its name. */
    public String name() {
        return loads.name();
    }

    /** Returns the changes of one class, in order. */
    public <T extends Change> List<T> all(Class<T> type) {
        return changes.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns whether it puts in all of a part. */
    public boolean has(Whole whole) {
        return changes.contains(whole);
    }

    /** Locks a saddle at an offset from its tower's axis [length], positive toward +x; or a rocker at a rotation [radians]. */
    public Stage withLocked(String saddle, double movement) {
        return with(new SaddleSet(
                Objects.requireNonNull(saddle, "saddle"), OptionalDouble.of(Require.finite("offset", movement))));
    }

    /** Lets a saddle slide, as it does until it is first locked. */
    public Stage withFree(String saddle) {
        return with(new SaddleSet(Objects.requireNonNull(saddle, "saddle"), OptionalDouble.empty()));
    }

    /** Gives the main cables their finished weight, with their wrapping. */
    public Stage withFinishedWeight() {
        return with(new CableWeight(true));
    }

    /** Gives them their bare weight again. */
    public Stage withBareWeight() {
        return with(new CableWeight(false));
    }

    /** Sets the cables' temperature, as a change from the design's. */
    public Stage withTemperatureChange(double change) {
        return new Stage(changes, loads.withCableTemperatureChange(Require.finite("temperature_change", change)));
    }

    /** Adds loads and temperatures, such as a crane's weight. On a bridge that is its own mirror image they must be so too. Their name is not used. */
    public Stage withLoads(Loads given) {
        return new Stage(changes, loads.plus(1, given));
    }

    /** Adds all the girder that is missing. */
    public Stage withGirder() {
        return with(Whole.GIRDER);
    }

    /** Adds the girder between the x of two of its nodes [length]. It continues its neighbour as it was fabricated. */
    public Stage withGirder(double from, double to) {
        return with(new GirderLength(from, Require.rightOf(from, to)));
    }

    /** Sets the x of all the temporary supports [length], or of none. Each is at the finished level and only pushes up. */
    public Stage withProps(double... x) {
        Limits.require("props", "props", x.length, MOST_CHANGES);
        return with(new Props(DoubleStream.of(x)
                .mapToObj(at -> Require.finite("props", at))
                .sorted()
                .toList()));
    }

    /** Holds further freedoms of a bearing at their finished place. With none, it lets go of those that were added. */
    public Stage withHeld(String bearing, Freedom... freedoms) {
        Set<Freedom> held = EnumSet.noneOf(Freedom.class);
        Collections.addAll(held, freedoms);
        return with(new Hold(Objects.requireNonNull(bearing, "bearing"), Collections.unmodifiableSet(held)));
    }

    /**
     * Sets all the towers to which the girder is rigidly joined, in their finished relation, or none. The bearing of a tower's
     * name, its hinge and what is {@linkplain #withHeld held} there rest meanwhile, and its reactions are the tower's.
     */
    public Stage withClamped(String... towers) {
        Limits.require("clamped", "clamps", towers.length, MOST_CHANGES);
        return with(new Clamps(List.of(towers)));
    }

    /** Hangs the main cables, at their finished unstressed lengths. */
    public Stage withCables() {
        return with(Whole.CABLES);
    }

    /** Sets the share of a saddle's load, from 0 to 1, that its plate's friction adds to a jack's force. It starts at 0.05. */
    public Stage withPlateFriction(double coefficient) {
        return with(new Plates(new PlateFriction(coefficient).share()));
    }

    /**
     * Adds a step. The stage's change of weights goes on in as many equal parts as it has steps, each after these saddles are
     * jacked to these offsets [length]. Its other changes come before; its own saddles are set, and its props go, after.
     */
    public Stage withStep(Map<String, Double> offsets) {
        Map<String, Double> copy = new TreeMap<>(offsets);
        copy.values().forEach(offset -> Require.finite("offset", offset));
        return with(new Step(Collections.unmodifiableMap(copy)));
    }

    /** Puts in every hanger, at its finished length. */
    public Stage withHangers() {
        return with(Whole.HANGERS);
    }

    /** Sets a run of one span's hangers. All three numbers count from 1, and both ends are included. */
    public Stage withHangers(int span, int from, int to, RopeSetting setting) {
        return with(new HangerRun(span, from, to, Objects.requireNonNull(setting, "setting")));
    }

    /** Puts in every stay, at its finished length. */
    public Stage withStays() {
        return with(Whole.STAYS);
    }

    /** Sets a run of one fan's stays, counted from 1 at the tower. Both ends are included. */
    public Stage withStays(String fan, int from, int to, RopeSetting setting) {
        return with(
                new StayRun(Objects.requireNonNull(fan, "fan"), from, to, Objects.requireNonNull(setting, "setting")));
    }

    /** Gives the girder its finished weight in place of the bare one, and its further dead loads. */
    public Stage withFinishedGirderWeight() {
        return with(new GirderWeight(true));
    }

    /** Gives the girder its bare weight again. */
    public Stage withBareGirderWeight() {
        return with(new GirderWeight(false));
    }

    /** Puts the girder's further dead loads on a bare girder too, wherever there is girder, or takes them off it. */
    public Stage withBallast(boolean inPlace) {
        return with(new Ballast(inPlace));
    }

    /** Hangs a share of their whole finished load on some nodes. */
    public Stage withLoad(int span, int from, int to, double share) {
        return with(new Lift(span, from, to, Lift.Kind.SHARE, Require.notNegative("share", share, NONE)));
    }

    /** Hangs some hangers and clamps in full, and a share of the deck's pull on them. A share of 0 is hangers with no deck. */
    public Stage withDeckShare(int span, int from, int to, double share) {
        return with(new Lift(span, from, to, Lift.Kind.DECK_SHARE, Require.notNegative("deck_share", share, NONE)));
    }

    /** Adds a downward force at each of some clamps, such as a gantry's [force]. */
    public Stage withForce(int span, int from, int to, double force) {
        return with(new Lift(span, from, to, Lift.Kind.FORCE, Require.notNegative("force", force, FORCE)));
    }

    /** Hangs a catwalk on every span [force/length], for each unstressed length of cable; 0 takes it off. */
    public Stage withCatwalk(double weight) {
        return with(new Catwalk(Require.notNegative("catwalk", weight, FORCE_PER_LENGTH)));
    }

    /** Takes the force off a tower that was pulled back. */
    public Stage withReleased(String tower) {
        return with(new Release(Objects.requireNonNull(tower, "tower")));
    }

    private Stage with(Change change) {
        return new Stage(Stream.concat(changes.stream(), Stream.of(change)).toList(), loads);
    }

    @Override
    public String toString() {
        return "Stage " + name() + ": "
                + Stream.concat(changes.stream(), loads.actions().stream()).toList();
    }
}
