package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Group;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class AsBuiltTest {
    private final double designLevel = Bridges.fiveSpans()
            .setOut(SetOut.at(-8))
            .build()
            .solve()
            .setOut()
            .orElseThrow()
            .spans()
            .get(2)
            .levels()
            .get(0);

    @Test
    void aSurveyEqualToTheDesignChangesNothing() {
        var built = Bridges.fiveSpans()
                .survey(3, designLevel, -8)
                .build()
                .solve()
                .asBuilt()
                .orElseThrow();

        assertThat(built.spans().get(2).lengthChange()).isZero();
        assertThat(built.spans().get(2).hangerChanges())
                .hasSize(Bridges.HANGERS)
                .allMatch(change -> Math.abs(change) < 1e-9);
        assertThat(built.spans().get(2).clampChanges()).allMatch(change -> Math.abs(change) < 1e-9);
    }

    /** Hung again in the FE model, from the design's geometry: the new marks and hangers must not move the deck. */
    @Test
    void theCorrectedCableHungAgainPutsTheDeckAtItsDesignLevel() {
        var solved =
                Bridges.fiveSpans().survey(3, designLevel - 0.3, -8).build().solve();
        var built = solved.asBuilt().orElseThrow();
        var corrected = built.spans().get(2);
        SpanState span = built.finished().spans().get(2);

        MeshBuilder model = Mesh.builder();
        int previous = model.node(span.start());
        model.fix(previous);
        int[] feet = new int[Bridges.HANGERS];
        double marked = span.segments().get(0).unstressedLength()
                - span.segments().get(0).freeLength().orElseThrow();
        for (int i = 0; i < feet.length; i++) {
            Point designed = solved.finished().spans().get(2).nodes().get(i);
            int clamp = model.node(designed);
            model.catenary(
                    Group.CABLE,
                    Bridges.WIRE,
                    previous,
                    clamp,
                    corrected.clamps().get(i).unstressedDistance() - marked);
            marked = corrected.clamps().get(i).unstressedDistance();
            feet[i] = model.node(new Point(designed.x(), 0, 20));
            model.catenary(
                    Group.HANGER,
                    Bridges.ROPE,
                    feet[i],
                    clamp,
                    corrected.hangerLengths().get(i));
            model.hold(feet[i], Dof.X, Dof.Y).weight(feet[i], 1600).weight(clamp, 15);
            previous = clamp;
        }
        int end = model.node(span.end());
        var last = span.segments().get(Bridges.HANGERS);
        model.catenary(
                Group.CABLE,
                Bridges.WIRE,
                previous,
                end,
                corrected.unstressedLength()
                        - marked
                        - (last.unstressedLength() - last.freeLength().orElseThrow()));
        Solution hung = Solution.of(model.fix(end).build());

        assertThat(IntStream.of(feet)
                        .mapToDouble(foot -> Math.abs(hung.displacement(foot).dz()))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-8);
        assertThat(corrected.hangerChanges().get(14)).isBetween(-0.3, -0.2);
        assertThat(span.nodes().get(3).x()).isCloseTo(280, within(1e-8));
        assertThat(built.finished().closure().force()).isLessThan(1e-5);
    }

    @Test
    void anApproximateShapeTakesNoSurveyAndWarnsOfItsSetOut() {
        assertThatThrownBy(() ->
                        Bridges.fiveSpans().survey(3, designLevel, -8).build().solve(SuspensionMethod.PARABOLA))
                .hasMessageContaining("catenary method");
        assertThat(Bridges.fiveSpans()
                        .setOut(SetOut.at(0))
                        .build()
                        .solve(SuspensionMethod.NODAL_LINE)
                        .warnings())
                .extracting(Diagnostic::quantity)
                .contains("set_out");
    }

    @Test
    void aLevelThatNoLengthGivesIsRefused() {
        assertThatThrownBy(() -> Bridges.fiveSpans().survey(3, 105, 0).build().solve())
                .isInstanceOf(NoSolutionException.class)
                .hasMessageStartingWith("survey 1")
                .hasMessageContaining("no length");
    }

    /** With the main span's saddles and its level all found higher by the same amount, it is as long as designed. */
    @Test
    void spansAreFittedBetweenTheSurveyedSaddlesWhoseLevelsStay() {
        var built = Bridges.fiveSpans()
                .survey(3, designLevel + 0.05, -8)
                .surveySaddle("T1", 0, 0.05)
                .surveySaddle("T2", 0, 0.05)
                .build()
                .solve()
                .asBuilt()
                .orElseThrow();
        var higher = Bridges.fiveSpans()
                        .build()
                        .solve()
                        .finishedCable()
                        .saddle("T1")
                        .fixedPoint()
                        .z()
                + 0.05;

        assertThat(built.spans().get(2).lengthChange()).isCloseTo(0, within(1e-9));
        assertThat(built.finished().saddle("T1").fixedPoint().z()).isCloseTo(higher, within(1e-4));
        assertThat(built.spans().get(2).hangerChanges().get(14)).isGreaterThan(0.05);
    }

    @Test
    void aSaddleFoundAsideExplainsTheLevelThatItGives() {
        double perSpan = Bridges.fiveSpans()
                .setOut(SetOut.at(0))
                .freeCableTemperatureChange(0)
                .build()
                .solve()
                .setOut()
                .orElseThrow()
                .spans()
                .get(2)
                .perSpan();
        var survey = Bridges.fiveSpans().survey(3, designLevel + 0.02 * perSpan, -8);

        assertThat(survey.build().solve().asBuilt().orElseThrow().spans().get(2).lengthChange())
                .isLessThan(-0.015);
        assertThat(survey.surveySaddle("T2", 0.02, 0)
                        .build()
                        .solve()
                        .asBuilt()
                        .orElseThrow()
                        .spans()
                        .get(2)
                        .lengthChange())
                .isCloseTo(0, within(1e-4));
        assertThatThrownBy(() -> survey.surveySaddle("A1", 0, 0).build()).hasMessageContaining("no saddle A1");
    }

    /** Many hangers raise the rounding, and a single heavy one near a support makes plain substitution creep. */
    @Property(seed = "1826", tries = 25)
    void aSoundSurveyIsNeverRefused(
            @ForAll @IntRange(min = 1, max = 600) int hangers,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) @Scale(4) double place) {
        var bridge = Bridges.threeSpans(Saddle.sliding(0))
                .replaceSpan(
                        2,
                        Span.of(Bridges.WIRE)
                                .withHangers(Hangers.evenly(hangers).withDeckLoad(80))
                                .withSag(65))
                .replaceSpan(
                        3,
                        Span.of(Bridges.WIRE)
                                .withHangers(Hangers.spaced(230 * place, 230 * (1 - place))
                                        .withForce(18_000)));
        var design = bridge.build().solve();
        var built = bridge.survey(2, design.freeCable().spans().get(1).midSpanZ() - 0.07, 0)
                .build()
                .solve()
                .asBuilt()
                .orElseThrow();

        assertThat(built.finished().spans().get(2).nodes().get(0).x()).isCloseTo(800 + 230 * place, within(1e-6));
    }
}
