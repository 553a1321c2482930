package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.LinearBridge;
import dev.bridgecable.selfanchored.deflection.internal.theory.LiveForceSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A self-anchored or earth-anchored bridge for deflection theory, with the loads to be studied on it. Immutable.
 *
 * <p>The girder is continuous on rigid bearings, the cable parabolic and the hangers a rigid vertical membrane; tower
 * tops move freely along x. In each span, with {@code κ = 8 (f + e)/l²},
 *
 * <pre>{@code EI η'''' - N η'' = p - κ Hp}</pre>
 *
 * where N is zero in a suspended self-anchored span (eq. 9 of 自锚式悬索桥力学特性挠度理论研究), {@code Hg + Hp} in an
 * earth-anchored one (Melan), and {@code -(Hg + Hp)} where a self-anchored cable presses a span without hangers. It is
 * solved in closed form, to rounding error.
 *
 * <p>Any consistent units will do. Only code traffic needs to be told them, by {@link Builder#units}.
 */
public final class DeflectionBridge {
    static final int MOST_DIVISIONS = 1000;

    private final LinearBridge factored;
    private final @Nullable UnitSystem units;
    private final int divisions;
    private final List<LoadCase> loadCases;
    private final List<Effect> influenceLines;
    private final List<NamedTraffic> traffic;
    private final @Nullable FeCheck feCheck;

    private record NamedLoads(String name, List<TrafficLoad> loads) {}

    private DeflectionBridge(Builder builder) {
        factored = LiveForceSearch.atDeadLoad(BayLayouts.of(builder));
        units = builder.units;
        divisions = builder.divisions;
        loadCases = List.copyOf(builder.loadCases);
        influenceLines = List.copyOf(builder.influenceLines);
        feCheck = builder.feCheck;
        traffic = each(
                builder.traffic,
                i -> DeflectionResult.trafficPlace(i, builder.traffic.get(i).name),
                given -> NamedTraffic.of(given.name, given.loads, factored, builder.units));
        Workload.check(factored.layout(), divisions, loadCases, influenceLines.size(), traffic);
        if (feCheck != null) {
            feCheck.requireFit(factored.layout(), divisions, loadCases, traffic.size());
        }
    }

    /** Starts a bridge, which needs a cable, a girder, and its supports and spans from left to right. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Solves the builder's load cases, influence lines, traffic and FE check.
     *
     * @throws InvalidInputException if a load or a section is off the girder
     * @throws NoSolutionException if a load case slackens the cable or buckles a span
     */
    public DeflectionResult solve() {
        List<LoadCaseResult> cases = each(
                loadCases,
                i -> DeflectionResult.loadCasePlace(i, loadCases.get(i).name()),
                loads -> new LoadCaseResult(factored, divisions, loads));
        List<InfluenceLine> lines = each(
                influenceLines,
                i -> new Place("influence line " + (i + 1), "influence_lines[" + i + "]"),
                this::influenceLine);
        List<Envelope> envelopes = each(
                traffic,
                i -> DeflectionResult.trafficPlace(i, traffic.get(i).name()),
                one -> new Envelope(factored, divisions, one).completed());
        BayLayout layout = factored.layout();
        FeCheckResult checked =
                feCheck == null ? null : new FeCheckResult(layout, divisions, feCheck, cases, envelopes);
        return new DeflectionResult(layout, Doubts.model(layout, units), cases, lines, envelopes, checked);
    }

    /**
     * Solves one load case, iterating on the cable's force where the bridge is nonlinear.
     *
     * @throws NoSolutionException if it slackens the cable or buckles a span
     */
    public LoadCaseResult solve(LoadCase loads) {
        Workload.check(factored.layout(), divisions, List.of(loads), 0, List.of());
        return new LoadCaseResult(factored, divisions, loads);
    }

    /** Returns the influence line of an effect, from one solve with the factors that the bridge holds. */
    public InfluenceLine influenceLine(Effect effect) {
        return new InfluenceLine(factored, divisions, effect);
    }

    /** Returns the envelope of the sum of some loads, each at its own worst, over all stations and supports. */
    public Envelope envelope(String name, TrafficLoad... loads) {
        NamedTraffic one = NamedTraffic.of(name, List.of(loads), factored, units);
        Workload.check(factored.layout(), divisions, List.of(), 0, List.of(one));
        return new Envelope(factored, divisions, one);
    }

    private static <T, R> List<R> each(List<T> items, IntFunction<Place> place, Function<T, R> work) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    Checks.notInterrupted();
                    return Problem.within(place.apply(i), () -> work.apply(items.get(i)));
                })
                .toList();
    }

    @Override
    public String toString() {
        return "\n" + LoadTables.spans(factored.layout());
    }

    /** Collects a bridge. The cable is all cables summed. */
    public static final class Builder {
        private static final double STEEL_EXPANSION = 1.2e-5;

        final List<DeflectionSupport> supports = new ArrayList<>();
        final List<DeflectionSpan> spans = new ArrayList<>();
        final List<BayLayout.Backstay> backstays = new ArrayList<>();
        Anchorage anchorage = Anchorage.SELF;
        OptionalDouble cableModulus = OptionalDouble.empty();
        OptionalDouble cableArea = OptionalDouble.empty();
        OptionalDouble cableWeight = OptionalDouble.empty();
        OptionalDouble girderModulus = OptionalDouble.empty();
        OptionalDouble girderArea = OptionalDouble.empty();
        OptionalDouble girderInertia = OptionalDouble.empty();
        OptionalDouble deadLoad = OptionalDouble.empty();
        double cableThermalExpansion = STEEL_EXPANSION;
        double girderThermalExpansion = STEEL_EXPANSION;

        private final List<LoadCase> loadCases = new ArrayList<>();
        private final List<Effect> influenceLines = new ArrayList<>();
        private final List<NamedLoads> traffic = new ArrayList<>();
        private @Nullable UnitSystem units;
        private @Nullable FeCheck feCheck;
        private int divisions = 8;

        private Builder() {}

        /** States the model's units. Nothing of the model is converted; code traffic is refused without them. */
        public Builder units(UnitSystem system) {
            units = Objects.requireNonNull(system, "units");
            return this;
        }

        /** Sets where the cable's pull goes; by default into the girder. */
        public Builder anchorage(Anchorage where) {
            anchorage = Objects.requireNonNull(where, "anchorage");
            return this;
        }

        /** Sets the cable's E [force/length²]. */
        public Builder cableModulus(double value) {
            cableModulus = positive("modulus", value, STRESS);
            return this;
        }

        /** Sets the area of all cables together [length²]. */
        public Builder cableArea(double value) {
            cableArea = positive("area", value, AREA);
            return this;
        }

        /** Sets the weight of all cables together [force/length], which the FE check needs. */
        public Builder cableWeight(double value) {
            cableWeight = OptionalDouble.of(Checks.notNegative("weight", value, FORCE_PER_LENGTH));
            return this;
        }

        /** Sets the cable's α [1/temperature]; by default 1.2e-5. */
        public Builder cableThermalExpansion(double value) {
            cableThermalExpansion = Checks.finite("thermal_expansion", value);
            return this;
        }

        /** Sets E [force/length²] for the spans that have none of their own. */
        public Builder girderModulus(double value) {
            girderModulus = positive("modulus", value, STRESS);
            return this;
        }

        /** Sets A [length²] for the spans that have none of their own. Earth anchorage needs none. */
        public Builder girderArea(double value) {
            girderArea = positive("area", value, AREA);
            return this;
        }

        /** Sets I [length⁴] for the spans that have none of their own. */
        public Builder girderInertia(double value) {
            girderInertia = positive("inertia", value, INERTIA);
            return this;
        }

        /** Sets the girder's α [1/temperature]; by default 1.2e-5. */
        public Builder girderThermalExpansion(double value) {
            girderThermalExpansion = Checks.finite("thermal_expansion", value);
            return this;
        }

        /**
         * Sets the weight of girder and cable [force/length] in the first longest suspended span, where it gives
         * {@code Hg = deadLoad/κ}. It is required if any span has an axial term.
         */
        public Builder deadLoad(double value) {
            deadLoad = positive("dead_load", value, FORCE_PER_LENGTH);
            return this;
        }

        /** Adds the next support to the right. */
        public Builder support(DeflectionSupport support) {
            supports.add(Objects.requireNonNull(support, "support"));
            return this;
        }

        /** Adds the next span to the right; there are at most 100. */
        public Builder span(DeflectionSpan span) {
            spans.add(Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Adds a straight length of an earth-anchored cable beyond the girder, by its run and rise [length]. */
        public Builder backstay(double dx, double dz) {
            backstays.add(new BayLayout.Backstay(Checks.positive("dx", dx, LENGTH), Checks.finite("dz", dz)));
            return this;
        }

        /** Sets the equal parts of each span, 1 to 1,000, whose ends are its stations; by default 8. */
        public Builder divisions(int count) {
            divisions = Checks.between("divisions", count, 1, MOST_DIVISIONS);
            return this;
        }

        /** Adds a load case to those that {@link DeflectionBridge#solve()} solves. */
        public Builder loadCase(LoadCase loads) {
            loadCases.add(Objects.requireNonNull(loads, "loads"));
            return this;
        }

        /** Adds an influence line to those that {@link DeflectionBridge#solve()} gives. */
        public Builder influenceLine(Effect effect) {
            influenceLines.add(Objects.requireNonNull(effect, "effect"));
            return this;
        }

        /** Adds an envelope to those that {@link DeflectionBridge#solve()} gives: the sum of its loads. */
        public Builder traffic(String name, TrafficLoad... loads) {
            traffic.add(new NamedLoads(Objects.requireNonNull(name, "name"), List.of(loads)));
            return this;
        }

        /** Has {@link DeflectionBridge#solve()} repeat the load cases and governing traffic in a nonlinear FE model. */
        public Builder feCheck(FeCheck check) {
            feCheck = Objects.requireNonNull(check, "check");
            return this;
        }

        /**
         * Returns the bridge, factored at its dead load.
         *
         * @throws InvalidInputException if its parts do not make a bridge, or it asks for more work than the limits
         * @throws NoSolutionException if an unsuspended span buckles under the dead load's thrust
         */
        public DeflectionBridge build() {
            return new DeflectionBridge(this);
        }

        private static OptionalDouble positive(String key, double value, Dimension dimension) {
            return OptionalDouble.of(Checks.positive(key, value, dimension));
        }
    }
}
