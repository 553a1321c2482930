package dev.bridgecable.selfanchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    private final Sketch sketch = new Sketch();

    @Test
    void aHighAnchorLoadsTheEndHangerAndMakesTheNextPush() {
        sketch.rightAnchorZ = 2;

        Diagnostic cause = noSolution().diagnostic();

        assertThat(cause.toString()).startsWith("span 3, hanger 6: the hanger would have to push");
        assertThat(cause.value().orElseThrow()).isNegative();
    }

    @Test
    void aLongBareSpanMakesTheControlledSpansEndHangerPush() {
        sketch.bareSides = true;

        assertThat(noSolution().getMessage()).matches("span 2, hanger (1|19): the hanger would have to push.*");
    }

    @ParameterizedTest
    @CsvSource({"CATENARY, 1.5, 46", "CATENARY, 12, 46", "CATENARY, 1.5, 50", "CATENARY, 12, 50", "SIMPLIFIED, 1.5, 46"
    })
    void aCableAtOrBelowAFootIsRefused(SelfAnchoredMethod method, double saddleY, double sag) {
        sketch.saddleY = saddleY;
        sketch.control = span -> span.withSag(sag);

        assertThatThrownBy(() -> sketch.builder().build().solve(method))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageMatching("span 2, hanger 10: the cable, .* is at or below the hanger's foot.*");
    }

    @Test
    void anInclinedHangerOfOneCentimetreStillSolves() {
        sketch.control = span -> span.withSag(45.99);

        for (CableSolver solver : CableSolver.values()) {
            FinishedState state = sketch.builder().build().solve(solver).finished();
            assertThat(state.spans().get(1).hangers().get(9).unstressedLength().orElseThrow())
                    .isBetween(0.0099, 0.0105);
            assertThat(state.closure().position()).isLessThan(1e-7);
        }
    }

    @Test
    void aGirderThatDipsMoreThanTheCableSagsHasNoThrust() {
        sketch.control = span -> span.withSag(4);
        sketch.camber = -1.2 * 4 * 1.8 * 1.8;

        NoSolutionException refusal = noSolution();

        assertThat(refusal).hasMessageContaining("does not converge");
        assertThat(refusal.history().orElseThrow().estimates())
                .hasSizeGreaterThan(3)
                .isSorted();
    }

    @Test
    void aGirderTooSoftForItsThrustIsRefused() {
        sketch.girder = Sketch.beam(1e-5, 1, 180);

        assertThat(noSolution()).hasMessageContaining("would crush the girder");
    }

    @Test
    void doubtsAreWarnings() {
        sketch.cable = Sketch.wire(0.002, 0.2);

        assertThat(sketch.solve().warnings())
                .extracting(warning -> warning.place() + " " + warning.quantity())
                .containsExactly(
                        "span 1 strain",
                        "span 2 strain",
                        "span 3 strain",
                        "support A1 reaction",
                        "support A2 reaction");
    }

    @Test
    void aCurvePastTheNextGradePointIsAWarning() {
        SelfAnchoredResult result = sketch.with(
                        deck -> deck.gradePoint(370, 0, 100).gradePoint(500, 0))
                .build()
                .solve();

        assertThat(result.warnings())
                .anyMatch(warning -> warning.toString().startsWith("grade point 4: the curve overlaps"));
    }

    @Test
    void aModelThatMakesNoSenseNamesItsFault() {
        Point far = new Point(400, 0, 0);
        Span bare = Span.of(sketch.cable).withGirder(sketch.girder);

        refused(() -> SelfAnchoredBridge.builder().build(), "0 supports and 0 spans");
        refused(() -> sketch.builder().span(bare).build(), "4 supports and 4 spans");
        refused(() -> sketch.builder().span(bare).anchor("A3", far).build(), "support A2: an inner support");
        refused(() -> sketch.with(deck -> deck.fixedAt("T9")).build(), "no support 'T9'");
        refused(() -> sketch.with(deck -> deck.gradePoint(300, 0)).build(), "grade point 4: x = 300");
        refused(() -> sketch.with(deck -> deck.gradePoint(400, 0, 10)).build(), "a curve needs a grade on each side");
        refused(
                () -> sketch.with(deck -> deck.gradePoint(400, 9, 1e300).gradePoint(500, 0))
                        .build(),
                "out of the range");
        refused(() -> sketch.with(deck -> deck.gradePoint(400, Double.NaN)), "z must be a finite number");
        refused(() -> sketch.builder().tower("T3", far, sketch.tower, 0), "is not below its top");
        refused(() -> sketch.builder().tower("T3", far, sketch.cable, -5), "no inertia");
        refused(() -> Span.of(sketch.cable).withGirder(sketch.cable), "no inertia");
        refused(
                () -> sketch.builder()
                        .replaceSpan(1, bare.withHangers(Hangers.evenly(3).withDeckY(1)))
                        .build(),
                "need a section");
        refused(() -> sketch.solve().finished().tower("A1"), "Use one of: T1, T2");
        sketch.control = span -> bare.withSag(5);
        refused(sketch::solve, "span 2: the control is on a span without hangers");
        sketch.control = span -> span.withSag(40);
        sketch.gapsInTenMetres = 6000;
        refused(sketch::solve, "over the limit of 200000");
    }

    @Test
    void anInterruptedThreadStops() {
        SelfAnchoredBridge bridge = sketch.builder().build();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(bridge::solve).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private NoSolutionException noSolution() {
        return catchThrowableOfType(NoSolutionException.class, sketch::solve);
    }

    private static void refused(Runnable work, String words) {
        assertThatThrownBy(work::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }
}
