package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.erection.SetOut;
import dev.bridgecable.erection.SpanSetOut;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.parts.Span;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ToleranceStudyTest {
    private static Tolerances.Builder small() {
        return Tolerances.builder()
                .modulus(0.01)
                .area(0.005)
                .weight(0.005)
                .deckLoad(0.01)
                .cutLength(0.01)
                .towerLevel(0.005)
                .temperature(1);
    }

    private static ToleranceStudy study(Tolerances.Builder errors) {
        return Bridges.fiveSpans()
                .tolerances(errors.build())
                .build()
                .solve()
                .tolerances()
                .orElseThrow();
    }

    @Test
    void theTwoEstimatesAgreeForSmallErrors() {
        var study = study(small().samples(4000));

        assertThat(study.failedSamples()).isZero();
        assertThat(study.spreads()).hasSize(2 * (5 + 4 + 5)).allSatisfy(spread -> {
            // Four standard errors of a deviation from 4000 samples.
            assertThat(spread.sampledDeviation())
                    .isCloseTo(spread.linearDeviation(), withinPercentage(400 / Math.sqrt(8000)));
            assertThat(spread.shares().values().stream()
                            .mapToDouble(share -> share)
                            .sum())
                    .isCloseTo(1, within(1e-12));
        });
    }

    @Test
    void aSingleSpansSpreadFollowsItsSetOutDerivatives() {
        var solved = Bridges.oneSpan(
                        Span.of(Bridges.WIRE).withHangers(Bridges.hangers()).withSag(60))
                .setOut(SetOut.at(0))
                .tolerances(Tolerances.builder()
                        .cutLength(0.02)
                        .temperature(2)
                        .samples(2)
                        .build())
                .build()
                .solve();
        SpanSetOut span = solved.setOut().orElseThrow().spans().get(0);

        assertThat(solved.tolerances().orElseThrow().spreads().get(0).linearDeviation())
                .isCloseTo(Math.hypot(0.02 * span.perLength(), 2 * span.perDegree()), within(1e-8));
    }

    @Test
    void theSeedAloneDecidesTheBits() {
        double one = study(small().samples(450).threads(1)).spreads().get(2).sampledDeviation();

        assertThat(study(small().samples(450).threads(5)).spreads().get(2).sampledDeviation())
                .isEqualTo(one);
        assertThat(study(small().samples(450).seed(2)).spreads().get(2).sampledDeviation())
                .isNotEqualTo(one);
    }

    @Test
    void failedSamplesAreCountedAndWarnedOf() {
        var solved = Bridges.fiveSpans()
                .tolerances(Tolerances.builder().cutLength(4).samples(100).build())
                .build()
                .solve();

        assertThat(solved.tolerances().orElseThrow().failedSamples()).isBetween(1, 98);
        assertThat(solved.warnings()).extracting(Diagnostic::quantity).contains("tolerances");
    }

    @Test
    void anInterruptionStopsItAndLeavesNoThread() {
        var endless = small().samples(10_000_000)
                .onProgress(done -> Thread.currentThread().interrupt());

        assertThatThrownBy(() -> study(endless)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("bridge-cable"));
    }

    @Test
    void absurdRequestsAreRefusedAtOnce() {
        assertThatThrownBy(() -> small().samples(1_000_000_000)).hasMessageContaining("10000000");
        assertThatThrownBy(() -> small().modulus(2000)).hasMessageContaining("share");
    }
}
