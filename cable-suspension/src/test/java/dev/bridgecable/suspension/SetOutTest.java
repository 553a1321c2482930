package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.erection.SetOutSheet;
import dev.bridgecable.erection.SpanSetOut;
import dev.bridgecable.internal.Brackets;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.report.Table;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SetOutTest {
    private final SuspensionResult solved = Bridges.fiveSpans(Bridges.hangers().withFittings(0.8), 65)
            .setOut(SetOut.at(0, -0.5, 0.5).withStrand("top", 0.25).withShop(640, 10))
            .build()
            .solve();
    private final SetOutSheet sheet = solved.setOut().orElseThrow();
    private final SpanSetOut main = sheet.spans().get(2);

    @Test
    void levelsStartFromTheFreeCableAndFollowTheirDerivative() {
        assertThat(main.levels().get(0))
                .isCloseTo(solved.freeCable().spans().get(2).midSpanZ(), within(1e-9));
        assertThat(main.levels().get(2) - main.levels().get(1)).isCloseTo(main.perDegree(), within(1e-8));
        assertThat(main.perHeight()).isCloseTo(0.5, within(0.01));
        assertThat(sheet.spans().get(0).tensionsStart().get(1))
                .isGreaterThan(sheet.spans().get(0).tensionsStart().get(2));
    }

    @Test
    void aShallowLevelSpanHasTheParabolasLengthFactor() {
        var stiff = Section.builder().modulus(1e15).area(1).weight(10).build();
        var span = Bridges.oneSpan(Span.of(stiff).withSagRatio(0.02))
                .setOut(SetOut.at(0))
                .build()
                .solve()
                .setOut()
                .orElseThrow()
                .spans()
                .get(0);

        assertThat(span.perLength()).isCloseTo(-15 / (16 * 0.02 * (5 - 24 * 0.02 * 0.02)), withinPercentage(0.1));
    }

    @Test
    void aTapeAlongTheCableReadsTheSumOfTheChords() {
        ClampMark first = main.clamps().get(0);
        ClampMark second = main.clamps().get(1);
        double chord = Math.hypot(second.x() - first.x(), second.z() - first.z());
        double turn = second.slope() - first.slope();
        Point fixed = solved.freeCable().saddle("T1").fixedPoint();

        assertThat(second.alongCable() - first.alongCable()).isCloseTo(chord * (1 + turn * turn / 24), within(1e-6));
        assertThat(first.alongCable())
                .isCloseTo(Math.hypot(first.x() - fixed.x(), first.z() - fixed.z()), within(0.06));
        assertThat(first.fromLeft() + first.fromRight()).isCloseTo(600, within(1e-12));
    }

    /** Over the whole cable the turns at the saddles and in the sags leave the change from anchor to anchor. */
    @Test
    void aStrandAboveTheCentrelineIsLongerByItsOffsetTimesTheTurn() {

        List<SpanState> free = solved.freeCable().spans();
        double turn = Math.atan(free.get(0).verticalForceStart() / free.get(0).horizontalForce())
                - Math.atan(free.get(4).verticalForceEnd() / free.get(4).horizontalForce());
        double centreline =
                free.stream().mapToDouble(SpanState::unstressedLength).sum();

        assertThat(sheet.marks(0.25).get(4)).isCloseTo(centreline + 0.25 * turn, within(1e-9));
        assertThat(sheet.spans().get(2).levels(0.25).get(0) - main.levels().get(0))
                .isCloseTo(0.25, within(1e-5));
        assertThat(sheet.spans().get(1).levels(0.25).get(0)
                        - sheet.spans().get(1).levels().get(0))
                .isCloseTo(0.25 * Math.hypot(1, 79. / 180), within(1e-3));
    }

    @Test
    void theCuttingListTakesOffTheFittingsAndAddsTheShopsStretch() {
        double cut = solved.finished()
                .spans()
                .get(2)
                .hangers()
                .get(3)
                .unstressedLength()
                .orElseThrow();

        assertThat(main.pinToPinLengths().get(3)).isCloseTo(cut - 0.8, within(1e-12));
        assertThat(main.shopLengths().get(3)).isCloseTo((cut - 0.8) * 1.00012 * 1.001, within(1e-10));
    }

    /** The anchors are moved, and the same length is hung between them by the two-point solver. */
    @Test
    void eachSaddleHasItsOwnDerivatives() {
        var steep = SuspensionBridge.builder()
                .anchor("A", 0, 0)
                .span(Span.of(Bridges.WIRE).withSag(12))
                .anchor("B", 300, 125)
                .setOut(SetOut.at(0))
                .build()
                .solve();
        var span = steep.setOut().orElseThrow().spans().get(0);
        var cable =
                Catenary.of(steep.finished().spans().get(0).unstressedLength(), Bridges.WIRE.axialStiffness(), 13.5);
        BiFunction<Double, Double, Double> level = (dx, dz) -> {
            var whole = cable.between(300 - dx, 125 - dz);
            DoubleFunction<CatenaryShape> part = length -> Catenary.of(length, Bridges.WIRE.axialStiffness(), 13.5)
                    .pulledBy(whole.horizontalForce(), whole.verticalForceStart());
            return dz
                    + part.apply(Brackets.root(length -> dx + part.apply(length).span() - 150, 100, 200))
                            .rise();
        };

        assertThat(span.perLeftX()).isCloseTo((level.apply(1e-4, 0.0) - level.apply(-1e-4, 0.0)) / 2e-4, within(1e-6));
        assertThat(span.perLeftZ()).isCloseTo((level.apply(0.0, 1e-4) - level.apply(0.0, -1e-4)) / 2e-4, within(1e-6));
    }

    /** The curve at the cable's radius above its centreline is measured as a fine polygon, and an arc on the saddle. */
    @Test
    void aTapeOnTheTopFollowsTheOuterCurveAtEachTemperature() {
        var wires = Bridges.WIRE.toBuilder()
                .wires(27_572, 4.88e-3, 0.2)
                .weight(42)
                .bareWeight(40)
                .build();
        double radius = wires.diameter().orElseThrow() / 2;
        var bridge = Bridges.threeSpans(Saddle.sliding(5));
        bridge.replaceSpan(
                2,
                Span.of(wires).withHangers(Hangers.evenly(59).withForce(1000)).withSag(65));
        var result = bridge.setOut(SetOut.at(0, 20)).build().solve();
        var marks = result.setOut().orElseThrow().spans().get(1).temperatures().stream()
                .map(at -> at.clamps().get())
                .toList();
        SaddleState saddle = result.freeCable().saddle("T1");
        double fixedAngle =
                Math.asin((saddle.rightTangent().x() - saddle.fixedPoint().x()) / 5 + Math.sin(saddle.rightAngle()));
        double tape = (5 + radius) * (fixedAngle - saddle.rightAngle());
        Point at = above(saddle.rightTangent().x(), saddle.rightTangent().z(), saddle.rightAngle(), radius);
        for (ClampMark mark : marks.get(0)) {
            Point next = above(mark.x(), mark.z(), mark.slope(), radius);
            tape += Math.hypot(next.x() - at.x(), next.z() - at.z());
            at = next;
        }

        assertThat(radius).isCloseTo(0.453, within(1e-3));
        // Each of the 59 chords is short of its arc by 0.08 mm.
        assertThat(marks.get(0).get(58).alongTop().orElseThrow()).isCloseTo(tape + 0.004, within(0.002));
        assertThat(marks.get(0).get(58).alongCable() - tape).isGreaterThan(0.15);
        assertThat(marks.get(1).get(58).alongCable() / marks.get(0).get(58).alongCable())
                .isCloseTo(1 + 20 * 1.2e-5, within(2e-6));
        assertThat(main.clamps().get(0).alongTop()).isEmpty();
    }

    private static Point above(double x, double z, double slope, double distance) {
        return new Point(x - distance * Math.sin(slope), 0, z + distance * Math.cos(slope));
    }

    @Test
    void theCuttingListStandsAlone() {
        Table list = SiteLoadsTest.table(solved, "set_out_hangers");

        assertThat(Stream.of("hanger", "chainage", "rope_area", "proof_load", "shop_temperature_change")
                        .map(column -> list.cell(1, list.columns().indexOf(column))))
                .containsExactly(2, 240.0, 0.004, 640.0, 10.0);
    }
}
