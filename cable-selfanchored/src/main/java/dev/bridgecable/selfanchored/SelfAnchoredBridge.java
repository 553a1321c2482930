package dev.bridgecable.selfanchored;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.internal.formfinding.AnchoredLayout;
import dev.bridgecable.selfanchored.internal.formfinding.Coupling;
import dev.bridgecable.selfanchored.internal.formfinding.FoundShape;
import dev.bridgecable.selfanchored.internal.formfinding.Simplified;
import dev.bridgecable.selfanchored.internal.formfinding.SpanInput;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredComparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A self-anchored suspension bridge in its finished geometry, in any consistent units. Immutable.
 *
 * <pre>{@code
 * SelfAnchoredBridge.builder().anchor("A1", new Point(0, 16, 0))
 *     .span(side).tower("T", new Point(125, 0, 65), pylon, -30)
 *     .span(main.withSag(12)).anchor("A2", new Point(300, 16, 0))
 *     .gradePoint(0, 0).gradePoint(300, 0).build().solve();
 * }</pre>
 */
public final class SelfAnchoredBridge {
    private final List<SelfAnchoredSupport> supports;
    private final List<SelfAnchoredSpan> spans;
    private final Girder girder;
    private final Balance balance;
    private final double cableSafety;
    private final double hangerSafety;
    private final double friction;
    private final boolean axialEnergy;
    private final boolean zeroDisplacement;
    final AnchoredLayout layout;

    private SelfAnchoredBridge(Builder builder) {
        supports = List.copyOf(builder.supports);
        girder = builder.girder.build();
        spans = builder.spans.stream()
                .map(span -> new SelfAnchoredSpan(span, girder.section().orElse(null)))
                .toList();
        balance = builder.balance;
        cableSafety = builder.cableSafety;
        hangerSafety = builder.hangerSafety;
        friction = builder.friction;
        axialEnergy = builder.axialEnergy;
        zeroDisplacement = builder.zeroDisplacement;
        layout = new AnchoredLayout(supports, builder.spans, girder, balance);
    }

    /** Starts a bridge. Give its supports and spans in turn, from left to right. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this bridge, to change one thing and solve again. */
    public Builder toBuilder() {
        Builder copy = builder()
                .girder(girder)
                .balance(balance)
                .cableSafety(cableSafety)
                .hangerSafety(hangerSafety)
                .friction(friction)
                .axialEnergy(axialEnergy)
                .zeroDisplacement(zeroDisplacement);
        copy.supports.addAll(supports);
        spans.forEach(copy::span);
        return copy;
    }

    /**
     * Finds the finished state by catenaries and Newton's method. No starting values are needed.
     *
     * @throws NoSolutionException if a hanger would have to push, the cable is at or below a hanger's foot, or the
     *     coupling with the girder does not converge
     */
    public SelfAnchoredResult solve() {
        return solve(CableSolver.NEWTON);
    }

    /** Finds the finished state by catenaries and the given solver. */
    public SelfAnchoredResult solve(CableSolver solver) {
        SelfAnchoredResult result =
                result(SelfAnchoredMethod.CATENARY, Coupling.solve(layout, Objects.requireNonNull(solver, "solver")));
        return zeroDisplacement ? result.checked() : result;
    }

    /** Finds the finished state by the given method. */
    public SelfAnchoredResult solve(SelfAnchoredMethod method) {
        return switch (method) {
            case CATENARY -> solve();
            case SIMPLIFIED -> result(method, Simplified.solve(layout, axialEnergy));
        };
    }

    /** Solves by both methods, and returns their H and their cable nodes side by side (figures 9 and 10). */
    public List<Table> compare() {
        return SelfAnchoredComparison.tables(
                () -> new SelfAnchoredState(Coupling.solve(layout, CableSolver.NEWTON)),
                () -> solve(SelfAnchoredMethod.SIMPLIFIED).finished());
    }

    /** Returns the anchors and towers, from left to right. */
    public List<SelfAnchoredSupport> supports() {
        return supports;
    }

    /** Returns the spans, from left to right. */
    public List<SelfAnchoredSpan> spans() {
        return spans;
    }

    /** Returns the name of the bearing that holds the girder along x. */
    public String fixedAt() {
        return layout.girder().seats().stream()
                .filter(seat -> seat.holds(Freedom.X))
                .findFirst()
                .orElseThrow()
                .name();
    }

    /** Returns the girder, as given. */
    public Girder girder() {
        return girder;
    }

    /** Returns the limits on the dead-load state. */
    public Balance balance() {
        return balance;
    }

    /** Returns what {@link Builder#cableSafety} set. */
    public double cableSafety() {
        return cableSafety;
    }

    /** Returns what {@link Builder#hangerSafety} set. */
    public double hangerSafety() {
        return hangerSafety;
    }

    /** Returns the coefficient of friction between a cable and its saddle. */
    public double friction() {
        return friction;
    }

    /** Returns what {@link Builder#axialEnergy} set. */
    public boolean axialEnergy() {
        return axialEnergy;
    }

    /** Returns what {@link Builder#zeroDisplacement} set. */
    public boolean zeroDisplacement() {
        return zeroDisplacement;
    }

    private SelfAnchoredResult result(SelfAnchoredMethod method, FoundShape shape) {
        return new SelfAnchoredResult(this, method, new SelfAnchoredState(shape), shape.history(), List.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelfAnchoredBridge that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(
                supports, spans, girder, balance, cableSafety, hangerSafety, friction, axialEnergy, zeroDisplacement);
    }

    @Override
    public String toString() {
        return "self-anchored bridge of " + spans.size() + " spans, from "
                + supports.get(0).name() + " to " + supports.get(spans.size()).name();
    }

    /** Collects a bridge from left to right. */
    public static final class Builder {
        private final List<SelfAnchoredSupport> supports = new ArrayList<>();
        private final List<SpanInput> spans = new ArrayList<>();
        private Girder.Builder girder = Girder.builder();
        private Balance balance = Balance.unlimited();
        private double cableSafety = CableWarnings.CABLE_SAFETY;
        private double hangerSafety = CableWarnings.HANGER_SAFETY;
        private double friction = CableWarnings.FRICTION;
        private boolean axialEnergy;
        private boolean zeroDisplacement;

        private Builder() {}

        /** Adds the first or the last support: the point on the girder where the cable ends. */
        public Builder anchor(String name, Point point) {
            return support(name, point, null, 0);
        }

        /**
         * Adds an inner support: a tower at y = 0, clamped at its base.
         *
         * @param saddle where it holds the cable
         * @param section the whole tower, with an inertia; its weight is per unit of finished height
         * @param baseZ the level of its base [length]
         */
        public Builder tower(String name, Point saddle, Section section, double baseZ) {
            return support(name, saddle, Objects.requireNonNull(section, "section"), baseZ);
        }

        /** Adds the next span. Exactly one span has a control, and that one has hangers. */
        public Builder span(SelfAnchoredSpan span) {
            Limits.spans(spans.size() + 1);
            spans.add(span.input);
            return this;
        }

        /** Puts a span in the place of one that was added, counted from 1. */
        public Builder replaceSpan(int number, SelfAnchoredSpan span) {
            spans.set(Require.between("span", number, 1, spans.size()) - 1, span.input);
            return this;
        }

        /** Moves the point at which a support that was added holds the cable. */
        public Builder moveSupport(String support, Point point) {
            int index = Require.named(
                    "support",
                    support,
                    supports.stream().map(SelfAnchoredSupport::name).toList());
            SelfAnchoredSupport old = supports.get(index);
            supports.set(
                    index,
                    Diagnostic.within(
                            Place.support(index, support),
                            () -> new SelfAnchoredSupport(
                                    support,
                                    point,
                                    old.tower().orElse(null),
                                    old.baseZ().orElse(0))));
            return this;
        }

        /** Sets the whole girder, in place of any grade points so far. It has a bearing at every support, listed or not. */
        public Builder girder(Girder value) {
            girder = value.toBuilder();
            return this;
        }

        /** Sets limits on the hangers' pulls and the bearings' reactions; by default none. They need the catenary method. */
        public Builder balance(Balance limits) {
            balance = Objects.requireNonNull(limits, "limits");
            return this;
        }

        /** Sets the safety factor under which a cable with a strength draws a warning; by default 2.5. */
        public Builder cableSafety(double factor) {
            cableSafety = Require.positive("cable", factor, NONE);
            return this;
        }

        /** Sets the safety factor under which a hanger with a strength draws a warning; by default 3. */
        public Builder hangerSafety(double factor) {
            hangerSafety = Require.positive("hanger", factor, NONE);
            return this;
        }

        /** Sets the coefficient of friction between a cable and its saddle, for the safety against slip; 0.15 by default. */
        public Builder friction(double coefficient) {
            friction = Require.positive("friction", coefficient, NONE);
            return this;
        }

        /** Adds the next grade point of the girder's axis [length]. The points must cover the girder. */
        public Builder gradePoint(double x, double z) {
            return gradePoint(x, z, 0);
        }

        /** Adds an inner grade point, rounded off by a parabola of the given length along x, centred on it. */
        public Builder gradePoint(double x, double z, double curve) {
            girder.gradePoint(x, z, curve);
            return this;
        }

        /** Names the support whose bearing holds the girder along x; by default the first. */
        public Builder fixedAt(String support) {
            girder.fixedAt(support);
            return this;
        }

        /** Adds the girder's axial strain energy to what the simplified method minimises (eq. 1); by default off. */
        public Builder axialEnergy(boolean included) {
            axialEnergy = included;
            return this;
        }

        /** Adds the finite-element check to the catenary method; by default off. */
        public Builder zeroDisplacement(boolean checked) {
            zeroDisplacement = checked;
            return this;
        }

        /** Returns the bridge, or refuses one that makes no sense. */
        public SelfAnchoredBridge build() {
            return new SelfAnchoredBridge(this);
        }

        private Builder support(String name, Point point, @Nullable Section tower, double baseZ) {
            Limits.spans(supports.size());

            supports.add(Diagnostic.within(
                    Place.support(supports.size(), name), () -> new SelfAnchoredSupport(name, point, tower, baseZ)));
            return this;
        }
    }
}
