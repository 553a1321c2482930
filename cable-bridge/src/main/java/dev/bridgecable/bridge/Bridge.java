package dev.bridgecable.bridge;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.cables.FormFinder;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.RopeSections;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bridge in its finished geometry: a girder on its bearings, towers, and any cable systems. Each kind's builder is a
 * short way to fill one, and a hybrid is one with {@linkplain Builder#cables a further system}. Any consistent units will
 * do; x runs along the bridge and z up. Immutable, and safe to solve on many threads.
 */
@SuppressWarnings("exports") // Its protected members are for the kinds' modules.
public abstract class Bridge {
    /** All that a builder collects, whatever the kind. */
    private record Parts(
            Optional<Girder> girder,
            List<Tower> towers,
            List<Tower> piers,
            List<CableSystem> systems,
            Balance balance,
            Safety safety,
            Units units,
            OptionalDouble gravity,
            boolean zeroDisplacement) {}

    private final Parts parts;
    private final FormFinder finder;

    /**
     * Lays a bridge out, and refuses one that makes no sense.
     *
     * @hidden
     */
    protected Bridge(Builder<?> builder, CableSystem own) {
        parts = new Parts(
                builder.girder,
                List.copyOf(builder.towers),
                List.copyOf(builder.piers),
                List.copyOf(builder.systems),
                builder.balance,
                builder.safety,
                builder.units,
                builder.gravity,
                builder.zeroDisplacement);
        List<CableSystem> systems =
                Stream.concat(Stream.of(own), parts.systems.stream()).toList();
        Frame frame = Frame.of(
                parts.girder,
                parts.towers,
                parts.piers,
                systems.stream().map(system -> system.needs(this)).toList());
        finder = new FormFinder(
                frame, systems.stream().map(system -> system.rig(this, frame)).toList(), parts.balance);
    }

    /** Returns a builder that holds this bridge, to change one thing and solve again. */
    public abstract Builder<?> toBuilder();

    /**
     * Finds the finished state. No starting values are needed.
     *
     * @throws NoSolutionException if a cable would have to push or cannot hang as it is asked to, or the limits conflict
     */
    public abstract SolvedBridge solve();

    /** Returns this bridge with other sections for its main cable, hangers and stays. */
    public final Bridge resized(RopeSections sections) {
        Builder<?> builder = resizedOwn(sections);
        builder.systems.replaceAll(system -> system.resized(sections));
        return builder.build();
    }

    /**
     * Returns a builder with the kind's own cables so changed.
     *
     * @hidden
     */
    protected abstract Builder<?> resizedOwn(RopeSections sections);

    /** Returns the girder, as given. An earth-anchored cable may have none. */
    public final Optional<Girder> girder() {
        return parts.girder;
    }

    /** Returns the towers that are members. */
    public final List<Tower> towers() {
        return parts.towers;
    }

    /** Returns the piers that are members. */
    public final List<Tower> piers() {
        return parts.piers;
    }

    /** Returns the cable systems that were added to its kind's own. */
    public final List<CableSystem> furtherCables() {
        return parts.systems;
    }

    /** Returns the limits on the dead-load state. */
    public final Balance balance() {
        return parts.balance;
    }

    /** Returns what its cables are checked against. */
    public final Safety safety() {
        return parts.safety;
    }

    /** Returns its units, if they were stated. */
    public final Units units() {
        return parts.units;
    }

    /** Returns g [length/s²], if that was set or follows from the units. */
    public final OptionalDouble gravity() {
        return parts.gravity.isPresent()
                ? parts.gravity
                : Numbers.when(parts.units != Units.UNSTATED, Units.GRAVITY * parts.units.metre());
    }

    /** Returns whether the zero-displacement check was asked for. */
    public final boolean zeroDisplacement() {
        return parts.zeroDisplacement;
    }

    /**
     * Returns the form-finder, whose first system is the kind's own.
     *
     * @hidden
     */
    protected final FormFinder finder() {
        return finder;
    }

    /**
     * Returns all that the kind adds to the parts, for equality.
     *
     * @hidden
     */
    protected abstract List<Object> ownValues();

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Bridge that
                && parts.equals(that.parts)
                && ownValues().equals(that.ownValues());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(parts, ownValues());
    }

    /**
     * Collects what every bridge has, in any order.
     *
     * @param <B> the kind's own builder
     */
    public abstract static class Builder<B extends Builder<B>> {
        private Optional<Girder> girder = Optional.empty();
        private final List<Tower> towers = new ArrayList<>();
        private final List<Tower> piers = new ArrayList<>();
        private final List<CableSystem> systems = new ArrayList<>();
        private Balance balance = Balance.unlimited();
        private Safety safety = Safety.USUAL;
        private Units units = Units.UNSTATED;
        private OptionalDouble gravity = OptionalDouble.empty();
        private boolean zeroDisplacement;

        /**
         * Starts with nothing, or with a bridge's parts.
         *
         * @hidden
         */
        protected Builder(@Nullable Bridge from) {
            if (from != null) {
                girder = from.parts.girder;
                towers.addAll(from.parts.towers);
                piers.addAll(from.parts.piers);
                systems.addAll(from.parts.systems);
                balance = from.parts.balance;
                safety = from.parts.safety;
                units = from.parts.units;
                gravity = from.parts.gravity;
                zeroDisplacement = from.parts.zeroDisplacement;
            }
        }

        /** Returns the bridge, or refuses one that makes no sense. */
        public abstract Bridge build();

        /** Sets the girder. Cables whose forces are not given then get those that bend it least. */
        public B girder(Girder value) {
            girder = Optional.of(value);
            return self();
        }

        /** Adds a tower that is a member. A main cable's support of the same name and x stands on it. */
        public B tower(Tower tower) {
            Limits.require("towers", "towers", towers.size() + 1L, Limits.SPANS);
            towers.add(tower);
            return self();
        }

        /** Adds a pier: a tower with no cables, which carries the girder's bearing of its name. */
        public B pier(Tower pier) {
            Limits.require("piers", "piers", piers.size() + 1L, Limits.SPANS);
            piers.add(pier);
            return self();
        }

        /** Puts a tower in place of the one of its name. */
        public B replaceTower(Tower tower) {
            towers.set(
                    Require.named(
                            "tower",
                            tower.name(),
                            towers.stream().map(Tower::name).toList()),
                    tower);
            return self();
        }

        /** Adds a further cable system, such as stays beside a main cable. All found forces are chosen together. */
        public B cables(CableSystem system) {
            systems.add(Objects.requireNonNull(system, "system"));
            return self();
        }

        /** Sets limits on the forces that are found and on the bearings' reactions; by default none. */
        public B balance(Balance limits) {
            balance = Objects.requireNonNull(limits, "limits");
            return self();
        }

        /** Sets the safety factor under which a main cable or a stay with a strength fails its check; by default 2.5. */
        public B cableSafety(double factor) {
            safety = new Safety(factor, safety.hanger(), safety.erection(), safety.friction());
            return self();
        }

        /** Sets the same for a hanger; by default 3. */
        public B hangerSafety(double factor) {
            safety = new Safety(safety.cable(), factor, safety.erection(), safety.friction());
            return self();
        }

        /** Sets that of any of them in a stage of erection; by default 2. */
        public B erectionSafety(double factor) {
            safety = new Safety(safety.cable(), safety.hanger(), factor, safety.friction());
            return self();
        }

        /** Sets the coefficient of friction between a cable and its saddle; by default 0.15. */
        public B friction(double coefficient) {
            safety = new Safety(safety.cable(), safety.hanger(), safety.erection(), coefficient);
            return self();
        }

        /** States the units, which results then show, and into which gravity and the codes' traffic are converted. */
        public B units(Units stated) {
            units = Objects.requireNonNull(stated, "units");
            return self();
        }

        /** Sets g [length/s²], by which weights become masses; by default that of the units, or of metres. */
        public B gravity(double acceleration) {
            gravity = OptionalDouble.of(Require.positive("gravity", acceleration, NONE));
            return self();
        }

        /** Adds the finite-element check that nothing moves under dead load; by default off. */
        public B zeroDisplacement(boolean checked) {
            zeroDisplacement = checked;
            return self();
        }

        /**
         * Moves the tower of a name, if there is one, with the saddle on it. Its base keeps its level.
         *
         * @hidden
         */
        protected final void moveTower(String name, double x, double rise) {
            towers.replaceAll(tower -> !tower.name().equals(name)
                    ? tower
                    : new Tower(
                            name,
                            x,
                            tower.legs().stream()
                                    .map(point -> point.z() < tower.topZ()
                                            ? point
                                            : new Tower.LegPoint(
                                                    point.z() + rise, point.y(), point.dx(), point.section()))
                                    .toList(),
                            tower.crossBeams(),
                            tower.foundation(),
                            tower.carriesBearing()));
        }

        @SuppressWarnings("unchecked") // Each kind's builder names itself.
        private B self() {
            return (B) this;
        }
    }
}
