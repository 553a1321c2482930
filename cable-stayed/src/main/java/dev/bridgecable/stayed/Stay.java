package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.stayed.internal.stay.Sizes.bounded;
import static dev.bridgecable.stayed.internal.stay.Sizes.notNegative;
import static dev.bridgecable.stayed.internal.stay.Sizes.positive;
import static dev.bridgecable.stayed.internal.stay.Sizes.required;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.stayed.internal.stay.Anchorages;
import dev.bridgecable.stayed.internal.stay.Given;
import dev.bridgecable.stayed.internal.stay.Shop;
import dev.bridgecable.stayed.internal.stay.Sizes;
import dev.bridgecable.stayed.internal.stay.StayData;
import dev.bridgecable.stayed.internal.stay.StaySolver;
import dev.bridgecable.stayed.internal.stay.Strands;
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

    /** Returns L, the distance between the anchorages in plan [length]. */
    public double horizontalDistance() {
        return data.ends().distance();
    }

    /** Returns h, the tower anchorage's height above the deck anchorage [length]. */
    public double height() {
        return data.ends().height();
    }

    /** Returns the deck anchorage, if the stay was given by coordinates. */
    public Optional<Point> deck() {
        return data.ends().located() ? Optional.of(data.ends().deck()) : Optional.empty();
    }

    /** Returns the tower anchorage, if the stay was given by coordinates. */
    public Optional<Point> tower() {
        return deck().map(located -> data.ends().tower());
    }

    /** Returns w [force/length]. */
    public double weight() {
        return data.weight();
    }

    /** Returns E [force/length²], if it was given. */
    public OptionalDouble modulus() {
        return Sizes.optional(data.modulus());
    }

    /** Returns A [length²], if it was given. */
    public OptionalDouble area() {
        return Sizes.optional(data.area());
    }

    /** Returns the wire's tensile strength [force/length²], if it was given. */
    public OptionalDouble strength() {
        return Sizes.optional(data.strength());
    }

    /** Returns the tower tension after re-stressing [force], if it was given. */
    public OptionalDouble targetTension() {
        return Sizes.optional(data.targetTension());
    }

    /** Returns EI [force · length²]. */
    public double bendingStiffness() {
        return data.swing().bendingStiffness();
    }

    /** Returns how the ends are held in vibration. */
    public CableEnds ends() {
        return CableEnds.of(data.swing().clamped());
    }

    /** Returns g [length/time²]. */
    public double gravity() {
        return data.gravity();
    }

    /** Returns the tension at the tower [force], if that is the given. */
    public OptionalDouble towerTension() {
        return given(Given.TOWER_TENSION);
    }

    /** Returns the tension at the deck [force], if that is the given. */
    public OptionalDouble deckTension() {
        return given(Given.DECK_TENSION);
    }

    /** Returns H [force], if that is the given. */
    public OptionalDouble horizontalForce() {
        return given(Given.HORIZONTAL_FORCE);
    }

    /** Returns the vertical force at the deck [force], if that is the given. */
    public OptionalDouble deckVerticalForce() {
        return given(Given.DECK_VERTICAL_FORCE);
    }

    /** Returns L0 [length], if that is the given. */
    public OptionalDouble unstressedLength() {
        return given(Given.UNSTRESSED_LENGTH);
    }

    /** Returns the sag [length], if that is the given. */
    public OptionalDouble sag() {
        return given(Given.SAG);
    }

    /** Returns the measured frequency [1/time], if that is the given. */
    public OptionalDouble frequency() {
        return given(Given.FREQUENCY);
    }

    /** Returns the safety factor under which it draws a warning. */
    public double safety() {
        return data.safety();
    }

    /** Returns a builder with all of this stay's values. A given that is set on it takes the place of this stay's. */
    public Builder toBuilder() {
        return new Builder(data);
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
        return Diagnostic.within(
                data.place(),
                () -> new SolvedStay(this, method, new StaySolver(data, method == StayMethod.ELASTIC).solve()));
    }

    /**
     * Runs Hua's iteration on the inextensible stay, as a spreadsheet does. The given must be the tower tension.
     *
     * @param towerSlope the slope to start from; the paper's Table 1 takes 1
     * @throws NoSolutionException with the history, if it does not settle
     */
    public StayIteration iterateFrom(double towerSlope) {
        return Diagnostic.within(data.place(), () -> new StayIteration(data, towerSlope));
    }

    private OptionalDouble given(Given kind) {
        return data.given() == kind ? OptionalDouble.of(data.value()) : OptionalDouble.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stay stay && data.equals(stay.data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "Stay[" + (name().isEmpty() ? "" : name() + ", ") + "horizontal_distance="
                + horizontalDistance() + ", height=" + height() + ", weight=" + weight() + ", "
                + data.given().key() + "=" + data.value() + "]";
    }

    /** Collects a stay's values, and refuses each bad one at once. */
    public static final class Builder {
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
        private CableEnds ends = CableEnds.PINNED;
        private double gravity = Double.NaN;
        private double safety = Safety.USUAL.cable();
        private double allowance = Double.NaN;
        private double shopTemperatureChange = Double.NaN;
        private double proofLoad = Double.NaN;
        private double thermalExpansion = 1.2e-5;
        private Strands strands = new Strands(0, 0);
        private boolean givenIsCopied;
        private @Nullable Given given;
        private @Nullable Given rival;
        private double value;
        private int mode;

        private Builder() {}

        private Builder(StayData stay) {
            name = stay.name();
            if (stay.ends().located()) {
                deck = stay.ends().deck();
                tower = stay.ends().tower();
            } else {
                distance = stay.ends().distance();
                height = stay.ends().height();
            }
            weight = stay.weight();
            modulus = stay.modulus();
            area = stay.area();
            strength = stay.strength();
            safety = stay.safety();
            targetTension = stay.targetTension();
            bendingStiffness = stay.swing().bendingStiffness();
            ends = CableEnds.of(stay.swing().clamped());
            gravity = stay.swing().gravity();
            allowance = stay.shop().allowance();
            shopTemperatureChange = stay.shop().temperatureChange();
            proofLoad = stay.shop().proofLoad();
            thermalExpansion = stay.shop().thermalExpansion();
            strands = stay.strands();
            given = stay.given();
            givenIsCopied = true;
            value = stay.value();
            mode = stay.mode();
        }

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

        /** Sets the weight, modulus, area, thermal expansion and any strength from a section. */
        public Builder section(Section section) {
            strength = Double.NaN;
            section.strength().ifPresent(this::strength);
            return weight(section.weight())
                    .modulus(section.modulus())
                    .area(section.area())
                    .thermalExpansion(section.thermalExpansion());
        }

        /** Sets w [force/length], zero or more. {@link StayMethod} says per which length. */
        public Builder weight(double perLength) {
            Require.notNegative("weight", perLength, FORCE_PER_LENGTH);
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

        /** Sets the wire's tensile strength [force/length²], which turns on the safety factor. */
        public Builder strength(double stress) {
            strength = positive("strength", stress, STRESS);
            return this;
        }

        /** Sets the safety factor under which a stay with a strength draws a warning; by default 2.5. */
        public Builder safety(double factor) {
            safety = positive("safety", factor, NONE);
            return this;
        }

        /** Sets how the ends are held, by default pinned. It changes the frequencies only, and only with an EI. */
        public Builder ends(CableEnds held) {
            ends = Objects.requireNonNull(held, "ends");
            return this;
        }

        /** Sets EI [force · length²], by default zero. It changes the frequencies only. */
        public Builder bendingStiffness(double stiffness) {
            bendingStiffness = notNegative("bending_stiffness", stiffness, BENDING_STIFFNESS);
            return this;
        }

        /**
         * Sets g [length/time²], which turns weight into mass for the frequencies. The default, 9.80665, suits metres
         * and seconds: set 9806.65 for millimetres, or 32.174 for feet. Left unset, it draws a warning if the weight,
         * area and modulus show another unit.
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

        /** Gives the largest vertical distance from the chord [length]. */
        public Builder sag(double length) {
            return give(Given.SAG, positive("sag", length, LENGTH));
        }

        /**
         * Gives a measured frequency in the stay's plane. If several tensions fit it, the result has the highest and a
         * warning. Mind {@link #gravity}.
         *
         * @param frequency in cycles per unit of time
         * @param rank its rank among the in-plane frequencies, from 1 to 100
         */
        public Builder frequency(double frequency, int rank) {
            mode = Require.between("mode", rank, 1, Vibration.MOST_MODES);
            return give(Given.FREQUENCY, positive("frequency", frequency, FREQUENCY));
        }

        /** Sets the tower tension after re-stressing [force], which adds {@link SolvedStay#pullOut}. */
        public Builder targetTension(double force) {
            targetTension = positive("target_tension", force, FORCE);
            return this;
        }

        /** Sets what both sockets add to the unstressed length [length], for {@link SolvedStay#shopLength}. */
        public Builder allowance(double length) {
            allowance = bounded("allowance", length);
            return this;
        }

        /** Sets how much warmer the shop is than the bridge [temperature], for {@link SolvedStay#shopLength}. */
        public Builder shopTemperatureChange(double degrees) {
            shopTemperatureChange = bounded("shop_temperature_change", degrees);
            return this;
        }

        /** Sets the tension under which the stay is measured [force], for {@link SolvedStay#shopLength}. */
        public Builder proofLoad(double force) {
            proofLoad = notNegative("proof_load", force, FORCE);
            return this;
        }

        /** Sets α [1/temperature]; by default steel's 1.2e-5 per °C. */
        public Builder thermalExpansion(double coefficient) {
            thermalExpansion = bounded("thermal_expansion", coefficient);
            return this;
        }

        /**
         * Asks for {@link SolvedStay#strandForces}. The anchorages that are given are the final ones.
         *
         * @param count of the strands, which share the area and the weight: from 1 to 1000
         * @param anchorageMovement how far the deck anchorage comes nearer along the chord as the whole force goes on
         *     [length], zero or more
         */
        public Builder strands(int count, double anchorageMovement) {
            strands = new Strands(
                    Require.between("strands", count, 1, Strands.MOST),
                    notNegative("anchorage_movement", anchorageMovement, LENGTH));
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
                    safety,
                    new StayData.Swing(bendingStiffness, ends == CableEnds.CLAMPED, gravity),
                    theGiven(),
                    value,
                    given == Given.FREQUENCY ? mode : 0,
                    targetTension,
                    new Shop(allowance, shopTemperatureChange, proofLoad, thermalExpansion),
                    strands));
        }

        private Builder give(Given kind, double amount) {
            rival = given == null || given == kind || givenIsCopied ? rival : given;
            givenIsCopied = false;
            given = kind;
            value = amount;
            return this;
        }

        private Given theGiven() {
            if (given == null) {
                throw Diagnostic.of("nothing fixes the stay's shape. Give one of tower_tension, deck_tension,"
                                + " horizontal_force, deck_vertical_force, unstressed_length, frequency or sag.")
                        .invalid();
            }
            if (rival != null) {
                throw Diagnostic.of(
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
                throw Diagnostic.of("give either both anchorages, deck and tower, or horizontal_distance and height.")
                        .invalid();
            }
            Anchorages located = Anchorages.between(deck, tower);
            positive("horizontal_distance", notVertical(located.distance()), LENGTH);
            return located;
        }

        private static double notVertical(double distance) {
            if (distance == 0) {
                throw Diagnostic.of("horizontal_distance is 0, and a vertical cable has no slope."
                                + " Check the anchorages, or solve it as a single catenary.")
                        .about("horizontal_distance", 0)
                        .invalid();
            }
            return distance;
        }
    }
}
