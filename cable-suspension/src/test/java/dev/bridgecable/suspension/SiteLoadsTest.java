package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.structure.Stage;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class SiteLoadsTest {
    private static final Saddle SLIDING = Saddle.sliding(5);

    @Property(seed = "1937", tries = 20)
    void theReactionsCarryCableCatwalkHangersDeckAndGantry(
            @ForAll @DoubleRange(max = 1) @Scale(6) double share,
            @ForAll @DoubleRange(max = 4) @Scale(6) double catwalk) {
        var solved = Bridges.fiveSpans()
                .stage(Stage.named("rigged")
                        .withCatwalk(catwalk)
                        .withDeckShare(3, 1, Bridges.HANGERS, 0)
                        .withForce(3, 2, 3, 250))
                .stage(Stage.named("units")
                        .withDeckShare(3, 11, 19, share)
                        .withForce(3, 19, 19, 400)
                        .withTemperatureChange(12))
                .build()
                .solve();
        double cable = solved.finished().spans().stream()
                .mapToDouble(SpanState::unstressedLength)
                .sum();
        double rigging = solved.finished().spans().get(2).hangers().stream()
                .mapToDouble(hanger -> 15 + 0.35 * hanger.unstressedLength().orElseThrow())
                .sum();
        List<SupportReaction> reactions = solved.stages().get(1).reactions();

        assertThat(reactions.stream().mapToDouble(SupportReaction::vertical).sum())
                .isCloseTo(cable * (13.5 + catwalk) + rigging + 9 * 1600 * share + 400, within(1e-6));
        assertThat(reactions.stream().mapToDouble(SupportReaction::horizontal).sum())
                .isCloseTo(0, within(1e-8));
        assertThat(reactions.get(0).horizontal()).isNegative();
        assertThat(solved.stages().get(1).spans().get(2).hangers().get(18).force())
                .isCloseTo(1600 * share, within(1e-9));
    }

    @Test
    void jointsGapeUnderTheFirstUnitsAndAreClosedWhenFinished() {
        var solved = Bridges.threeSpans(SLIDING)
                .stage(Stage.named("first")
                        .withDeckShare(2, 1, Bridges.HANGERS, 0)
                        .withDeckShare(2, 12, 18, 0.75))
                .stage(Stage.named("finished")
                        .withLoad(2, 1, Bridges.HANGERS, 1)
                        .withFinishedWeight())
                .build()
                .solve();
        List<SpanState.Hanger> first = solved.stages().get(0).spans().get(1).hangers();

        assertThat(first.get(11).kink()).isEmpty();
        assertThat(first.get(0).footZ()).isPresent();
        assertThat(first.get(14).jointOpening().orElseThrow())
                .isPositive()
                .isEqualTo(3 * first.get(14).kink().orElseThrow());
        assertThat(solved.stages().get(1).spans().get(1).hangers().subList(1, Bridges.HANGERS - 1))
                .allSatisfy(hanger -> {
                    assertThat(hanger.footZ().orElseThrow()).isCloseTo(20, within(1e-9));
                    assertThat(hanger.kink().orElseThrow()).isCloseTo(0, within(1e-10));
                });
        Table joints = table(solved, "stage_joints");
        assertThat(joints.rowCount()).isEqualTo(Bridges.HANGERS - 2);
        assertThat(joints.cell(13, joints.columns().indexOf("stage"))).isEqualTo("finished");
        assertThat(solved.drawings())
                .extracting(Drawing::name)
                .contains("stage_joints", "stage_joint_openings", "stage_deck_levels");
    }

    @Test
    void sagIsMeasuredFromWhereTheTangentsNowMeet() {
        var solved = Bridges.fiveSpans().build().solve();
        Point left = meeting(solved.freeCable().saddle("S1"));
        Point right = meeting(solved.freeCable().saddle("T1"));
        SpanState side = solved.freeCable().spans().get(1);
        double chord = left.z() + (right.z() - left.z()) * (110 - left.x()) / (right.x() - left.x());

        assertThat(side.sag()).isCloseTo(chord - side.midSpanZ(), within(1e-10));
        assertThat(solved.finished().spans().get(2).sag()).isCloseTo(65, within(1e-9));
    }

    private static Point meeting(SaddleState saddle) {
        Point left = saddle.leftTangent();
        Point right = saddle.rightTangent();
        double up = Math.tan(saddle.leftAngle());
        double down = Math.tan(saddle.rightAngle());
        double x = (right.z() - left.z() + up * left.x() - down * right.x()) / (up - down);
        return new Point(x, 0, left.z() + up * (x - left.x()));
    }

    @Test
    void aFreeSaddleWithUnequalSlopesMaySlip() {
        var solved =
                Bridges.threeSpans(SLIDING).moveSupport("A1", 110, 15).build().solve();
        SaddleState saddle = solved.finishedCable().saddle("T1");
        double ratio = Math.cos(saddle.rightAngle()) / Math.cos(saddle.leftAngle());

        assertThat(saddle.slipSafety().orElseThrow())
                .isCloseTo(0.15 * (saddle.leftAngle() - saddle.rightAngle()) / Math.log(ratio), within(1e-9));
        assertThat(solved.warnings())
                .filteredOn(warning -> warning.quantity().equals("slip_safety"))
                .extracting(Diagnostic::place)
                .contains("finished, support T1");
    }

    @Test
    void drawingsSayThatTheyLeaveStagesOutAndTablesNumberAStageRightly() {
        var solved =
                Bridges.with(Bridges.fiveSpans(), Bridges.lifting(7)).build().solve();
        Table closure = table(solved, "closure");

        assertThat(solved.drawings())
                .filteredOn(drawing -> drawing.name().equals("stages"))
                .singleElement()
                .extracting(Drawing::title)
                .asString()
                .contains("6 of 7 stages");
        assertThat(closure.cell(closure.rowCount() - 1, 0)).isEqualTo("stage 7 (finished)");
    }

    static Table table(Result result, String name) {
        return result.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
