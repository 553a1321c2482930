package dev.bridgecable.examples;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A made-up suspension bridge with a main span of 2,000 m and 159 hangers a side, as in {@code models/long-span.yaml}. */
public final class LongSpanExample {
    /** Traffic on one side of half the main span. */
    public static final Loads ECCENTRIC =
            Loads.named("one side of half the span").withPatch(0, 1000, 30, 9).withPoint(500, 1200, 9);

    public static final int MODES = 20;

    private LongSpanExample() {}

    public static void main(String[] arguments) {
        System.out.println(bridge(1).solve().structure().modes(MODES));
    }

    /** Returns the bridge in kN and m, with about that many lighter hangers for each one, and saddles that clear them. */
    public static SuspensionBridge bridge(int density) {
        Section tower = section(34.5e6, 96, 2500)
                .inertia(1500)
                .lateralInertia(26_000)
                .torsionConstant(4200)
                .build();
        return bridge(density, (name, x) -> Tower.of(name, x, 5, 300, tower));
    }

    /** Returns the same bridge on portal frames with tapered legs, which carry its girder. */
    public static SuspensionBridge onFrames() {
        Section foot = section(34.5e6, 60, 1560)
                .inertia(1200)
                .lateralInertia(600)
                .torsionConstant(1200)
                .build();
        Section head = section(34.5e6, 38, 990)
                .inertia(420)
                .lateralInertia(250)
                .torsionConstant(480)
                .build();
        return bridge(
                1,
                (name, x) -> Tower.at(name, x)
                        .withLeg(5, 26, foot)
                        .withLeg(300, 19, head)
                        .withCrossBeam(58, head)
                        .withCrossBeam(180, head)
                        .withCrossBeam(294, head));
    }

    private static SuspensionBridge bridge(int density, BiFunction<String, Double, Tower> tower) {
        Section cable = section(200e6, 0.62, 50.2).bareWeight(47.7).build();
        Section box = section(206e6, 1.7, 245)
                .inertia(4.4)
                .lateralInertia(260)
                .torsionConstant(11)
                .gyrationRadius(12)
                .build();

        Saddle saddle = Saddle.sliding(9.0 / density);
        Girder girder = Girder.builder()
                .section(box)
                .cableY(19)
                .gradePoint(-620, 52)
                .gradePoint(1000, 84.4, 1800)
                .gradePoint(2620, 52)
                .bearing("P0", -620)
                .bearing("T1")
                .bearing("T2")
                .bearing("P3", 2620)
                .build();
        return SuspensionBridge.builder()
                .anchor("A1", -700, 50)
                .span(Span.of(cable).withHangers(hangers(80, 620, 0, density)))
                .tower(tower.apply("T1", 0.0), saddle)
                .span(Span.of(cable).withHangers(hangers(0, 2000, 0, density)).withSag(215))
                .tower(tower.apply("T2", 2000.0), saddle)
                .span(Span.of(cable).withHangers(hangers(0, 620, 80, density)))
                .anchor("A2", 2700, 50)
                .girder(girder)
                .build();
    }

    /** The hangers part each bay of the girder evenly. A cable's span may reach beyond it on either side. */
    private static Hangers hangers(double before, double bay, double after, int density) {
        double gap = 20.0 / density;
        int all = (int) Math.round(bay / gap) - 1;
        double[] gaps = IntStream.rangeClosed(0, all)
                .mapToDouble(i -> gap + (i == 0 ? before : i == all ? after : 0))
                .toArray();
        Section end = section(195e6, 0.0096 / density, 0.8 / density).build();
        Section inner = section(195e6, 0.0064 / density, 0.53 / density).build();
        List<Section> sections = IntStream.range(0, all)
                .mapToObj(i -> i == 0 || i == all - 1 ? end : inner)
                .toList();
        return Hangers.spaced(gaps).withSections(sections).withClampWeight(35.0 / density);
    }

    private static Section.Builder section(double modulus, double area, double weight) {
        return Section.builder().modulus(modulus).area(area).weight(weight);
    }
}
