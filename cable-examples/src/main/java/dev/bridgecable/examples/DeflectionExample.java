package dev.bridgecable.examples;

import dev.bridgecable.examples.Figure.Standing;
import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.DeflectionSpan;
import dev.bridgecable.selfanchored.deflection.DeflectionSupport;
import dev.bridgecable.selfanchored.deflection.FeCheck;
import dev.bridgecable.selfanchored.deflection.FeComparison;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import java.util.List;

/**
 * The 70 + 132 + 328 + 132 + 70 m bridge of 自锚式悬索桥力学特性挠度理论研究, beside that paper's Table 1.
 *
 * <p>The paper states neither its traffic, the side spans' sag, the towers' height nor the dead load. The comments of
 * {@code models/paper-328.yaml} say what is assumed; the traffic is fitted, and the sagging moment is not reproduced.
 */
public final class DeflectionExample {
    /** Fitted to Table 1's hogging moment and deflection. */
    public static final MovingLoad TRAFFIC = MovingLoad.highwayI(2004).withLanes(6);

    private DeflectionExample() {}

    /** Returns the bridge in kN and m, with no loads yet. */
    public static DeflectionBridge.Builder bridge() {
        DeflectionSpan side = DeflectionSpan.suspended(10.6244);
        return DeflectionBridge.builder()
                .units(Units.KILONEWTON_METRE)
                .cableModulus(196e6)
                .cableArea(0.19198)
                .cableWeight(15.1)
                .girderModulus(210e6)
                .girderArea(1.65)
                .girderInertia(3.87)
                .deadLoad(250)
                .support(DeflectionSupport.at("P1", 0))
                .span(DeflectionSpan.unsuspended())
                .support(DeflectionSupport.at("A1", 70, 0))
                .span(side)
                .support(DeflectionSupport.at("T1", 202, 70.6))
                .span(DeflectionSpan.suspended(65.6))
                .support(DeflectionSupport.at("T2", 530, 70.6))
                .span(side)
                .support(DeflectionSupport.at("A2", 662, 0))
                .span(DeflectionSpan.unsuspended())
                .support(DeflectionSupport.at("P2", 732));
    }

    static DeflectionResult solve() {
        return bridge().traffic("six lanes of class I", TRAFFIC)
                .feCheck(FeCheck.ofHangerSpacing(8))
                .build()
                .solve();
    }

    /** Prints the envelope's extremes beside Table 1, and the loads that give the greatest moment. */
    public static void main(String[] arguments) {
        DeflectionResult result = solve();
        FeComparison ours = result.feCheck().orElseThrow().envelopes().get(0);
        List<Figure> figures = List.of(
                new Figure(
                        "theory: sagging moment, kN m",
                        71986.8,
                        ours.momentMax().theory(),
                        Standing.NOT_MATCHED),
                new Figure(
                        "theory: hogging moment, kN m", -75396, ours.momentMin().theory(), Standing.FITTED),
                new Figure("theory: deflection, m", 0.30, ours.deflectionMax().theory(), Standing.FITTED),
                new Figure("FE: sagging moment, kN m", 75474.8, ours.momentMax().fe(), Standing.NOT_MATCHED),
                new Figure("FE: hogging moment, kN m", -79112, ours.momentMin().fe(), Standing.NOT_MATCHED),
                new Figure("FE: deflection, m", 0.32, ours.deflectionMax().fe(), Standing.NOT_MATCHED));
        System.out.println(Figure.table("The 328 m bridge, Table 1. The traffic is fitted", figures));
        System.out.println(result.envelopes().get(0).max(Quantity.MOMENT));
    }
}
