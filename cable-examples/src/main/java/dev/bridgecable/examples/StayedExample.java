package dev.bridgecable.examples;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.Fan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A made-up cable-stayed bridge with a main span of 1,016 m and 272 stays, as in {@code models/stayed-1000.yaml}. */
public final class StayedExample {
    private static final double LENGTH = 1916;
    private static final double SIDE_SPAN = 450;

    private StayedExample() {}

    public static void main(String[] arguments) {
        System.out.println(bridge(1).build().solve());
    }

    /** Returns the bridge in kN and m, with each stay cut into that many lighter ones. */
    public static CableStayedBridge.Builder bridge(int density) {
        Section box = beam(206e6, 1.9, 250, 5, 230, 14)
                .bareWeight(185)
                .gyrationRadius(11)
                .build();
        Section stout = beam(206e6, 2.6, 305, 6.6, 320, 18)
                .bareWeight(240)
                .gyrationRadius(11)
                .build();
        Section pylon = beam(34.5e6, 72, 1870, 1500, 14_000, 2200).build();
        Girder.Builder girder = Girder.builder()
                .section(box)
                .part(326, 574, stout)
                .part(1342, 1590, stout)
                .gradePoint(0, 62)
                .gradePoint(LENGTH / 2, 76, 900)
                .gradePoint(LENGTH, 62)
                .patch(0, 140, 170)
                .patch(LENGTH - 140, LENGTH, 170)
                .fixedAt("T1");
        double[] piers = {0, 83, 174, LENGTH - 174, LENGTH - 83, LENGTH};
        IntStream.range(0, piers.length).forEach(i -> girder.bearing("P" + (i + 1), piers[i]));
        List.of("T1", "T2").forEach(tower -> girder.bearing(Bearing.under(tower).withHolds(Freedom.Y, Freedom.TWIST)));
        return CableStayedBridge.builder()
                .girder(girder.build())
                .tower(Tower.of("T1", SIDE_SPAN, 0, 296, pylon))
                .tower(Tower.of("T2", LENGTH - SIDE_SPAN, 0, 296, pylon))
                .fan(stays(Fan.left("A", "T1", gaps(21, density)), density, 8, 16, 23))
                .fan(stays(Fan.right("B", "T1", gaps(34, density)), density, 10, 19, 28))
                .fan(stays(Fan.left("C", "T2", gaps(34, density)), density, 10, 19, 28))
                .fan(stays(Fan.right("D", "T2", gaps(21, density)), density, 8, 16, 23))
                .balance(Balance.unlimited()
                        .withMinStress(300e3)
                        .withMaxStress(600e3)
                        .withMaxStep(0.08 / density)
                        .withMinReaction(1000));
    }

    private static Section.Builder beam(
            double modulus, double area, double weight, double inertia, double lateral, double torsion) {
        return Section.builder()
                .modulus(modulus)
                .area(area)
                .weight(weight)
                .inertia(inertia)
                .lateralInertia(lateral)
                .torsionConstant(torsion);
    }

    /** The gaps narrow past the first {@code wide} stays. */
    private static double[] gaps(int wide, int density) {
        return IntStream.range(0, 34 * density)
                .mapToDouble(i -> (i < density ? 22 : i < wide * density ? 14.5 : 10) / density)
                .toArray();
    }

    /** The stays grow to the next size of strand past each of three counts. */
    private static Fan stays(Fan fan, int density, int... counts) {
        double[] areas = {0.00535, 0.0072, 0.00927, 0.01204};
        double[] weights = {0.444, 0.597, 0.77, 1};
        List<Section> sections = IntStream.range(0, fan.count())
                .map(i -> (int) Arrays.stream(counts)
                        .filter(count -> i >= count * density)
                        .count())
                .mapToObj(size -> Section.builder()
                        .modulus(195e6)
                        .area(areas[size] / density)
                        .weight(weights[size] / density)
                        .strength(1770e3)
                        .build())
                .toList();
        return fan.withSections(sections)
                .withTowerZ(218)
                .withTowerSpacing(2.2 / density)
                .withDeckY(17.5)
                .withTowerY(2)
                .withTowerOffset(2.5);
    }
}
