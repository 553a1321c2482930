package dev.bridgecable.selfanchored.deflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Every summary figure is the extreme of the continuous girder. */
class ExtremesTest {
    @Test
    void twoAxlesGiveTheTextbookMomentOffTheMiddle() {
        var envelope = Bridges.beam(1, 10)
                .divisions(1)
                .build()
                .envelope("tandem", MovingLoad.train(Axles.of(new double[] {100, 100}, new double[] {4})));

        // P (l - a/2)²/(2l), a quarter of the spacing from the middle.
        assertThat(envelope.max(Quantity.MOMENT).value()).isCloseTo(320, within(0.04));
        assertThat(envelope.max(Quantity.MOMENT).measure().x()).isCloseTo(4, within(0.06));
    }

    @Test
    void aSimpleSpanPeaksUnderItsLoadAndDeflectsMostBesideIt() {
        var result = Bridges.beam(1, 10).divisions(1).build().solve(Bridges.point(3, 100));

        assertThat(result.max(Quantity.MOMENT)).isCloseTo(210, within(1e-9));
        assertThat(result.min(Quantity.SHEAR)).isCloseTo(-30, within(1e-9));
        assertThat(result.max(Quantity.REACTION)).isCloseTo(70, within(1e-9));
        assertThat(result.max(Quantity.DEFLECTION))
                .isCloseTo(100 * 3 * Math.pow(91, 1.5) / (9 * Math.sqrt(3) * 10 * 2e8), within(1e-16));
    }

    @Property(seed = "1883", tries = 30, shrinking = ShrinkingMode.OFF)
    void aLoadCaseHasTheExtremesOfFineStationsAndOfItsMirrorImage(@ForAll long seed) {
        var draw = new Draw(seed, false);
        var mirrored = new Draw(seed, true);
        var result = draw.bridge.divisions(1).build().solve(draw.loads);
        var image = mirrored.bridge.build().solve(mirrored.loads);
        var fine = draw.bridge.divisions(1000).build().solve(draw.loads);

        for (Quantity quantity : List.of(Quantity.MOMENT, Quantity.SHEAR, Quantity.DEFLECTION)) {
            DoubleStream besideLoads = draw.loads.points().stream()
                    .flatMapToDouble(point -> DoubleStream.of(-1, 1)
                            .map(side ->
                                    fine.value(Measure.at(quantity, point.x()).on(side < 0))));
            DoubleStream atEdges = draw.loads.patches().stream()
                    .flatMapToDouble(patch -> DoubleStream.of(patch.from(), patch.to()))
                    .map(x -> fine.value(Measure.at(quantity, x)));
            var seen = DoubleStream.concat(values(fine.spans(), quantity), DoubleStream.concat(besideLoads, atEdges))
                    .summaryStatistics();
            double range = seen.getMax() - seen.getMin();
            assertThat(result.max(quantity) - seen.getMax()).isBetween(-1e-9 * range, 1e-4 * range);
            assertThat(seen.getMin() - result.min(quantity)).isBetween(-1e-9 * range, 1e-4 * range);
            assertThat(quantity == Quantity.SHEAR ? -image.min(quantity) : image.max(quantity))
                    .isCloseTo(result.max(quantity), within(1e-8 * range));
        }
    }

    @Property(seed = "1883", tries = 12, shrinking = ShrinkingMode.OFF)
    void anEnvelopeHasTheExtremesOfFineStationsAndOfItsMirrorImage(@ForAll long seed) {
        var draw = new Draw(seed, false);
        var coarse = draw.bridge.divisions(1).build().envelope("coarse", draw.traffic);
        var fine = draw.bridge.divisions(45).build().envelope("fine", draw.traffic);
        var image = new Draw(seed, true).bridge.divisions(3).build().envelope("mirrored", draw.traffic);

        for (Quantity quantity : List.of(Quantity.MOMENT, Quantity.SHEAR, Quantity.DEFLECTION)) {
            double max = coarse.max(quantity).value();
            double min = coarse.min(quantity).value();
            // Vehicles are placed to 0.05%.
            var placing = within(5e-4 * Math.max(max, -min));
            assertThat(fine.max(quantity).value()).isCloseTo(max, placing);
            assertThat(fine.min(quantity).value()).isCloseTo(min, placing);
            assertThat(
                            quantity == Quantity.SHEAR
                                    ? -image.min(quantity).value()
                                    : image.max(quantity).value())
                    .isCloseTo(max, placing);
            assertThat(
                            quantity == Quantity.SHEAR
                                    ? -image.max(quantity).value()
                                    : image.min(quantity).value())
                    .isCloseTo(min, placing);
        }
    }

    @Test
    void theFeCheckReadsUnderTheLoadWhateverTheStations() {
        var bridge = Bridges.single(2)
                .cableWeight(16)
                .loadCase(Bridges.point(93.7, 1200))
                .feCheck(FeCheck.ofHangerSpacing(9));

        FeComparison few = bridge.divisions(1)
                .build()
                .solve()
                .feCheck()
                .orElseThrow()
                .loadCases()
                .get(0);

        assertThat(few.momentMax().theory())
                .isCloseTo(bridge.build().solve(Bridges.point(93.7, 1200)).value(Measure.moment(93.7)), within(1e-6));
        assertThat(List.of(few.momentMax(), few.momentMin(), few.deflectionMax()))
                .allSatisfy(
                        value -> assertThat(value.difference().orElseThrow()).isCloseTo(0, within(0.1)));
    }

    private static DoubleStream values(List<SpanResponse> spans, Quantity quantity) {
        return spans.stream()
                .flatMapToDouble(span -> (quantity == Quantity.MOMENT
                                ? span.moment()
                                : quantity == Quantity.SHEAR ? span.shear() : span.deflection())
                        .stream().mapToDouble(value -> value));
    }

    /** Three spans of either anchorage, from a stiff girder to a slender one, with loads; or their mirror image. */
    private static final class Draw {
        final DeflectionBridge.Builder bridge;
        final Loads loads;
        final MovingLoad traffic;

        Draw(long seed, boolean mirrored) {
            var random = new SplittableRandom(seed);
            boolean earth = random.nextBoolean();
            double main = random.nextDouble(30, 300);
            double[] lengths = {main * random.nextDouble(0.2, 0.5), main, main * random.nextDouble(0.2, 0.5)};
            double length = Arrays.stream(lengths).sum();
            boolean hinged = earth && random.nextBoolean();
            bridge = DeflectionBridge.builder()
                    .units(Units.KILONEWTON_METRE)
                    .anchorage(earth ? Anchorage.EARTH : Anchorage.SELF)
                    .cableModulus(2e8)
                    .cableArea(main / 2000)
                    .girderModulus(2e8)
                    .girderArea(1)
                    .girderInertia(Math.pow(main / 200, 3) * Math.pow(10, random.nextDouble(earth ? -3 : -1, 1)))
                    .deadLoad(150)
                    .support(DeflectionSupport.at("S0", 0, 0));
            double x = 0;
            for (int i = 0; i < 3; i++) {
                double span = lengths[mirrored ? 2 - i : i];
                x += span;
                var support = DeflectionSupport.at("S" + (i + 1), x, i < 2 ? main / 6 : 0);
                bridge.span(DeflectionSpan.suspended(span * span / (8 * main)))
                        .support(hinged && i < 2 ? support.withHinge() : support);
            }
            Loads placed = Loads.named("random");
            for (int i = random.nextInt(1, 30); i > 0; i--) {
                double at = random.nextDouble(0.9 * length);
                double to = at + random.nextDouble(0.1 * length);
                placed = placed.withPoint(mirrored ? length - at : at, random.nextDouble(-50, 100));
                placed = placed.withPatch(
                        mirrored ? length - to : at, mirrored ? length - at : to, random.nextDouble(-5, 10));
            }
            loads = placed;
            traffic = List.of(MovingLoad.lane(20, 0), MovingLoad.lane(5, 800), MovingLoad.hl93(), MovingLoad.gua120())
                    .get(random.nextInt(4));
        }
    }
}
