package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.TrafficEnvelope;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** What a user adds to a bridge counts in every analysis, or the analysis is refused. */
class AddedMembersTest {
    private static final Section ROPE =
            Section.builder().modulus(1.6e8).area(0.01).weight(0.8).build();

    private static final CableStayedResult SOLVED =
            ModelFile.of(Cable.run("new", "cable-stayed").out()).solve().result(CableStayedResult.class);
    private static final List<SolvedGirder.Node> NODES =
            SOLVED.finished().girder().nodes();
    private static final SolvedGirder.Node MIDDLE = NODES.get(NODES.size() / 2);

    /** It is tied down on one side, so it has left its finished place and is no longer symmetric. */
    private static final Structure TIED = tied(MIDDLE);

    private static Structure tied(SolvedGirder.Node middle) {
        return SOLVED.structure().toBuilder()
                .nodeAt("axis", middle.x(), 0, middle.z())
                .arm("edge", "axis", middle.x(), 14, middle.z())
                .node("block", middle.x(), 14, 0)
                .fix("block")
                .tensionedCable("tie", "block", "edge", ROPE, 4000)
                .build();
    }

    @Test
    void aLightTrafficChangesItAsItsFullSolveDoes() {
        TrafficEnvelope envelope = TIED.envelope("light", MovingLoad.lane(0.1, 1));
        LoadedState still = TIED.solve();
        int stay = still.stays().size() / 2;
        Envelope.Peak peak =
                envelope.max(Measure.stay(still.stays().get(stay).name()).opposite());
        ToDoubleFunction<LoadedState> tension = state -> state.stays().get(stay).oppositeTopTension();

        assertThat(tension.applyAsDouble(TIED.solve(peak.placement().withName("worst"))) - tension.applyAsDouble(still))
                .isCloseTo(peak.value(), withinPercentage(0.1));
        assertThat(envelope.nonlinear())
                .hasSizeGreaterThan(8)
                .allSatisfy(solved -> assertThat(solved.nonlinear().orElseThrow())
                        .isCloseTo(solved.linear().value(), withinPercentage(0.1)));
    }

    @Test
    void anEnvelopeJudgesIt() {
        TrafficEnvelope heavy = TIED.envelope("heavy", MovingLoad.lane(150, 0));

        assertThat(TIED.envelope("light", MovingLoad.lane(1, 0)).warnings().toString())
                .doesNotContain("cable tie");
        assertThat(heavy.warnings().toString()).contains("cable tie: it is slack");
    }

    @Test
    void oneThatHangsSlackUntilTrafficComesIsJudgedToo() {
        Section thin = Section.builder()
                .modulus(1.6e8)
                .area(1e-4)
                .weight(0.008)
                .strength(1.77e6)
                .build();
        Point foot = new Point(MIDDLE.x(), 0, MIDDLE.z());
        Structure caught = SOLVED.structure().toBuilder()
                .nodeAt("foot", foot.x(), 0, foot.z())
                .node("near", foot.x(), 0, foot.z() + 2)
                .fix("near")
                .node("far", foot.x(), 0, foot.z() + 900)
                .fix("far")
                .cable("catch", "foot", "near", thin, 2.005)
                .tensionedCable("taut", "foot", "far", thin, 30)
                .build();

        assertThat(caught.envelope("road", MovingLoad.lane(40, 0)).warnings().toString())
                .contains("cable catch: the stress of")
                .doesNotContain("cable taut");
    }

    @Test
    void noStageSaysWhenItIsPutIn() {
        assertThatThrownBy(() -> TIED.erect(List.of(Stage.named("all").withGirder())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("toBuilder()");
    }

    @Test
    void anExportThatWouldMisleadIsRefused() {
        Section tube = ROPE.toBuilder()
                .inertia(1e-3)
                .lateralInertia(1e-3)
                .torsionConstant(2e-3)
                .build();
        Structure post = Structure.builder()
                .node("foot", 0, 0, 0)
                .fix("foot")
                .node("top", 0, 0, 9)
                .beam("post", "foot", "top", tube)
                .build();

        assertThatThrownBy(() -> Export.of(post).toText("calculix"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no cable");
        assertThatThrownBy(() -> Export.of(post.withUnits(Units.KIP_FOOT)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("KIP_FOOT", "kN and m");
    }
}
