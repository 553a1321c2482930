package dev.bridgecable.selfanchored.deflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.InfluenceCurve;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each code on a plain beam, against a calculation by hand. */
class TrafficCodesTest {
    private static double midspan(double span, MovingLoad load) {
        return Bridges.beam(1, span)
                .build()
                .envelope("code", load)
                .max(Measure.moment(span / 2))
                .value();
    }

    private static String warnings(double span, MovingLoad load) {
        return Bridges.beam(1, span)
                .divisions(1)
                .build()
                .envelope("code", load)
                .review()
                .warnings()
                .toString();
    }

    @ParameterizedTest
    @CsvSource({
        "2004, 4, 1, 180, 1",
        "2004, 20, 2, 240, 2",
        "2015, 20, 1, 300, 1.2",
        "2015, 150, 3, 360, 2.34",
        "2015, 151, 4, 360, 2.5996",
        "2015, 400, 5, 360, 2.88",
        "2015, 600, 6, 360, 3.135",
        "2015, 999, 7, 360, 3.4216",
        "2004, 1000, 10, 360, 4.65"
    })
    void highwayLanes(int edition, double span, int lanes, double force, double factor) {
        double moment = factor * (10.5 * span * span / 8 + force * span / 4);

        assertThat(midspan(span, MovingLoad.highwayI(edition).withLanes(lanes)))
                .isCloseTo(moment, withinPercentage(1e-9));
        assertThat(midspan(span, MovingLoad.highwayII(edition).withLanes(lanes).withFactor(1.05)))
                .isCloseTo(0.75 * 1.05 * moment, withinPercentage(1e-9));
    }

    @Test
    void reductionReplacesBothFactorsAndShearTakesALargerForce() {
        Envelope envelope = Bridges.beam(1, 500)
                .build()
                .envelope("code", MovingLoad.highwayI(2015).withLanes(4).withReduction(0.7));

        assertThat(envelope.max(Measure.shear(0)).value()).isCloseTo(2.8 * (10.5 * 250 + 432), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"40, 3", "100, 2.75", "200, 2.5"})
    void crowd(double span, double pressure) {
        assertThat(midspan(span, MovingLoad.crowd(2))).isCloseTo(2 * pressure * span * span / 8, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"3, 27, 300", "5.3, 32.75, 300", "5.4, 31.05, 500", "6, 34.5, 500", "9, 42, 600", "15, 57, 600"})
    void loadModel1(double width, double load, double axle) {
        assertThat(midspan(40, MovingLoad.lm1(width))).isCloseTo(load * 200 + axle * (10 + 9.4), within(1e-8));
    }

    @Test
    void theOldChineseVehicles() {
        assertThat(midspan(20, MovingLoad.gua120())).isCloseTo(300 * (4.4 + 5 + 3 + 2.4), within(1e-8));
        assertThat(midspan(12, MovingLoad.qi20())).isCloseTo(60 * 1 + 120 * (3 + 2.3), within(1e-8));
        assertThat(midspan(10, MovingLoad.qiChao20())).isCloseTo(140 * (2.5 + 1.8), within(1e-8));
    }

    @Test
    void hl93TakesTheTandemOnAShortSpanAndTheTruckOnALongOne() {
        assertThat(midspan(8, MovingLoad.hl93())).isCloseTo(1.2 * (9.3 * 8 + 1.33 * 110 * 3.4), within(1e-8));
        assertThat(midspan(40, MovingLoad.hl93().withLanes(3)))
                .isCloseTo(3 * 0.85 * (9.3 * 200 + 1.33 * (145 * 10 + 180 * 7.85)), within(1e-8));
    }

    /** Over the pier of two 8 m spans the line's peaks are 6.8 m apart, inside the truck's range of 4.3 to 9 m. */
    @Test
    void hl93StretchesItsTruck() {
        DeflectionBridge bridge = Bridges.beam(2, 8).build();
        InfluenceCurve line = bridge.influenceLine(Measure.moment(8));
        DoubleUnaryOperator hogging = x -> x < 0 || x > 16 ? 0 : -line.ordinate(x);
        double truck = 0;
        for (double middle = 0; middle < 16; middle += 0.01) {
            for (double spacing = 4.3; spacing < 9; spacing += 0.02) {
                double rear = 145 * (hogging.applyAsDouble(middle) + hogging.applyAsDouble(middle - spacing));
                truck = Math.max(truck, rear + 35 * hogging.applyAsDouble(middle + 4.3));
            }
        }

        assertThat(bridge.envelope("code", MovingLoad.hl93())
                        .min(Measure.moment(8))
                        .value())
                .isCloseTo(-1.2 * (9.3 * 8 + 1.33 * truck), withinPercentage(1e-3));
    }

    @Test
    void hl93PutsTwoTrucksOverAPierOnly() {
        Envelope envelope =
                Bridges.beam(2, 50).build().envelope("code", MovingLoad.hl93().withLanes(2));

        assertThat(envelope.min(Measure.moment(50)).placement().points()).hasSize(6);
        assertThat(envelope.min(Measure.moment(50)).placement().patches().get(0).load())
                .isCloseTo(2 * 0.9 * 9.3, within(1e-12));
        assertThat(envelope.max(Measure.reaction("S1")).placement().points()).hasSize(6);
        assertThat(envelope.min(Measure.moment(20)).placement().points()).hasSize(3);
        assertThat(envelope.max(Measure.reaction("S0")).placement().points()).hasSize(3);
    }

    @Test
    void unconfirmedFiguresAreWarnedOf() {
        assertThat(warnings(100, MovingLoad.qi20())).contains("qi-20", "gaps");
        assertThat(warnings(100, MovingLoad.qiChao20())).contains("qi-chao-20", "gaps");
        assertThat(warnings(100, MovingLoad.gua120())).contains("gua-120");
        assertThat(warnings(200, MovingLoad.highwayI(2015)))
                .contains("reactions")
                .doesNotContain("long-span");
        assertThat(warnings(200, MovingLoad.highwayI(2004))).contains("long-span");
        assertThat(warnings(200, MovingLoad.highwayI(2004).withReduction(1))).doesNotContain("long-span");
        assertThat(warnings(200, MovingLoad.lm1(5.5))).isEqualTo("[]");
        assertThat(warnings(201, MovingLoad.lm1(5.5))).contains("loaded lengths up to 200 m");
    }
}
