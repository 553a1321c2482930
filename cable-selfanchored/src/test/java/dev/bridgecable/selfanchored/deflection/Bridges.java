package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import java.util.List;

/** Bridges for the tests, in kN and m. */
final class Bridges {
    static final double MODULUS = 2e8;

    private Bridges() {}

    /** An approach, a bare side span, a main span and a suspended side span: every kind of span, on a crest curve. */
    static DeflectionBridge.Builder mixed(Anchorage anchorage) {
        return mixed(anchorage, Units.KILONEWTON_METRE);
    }

    static DeflectionBridge.Builder mixed(Anchorage anchorage, Units units) {
        double m = units.metre();
        double stress = MODULUS * units.kilonewton() / (m * m);
        DeflectionSupport tower = DeflectionSupport.at("T2", 310 * m, 42 * m).withDeckZ(m);
        return DeflectionBridge.builder()
                .units(units)
                .anchorage(anchorage)
                .cableModulus(stress)
                .cableArea(0.1 * m * m)
                .cableWeight(8 * units.kilonewton() / m)
                .girderModulus(stress)
                .girderArea(m * m)
                .girderInertia(0.9 * Math.pow(m, 4))
                .deadLoad(160 * units.kilonewton() / m)
                .divisions(4)
                .support(DeflectionSupport.at("P", 0).withDeckZ(-m))
                .span(DeflectionSpan.unsuspended())
                .support(DeflectionSupport.at("A1", 40 * m, 0))
                .span(DeflectionSpan.unsuspended().withCamber(0.1 * m))
                .support(DeflectionSupport.at("T1", 110 * m, 40 * m).withDeckZ(m))
                .span(DeflectionSpan.suspended(32 * m).withCamber(m))
                .support(anchorage == Anchorage.EARTH ? tower.withHinge() : tower)
                .span(DeflectionSpan.suspended(6 * m).withInertia(1.2 * Math.pow(m, 4)))
                .support(DeflectionSupport.at("A2", 400 * m, 0));
    }

    /** One earth-anchored span of 500 m with a sag of 50 m, where Hg is 62,500. */
    static DeflectionBridge.Builder single(double inertia) {
        return DeflectionBridge.builder()
                .anchorage(Anchorage.EARTH)
                .cableModulus(MODULUS)
                .cableArea(0.2)
                .girderModulus(MODULUS)
                .girderInertia(inertia)
                .deadLoad(100)
                .support(DeflectionSupport.at("L", 0, 60))
                .span(DeflectionSpan.suspended(50))
                .support(DeflectionSupport.at("R", 500, 60));
    }

    /** Equal spans of a continuous beam with EI = 2e8, under a cable of no stiffness. */
    static DeflectionBridge.Builder beam(int spans, double length) {
        DeflectionBridge.Builder bridge = DeflectionBridge.builder()
                .units(Units.KILONEWTON_METRE)
                .cableModulus(MODULUS)
                .cableArea(1e-20)
                .girderModulus(MODULUS)
                .girderArea(1)
                .girderInertia(1)
                .support(DeflectionSupport.at("S0", 0, 0));
        for (int i = 1; i <= spans; i++) {
            bridge.span(DeflectionSpan.suspended(length / 50))
                    .support(DeflectionSupport.at("S" + i, i * length, i == spans ? 0 : length / 4));
        }
        return bridge;
    }

    static Loads point(double x, double force) {
        return Loads.named("point").withPoint(x, force);
    }

    static Loads patch(double from, double to, double load) {
        return Loads.named("patch").withPatch(from, to, load);
    }

    /** Returns an effect of some loads with H held at Hg, by making them too small to change it. */
    static double linear(DeflectionBridge bridge, Loads loads, Measure effect) {
        double small = 1e-12;
        return bridge.solve(Loads.named("small").plus(small, loads)).value(effect) / small;
    }

    static List<Measure> effects(double x) {
        return List.of(
                Measure.moment(x),
                Measure.shear(x),
                Measure.shearLeftOf(x),
                Measure.deflection(x),
                Measure.horizontalForce(),
                Measure.reaction("P"),
                Measure.reaction("A1"),
                Measure.reaction("T2"),
                Measure.reaction("A2"));
    }
}
