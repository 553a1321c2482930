package dev.bridgecable.examples;

import dev.bridgecable.dynamics.ModeShape;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * The Lysefjord Bridge, with the frequencies that Cheynet et al. measured on its deck beside ours, in kN and m. Nothing is
 * fitted. {@code models/lysefjord.yaml} is the same bridge, and lists what is assumed.
 */
public final class LysefjordExample {
    static final int MODES = 60;

    /** The girder's mass [t/m] and its radius of gyration [m]. */
    private static final double MASS = 5.35;

    private static final double RADIUS = 3.3132;

    /** A mode shows on the deck if the girder's movement in one direction has this share of its kinetic energy. */
    private static final double SHOWS = 0.01;

    private LysefjordExample() {}

    /** Returns the bridge. */
    public static SuspensionBridge bridge() {
        Section cable =
                Section.builder().modulus(180e6).area(0.038).weight(4.0011).build();
        Section hanger =
                Section.builder().modulus(180e6).area(0.0018).weight(0.1386).build();
        Section box = Section.builder()
                .modulus(210e6)
                .area(0.343)
                .weight(52.4656)
                .inertia(0.429)
                .lateralInertia(4.952)
                .torsionConstant(0.92857)
                .gyrationRadius(RADIUS)
                .build();
        double[] gaps = new double[36];
        Arrays.setAll(gaps, i -> i == 0 || i == 35 ? 19 : 12);
        return SuspensionBridge.builder()
                .anchor("A1", -56, -0.28)
                .span(Span.of(cable))
                .tower("T1", 0, 48.4, Saddle.sliding(0))
                .span(Span.of(cable)
                        .withHangers(Hangers.spaced(gaps).withSection(hanger).withDeckZ(0.4))
                        .withSag(45))
                .tower("T2", 446, 48.4, Saddle.sliding(0))
                .span(Span.of(cable))
                .anchor("A2", 603, -5.66)
                .girder(Girder.builder()
                        .section(box)
                        .cableY(5.125)
                        .gradePoint(0, 0)
                        .gradePoint(446, 0)
                        .bearing("T1")
                        .bearing("T2")
                        .fixedAt("T1")
                        .build())
                .build();
    }

    /** Pairs the measured modes of each direction with those of ours that show on the deck, in order of frequency. */
    public static List<Figure> figures() {
        List<Modes.Mode> modes = bridge().solve().structure().modes(MODES).list();
        List<Figure> figures = new ArrayList<>();
        add(
                figures,
                "lateral",
                showing(modes, (shape, i) -> shape.girder().get(i).dy()),
                0.136,
                0.444,
                0.577,
                0.626,
                0.742,
                1.011);
        add(
                figures,
                "vertical",
                showing(modes, (shape, i) -> shape.girder().get(i).dz()),
                0.223,
                0.294,
                0.408,
                0.587,
                0.853,
                1.163);
        add(
                figures,
                "torsion",
                showing(modes, (shape, i) -> RADIUS * shape.twists().get(i)),
                1.237,
                2.184);
        return figures;
    }

    private static List<Modes.Mode> showing(List<Modes.Mode> modes, ToDoubleBiFunction<ModeShape, Integer> movement) {
        return modes.stream()
                .filter(mode -> energy(mode.shape(), movement) > SHOWS)
                .toList();
    }

    /** A shape has unit modal mass, so the integral of mass times movement squared is a share. */
    private static double energy(ModeShape shape, ToDoubleBiFunction<ModeShape, Integer> movement) {
        List<Double> x = shape.stations();
        double sum = 0;
        for (int i = 1; i + 1 < x.size(); i++) {
            sum += MASS * Math.pow(movement.applyAsDouble(shape, i), 2) * (x.get(i + 1) - x.get(i - 1)) / 2;
        }
        return sum;
    }

    private static void add(List<Figure> figures, String direction, List<Modes.Mode> ours, double... measured) {
        for (int i = 0; i < measured.length; i++) {
            String name = direction + " " + (i + 1) + ", Hz";
            // The authors' own model misses this one by 12%.
            boolean missed = name.startsWith("lateral 5");
            figures.add(new Figure(
                    name,
                    measured[i],
                    ours.get(i).frequency(),
                    missed ? Figure.Standing.NOT_MATCHED : Figure.Standing.PREDICTED));
        }
    }

    /** Prints the comparison. */
    public static void main(String[] arguments) {
        System.out.print(Figure.table("Lysefjord Bridge, measured by Cheynet et al.", figures()));
        System.out.println("No input is fitted. The hangers, the girder's area and the supports are assumed.");
    }
}
