package dev.bridgecable.examples;

import static dev.bridgecable.examples.Figure.Standing.FITTED;
import static dev.bridgecable.examples.Figure.Standing.PREDICTED;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bridge of Dai, Zhu and Hu (2023), section 3, with their Tables 1 to 3 beside our figures, in kN and m.
 *
 * <p>The paper omits the anchors, the pivots and the single hanger forces. They are fitted, as the header of
 * {@code models/dai-2023.yaml} says, so only the towers' offsets are predictions.
 */
public final class DaiExample {
    private static final double[] LEFT_FORCES = {
        3350, 1530.24, 1550.77, 1572.23, 1594.63, 1617.97, 1642.24, 1667.45, 1693.6, 1720.69, 1748.71, 3350
    };
    private static final double[] MAIN_FORCES = {
        3350, 1673.61, 1649.18, 1628.54, 1611.33, 1597.2, 1585.82, 1576.87, 1570.06, 1565.11, 1561.76, 1559.74, 1558.85,
        1558.85, 1559.55, 1560.77, 1562.34, 1564.12, 1565.97, 1567.78, 1569.44, 1570.88, 1572.03, 1572.84, 1573.27,
        1573.31, 1572.97, 1572.25, 1571.18, 1569.83, 1568.25, 1566.53, 1564.77, 1563.08, 1561.59, 1560.46, 1559.84,
        1559.93, 1560.92, 1563.01, 1566.46, 1571.49, 1578.39, 1587.42, 1598.89, 1613.11, 1630.41, 1651.13, 1675.65, 3350
    };
    private static final double[] RIGHT_FORCES = {
        3350, 1687.83, 1670.35, 1652.87, 1635.4, 1617.92, 1600.44, 1582.96, 1565.48, 1548.0, 1530.53, 1513.05, 1495.57,
        1478.09, 1460.61, 1443.14, 3350
    };

    private DaiExample() {}

    /** Returns the bridge. */
    public static SuspensionBridge.Builder bridge() {
        Section side = Section.builder()
                .modulus(197e6)
                .area(0.18557)
                .weight(14.92202)
                .bareWeight(14.28889)
                .build();
        Section main = Section.builder()
                .modulus(197e6)
                .area(0.17415)
                .weight(14.04294)
                .bareWeight(13.40955)
                .build();
        return SuspensionBridge.builder()
                .anchor("A1", 5094.7354, 42.8653)
                .span(Span.of(side))
                .tower("S1", 5111, 54.5, Saddle.rocker(5.77, 3).withSlope(Math.toRadians(27.2039)))
                .span(Span.of(side).withHangers(hangers(49, LEFT_FORCES, 22)))
                .tower("T1", 5380, 175.5, Saddle.sliding(5.5))
                .span(Span.of(main).withHangers(hangers(22, MAIN_FORCES, 22)).withSag(104.5))
                .tower("T2", 6306, 175.5, Saddle.sliding(5.5))
                .span(Span.of(side).withHangers(hangers(22, RIGHT_FORCES, 52)))
                .tower("S2", 6668, 48.5, Saddle.rocker(5.77, 3.96).withSlope(Math.toRadians(-22.1028)))
                .span(Span.of(side))
                .anchor("A2", 6716.0668, 17.8716);
    }

    private static Hangers hangers(double firstGap, double[] forces, double lastGap) {
        double[] gaps = new double[forces.length + 1];
        Arrays.setAll(gaps, i -> i == 0 ? firstGap : i == forces.length ? lastGap : 18);
        return Hangers.spaced(gaps).withForce(forces);
    }

    /** Solves the bridge. */
    public static List<Figure> figures() {
        SuspensionResult solved = bridge().build().solve();
        double[] forces = {89303.802, 104427.192, 104427.192, 104427.192, 89358.482};
        double[] lengths = {19.9313, 294.4435, 953.3340, 383.8838, 56.8184};
        List<SpanState> spans = solved.finished().spans();
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            figures.add(new Figure(
                    "span " + (i + 1) + ": H, kN", forces[i], spans.get(i).horizontalForce(), FITTED));
            figures.add(new Figure(
                    "span " + (i + 1) + ": unstressed length, m",
                    lengths[i],
                    spans.get(i).unstressedLength(),
                    FITTED));
        }
        SuspensionState free = solved.freeCable();
        figures.add(new Figure(
                "S1: rotation, deg", 0.9909, Math.toDegrees(free.saddle("S1").rotation()), FITTED));
        figures.add(new Figure("T1: offset, m", -0.8814, free.saddle("T1").offset(), PREDICTED));
        figures.add(new Figure("T2: offset, m", 1.1792, free.saddle("T2").offset(), PREDICTED));
        figures.add(new Figure(
                "S2: rotation, deg", -2.1423, Math.toDegrees(free.saddle("S2").rotation()), FITTED));
        return figures;
    }

    /** Prints the comparison. */
    public static void main(String[] arguments) {
        System.out.print(Figure.table("Dai, Zhu and Hu (2023), Tables 1 to 3", figures()));
        System.out.println("Fitted inputs: the anchor points, the hanger forces and the two pivot distances.");
    }
}
