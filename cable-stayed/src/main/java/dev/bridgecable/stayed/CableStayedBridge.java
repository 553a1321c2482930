package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Gravity;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.stayed.internal.tuning.StayedLayout;
import dev.bridgecable.stayed.internal.tuning.StayedOutline;
import dev.bridgecable.stayed.internal.tuning.TunedBridge;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A cable-stayed bridge in its finished geometry, in any consistent units. Immutable, and safe to solve on many threads.
 *
 * <pre>{@code
 * CableStayedBridge.builder().girder(girder).tower(Pylon.of("T", 120, 0, 125, pylon)).
 *     fan(back).fan(main).balance(Balance.unlimited().withMaxStep(0.15)).build().solve()
 * }</pre>
 */
public final class CableStayedBridge {
    private final Girder girder;
    private final List<Pylon> towers;
    private final List<Fan> fans;
    private final Balance balance;
    private final double cableSafety;
    private final OptionalDouble gravity;
    private final boolean zeroDisplacement;
    private final StayedLayout layout;

    private CableStayedBridge(Builder builder) {
        girder = builder.girder;
        towers = List.copyOf(builder.towers);
        fans = List.copyOf(builder.fans);
        balance = builder.balance;
        cableSafety = builder.cableSafety;
        gravity = builder.gravity;
        zeroDisplacement = builder.zeroDisplacement;
        layout = new StayedLayout(girder, towers, fans, balance);
    }

    /** Starts a bridge, which needs a girder, a tower and a fan. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this bridge, to change one thing and solve again. */
    public Builder toBuilder() {
        Builder copy = builder()
                .girder(girder)
                .balance(balance)
                .cableSafety(cableSafety)
                .zeroDisplacement(zeroDisplacement);
        copy.gravity = gravity;
        towers.forEach(copy::tower);
        fans.forEach(copy::fan);
        return copy;
    }

    /**
     * Finds the stays' tensions that bend girder and towers least within the limits, with every stay an elastic catenary.
     *
     * @throws NoSolutionException if a stay would push or cannot carry its weight, or the limits conflict
     */
    public CableStayedResult solve() {
        CableStayedState finished = new CableStayedState(TunedBridge.of(layout, this));
        return new CableStayedResult(
                this, finished, zeroDisplacement ? List.of(StayedOutline.check(this, finished)) : List.of());
    }

    /** Returns the girder. */
    public Girder girder() {
        return girder;
    }

    /** Returns the towers, as given. */
    public List<Pylon> towers() {
        return towers;
    }

    /** Returns the fans, as given. */
    public List<Fan> fans() {
        return fans;
    }

    /** Returns the limits on the dead-load state. */
    public Balance balance() {
        return balance;
    }

    /** Returns what {@link Builder#cableSafety} set. */
    public double cableSafety() {
        return cableSafety;
    }

    /** Returns what {@link Builder#gravity} set, or that of metres. */
    public double gravity() {
        return gravity.orElse(Gravity.STANDARD);
    }

    /** Returns it only if it was set. */
    public OptionalDouble givenGravity() {
        return gravity;
    }

    /** Returns whether the zero-displacement check was asked for. */
    public boolean zeroDisplacement() {
        return zeroDisplacement;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CableStayedBridge that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Cable-stayed bridge with towers "
                + towers.stream().map(Pylon::name).toList() + " and "
                + fans.stream().mapToInt(fan -> fan.planes() * fan.count()).sum() + " stays";
    }

    private List<Object> values() {
        return List.of(girder, towers, fans, balance, cableSafety, gravity, zeroDisplacement);
    }

    /** Collects a bridge, in any order. */
    public static final class Builder {
        private Girder girder = Girder.builder().build();
        private final List<Pylon> towers = new ArrayList<>();
        private final List<Fan> fans = new ArrayList<>();
        private Balance balance = Balance.unlimited();
        private double cableSafety = CableWarnings.CABLE_SAFETY;
        private OptionalDouble gravity = OptionalDouble.empty();
        private boolean zeroDisplacement;

        private Builder() {}

        /** Sets the girder. If none of its bearings holds x, and it is not joined, it floats on its stays. */
        public Builder girder(Girder value) {
            girder = Objects.requireNonNull(value, "girder");
            return this;
        }

        /** Adds a tower. */
        public Builder tower(Pylon tower) {
            Limits.require("towers", "towers", towers.size() + 1L, Limits.SPANS);
            towers.add(Objects.requireNonNull(tower, "tower"));
            return this;
        }

        /** Adds a fan. Results list the stays in the order of their fans. */
        public Builder fan(Fan fan) {
            Limits.require(
                    "fans", "stays", fans.stream().mapToLong(Fan::count).sum() + fan.count(), StayedLayout.MOST_STAYS);
            fans.add(fan);
            return this;
        }

        /** Puts a tower in place of the one of its name. */
        public Builder replaceTower(Pylon tower) {
            towers.set(
                    Require.named(
                            "tower",
                            tower.name(),
                            towers.stream().map(Pylon::name).toList()),
                    tower);
            return this;
        }

        /** Puts a fan in place of the one of its name. */
        public Builder replaceFan(Fan fan) {
            fans.set(
                    Require.named("fan", fan.name(), fans.stream().map(Fan::name).toList()), fan);
            return this;
        }

        /** Sets limits on the stays' tensions and the bearings' reactions; by default none. */
        public Builder balance(Balance limits) {
            balance = Objects.requireNonNull(limits, "limits");
            return this;
        }

        /** Sets the safety factor under which a stay with a strength draws a warning; by default 2.5. */
        public Builder cableSafety(double factor) {
            cableSafety = Require.positive("cable", factor, NONE);
            return this;
        }

        /** Sets g [length/time²] for the frequencies, as {@link Stay.Builder#gravity} does. */
        public Builder gravity(double acceleration) {
            gravity = OptionalDouble.of(Require.positive("gravity", acceleration, NONE));
            return this;
        }

        /** Adds the finite-element check that nothing moves under dead load; by default off. */
        public Builder zeroDisplacement(boolean checked) {
            zeroDisplacement = checked;
            return this;
        }

        /** Returns the bridge, or refuses one that makes no sense. */
        public CableStayedBridge build() {
            return new CableStayedBridge(this);
        }
    }
}
