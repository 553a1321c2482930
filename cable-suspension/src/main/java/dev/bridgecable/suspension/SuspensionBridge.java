package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Limits;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Table;
import dev.bridgecable.suspension.internal.jacking.JackingRules;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.site.Correction;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One cable of an earth-anchored suspension bridge. Immutable, and safe to solve on many threads.
 *
 * <p>The designer fixes the finished shape, and that fixes every unstressed length. The same lengths, hung bare, give
 * the free cable and the offsets at which the saddles must start (Dai, Zhu and Hu 2023). Any consistent units will do;
 * x runs along the bridge and z up.
 */
public final class SuspensionBridge {
    final CableLayout layout;
    final Requests requests;

    private SuspensionBridge(CableLayout layout, Requests requests) {
        this.layout = layout;
        this.requests = requests;
    }

    /** Starts a bridge: from the left, an anchor, then spans with a tower between each two, then an anchor. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Solves the finished state exactly, then the free cable, then all else that the model asks for.
     *
     * @throws NoSolutionException if a state has no equilibrium that the real cable can take
     */
    public SuspensionResult solve() {
        return solve(SuspensionMethod.CATENARY);
    }

    /** Solves with a chosen method for the finished shape. An approximation's lengths are then hung as catenaries. */
    public SuspensionResult solve(SuspensionMethod method) {
        return solve(method, FreeCableSolver.NEWTON);
    }

    /** Solves with a chosen method for the finished shape, and a chosen solver for the free cable. */
    public SuspensionResult solve(SuspensionMethod method, FreeCableSolver solver) {
        if (method != SuspensionMethod.CATENARY && !requests.surveys.isEmpty()) {
            throw Problem.of(
                            "a survey needs the catenary method: an approximation's own error would pass for a correction.")
                    .about("as_built")
                    .invalid();
        }
        return Analysis.solve(this, method, solver);
    }

    /** Returns tables of the finished state by the three methods side by side, as Dong et al. (2020) give them. */
    public List<Table> compare() {
        return Analysis.compare(layout);
    }

    /** Returns the safety factor under which a cable draws a warning. */
    public double cableSafety() {
        return requests.cableSafety;
    }

    /** Returns the safety factor under which a hanger draws a warning. */
    public double hangerSafety() {
        return requests.hangerSafety;
    }

    @Override
    public String toString() {
        return "Suspension bridge over "
                + layout.supports().stream().map(Support::name).collect(Collectors.joining(", "))
                + ", with " + layout.nodeCount() + " hangers";
    }

    /** Collects a bridge from left to right. Positions are those of the finished IPs, where the two tangents meet. */
    public static final class Builder {
        private static final int MOST_STAGES = 1000;

        private final LayoutBuilder layout = new LayoutBuilder();
        private final Requests requests = new Requests();

        private Builder() {}

        /** Adds the first or the last support [length]. */
        public Builder anchor(String name, double x, double z) {
            layout.support(name, x, z, null);
            return this;
        }

        /** Adds an inner support [length]: a tower, or a splay saddle. */
        public Builder tower(String name, double x, double z, Saddle saddle) {
            layout.support(name, x, z, Objects.requireNonNull(saddle, "saddle"));
            return this;
        }

        /** Adds the span to the right of the last support. */
        public Builder span(Span span) {
            layout.span(Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Sets the free cable's temperature, as a change from the design's; by default 0. */
        public Builder freeCableTemperatureChange(double change) {
            requests.freeTemperatureChange = Checks.finite("temperature_change", change);
            return this;
        }

        /** Sets the friction coefficient of the cable in its saddles; by default 0.15. */
        public Builder friction(double coefficient) {
            requests.friction = Checks.positive("friction", coefficient, NONE);
            return this;
        }

        /** Sets the safety factor under which a cable with a strength draws a warning; by default 2.5. */
        public Builder cableSafety(double factor) {
            requests.cableSafety = Checks.positive("cable", factor, NONE);
            return this;
        }

        /** Sets the safety factor under which a hanger with a strength draws a warning; by default 3. */
        public Builder hangerSafety(double factor) {
            requests.hangerSafety = Checks.positive("hanger", factor, NONE);
            return this;
        }

        /** Adds the next of at most 1,000 erection stages. They run in order from the free cable. */
        public Builder stage(Stage stage) {
            Limits.require("stages", "stages", requests.stages.size() + 1L, MOST_STAGES);
            requests.stages.add(Objects.requireNonNull(stage, "stage"));
            return this;
        }

        /**
         * Asks for the fewest moves of each level sliding saddle that no stage names. They start locked at the free
         * cable's offsets, keep both limits in every stage, and are at zero in the last.
         *
         * @param maxTowerDeflection [length]; infinity for no limit
         * @param minSlipSafety the least {@link SaddleState#slipSafety}; 0 for no limit
         */
        public Builder jacking(double maxTowerDeflection, double minSlipSafety) {
            requests.jacking = new JackingRules(
                    Checks.positiveOrInfinite("max_tower_deflection", maxTowerDeflection, LENGTH),
                    Checks.notNegative("min_slip_safety", minSlipSafety, NONE));
            return this;
        }

        /** Asks for set-out figures. */
        public Builder setOut(SetOut request) {
            requests.setOut = Objects.requireNonNull(request, "request");
            return this;
        }

        /**
         * Adds one span's survey of the free cable, from which new clamp marks and hanger lengths are found.
         *
         * @param span counted from 1
         * @param midSpanZ the centreline's level midway between the finished IPs [length]
         * @param temperatureChange the cable's at the survey, from the design's
         */
        public Builder survey(int span, double midSpanZ, double temperatureChange) {
            requests.surveys.add(new Correction.Survey(
                    span,
                    Checks.finite("mid_span_z", midSpanZ),
                    Checks.finite("temperature_change", temperatureChange)));
            return this;
        }

        /** Asks for a tolerance study. */
        public Builder tolerances(Tolerances request) {
            requests.tolerances = Objects.requireNonNull(request, "request");
            return this;
        }

        /** Asks for the finished cable to be checked in a nonlinear FE model, held at its tangent points. */
        public Builder zeroDisplacement(boolean checked) {
            requests.zeroDisplacement = checked;
            return this;
        }

        /** Returns the bridge, or refuses what cannot be one. */
        public SuspensionBridge build() {
            CableLayout built = layout.build();
            RequestChecks.check(built, requests);
            return new SuspensionBridge(built, requests.copy());
        }
    }
}
