package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ModelValuesTest {
    private static SuspensionBridge.Builder everything() {
        return Bridges.with(Bridges.fiveSpans(), Bridges.lifting(3))
                .friction(0.2)
                .jacking(Jacking.within(0.3, 1).withPlateFriction(0.05))
                .setOut(SetOut.at(0, 5).withStrand("top", 0.2))
                .surveySaddle("T1", 0.01, 0)
                .tolerances(Tolerances.builder().modulus(0.01).samples(10).build());
    }

    @Test
    void bridgesBuiltAlikeAreEqualAndAnyChangeTellsThemApart() {
        SuspensionBridge bridge = everything().build();
        List<UnaryOperator<SuspensionBridge.Builder>> changes = List.of(
                copy -> copy.friction(0.21),
                copy -> copy.moveSupport("T1", 200, 101),
                copy -> copy.replaceSaddle("T2", Saddle.sliding(6)),
                copy -> copy.replaceSpan(3, bridge.spans().get(2).withSag(64)),
                copy -> copy.replaceSpan(2, bridge.spans().get(1).withSection(Bridges.ROPE)),
                copy -> copy.replaceStages(Bridges.lifting(4)),
                copy -> copy.jacking(bridge.jacking().orElseThrow().throughout()),
                copy -> copy.setOut(SetOut.at(0, 5)),
                copy -> copy.surveySaddle("T2", 0, 0),
                copy -> copy.tolerances(
                        bridge.tolerances().orElseThrow().toBuilder().seed(2).build()));

        assertThat(changes)
                .allSatisfy(change ->
                        assertThat(change.apply(bridge.toBuilder()).build()).isNotEqualTo(bridge));
        assertThat(bridge.toBuilder().build())
                .isEqualTo(bridge)
                .isEqualTo(everything().build())
                .hasSameHashCodeAs(everything().build());
    }

    @Test
    void aSweepOfTheSagStartsFromAResult() {
        SuspensionBridge bridge = Bridges.fiveSpans().build().solve().bridge();
        Span main = bridge.spans().get(2);
        var deeper = bridge.toBuilder()
                .replaceSpan(3, main.withSag(main.control().orElseThrow().value() + 5))
                .build();

        assertThat(deeper).isEqualTo(Bridges.fiveSpans(Bridges.hangers(), 70).build());
        assertThat(deeper.solve().finished().spans().get(2).sag()).isCloseTo(70, within(1e-9));
        assertThat(bridge.position("T2")).isEqualTo(new Point(800, 0, 102));
        assertThat(bridge.saddle("T1").orElseThrow().toString()).contains("9000");
        assertThat(bridge.saddle("A1")).isEmpty();
    }

    @Test
    void changesAreCheckedAsNewPartsAre() {
        assertThatThrownBy(() -> Bridges.fiveSpans().moveSupport("T1", 900, 100).build())
                .hasMessageContaining("left to right");
        assertThatThrownBy(() -> Bridges.fiveSpans().moveSupport("T9", 0, 0)).hasMessageContaining("no support 'T9'");
        assertThatThrownBy(() -> Bridges.fiveSpans().replaceSpan(6, Span.of(Bridges.WIRE)))
                .hasMessageContaining("from 1 to 5");
    }

    @Test
    void aSpansPointsRunFromEndToEndOnItsCurve() {
        SpanState bare = Bridges.oneSpan(Span.of(Bridges.WIRE).withSag(60))
                .build()
                .solve()
                .finished()
                .spans()
                .get(0);
        SpanState main = Bridges.fiveSpans().build().solve().finished().spans().get(2);

        assertThat(bare.points().stream().mapToDouble(Point::z).min().orElseThrow())
                .isCloseTo(40, within(1e-9));
        assertThat(main.points()).startsWith(main.start()).endsWith(main.end()).containsAll(main.nodes());
    }
}
