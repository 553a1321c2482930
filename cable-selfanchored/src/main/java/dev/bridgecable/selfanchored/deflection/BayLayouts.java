package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout.Pier;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Checks that a builder's supports and spans make a bridge, and lays it out. */
final class BayLayouts {
    private final DeflectionBridge.Builder given;
    private final List<DeflectionSupport> supports;
    private final boolean self;
    private final double tolerance;

    private BayLayouts(DeflectionBridge.Builder given) {
        this.given = given;
        supports = given.supports;
        self = given.anchorage == Anchorage.SELF;
        tolerance = CubicLine.tolerance(
                supports.get(0).x(), supports.get(supports.size() - 1).x());
    }

    static BayLayout of(DeflectionBridge.Builder given) {
        Limits.spans(given.spans.size());
        Limits.require("backstays", "backstays", given.backstays.size(), Limits.SPANS);
        if (given.supports.size() < 2 || given.spans.size() != given.supports.size() - 1) {
            throw Diagnostic.of(
                            "there are {} supports and {} spans. Give at least two supports, and one span fewer.",
                            given.supports.size(),
                            given.spans.size())
                    .about("spans")
                    .invalid();
        }
        return new BayLayouts(given).layout();
    }

    private BayLayout layout() {
        List<Pier> piers = IntStream.range(0, supports.size())
                .mapToObj(i -> Diagnostic.within(place(i), () -> pier(i)))
                .toList();
        checkCableRun();
        List<Bay> bays = IntStream.range(0, given.spans.size())
                .mapToObj(i -> Diagnostic.within(Place.span(i), () -> bay(i)))
                .toList();
        if (bays.stream().noneMatch(Bay::suspended)) {
            throw Diagnostic.of("no span is suspended. Give one its sag.")
                    .about("spans")
                    .invalid();
        }
        if (self && !given.backstays.isEmpty()) {
            throw Diagnostic.of("a self-anchored cable ends on the girder. Remove backstays, or use anchorage: earth.")
                    .about("backstays")
                    .invalid();
        }
        BayLayout layout = new BayLayout(
                piers,
                bays,
                given.backstays,
                Diagnostic.within(Place.key("cable"), this::wire),
                given.girderThermalExpansion,
                given.deadLoad);
        if (!layout.isLinear() && given.deadLoad.isEmpty()) {
            throw Diagnostic.of(
                            "dead_load is missing. {} Give the weight of girder and cable, per length of the longest"
                                    + " suspended span.",
                            self
                                    ? "Its thrust softens a span that has no hangers."
                                    : "An earth-anchored bridge owes its stiffness to it.")
                    .about("dead_load")
                    .invalid();
        }
        return layout;
    }

    private Place place(int support) {
        return Place.support(support, supports.get(support).name());
    }

    private BayLayout.Wire wire() {
        double modulus = Require.given("modulus", given.cableModulus);
        double area = Require.given("area", given.cableArea);
        Require.positive("axial_stiffness", modulus * area, FORCE);
        return new BayLayout.Wire(modulus, area, given.cableWeight, given.cableThermalExpansion);
    }

    private Pier pier(int index) {
        DeflectionSupport support = supports.get(index);
        if (supports.subList(0, index).stream()
                .anyMatch(earlier -> earlier.name().equals(support.name()))) {
            throw Diagnostic.of("an earlier support has this name. Give each its own.")
                    .about("name")
                    .invalid();
        }
        // Stations must lie well clear of each other, by the distance within which positions coincide.
        double shortest = 100 * DeflectionBridge.MOST_DIVISIONS * tolerance;
        if (index > 0 && !(support.x() - supports.get(index - 1).x() >= shortest)) {
            throw Diagnostic.of(
                            "x is {}, but the support before is at {}. List supports from left to right, at least {}"
                                    + " apart.",
                            Amount.length(support.x()),
                            Amount.length(supports.get(index - 1).x()),
                            Amount.length(shortest))
                    .about("x", support.x())
                    .invalid();
        }
        if (self && support.hasHinge()) {
            throw Diagnostic.of("a hinge is for anchorage: earth only. A self-anchored girder is continuous.")
                    .about("hinge")
                    .invalid();
        }
        return new Pier(support.name(), support.x(), support.hasHinge() || index == 0 || index == supports.size() - 1);
    }

    private void checkCableRun() {
        int[] run = IntStream.range(0, supports.size())
                .filter(i -> supports.get(i).z().isPresent())
                .toArray();
        if (run.length < 2) {
            throw Diagnostic.of("the cable needs its height z at two supports or more: its anchorages and towers.")
                    .about("supports")
                    .invalid();
        }
        for (int i = 1; i < run.length; i++) {
            if (run[i] != run[i - 1] + 1) {
                throw Diagnostic.of("the cable's run has a gap here. Give z at every support between its anchorages.")
                        .about("z")
                        .at(place(run[i - 1] + 1))
                        .invalid();
            }
        }
        for (int end : new int[] {run[0], run[run.length - 1]}) {
            DeflectionSupport anchor = supports.get(end);
            double z = anchor.z().getAsDouble();
            if (self && Math.abs(z - anchor.deckZ()) > tolerance) {
                throw Diagnostic.of(
                                "a self-anchored cable ends on the girder's axis, but z is {} and deck_z is {}. Make"
                                        + " them equal, or use anchorage: earth.",
                                Amount.length(z),
                                Amount.length(anchor.deckZ()))
                        .about("z", z)
                        .at(place(end))
                        .invalid();
            }
        }
    }

    private Bay bay(int index) {
        DeflectionSpan span = given.spans.get(index);
        DeflectionSupport left = supports.get(index);
        DeflectionSupport right = supports.get(index + 1);
        boolean cabled = left.z().isPresent() && right.z().isPresent();
        boolean pressed = self && cabled;
        if (span.sag() > 0 && !cabled) {
            throw Diagnostic.of("this span has a sag but no cable. Give z at both of its supports, or remove sag.")
                    .about("sag", span.sag())
                    .invalid();
        }
        if (pressed && span.sag() > 0 && span.sag() + span.camber() <= 0) {
            throw Diagnostic.of(
                            "with a camber of {} the girder sags as much as the cable, which then lifts nothing."
                                    + " Camber is positive upward.",
                            Amount.length(span.camber()))
                    .about("camber", span.camber())
                    .invalid();
        }
        Bay bay = new Bay(
                left.x(),
                right.x(),
                left.deckZ(),
                right.deckZ(),
                cabled,
                left.z().orElse(0),
                right.z().orElse(0),
                span.sag(),
                pressed ? span.camber() : 0,
                property("modulus", span.modulus(), given.girderModulus),
                pressed
                        ? property("area", span.area(), given.girderArea)
                        : span.area().orElse(given.girderArea.orElse(0)),
                property("inertia", span.inertia(), given.girderInertia),
                pressed);
        Require.positive("bending_stiffness", bay.bendingStiffness(), BENDING_STIFFNESS);
        return bay;
    }

    private static double property(String key, OptionalDouble ofSpan, OptionalDouble ofGirder) {
        return ofSpan.orElseGet(() -> ofGirder.orElseThrow(
                () -> Diagnostic.of("the girder's {} is missing. Give it for the girder, or for this span.", key)
                        .about(key)
                        .invalid()));
    }
}
