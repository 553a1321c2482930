package dev.bridgecable.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.Loading;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.In;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One load case on a whole bridge, on top of its dead load. Every load keeps its direction.
 *
 * <pre>{@code
 * Loads.named("one side").withPatch(300, 750, 60, 6).withPoint(520, 1200).withCableTemperatureChange(30)
 * }</pre>
 */
@SuppressWarnings("exports") // As the methods that are hidden.
public record Loads(String name, List<Action> actions) {
    private static final int MOST_ACTIONS = 100_005;
    private static final List<Group> ROPES = List.of(Group.CABLE, Group.HANGER, Group.STAY);

    /**
     * A load on each unit of x between two x [length]. On a curve its directions are those of its chainage.
     *
     * @param load downward [force/length]
     * @param y where that acts across the deck [length]; off the axis it adds a torque about x
     * @param lateral toward +y, on the axis [force/length]
     * @param longitudinal toward +x, on the axis [force/length]
     */
    public record DeckPatch(
            @In(LENGTH) double from,
            @In(LENGTH) double to,
            @In(FORCE_PER_LENGTH) double load,
            @In(LENGTH) double y,
            @In(FORCE_PER_LENGTH) double lateral,
            @In(FORCE_PER_LENGTH) double longitudinal)
            implements Action {
        /** Refuses a value that is not finite, and ends in the wrong order. */
        public DeckPatch {
            requireFinite("load", load, y, lateral, longitudinal);
            Require.rightOf(from, to);
        }

        @Override
        public DeckPatch times(double factor) {
            return new DeckPatch(from, to, factor * load, y, factor * lateral, factor * longitudinal);
        }

        /** @hidden */
        @Override
        public void addTo(Loading loading, int index) {
            Diagnostic.within(new Place("patch " + (index + 1), "patches[" + index + "]"), () -> {
                loading.patch(from, to, new Vector(longitudinal, lateral, -load), y);
                return this;
            });
        }
    }

    /** A load at an x [length]. Its parts [force] and its y are as in a {@link DeckPatch}. */
    public record DeckPoint(
            @In(LENGTH) double x,
            @In(FORCE) double force,
            @In(LENGTH) double y,
            @In(FORCE) double lateral,
            @In(FORCE) double longitudinal)
            implements Action {
        /** Refuses a value that is not finite. */
        public DeckPoint {
            Require.finite("x", x);
            requireFinite("force", force, y, lateral, longitudinal);
        }

        @Override
        public DeckPoint times(double factor) {
            return new DeckPoint(x, factor * force, y, factor * lateral, factor * longitudinal);
        }

        /** @hidden */
        @Override
        public void addTo(Loading loading, int index) {
            Diagnostic.within(new Place("point " + (index + 1), "points[" + index + "]"), () -> {
                loading.point(x, new Vector(longitudinal, lateral, -force), y);
                return this;
            });
        }
    }

    /** An even change of temperature in every member of a group. */
    public record Warming(Group group, double change) implements Action {
        /** Refuses a value that is not finite, and supports, which have no length. */
        public Warming {
            Require.finite(group.name().toLowerCase(Locale.ROOT) + "_temperature_change", change);
            if (group == Group.SUPPORT) {
                throw Diagnostic.of("a support takes no temperature. Warm another group.")
                        .about("group")
                        .invalid();
            }
        }

        @Override
        public Warming times(double factor) {
            return new Warming(group, factor * change);
        }

        /** @hidden */
        @Override
        public void addTo(Loading loading, int index) {
            loading.warm(group, change);
        }
    }

    /** A torque about the girder's x, right-handed: on each unit of x between two x [length], or the whole of it where they are the same. */
    public record Torque(double from, double to, double torque) implements Action {
        /** Refuses a value that is not finite, and ends in the wrong order. */
        public Torque {
            Require.finite("torque", torque);
            if (Require.finite("x", from) != to) {
                Require.rightOf(from, to);
            }
        }

        @Override
        public Torque times(double factor) {
            return new Torque(from, to, factor * torque);
        }

        /** @hidden */
        @Override
        public void addTo(Loading loading, int index) {
            loading.torque(from, to, torque);
        }
    }

    /** How much warmer the girder is for each unit of height above its axis [temperature/length]. A free girder would hog by α times it. */
    public record Gradient(double change) implements Action {
        /** Refuses a value that is not finite. */
        public Gradient {
            Require.finite("girder_temperature_gradient", change);
        }

        @Override
        public Gradient times(double factor) {
            return new Gradient(factor * change);
        }

        /** @hidden */
        @Override
        public void addTo(Loading loading, int index) {
            loading.curve(change);
        }
    }

    /** How far all sinks [length] that stands on the ground under a name: a tower, a pier, a bearing that holds z, or a support. */
    public record Settlement(String name, double drop) implements Action {
        /** Refuses a value that is not finite. */
        public Settlement {
            Require.finite(Objects.requireNonNull(name, "name"), drop);
        }

        @Override
        public Settlement times(double factor) {
            return new Settlement(name, factor * drop);
        }

        /** @hidden */
        @Override
        public void addTo(Loading loading, int index) {
            Diagnostic.within(Place.key("settlements"), () -> {
                loading.settle(name, drop);
                return this;
            });
        }
    }

    /** Copies the actions, of which there are at most 100,000 beside the temperatures. */
    public Loads {
        Objects.requireNonNull(name, "name");
        Limits.require("loads", "loads in one case", actions.size(), MOST_ACTIONS);
        actions = List.copyOf(actions);
    }

    /** Starts a case with no loads yet. To rename one, use {@link #withName}. */
    public static Loads named(String name) {
        return new Loads(name, List.of());
    }

    /** Returns the same loads under another name. */
    public Loads withName(String other) {
        return new Loads(other, actions);
    }

    /** Adds an action. */
    public Loads with(Action action) {
        return new Loads(
                name, Stream.concat(actions.stream(), Stream.of(action)).toList());
    }

    /** Adds all of another case's actions, times a factor. */
    public Loads plus(double factor, Loads other) {
        return new Loads(
                name,
                Stream.concat(actions.stream(), other.actions.stream().map(action -> action.times(factor)))
                        .toList());
    }

    /** Adds a downward load [force/length] on the axis, between two x [length]. */
    public Loads withPatch(double from, double to, double load) {
        return withPatch(from, to, load, 0);
    }

    /** Adds the same at a y [length]. */
    public Loads withPatch(double from, double to, double load, double y) {
        return with(new DeckPatch(from, to, load, y, 0, 0));
    }

    /** Adds a downward force [force] on the axis, at an x [length]. */
    public Loads withPoint(double x, double force) {
        return withPoint(x, force, 0);
    }

    /** Adds the same at a y [length]. */
    public Loads withPoint(double x, double force, double y) {
        return with(new DeckPoint(x, force, y, 0, 0));
    }

    /** Sets how much warmer a group of members is [temperature]. */
    public Loads withTemperatureChange(Group group, double change) {
        Loads others = new Loads(
                name,
                actions.stream()
                        .filter(action -> !(action instanceof Warming warming && warming.group == group))
                        .toList());
        return change == 0 ? others : others.with(new Warming(group, change));
    }

    /** Sets that of the main cables, hangers and stays. */
    public Loads withCableTemperatureChange(double change) {
        Loads warmed = this;
        for (Group group : ROPES) {
            warmed = warmed.withTemperatureChange(group, change);
        }
        return warmed;
    }

    /** Sets that of the girder. */
    public Loads withGirderTemperatureChange(double change) {
        return withTemperatureChange(Group.GIRDER, change);
    }

    /** Sets that of the towers that are members. */
    public Loads withTowerTemperatureChange(double change) {
        return withTemperatureChange(Group.TOWER, change);
    }

    /** Returns the actions of one class. */
    public <A extends Action> List<A> all(Class<A> type) {
        return actions.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns the loads along the girder. */
    public List<DeckPatch> patches() {
        return all(DeckPatch.class);
    }

    /** Returns the loads at points. */
    public List<DeckPoint> points() {
        return all(DeckPoint.class);
    }

    /** Returns how much warmer a group of members is [temperature]. */
    public double temperatureChange(Group group) {
        return all(Warming.class).stream()
                .filter(warming -> warming.group == group)
                .mapToDouble(Warming::change)
                .sum();
    }

    /** Returns each y at which a load stands. */
    public DoubleStream lanes() {
        return DoubleStream.concat(
                patches().stream().mapToDouble(DeckPatch::y), points().stream().mapToDouble(DeckPoint::y));
    }

    /** Returns whether any load pushes across the bridge, or is a torque. */
    public boolean pushesSideways() {
        return patches().stream().anyMatch(patch -> patch.lateral != 0)
                || points().stream().anyMatch(point -> point.lateral != 0)
                || !all(Torque.class).isEmpty();
    }

    /**
     * Returns what they do to a bridge, or refuses one that it cannot take.
     *
     * @hidden
     */
    public Loading on(BridgeMesh bridge) {
        Loading loading = new Loading(bridge);
        Map<Class<?>, Integer> counts = new HashMap<>();
        actions.forEach(action -> action.addTo(loading, counts.merge(action.getClass(), 1, Integer::sum) - 1));
        return loading;
    }

    private static void requireFinite(String key, double downward, double y, double lateral, double longitudinal) {
        Require.finite(key, downward);
        Require.finite("y", y);
        Require.finite("lateral", lateral);
        Require.finite("longitudinal", longitudinal);
    }
}
