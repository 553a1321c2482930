package dev.bridgecable.examples;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.Tensioning;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.stayed.Fan;
import java.util.Collections;
import java.util.stream.IntStream;

/** Two plans of erection, in kN and m: those of {@code models/wang-erection.yaml} and {@code models/stayed-erection.yaml}. */
public final class ErectionExample {
    private ErectionExample() {}

    /** Returns {@link WangExample Wang's bridge} with made-up bare weights. */
    public static SelfAnchoredBridge wang() {
        SelfAnchoredBridge paper = WangExample.bridge().build();
        SelfAnchoredBridge.Builder bridge = paper.toBuilder();
        for (int number = 1; number <= 3; number++) {
            Span given = paper.spans().get(number - 1);
            Span span = Span.of(given.section().toBuilder().bareWeight(13.8).build())
                    .withGirder(given.girder().orElseThrow().toBuilder()
                            .bareWeight(number == 2 ? 380 : 388)
                            .build())
                    .withHangers(given.hangers().orElseThrow());
            bridge.replaceSpan(number, number == 2 ? span.withSag(60) : span);
        }
        return bridge.build();
    }

    /** Returns made-up limits for it. */
    public static Tensioning tensioning() {
        return Tensioning.byJacks(6)
                .withProps(25, 50, 75, 100, 162.5, 200, 237.5, 275, 312.5, 350, 387.5, 450, 475, 500, 525)
                .withMaxForce(4000)
                .withMaxExtension(2.5)
                .withMaxTowerDeflection(0.15)
                .withMinSlipSafety(2);
    }

    /** Returns a made-up bridge with one tower, a concrete back span and a steel main span. */
    public static CableStayedBridge stayed() {
        Section light = stay(0.0047, 0.39);
        Section heavy = stay(0.0077, 0.64);
        return CableStayedBridge.builder()
                .girder(Girder.builder()
                        .section(beam(206e6, 1.4, 2, 210, 160))
                        .part(0, 120, beam(34.5e6, 15, 12, 440, 390))
                        .gradePoint(0, 30)
                        .gradePoint(300, 33)
                        .bearing("P1", 0)
                        .bearing(Bearing.under("T"))
                        .bearing("P2", 300)
                        .fixedAt("T")
                        .build())
                .tower(Tower.of("T", 120, 0, 125, beam(34.5e6, 30, 160, 780, 780)))
                .fan(placed(Fan.left("B", "T", gaps(14, 10))).withSections(Collections.nCopies(11, heavy)))
                .fan(placed(Fan.right("M", "T", gaps(20, 14)))
                        .withSections(IntStream.range(0, 11)
                                .mapToObj(i -> i < 5 ? light : heavy)
                                .toList()))
                .balance(Balance.unlimited()
                        .withMinStress(200e3)
                        .withMaxStress(650e3)
                        .withMaxStep(0.15))
                .build();
    }

    /** Returns made-up limits for it, with the back span on falsework. */
    public static Cantilever cantilever() {
        return Cantilever.byCrane(800)
                .withFalsework(0, 120)
                .withMinStress(150e3)
                .withMaxStress(650e3);
    }

    public static void main(String[] arguments) {
        System.out.println(wang().solve().plan(tensioning()));
        System.out.println(stayed().solve().plan(cantilever()));
    }

    private static double[] gaps(double first, double others) {
        return IntStream.range(0, 11).mapToDouble(i -> i == 0 ? first : others).toArray();
    }

    private static Fan placed(Fan fan) {
        return fan.withTowerZ(100).withTowerSpacing(2).withDeckY(14).withTowerY(2);
    }

    private static Section stay(double area, double weight) {
        return Section.builder()
                .modulus(195e6)
                .area(area)
                .weight(weight)
                .strength(1770e3)
                .build();
    }

    private static Section beam(double modulus, double area, double inertia, double weight, double bareWeight) {
        return Section.builder()
                .modulus(modulus)
                .area(area)
                .inertia(inertia)
                .weight(weight)
                .bareWeight(bareWeight)
                .build();
    }
}
