package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.report.Table;
import dev.bridgecable.suspension.internal.design.SuspendedGirder;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.site.Correction;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cable of an earth-anchored suspension bridge. Immutable, and safe to solve on many threads.
 *
 * <p>The designer fixes the finished shape, and that fixes every unstressed length. The same lengths, hung bare, give
 * the free cable and the offsets at which the saddles must start (Dai, Zhu and Hu 2023). Any consistent units will do;
 * x runs along the bridge and z up.
 */
public final class SuspensionBridge {
    /** Under a girder its hangers may lack their pulls and feet: a result has them. */
    final CableLayout layout;

    final Optional<SuspendedGirder> suspended;
    final Requests requests;

    final LayoutBuilder parts;

    private SuspensionBridge(LayoutBuilder parts, Requests requests) {
        this.parts = parts;
        this.requests = requests;
        layout = parts.build();
        suspended = parts.girderUnder(layout);
        RequestChecks.check(layout, requests);
    }

    /** Starts a bridge: from the left, an anchor, then spans with a tower between each two, then an anchor. */
    public static Builder builder() {
        return new Builder(new LayoutBuilder(), new Requests());
    }

    /** Returns a builder that holds this bridge, to change a part of it and solve again. */
    public Builder toBuilder() {
        return new Builder(parts.copy(same -> same), requests.copy());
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
        if (method != SuspensionMethod.CATENARY && requests.hasSurvey()) {
            throw Diagnostic.of(
                            "a survey needs the catenary method: an approximation's own error would pass for a correction.")
                    .about("as_built")
                    .invalid();
        }
        if (method != SuspensionMethod.CATENARY && !balance().equals(Balance.unlimited())) {
            throw Diagnostic.of("balance needs the exact method. Use --method catenary, or remove balance.")
                    .about("balance")
                    .invalid();
        }
        return Analysis.solve(this, method, solver);
    }

    /** Returns tables of the finished state by the three methods side by side, as Dong et al. (2020) give them. */
    public List<Table> compare() {
        return Analysis.compare(
                suspended.map(girder -> girder.loaded(girder.solve())).orElse(layout));
    }

    /** Returns the girder, if it has one. */
    public Optional<Girder> girder() {
        return Optional.ofNullable(parts.girder);
    }

    /** Returns the limits on the girder's dead-load state. */
    public Balance balance() {
        return parts.balance;
    }

    /** Returns the spans from the left. */
    public List<Span> spans() {
        return List.copyOf(parts.spans);
    }

    /** Returns the names of all supports from the left, the anchors' included. */
    public List<String> supportNames() {
        return layout.supports().stream().map(Support::name).toList();
    }

    /** Returns a support's finished IP. */
    public Point position(String support) {
        LayoutBuilder.Given given = parts.named(support);
        return new Point(given.x(), 0, given.z());
    }

    /** Returns a support's saddle; an anchor has none. */
    public Optional<Saddle> saddle(String support) {
        return Optional.ofNullable(parts.named(support).saddle());
    }

    /** Returns the free cable's temperature, as a change from the design's. */
    public double freeCableTemperatureChange() {
        return requests.freeTemperatureChange;
    }

    /** Returns the friction coefficient of the cable in its saddles. */
    public double friction() {
        return requests.friction;
    }

    /** Returns the erection stages in order. */
    public List<Stage> stages() {
        return List.copyOf(requests.stages);
    }

    /** Returns the request for a jacking plan, if there is one. */
    public Optional<Jacking> jacking() {
        return Optional.ofNullable(requests.jacking);
    }

    /** Returns the request for set-out figures, if there is one. */
    public Optional<SetOut> setOut() {
        return Optional.ofNullable(requests.setOut);
    }

    /** Returns the request for a tolerance study, if there is one. */
    public Optional<Tolerances> tolerances() {
        return Optional.ofNullable(requests.tolerances);
    }

    /** Returns the safety factor under which a cable draws a warning. */
    public double cableSafety() {
        return requests.cableSafety;
    }

    /** Returns whether the zero-displacement check was asked for. */
    public boolean zeroDisplacement() {
        return requests.zeroDisplacement;
    }

    /** Returns the safety factor under which a hanger draws a warning. */
    public double hangerSafety() {
        return requests.hangerSafety;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SuspensionBridge that
                && parts.given.equals(that.parts.given)
                && parts.spans.equals(that.parts.spans)
                && girder().equals(that.girder())
                && balance().equals(that.balance())
                && requests.values().equals(that.requests.values());
    }

    @Override
    public int hashCode() {
        return Objects.hash(parts.given, parts.spans, requests.values());
    }

    @Override
    public String toString() {
        return "Suspension bridge over " + String.join(", ", supportNames()) + ", with " + layout.nodeCount()
                + " hangers";
    }

    /** Collects a bridge from left to right. Positions are those of the finished IPs, where the two tangents meet. */
    public static final class Builder {
        private static final int MOST_STAGES = 1000;

        private LayoutBuilder layout;
        private final Requests requests;

        private Builder(LayoutBuilder layout, Requests requests) {
            this.layout = layout;
            this.requests = requests;
        }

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

        /** Hangs a girder from two such cables. Hangers then need a section, and without a load their pulls are found. */
        public Builder girder(Girder girder) {
            layout.girder = Objects.requireNonNull(girder, "girder");
            return this;
        }

        /** Sets limits on the pulls that are found and on the girder's reactions; by default none. */
        public Builder balance(Balance limits) {
            layout.balance = Objects.requireNonNull(limits, "limits");
            return this;
        }

        /** Puts another span in place of one that was added, counted from 1. */
        public Builder replaceSpan(int number, Span span) {
            layout.spans.set(
                    Require.between("span", number, 1, layout.spans.size()) - 1, Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Gives a support that was added another saddle. */
        public Builder replaceSaddle(String support, Saddle saddle) {
            LayoutBuilder.Given old = layout.named(support);
            return replace(
                    new LayoutBuilder.Given(support, old.x(), old.z(), Objects.requireNonNull(saddle, "saddle")));
        }

        /** Moves a support that was added to another finished IP [length]. */
        public Builder moveSupport(String support, double x, double z) {
            return replace(
                    new LayoutBuilder.Given(support, x, z, layout.named(support).saddle()));
        }

        private Builder replace(LayoutBuilder.Given support) {
            layout = layout.copy(old -> old.name().equals(support.name()) ? support : old);
            return this;
        }

        /** Sets the free cable's temperature, as a change from the design's; by default 0. */
        public Builder freeCableTemperatureChange(double change) {
            requests.freeTemperatureChange = Require.finite("temperature_change", change);
            return this;
        }

        /** Sets the friction coefficient of the cable in its saddles; by default 0.15. */
        public Builder friction(double coefficient) {
            requests.friction = Require.positive("friction", coefficient, NONE);
            return this;
        }

        /** Sets the safety factor under which a cable with a strength draws a warning; by default 2.5. */
        public Builder cableSafety(double factor) {
            requests.cableSafety = Require.positive("cable", factor, NONE);
            return this;
        }

        /** Sets the safety factor under which a hanger with a strength draws a warning; by default 3. */
        public Builder hangerSafety(double factor) {
            requests.hangerSafety = Require.positive("hanger", factor, NONE);
            return this;
        }

        /** Adds the next of at most 1,000 erection stages. They run in order from the free cable. */
        public Builder stage(Stage stage) {
            Limits.require("stages", "stages", requests.stages.size() + 1L, MOST_STAGES);
            requests.stages.add(Objects.requireNonNull(stage, "stage"));
            return this;
        }

        /** Puts these stages in place of all that were added. */
        public Builder replaceStages(List<Stage> stages) {
            requests.stages.clear();
            stages.forEach(this::stage);
            return this;
        }

        /** Asks for a jacking plan {@linkplain Jacking#within within} two limits. */
        public Builder jacking(double maxTowerDeflection, double minSlipSafety) {
            return jacking(Jacking.within(maxTowerDeflection, minSlipSafety));
        }

        /** Asks for a jacking plan. */
        public Builder jacking(Jacking request) {
            requests.jacking = Objects.requireNonNull(request, "request");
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
                    Require.finite("mid_span_z", midSpanZ),
                    Require.finite("temperature_change", temperatureChange)));
            return this;
        }

        /**
         * Adds where the survey found a saddle, from its place in the free cable [length]. The spans are fitted between
         * the surveyed places, and {@code dz} stays in the finished state.
         */
        public Builder surveySaddle(String name, double dx, double dz) {
            requests.saddleSurveys.add(new Correction.SaddleSurvey(
                    Objects.requireNonNull(name, "name"), Require.finite("dx", dx), Require.finite("dz", dz)));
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
            return new SuspensionBridge(layout.copy(same -> same), requests.copy());
        }
    }
}
