package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.stayed.internal.stay.Anchorages;
import dev.bridgecable.stayed.internal.stay.Given;
import dev.bridgecable.stayed.internal.stay.StayData;
import dev.bridgecable.stayed.internal.stay.StaySolver;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One stay: its anchorages, its cable, and one given that fixes its shape. Immutable.
 *
 * <pre>{@code
 * var stay = Stay.builder().horizontalDistance(210.925).height(110.485).
 *         weight(0.7975).modulus(190e6).area(0.009).towerTension(5173.2).build();
 * stay.solve().unstressedLength()
 * }</pre>
 */
public final class Stay {
    final StayData data;

    private Stay(StayData data) {
        this.data = data;
    }

    /** Starts a stay, which needs its anchorages, a weight and exactly one given. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the name, or an empty text. */
    public String name() {
        return data.name();
    }

    /** Returns the deck anchorage, if the stay was given by coordinates. */
    public Optional<Point> deck() {
        return data.ends().located() ? Optional.of(data.ends().deck()) : Optional.empty();
    }

    /** Returns w [force/length]. */
    public double weight() {
        return data.weight();
    }

    /** Solves the stay as an elastic catenary. */
    public SolvedStay solve() {
        return solve(StayMethod.ELASTIC);
    }

    /**
     * Solves the stay. Where a taut and a deep shape both fit, the taut one is returned.
     *
     * @throws InvalidInputException if the method or the given needs a modulus and an area that the stay lacks
     * @throws NoSolutionException if no shape fits; too little tension gives the least that would do
     */
    public SolvedStay solve(StayMethod method) {
        Objects.requireNonNull(method, "method");
        return Problem.within(data.place(), () -> new SolvedStay(this, method, new StaySolver(data, method).solve()));
    }

    /**
     * Runs Hua's iteration on the inextensible stay, as a spreadsheet does. The given must be the tower tension.
     *
     * @param towerSlope the slope to start from; the paper's Table 1 takes 1
     * @throws NoSolutionException with the history, if it does not settle
     */
    public StayIteration iterateFrom(double towerSlope) {
        return Problem.within(data.place(), () -> new StayIteration(data, towerSlope));
    }

    @Override
    public String toString() {
        return "Stay[" + (name().isEmpty() ? "" : name() + ", ") + "horizontal_distance="
                + data.ends().distance() + ", height=" + data.ends().height() + ", weight=" + weight() + ", "
                + data.given().key() + "=" + data.value() + "]";
    }

    /** Collects a stay's values, and refuses each bad one at once. */
    public static final class Builder {
        /** No choice of units takes a real stay past this or its inverse, and within them no product overflows. */
        private static final double LARGEST = 1e20;

        private String name = "";
        private @Nullable Point deck;
        private @Nullable Point tower;
        private double distance = Double.NaN;
        private double height = Double.NaN;
        private double weight = Double.NaN;
        private double modulus = Double.NaN;
        private double area = Double.NaN;
        private double strength = Double.NaN;
        private double targetTension = Double.NaN;
        private double bendingStiffness;
        private double gravity = 9.80665;
        private @Nullable Given given;
        private @Nullable Given rival;
        private double value;
        private int mode;

        private Builder() {}

        /** Sets the name by which results and messages know the stay. */
        public Builder name(String text) {
            name = Objects.requireNonNull(text, "name");
            return this;
        }

        /** Sets L, the distance between the anchorages in plan [length], positive. */
        public Builder horizontalDistance(double length) {
            distance = positive("horizontal_distance", notVertical(length), LENGTH);
            return this;
        }

        /** Sets h, the tower anchorage's height above the deck anchorage [length]; it may be zero or negative. */
        public Builder height(double length) {
            height = bounded("height", length);
            return this;
        }

        /** Sets the deck anchorage. With {@link #tower}, it takes the place of the distance and the height. */
        public Builder deck(double x, double y, double z) {
            deck = new Point(bounded("deck_x", x), bounded("deck_y", y), bounded("deck_z", z));
            return this;
        }

        /** Sets the tower anchorage. */
        public Builder tower(double x, double y, double z) {
            tower = new Point(bounded("tower_x", x), bounded("tower_y", y), bounded("tower_z", z));
            return this;
        }

        /** Sets w [force/length], zero or more. {@link StayMethod} says per which length. */
        public Builder weight(double perLength) {
            Checks.notNegative("weight", perLength, FORCE_PER_LENGTH);
            weight = perLength == 0 ? 0 : positive("weight", perLength, FORCE_PER_LENGTH);
            return this;
        }

        /** Sets E [force/length²]. */
        public Builder modulus(double stress) {
            modulus = positive("modulus", stress, STRESS);
            return this;
        }

        /** Sets A [length²]. */
        public Builder area(double squareLength) {
            area = positive("area", squareLength, AREA);
            return this;
        }

        /** Sets the wire's tensile strength [force/length²]. A stress above it gives a warning. */
        public Builder strength(double stress) {
            strength = positive("strength", stress, STRESS);
            return this;
        }

        /** Sets EI [force · length²], by default zero. It changes the frequencies only. */
        public Builder bendingStiffness(double stiffness) {
            Checks.notNegative("bending_stiffness", stiffness, BENDING_STIFFNESS);
            bendingStiffness = bounded("bending_stiffness", stiffness);
            return this;
        }

        /**
         * Sets g [length/time²], which turns weight into mass for the frequencies. The default, 9.80665, suits metres
         * and seconds: set 9806.65 for millimetres, or 32.174 for feet.
         */
        public Builder gravity(double acceleration) {
            gravity = positive("gravity", acceleration, NONE);
            return this;
        }

        /** Gives the tension at the tower [force]. */
        public Builder towerTension(double force) {
            return give(Given.TOWER_TENSION, positive("tower_tension", force, FORCE));
        }

        /** Gives the tension at the deck [force]. */
        public Builder deckTension(double force) {
            return give(Given.DECK_TENSION, positive("deck_tension", force, FORCE));
        }

        /** Gives H [force], positive. */
        public Builder horizontalForce(double force) {
            return give(Given.HORIZONTAL_FORCE, positive("horizontal_force", force, FORCE));
        }

        /** Gives the vertical force at the deck [force], positive lifting it. */
        public Builder deckVerticalForce(double force) {
            return give(Given.DECK_VERTICAL_FORCE, bounded("deck_vertical_force", force));
        }

        /** Gives the unstressed length [length]. */
        public Builder unstressedLength(double length) {
            return give(Given.UNSTRESSED_LENGTH, positive("unstressed_length", length, LENGTH));
        }

        /**
         * Gives a measured frequency in the stay's plane. If several tensions fit it, the result has the highest and a
         * warning. Mind {@link #gravity}.
         *
         * @param frequency in cycles per unit of time
         * @param rank its rank among the in-plane frequencies, from 1 to 100
         */
        public Builder frequency(double frequency, int rank) {
            mode = Checks.between("mode", rank, 1, Vibration.MOST_MODES);
            return give(Given.FREQUENCY, positive("frequency", frequency, FREQUENCY));
        }

        /** Sets the tower tension after re-stressing [force], which adds {@link SolvedStay#pullOut}. */
        public Builder targetTension(double force) {
            targetTension = positive("target_tension", force, FORCE);
            return this;
        }

        /** Returns the stay. */
        public Stay build() {
            return new Stay(new StayData(
                    name,
                    anchorages(),
                    required("weight", weight),
                    modulus,
                    area,
                    strength,
                    bendingStiffness,
                    gravity,
                    theGiven(),
                    value,
                    mode,
                    targetTension));
        }

        private Builder give(Given kind, double amount) {
            rival = given == null || given == kind ? rival : given;
            given = kind;
            value = amount;
            return this;
        }

        private Given theGiven() {
            if (given == null) {
                throw Problem.of("nothing fixes the stay's shape. Give one of tower_tension, deck_tension,"
                                + " horizontal_force, deck_vertical_force, unstressed_length or frequency.")
                        .invalid();
            }
            if (rival != null) {
                throw Problem.of(
                                "both {} and {} are given, and each fixes the shape. Give exactly one.",
                                rival.key(),
                                given.key())
                        .about(given.key(), value)
                        .invalid();
            }
            return given;
        }

        private Anchorages anchorages() {
            if (deck == null && tower == null) {
                return Anchorages.inPlane(required("horizontal_distance", distance), required("height", height));
            }
            if (deck == null || tower == null || !Double.isNaN(distance) || !Double.isNaN(height)) {
                throw Problem.of("give either both anchorages, deck and tower, or horizontal_distance and height.")
                        .invalid();
            }
            Anchorages ends = Anchorages.between(deck, tower);
            positive("horizontal_distance", notVertical(ends.distance()), LENGTH);
            return ends;
        }

        private static double notVertical(double distance) {
            if (distance == 0) {
                throw Problem.of("horizontal_distance is 0, and a vertical cable has no slope."
                                + " Check the anchorages, or solve it as a single catenary.")
                        .about("horizontal_distance", 0)
                        .invalid();
            }
            return distance;
        }

        private static double required(String quantity, double value) {
            return Checks.given(quantity, Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value));
        }

        private static double positive(String quantity, double value, Dimension dimension) {
            if (Checks.positive(quantity, value, dimension) < 1 / LARGEST) {
                throw unreal(quantity, value);
            }
            return bounded(quantity, value);
        }

        private static double bounded(String quantity, double value) {
            if (Math.abs(Checks.finite(quantity, value)) > LARGEST) {
                throw unreal(quantity, value);
            }
            return value;
        }

        private static InvalidInputException unreal(String quantity, double value) {
            return Problem.of("{} is beyond any real stay's. Sizes from 1e-20 to 1e20 are taken.", quantity)
                    .about(quantity, value)
                    .invalid();
        }
    }
}
