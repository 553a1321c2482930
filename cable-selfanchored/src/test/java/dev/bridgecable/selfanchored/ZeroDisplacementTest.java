package dev.bridgecable.selfanchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.parts.Group;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ZeroDisplacementTest {
    private final SelfAnchoredResult result =
            cambered().zeroDisplacement(true).build().solve();

    private static SelfAnchoredBridge.Builder cambered() {
        Sketch sketch = new Sketch();
        sketch.camber = 2.5;
        sketch.leftAnchorZ = 0.2;
        sketch.hangers = hangers -> hangers.withClampWeight(8);
        return sketch.with(deck -> deck.fixedAt("T1"));
    }

    @Test
    void withAllForcesTheBridgeStandsStill() {
        DisplacementCheck moved = result.zeroDisplacement().get(0);

        assertThat(moved.state()).isEqualTo("all_forces");
        assertThat(moved.maxDisplacement()).isLessThan(1e-8);
    }

    @Test
    void withTheCablesForcesAloneTheGirderShortensFromItsFixedBearing() {
        DisplacementCheck moved = result.zeroDisplacement().get(1);

        double thrust = 2
                * (result.finished().spans().get(1).horizontalForce()
                        + moved.spans().get(1).horizontalForceChange());
        double shortening =
                moved.girderNodes().get(0).dx() - moved.girderNodes().get(36).dx();
        assertThat(moved.girderNodes().get(8).dx()).isZero();
        // The flattening of the camber gives back a few percent.
        assertThat(shortening).isCloseTo(thrust * 360 / (2.06e8 * 1.2), withinPercentage(5));
        assertThat(moved.spans().get(1).horizontalForceChange()).isNegative();
    }

    @ParameterizedTest
    @EnumSource(names = {"CABLE", "HANGER", "GIRDER", "TOWER"})
    void oneLengthSpoiledByAMillimetreMovesIt(Group role) {
        Mesh frame = result.structure().mesher().layOut(Division.TEXTBOOK).mesh();
        int[] members = IntStream.range(0, frame.members().size())
                .filter(i -> frame.members().get(i).group() == role)
                .toArray();
        int spoiled = members[members.length / 2];
        Solution moved = Solution.of(frame.toBuilder()
                .change(spoiled, member -> member.warmed(0.001 / member.length()))
                .build());

        assertThat(moved.maxDisplacement()).isBetween(1e-4, 5e-3);
    }

    @Test
    void theSimplifiedMethodHasNoCheck() {
        SelfAnchoredResult simplified = result.bridge().solve(SelfAnchoredMethod.SIMPLIFIED);

        assertThat(simplified.zeroDisplacement()).isEmpty();
        assertThatThrownBy(simplified::structure).hasMessageContaining("Use the catenary method");
    }
}
