package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.traffic.TrafficJob;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.Doubts;
import dev.bridgecable.selfanchored.deflection.internal.theory.LinearBridge;
import dev.bridgecable.selfanchored.deflection.internal.theory.LiveForceSearch;
import dev.bridgecable.selfanchored.deflection.internal.theory.Loading;
import dev.bridgecable.selfanchored.deflection.internal.theory.TheoryLines;
import dev.bridgecable.selfanchored.deflection.internal.theory.Workload;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.structure.Traffic;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.InfluenceCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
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
    private final TheoryLines lines;
    private final List<TrafficJob> traffic;

    /** A copy that nothing changes. */
    private final Builder given;

    private DeflectionBridge(Builder builder) {
        given = new Builder(builder);
        factored = LiveForceSearch.atDeadLoad(BayLayouts.of(given));
        lines = new TheoryLines(factored, given.divisions, given.units);
        traffic = Diagnostic.each(
                given.traffic, i -> Place.traffic(i, given.traffic.get(i).name()), lines::job);
        Workload.check(layout(), given.divisions, given.loadCases, given.influenceLines.size(), traffic);
        if (given.feCheck != null) {
            FeComparer.requireFit(given.feCheck, layout(), given.loadCases, traffic.size());
        }
    }

    /** Starts a bridge, which needs a cable, a girder, and its supports and spans from left to right. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this bridge and all that it asks for, to change something and build again. */
    public Builder toBuilder() {
        return new Builder(given);
    }

    /**
     * Solves the builder's load cases, influence lines, traffic and FE check.
     *
     * @throws InvalidInputException if a load or a section is off the girder
     * @throws NoSolutionException if a load case slackens the cable or buckles a span
     */
    public DeflectionResult solve() {
        IntFunction<Place> place = i -> Place.loadCase(i, given.loadCases.get(i).name());
        List<LoadCaseResult> cases = Diagnostic.each(given.loadCases, place, this::solved);
        List<InfluenceCurve> curves = Diagnostic.each(
                given.influenceLines,
                i -> new Place("influence line " + (i + 1), "influence_lines[" + i + "]"),
                this::influenceLine);
        List<Envelope> envelopes = traffic.stream().map(this::envelope).toList();
        Review review = Review.of(Doubts.model(layout(), given.units));
        IntStream.range(0, cases.size())
                .forEach(i -> review.addAll(place.apply(i), cases.get(i).review()));
        Diagnostic.each(
                envelopes,
                i -> Place.traffic(i, envelopes.get(i).name()),
                envelope ->
                        review.addAll(Place.traffic(envelopes.indexOf(envelope), envelope.name()), envelope.review()));
        Optional<FeCheckResult> checked = Optional.ofNullable(given.feCheck).map(check -> {
            FeComparer fe = new FeComparer(layout(), check);
            FeCheckResult found = new FeCheckResult(
                    cases.stream().map(fe::compare).toList(),
                    envelopes.stream().map(fe::compare).toList());
            review.addAll(fe.review);
            return found;
        });
        return new DeflectionResult(this, review, cases, curves, envelopes, checked);
    }

    /**
     * Solves one load case, iterating on the cable's force where the bridge is nonlinear.
     *
     * @throws NoSolutionException if it slackens the cable or buckles a span
     */
    public LoadCaseResult solve(Loads loads) {
        Workload.check(layout(), given.divisions, List.of(loads), 0, List.of());
        return solved(loads);
    }

    /** Returns the influence line of a result, from one solve with the factors that the bridge holds. */
    public InfluenceCurve influenceLine(Measure measure) {
        return new InfluenceCurve(lines, measure, 0);
    }

    /** Returns the envelope of the sum of some loads, each at its own worst, along the girder and at its supports. */
    public Envelope envelope(String name, MovingLoad... loads) {
        TrafficJob job = lines.job(Traffic.of(name, loads));
        Workload.check(layout(), given.divisions, List.of(), 0, List.of(job));
        return envelope(job);
    }

    /** Returns where the cable's pull goes. */
    public Anchorage anchorage() {
        return given.anchorage;
    }

    /** Returns the supports from left to right. */
    public List<DeflectionSupport> supports() {
        return List.copyOf(given.supports);
    }

    /** Returns the spans from left to right. */
    public List<DeflectionSpan> spans() {
        return List.copyOf(given.spans);
    }

    private Envelope envelope(TrafficJob job) {
        return new Envelope(
                job,
                List.of(),
                envelope -> Doubts.cableForce(
                        layout(),
                        envelope.min(Measure.horizontalForce()).value(),
                        envelope.max(Measure.horizontalForce()).value()));
    }

    /** Returns the same with its cable anchored the other way, and no FE check. */
    DeflectionBridge anchoredOtherwise() {
        Builder other = toBuilder().anchorage(given.anchorage == Anchorage.SELF ? Anchorage.EARTH : Anchorage.SELF);
        other.feCheck = null;
        return other.build();
    }

    /** Returns the closure of the placement for an envelope's greatest moment, solved afresh as a linear load case. */
    Closure closure(Envelope envelope) {
        return factored.solve(Loading.of(layout(), envelope.max(Quantity.MOMENT).placement()))
                .closure();
    }

    TheoryLines lines() {
        return lines;
    }

    BayLayout layout() {
        return factored.layout();
    }

    private LoadCaseResult solved(Loads loads) {
        return new LoadCaseResult(
                layout(), given.divisions, loads, LiveForceSearch.of(factored, Loading.of(layout(), loads)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeflectionBridge that && given.values().equals(that.given.values());
    }

    @Override
    public int hashCode() {
        return given.values().hashCode();
    }

    @Override
    public String toString() {
        return "\n" + DeflectionReport.spans(layout());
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

        private final List<Loads> loadCases = new ArrayList<>();
        private final List<Measure> influenceLines = new ArrayList<>();
        private final List<Traffic> traffic = new ArrayList<>();
        private Units units = Units.UNSTATED;
        private @Nullable FeCheck feCheck;
        private int divisions = 8;

        private Builder() {}

        private Builder(Builder other) {
            supports.addAll(other.supports);
            spans.addAll(other.spans);
            backstays.addAll(other.backstays);
            loadCases.addAll(other.loadCases);
            influenceLines.addAll(other.influenceLines);
            traffic.addAll(other.traffic);
            anchorage = other.anchorage;
            cableModulus = other.cableModulus;
            cableArea = other.cableArea;
            cableWeight = other.cableWeight;
            cableThermalExpansion = other.cableThermalExpansion;
            girderModulus = other.girderModulus;
            girderArea = other.girderArea;
            girderInertia = other.girderInertia;
            girderThermalExpansion = other.girderThermalExpansion;
            deadLoad = other.deadLoad;
            units = other.units;
            feCheck = other.feCheck;
            divisions = other.divisions;
        }

        private List<?> values() {
            return Arrays.asList(
                    supports,
                    spans,
                    backstays,
                    loadCases,
                    influenceLines,
                    traffic,
                    anchorage,
                    cableModulus,
                    cableArea,
                    cableWeight,
                    cableThermalExpansion,
                    girderModulus,
                    girderArea,
                    girderInertia,
                    girderThermalExpansion,
                    deadLoad,
                    units,
                    feCheck,
                    divisions);
        }

        /** States the model's units. Nothing of the model is converted; code traffic is refused without them. */
        public Builder units(Units system) {
            units = Objects.requireNonNull(system, "units");
            return this;
        }

        /** Sets where the cable's pull goes; by default into the girder. */
        public Builder anchorage(Anchorage where) {
            anchorage = Objects.requireNonNull(where, "anchorage");
            return this;
        }

        /** Sets the cable's modulus, area, weight and α from a section of all cables together. */
        public Builder cable(Section all) {
            return cableModulus(all.modulus())
                    .cableArea(all.area())
                    .cableWeight(all.weight())
                    .cableThermalExpansion(all.thermalExpansion());
        }

        /** Sets the girder's modulus, area, inertia and α from a section. Its weight is not read: give {@link #deadLoad}. */
        public Builder girder(Section section) {
            return girderInertia(Require.given("inertia", section.inertia()))
                    .girderModulus(section.modulus())
                    .girderArea(section.area())
                    .girderThermalExpansion(section.thermalExpansion());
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
            cableWeight = OptionalDouble.of(Require.notNegative("weight", value, FORCE_PER_LENGTH));
            return this;
        }

        /** Sets the cable's α [1/temperature]; by default 1.2e-5. */
        public Builder cableThermalExpansion(double value) {
            cableThermalExpansion = Require.finite("thermal_expansion", value);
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
            girderThermalExpansion = Require.finite("thermal_expansion", value);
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

        /** Puts a span in the place of one that was added, counted from 1. */
        public Builder replaceSpan(int number, DeflectionSpan span) {
            spans.set(Require.between("span", number, 1, spans.size()) - 1, Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Adds a straight length of an earth-anchored cable beyond the girder, by its run and rise [length]. */
        public Builder backstay(double dx, double dz) {
            backstays.add(new BayLayout.Backstay(Require.positive("dx", dx, LENGTH), Require.finite("dz", dz)));
            return this;
        }

        /** Sets the equal parts of each span, 1 to 1,000, whose ends are its stations; by default 8. */
        public Builder divisions(int count) {
            divisions = Require.between("divisions", count, 1, MOST_DIVISIONS);
            return this;
        }

        /** Adds a load case to those that {@link DeflectionBridge#solve()} solves. */
        public Builder loadCase(Loads loads) {
            loadCases.add(Objects.requireNonNull(loads, "loads"));
            return this;
        }

        /** Adds an influence line to those that {@link DeflectionBridge#solve()} gives. */
        public Builder influenceLine(Measure measure) {
            influenceLines.add(Objects.requireNonNull(measure, "measure"));
            return this;
        }

        /** Adds an envelope to those that {@link DeflectionBridge#solve()} gives: the sum of its loads. */
        public Builder traffic(String name, MovingLoad... loads) {
            traffic.add(Traffic.of(name, loads));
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
            return OptionalDouble.of(Require.positive(key, value, dimension));
        }
    }
}
