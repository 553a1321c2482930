package dev.bridgecable.selfanchored;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.RopeSections;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.internal.formfinding.AnchoredCable;
import dev.bridgecable.selfanchored.internal.formfinding.AnchoredLayout;
import dev.bridgecable.selfanchored.internal.formfinding.Simplified;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A suspension bridge whose spatial cable is anchored in its girder. That has a bearing at every support, listed or not;
 * if none holds x, the first support's does.
 *
 * <pre>{@code
 * SelfAnchoredBridge.builder().anchor("A1", new Point(0, 16, 0))
 *     .span(side).tower("T", new Point(125, 0, 65), pylon, -30)
 *     .span(main.withSag(12)).anchor("A2", new Point(300, 16, 0))
 *     .girder(girder).build().solve();
 * }</pre>
 */
public final class SelfAnchoredBridge extends Bridge {
    private final List<Map.Entry<String, Point>> supports;
    private final List<Span> spans;
    private final boolean axialEnergy;

    private SelfAnchoredBridge(Builder builder) {
        super(builder, new AnchoredCable(builder.supports, List.copyOf(builder.spans)));
        supports = List.copyOf(builder.supports);
        spans = List.copyOf(builder.spans);
        axialEnergy = builder.axialEnergy;
    }

    /** Starts a bridge. Give its supports and spans in turn, from left to right. */
    public static Builder builder() {
        return new Builder(null);
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Finds the finished state by catenaries and Newton's method. */
    @Override
    public SelfAnchoredResult solve() {
        return solve(CableSolver.NEWTON);
    }

    /** Finds the finished state by catenaries and the given solver. */
    public SelfAnchoredResult solve(CableSolver solver) {
        return new SelfAnchoredResult(
                this,
                SelfAnchoredMethod.CATENARY,
                finder().solve(layout().hanging(solver.equals(CableSolver.STEFFENSEN))));
    }

    /** Finds the finished state by the given method. */
    public SelfAnchoredResult solve(SelfAnchoredMethod method) {
        return switch (method) {
            case CATENARY -> solve();
            case SIMPLIFIED -> new SelfAnchoredResult(this, method, Simplified.solve(layout(), this, axialEnergy));
        };
    }

    /** Solves by both methods, and returns their H and their cable nodes side by side (figures 9 and 10). */
    public List<Table> compare() {
        return SelfAnchoredComparison.tables(
                () -> finder().solve(layout().hanging()).spans(),
                () -> Simplified.solve(layout(), this, axialEnergy).spans());
    }

    /** Returns the names of the anchors and towers, from left to right. */
    public List<String> supportNames() {
        return supports.stream().map(Map.Entry::getKey).toList();
    }

    /** Returns where a support holds the cable on the +y side. */
    public Point position(String support) {
        return supports.get(Require.named("support", support, supportNames())).getValue();
    }

    /** Returns the spans, from left to right. */
    public List<Span> spans() {
        return spans;
    }

    private AnchoredLayout layout() {
        return (AnchoredLayout) finder().riggings().get(0);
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
        return List.of(supports, spans, axialEnergy);
    }

    @Override
    public String toString() {
        return "Self-anchored bridge of " + spans.size() + " spans, from "
                + supportNames().get(0) + " to " + supportNames().get(spans.size());
    }

    /** Collects a bridge from left to right. */
    public static final class Builder extends Bridge.Builder<Builder> {
        private final List<Map.Entry<String, Point>> supports;
        private final List<Span> spans;
        private boolean axialEnergy;

        private Builder(@Nullable SelfAnchoredBridge from) {
            super(from);
            supports = new ArrayList<>(from == null ? List.of() : from.supports);
            spans = new ArrayList<>(from == null ? List.of() : from.spans);
            axialEnergy = from != null && from.axialEnergy;
        }

        /** Adds the first or the last support: the point on the girder where the cable ends. */
        public Builder anchor(String name, Point point) {
            Limits.spans(supports.size());
            supports.add(support(supports.size(), name, point));
            return this;
        }

        /** Adds an inner support, which holds the cable at a saddle on a tower of any form. */
        public Builder tower(Tower tower, Point saddle) {
            return anchor(tower.name(), saddle).tower(tower);
        }

        /**
         * Adds an inner support on an upright shaft, which reaches up to its saddle.
         *
         * @param section the whole tower's, with an inertia; its weight is per unit of finished height
         * @param baseZ the level of its base [length]
         */
        public Builder tower(String name, Point saddle, Section section, double baseZ) {
            return anchor(name, saddle)
                    .tower(Diagnostic.within(
                            Place.support(supports.size() - 1, name).then("tower"),
                            () -> Tower.of(name, saddle.x(), baseZ, saddle.z(), section)));
        }

        /** Adds the next span. Its hangers need a section and a deck y. The span with the control has hangers. */
        public Builder span(Span span) {
            Limits.spans(spans.size() + 1);
            spans.add(Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Puts a span in the place of one that was added, counted from 1. */
        public Builder replaceSpan(int number, Span span) {
            spans.set(Require.between("span", number, 1, spans.size()) - 1, Objects.requireNonNull(span, "span"));
            return this;
        }

        /** Moves the point at which a support that was added holds the cable, and its tower's top with it. */
        public Builder moveSupport(String support, Point point) {
            int index = Require.named(
                    "support", support, supports.stream().map(Map.Entry::getKey).toList());
            moveTower(
                    support,
                    point.x(),
                    point.z()
                            - supports.set(index, support(index, support, point))
                                    .getValue()
                                    .z());
            return this;
        }

        /** Adds the girder's axial strain energy to what the simplified method minimises (eq. 1); by default off. */
        public Builder axialEnergy(boolean included) {
            axialEnergy = included;
            return this;
        }

        @Override
        public SelfAnchoredBridge build() {
            return new SelfAnchoredBridge(this);
        }

        private static Map.Entry<String, Point> support(int index, String name, Point point) {
            Diagnostic.within(
                    Place.support(index, name),
                    () -> Require.finite("x", point.x())
                            + Require.finite("y", point.y())
                            + Require.finite("z", point.z()));
            return Map.entry(name, point);
        }
    }
}
