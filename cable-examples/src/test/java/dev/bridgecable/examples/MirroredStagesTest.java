package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.StageEnvelope;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Each bridge is built twice, with every x times a sign. Its towers, stays and bearings keep their names. */
class MirroredStagesTest {
    private static final Set<String> TURNED = Set.of("shear", "dx", "base_moment", "longitudinal", "pitch_moment");
    private static final Section BOX =
            beam(206e6, 0.6, 0.4, 100).toBuilder().bareWeight(75).build();
    private static final Section TOWER = beam(34.5e6, 10, 16, 260);
    private static final Section ROPE =
            Section.builder().modulus(195e6).area(0.0036).weight(0.3).build();

    @Property(seed = "1883", tries = 8, shrinking = ShrinkingMode.OFF)
    void aMirroredCantileverHasMirroredExtremes(@ForAll long seed) {
        assertMirrored(cantilever(seed, 1), cantilever(seed, -1));
    }

    @Property(seed = "1883", tries = 4, shrinking = ShrinkingMode.OFF)
    void mirroredTensioningHasMirroredExtremes(@ForAll long seed) {
        assertMirrored(tensioning(seed, 1), tensioning(seed, -1));
    }

    private static ErectionResult cantilever(long seed, int sign) {
        SplittableRandom random = new SplittableRandom(seed);
        CableStayedBridge.Builder bridge = CableStayedBridge.builder();
        Girder.Builder girder = Girder.builder().section(BOX).bearing("P1", 0).fixedAt("T1");
        double x = 0;
        for (String tower : List.of("T1", "T2")) {
            double[] gaps = random.doubles(2, 12, 18).toArray();
            x += 3 * gaps[0] + random.nextDouble(4, 12);
            bridge.tower(Tower.of(tower, sign * x, random.nextDouble(-5, 5), 51, TOWER));
            Bearing bearing = Bearing.under(tower);
            girder.bearing(tower.equals("T2") && random.nextBoolean() ? bearing.withJoint() : bearing);
            for (int side = 0; side < 2; side++) {
                double[] spacing = {gaps[side], gaps[side], gaps[side]};
                String name = tower + "ab".charAt(side);
                Fan fan = (side == 0) == (sign > 0) ? Fan.left(name, tower, spacing) : Fan.right(name, tower, spacing);
                bridge.fan(fan.withTowerZ(44)
                        .withTowerSpacing(2.5)
                        .withDeckY(7)
                        .withSections(Collections.nCopies(3, ROPE)));
            }
            x += 3 * gaps[1];
        }
        double end = x + random.nextDouble(4, 12);
        double rise = random.nextDouble(3);
        girder.bearing("P2", sign * end)
                .point(sign * end * random.nextDouble(), 400)
                .gradePoint(Math.min(0, sign * end), sign > 0 ? 14 : 14 + rise)
                .gradePoint(Math.max(0, sign * end), sign > 0 ? 14 + rise : 14);
        return bridge.girder(girder.build())
                .balance(Balance.unlimited().withMinStress(150e3))
                .build()
                .solve()
                .plan(Cantilever.byCrane(random.nextDouble(400)));
    }

    private static ErectionResult tensioning(long seed, int sign) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = {-random.nextDouble(25, 35), 0, 70, random.nextDouble(95, 105)};
        double[] top = random.doubles(2, 23, 26).toArray();
        Section cable = Section.builder()
                .modulus(200e6)
                .area(0.012)
                .weight(0.98)
                .bareWeight(0.92)
                .build();
        int first = sign > 0 ? 0 : 1;
        int second = 1 - first;
        SelfAnchoredBridge bridge = SelfAnchoredBridge.builder()
                .anchor("A" + first, new Point(sign * x[3 * first], 6, 8))
                .span(Span.of(cable))
                .tower("T" + first, new Point(sign * x[1 + first], 4, top[first]), TOWER, 0)
                .span(Span.of(cable)
                        .withHangers(Hangers.evenly(6)
                                .withSections(Collections.nCopies(6, ROPE))
                                .withDeckY(6))
                        .withSag(13))
                .tower("T" + second, new Point(sign * x[1 + second], 4, top[second]), TOWER, 0)
                .span(Span.of(cable))
                .anchor("A" + second, new Point(sign * x[3 * second], 6, 8))
                .girder(Girder.builder()
                        .section(BOX)
                        .bearing(Bearing.under("T0"))
                        .fixedAt("T0")
                        .gradePoint(-110, 8)
                        .gradePoint(110, 8)
                        .build())
                .balance(Balance.unlimited().withMinForce(300))
                .build();
        return bridge.solve()
                .structure()
                .erect(List.of(
                        Stage.named("free")
                                .withGirder()
                                .withCables()
                                .withProps(sign * random.nextDouble(15, 55))
                                .withLoads(Loads.named("").withPoint(sign * random.nextDouble(70), 300)),
                        Stage.named("hung").withHangers().withClamped("T1"),
                        Stage.named("finished")
                                .withProps()
                                .withClamped()
                                .withFinishedWeight()
                                .withFinishedGirderWeight()
                                .withStep(Map.of("T0", sign * -0.01, "T1", sign * 0.02))
                                .withLocked("T0", 0)
                                .withLocked("T1", 0)));
    }

    /** What is numbered or placed along x comes in the opposite order. */
    private static void assertMirrored(ErectionResult one, ErectionResult other) {
        Map<String, List<StageEnvelope>> images = rows(other);
        assertThat(images.keySet())
                .isEqualTo(rows(one).keySet())
                .contains("girder at x = shear", "tower T1, anywhere moment");
        rows(one).forEach((key, row) -> {
            List<StageEnvelope> mirrored = images.getOrDefault(key, List.of());
            assertThat(mirrored).as(key).hasSameSizeAs(row);
            boolean turned = TURNED.contains(row.get(0).quantity()) || key.matches("tower.* moment");
            // Forces are balanced to 1e-9 of the largest, and the two bridges round differently.
            var closure = within(1e-6
                    + 1e-5
                            * row.stream()
                                    .mapToDouble(range -> Math.max(-range.min(), range.max()))
                                    .max()
                                    .orElseThrow());
            for (int i = 0; i < row.size(); i++) {
                StageEnvelope image = mirrored.get(row.size() - 1 - i);
                assertThat(turned ? -image.max() : image.min())
                        .as(key)
                        .isCloseTo(row.get(i).min(), closure);
                assertThat(turned ? -image.min() : image.max())
                        .as(key)
                        .isCloseTo(row.get(i).max(), closure);
            }
        });
        for (int i = 0; i < one.stages().size(); i++) {
            double factor = one.stages().get(i).bucklingFactor().orElseThrow();
            assertThat(other.stages().get(i).bucklingFactor().orElseThrow()).isCloseTo(factor, within(1e-5 * factor));
        }
    }

    private static Map<String, List<StageEnvelope>> rows(ErectionResult result) {
        return result.envelopes().stream()
                .collect(Collectors.groupingBy(range ->
                        range.member().replaceAll("(?<==|span|hanger) [-.\\de]+", "") + " " + range.quantity()));
    }

    private static Section beam(double modulus, double area, double inertia, double weight) {
        return Section.builder()
                .modulus(modulus)
                .area(area)
                .inertia(inertia)
                .lateralInertia(3 * inertia)
                .torsionConstant(inertia)
                .weight(weight)
                .build();
    }
}
