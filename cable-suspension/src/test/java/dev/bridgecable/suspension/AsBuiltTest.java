package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import java.util.stream.IntStream;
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
                - span.segments().get(0).freeLength();
        for (int i = 0; i < feet.length; i++) {
            Point designed = solved.finished().spans().get(2).nodes().get(i);
            int clamp = model.node(designed);
            model.catenary(
                    Role.CABLE,
                    Bridges.WIRE,
                    previous,
                    clamp,
                    corrected.clamps().get(i).unstressedDistance() - marked);
            marked = corrected.clamps().get(i).unstressedDistance();
            feet[i] = model.node(new Point(designed.x(), 0, 20));
            model.catenary(
                    Role.HANGER,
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
                Role.CABLE,
                Bridges.WIRE,
                previous,
                end,
                corrected.unstressedLength() - marked - (last.unstressedLength() - last.freeLength()));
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
}
