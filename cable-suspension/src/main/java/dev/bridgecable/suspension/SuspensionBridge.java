package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.RopeSections;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.report.Table;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.internal.site.Correction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An earth-anchored suspension bridge, or one cable of it.
 *
 * <p>The designer fixes the finished shape, and that fixes every unstressed length. The same lengths, hung bare, give the
 * free cable and the offsets at which the saddles must start (Dai, Zhu and Hu 2023).
 */
public final class SuspensionBridge extends Bridge {
    final Requests requests;
    private final EarthCable cable;

    private SuspensionBridge(Builder builder, EarthCable cable) {
        super(builder, cable);
        this.cable = cable;
        requests = builder.requests.copy();
        RequestChecks.check(rigging().layout, requests);
    }

    /** Starts a bridge: from the left, an anchor, then spans with a tower between each two, then an anchor. */
    public static Builder builder() {
        return new Builder(null);
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Solves the finished state exactly, then the free cable, then all else that the model asks for. */
    @Override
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
        if (solver != FreeCableSolver.NEWTON) {
            RequestChecks.requirePlane(rigging().layout, "the non-slip algorithm", "free-cable", "Use newton.");
        }
        return new SuspensionResult(
                this, method, solver, finder().solve(rigging().hanging(method)));
    }

    /** Returns tables of the finished state by the three methods side by side, as Dong et al. (2020) give them. */
    public List<Table> compare() {
        return MethodComparison.tables(
                ((EarthShape) finder().solve(rigging().hanging()).cables().get(0)).design.layout());
    }

    /** Returns the spans from the left. */
    public List<Span> spans() {
        return cable.spans();
    }

    /** Returns the names of all supports from the left, the anchors' included. */
    public List<String> supportNames() {
        return cable.supports().stream().map(EarthCable.Given::name).toList();
    }

    /** Returns a support's finished IP. */
    public Point position(String support) {
        return rigging()
                .layout
                .supports()
                .get(Require.named("support", support, supportNames()))
                .point();
    }

    /** Returns a support's saddle; an anchor has none. */
    public Optional<Saddle> saddle(String support) {
        return cable.supports()
                .get(Require.named("support", support, supportNames()))
                .saddle();
    }

    /** Returns the free cable's temperature, as a change from the design's. */
    public double freeCableTemperatureChange() {
        return requests.freeTemperatureChange;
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

    EarthRigging rigging() {
        return (EarthRigging) finder().riggings().get(0);
    }

    @Override
    protected Builder resizedOwn(RopeSections sections) {
        Builder builder = toBuilder();
        IntStream.range(0, spans().size())
                .forEach(i -> builder.replaceSpan(i + 1, spans().get(i).resized(i, sections)));
        return builder;
    }

    @Override
    protected List<Object> ownValues() {
        return List.of(cable, requests.values());
    }

    @Override
    public String toString() {
        return "Suspension bridge over " + String.join(", ", supportNames()) + ", with "
                + rigging().layout.nodeCount() + " hangers";
    }

    /** Collects a bridge from left to right. Positions are those of the finished IPs, where the two tangents meet. */
    public static final class Builder extends Bridge.Builder<Builder> {
        private static final int MOST_STAGES = 1000;

        private final List<EarthCable.Given> supports;
        private final List<Span> spans;
        private final Requests requests;

        private Builder(@Nullable SuspensionBridge from) {
            super(from);
            supports = new ArrayList<>(from == null ? List.of() : from.cable.supports());
            spans = new ArrayList<>(from == null ? List.of() : from.spans());
            requests = from == null ? new Requests() : from.requests.copy();
        }

        /** Adds the first or the last support [length]. */
        public Builder anchor(String name, double x, double z) {
            return add(name, x, OptionalDouble.empty(), z, Optional.empty());
        }

        /** The same, with a y of its own in place of the girder's {@code cableY}. */
        public Builder anchor(String name, Point at) {
            return add(name, at.x(), OptionalDouble.of(at.y()), at.z(), Optional.empty());
        }

        /** Adds an inner support [length]: a tower, or a splay saddle. */
        public Builder tower(String name, double x, double z, Saddle saddle) {
            return add(name, x, OptionalDouble.empty(), z, Optional.of(saddle));
        }

        /** The same, with a y of its own in place of the girder's {@code cableY}. */
        public Builder tower(String name, Point at, Saddle saddle) {
            return add(name, at.x(), OptionalDouble.of(at.y()), at.z(), Optional.of(saddle));
        }

        /** Adds an inner support whose IP rides on a rigid arm from the top of a tower's leg. */
        public Builder tower(Tower tower, Point at, Saddle saddle) {
            return tower(tower.name(), at, saddle).tower(tower);
        }

        /**
         * Adds an inner support whose IP is at the top of a tower that is a member. One cable has half of that. A plain shaft bends as a beam-column under its own weight and the saddle's load, and tilts the saddle's plane; any other tower is a spring that those soften.
         */
        public Builder tower(Tower tower, Saddle saddle) {
            return tower(tower.name(), tower.x(), tower.topZ(), saddle).tower(tower);
        }

        /** Adds the span to the right of the last support. */
        public Builder span(Span span) {
            Limits.spans(spans.size() + 1);
            spans.add(Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Puts another span in place of one that was added, counted from 1. */
        public Builder replaceSpan(int number, Span span) {
            spans.set(Require.between("span", number, 1, spans.size()) - 1, Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Gives a support that was added another saddle. */
        public Builder replaceSaddle(String support, Saddle saddle) {
            EarthCable.Given old = supports.get(index(support));
            supports.set(index(support), new EarthCable.Given(support, old.x(), old.y(), old.z(), Optional.of(saddle)));
            return this;
        }

        /** Moves a support that was added to another finished IP [length], and its tower's top with it. */
        public Builder moveSupport(String support, double x, double z) {
            int index = index(support);
            moveTower(
                    support,
                    x,
                    z
                            - supports.set(
                                            index,
                                            checked(
                                                    index,
                                                    support,
                                                    x,
                                                    supports.get(index).y(),
                                                    z,
                                                    supports.get(index).saddle()))
                                    .z());
            return this;
        }

        private Builder add(String name, double x, OptionalDouble y, double z, Optional<Saddle> saddle) {
            EarthCable.Given support = checked(supports.size(), name, x, y, z, saddle);
            if (spans.size() != supports.size()) {
                throw Diagnostic.of("one span must lie between each two supports.")
                        .at(Place.support(supports.size(), name))
                        .invalid();
            }
            supports.add(support);
            return this;
        }

        private static EarthCable.Given checked(
                int index, String name, double x, OptionalDouble y, double z, Optional<Saddle> saddle) {
            return Diagnostic.within(
                    Place.support(index, Objects.requireNonNull(name, "name")),
                    () -> new EarthCable.Given(
                            name,
                            Require.finite("x", x),
                            y.stream()
                                    .map(given -> Require.notNegative("y", given, LENGTH))
                                    .findAny(),
                            Require.finite("z", z),
                            saddle));
        }

        private int index(String support) {
            return Require.named(
                    "support",
                    support,
                    supports.stream().map(EarthCable.Given::name).toList());
        }

        /** Sets the free cable's temperature, as a change from the design's; by default 0. */
        public Builder freeCableTemperatureChange(double change) {
            requests.freeTemperatureChange = Require.finite("temperature_change", change);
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

        @Override
        public SuspensionBridge build() {
            return new SuspensionBridge(this, new EarthCable(List.copyOf(supports), List.copyOf(spans)));
        }
    }
}
