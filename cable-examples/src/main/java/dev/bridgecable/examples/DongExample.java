package dev.bridgecable.examples;

import static dev.bridgecable.examples.Figure.Standing.NOT_MATCHED;
import static dev.bridgecable.examples.Figure.Standing.PREDICTED;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One cable of the bridge of Dong et al. (2020), with their Tables 1 and 2 beside our figures, in kN and m. Nothing is
 * fitted. The paper gives no modulus or areas: they are assumed, and hardly change the finished shape.
 */
public final class DongExample {
    private static final int[] NODES = {5, 11, 17, 23, 31};

    private DongExample() {}

    /** Returns the bridge. */
    public static SuspensionBridge bridge() {
        Section cable =
                Section.builder().modulus(200e6).area(0.01558).weight(1.223).build();
        Section hanger =
                Section.builder().modulus(200e6).area(0.000318).weight(0.025).build();
        double[] gaps = new double[64];
        Arrays.setAll(gaps, i -> i == 0 || i == 63 ? 4 : 3);
        Hangers hangers =
                Hangers.spaced(gaps).withDeckLoad(1.776).withSection(hanger).withDeckZ(0);
        return SuspensionBridge.builder()
                .anchor("T1", 0, 18.652)
                .span(Span.of(cable).withHangers(hangers).withSag(16.167))
                .anchor("T2", 194, 18.652)
                .build();
    }

    /** Solves it by all three methods. */
    public static List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        add(figures, "parabola", SuspensionMethod.PARABOLA, PREDICTED, 12.939, 8.671, 5.516, 3.475, 2.485);
        add(figures, "nodal line", SuspensionMethod.NODAL_LINE, PREDICTED, 12.899, 8.630, 5.490, 3.465, 2.485);
        // Table 1's catenary column lies up to 10 mm under Table 2's nodal line. Ours agrees with the nodal line.
        add(figures, "catenary", SuspensionMethod.CATENARY, NOT_MATCHED, 12.889, 8.622, 5.485, 3.462, 2.458);
        return figures;
    }

    private static void add(
            List<Figure> figures, String name, SuspensionMethod method, Figure.Standing standing, double... printed) {
        List<Point> nodes = bridge().solve(method).finished().spans().get(0).nodes();
        for (int i = 0; i < NODES.length; i++) {
            Point node = nodes.get(NODES[i]);
            Figure.Standing own = node.x() == 97 && standing == PREDICTED ? Figure.Standing.GIVEN : standing;
            figures.add(new Figure(name + ": z at x = " + Math.round(node.x()) + ", m", printed[i], node.z(), own));
        }
    }

    /** Prints the comparison. */
    public static void main(String[] arguments) {
        System.out.print(Figure.table("Dong et al. (2020), Tables 1 and 2", figures()));
        System.out.println(
                "No input is fitted. The paper's 2.458 is a misprint of its own 2.485, which the sag fixes.");
    }
}
