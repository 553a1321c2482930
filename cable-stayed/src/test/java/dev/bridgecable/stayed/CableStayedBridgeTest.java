package dev.bridgecable.stayed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Tower;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CableStayedBridgeTest {
    private static final double WEIGHT = 200;
    private static final Section BOX =
            Section.builder().modulus(2e8).area(1.4).inertia(2).weight(WEIGHT).build();
    private static final Section STRAND =
            Section.builder().modulus(2e8).area(0.006).weight(0.5).build();
    private static final Section THREAD = STRAND.toBuilder().weight(0).build();

    /** A tower at 100 with nine stays 10 apart on each side, over a level girder from 0 to 200. */
    private static CableStayedBridge.Builder harp(Section stay, Girder.Builder girder) {
        double[] gaps = new double[9];
        Arrays.fill(gaps, 10);
        return CableStayedBridge.builder()
                .girder(girder.section(BOX)
                        .gradePoint(0, 0)
                        .gradePoint(200, 0)
                        .bearing("P1", 0)
                        .bearing("T")
                        .bearing("P2", 200)
                        .build())
                .tower(Tower.of("T", 100, -10, 70, BOX))
                .fan(Fan.left("L", "T", gaps)
                        .withTowerZ(7.5)
                        .withTowerSpacing(7.5)
                        .withSection(stay))
                .fan(Fan.right("R", "T", gaps)
                        .withTowerZ(7.5)
                        .withTowerSpacing(7.5)
                        .withSection(stay));
    }

    @Test
    void weightlessStaysOfASymmetricHarpCarryTheBeamOnRigidSupports() {
        CableStayedState state = harp(THREAD, Girder.builder()).build().solve().finished();

        // The second support of a long continuous beam carries (2 - √3/2) wa. Each stay rises 3 in 5, and has a twin.
        assertThat(state.stay("L9").towerTension())
                .isCloseTo((2 - Math.sqrt(3) / 2) * WEIGHT * 10 / 2 / 0.6, within(1e-3));
        assertThat(state.girder().nodes().get(10).moment()).isCloseTo(-WEIGHT * 100 / 12, within(0.01));
        assertThat(state.towers().get(0).baseMoment()).isCloseTo(0, within(1e-5));
        assertThat(state.girder().nodes()).allMatch(node -> Math.abs(node.camber()) < 1e-9);
    }

    @Property(seed = "1955", tries = 30)
    void aMirroredBridgeHasMirroredForces(
            @ForAll @DoubleRange(min = -8, max = 8) double lean,
            @ForAll @DoubleRange(min = 0, max = 200) double ballast) {
        Balance limits = Balance.unlimited().withMinForce(900).withMaxStep(0.1);
        Tower tower = Tower.of("T", 100, -10, 70, BOX);
        CableStayedState there = harp(STRAND, Girder.builder().patch(13, 47, ballast))
                .replaceTower(tower.withTopX(100 + lean))
                .balance(limits)
                .build()
                .solve()
                .finished();
        CableStayedState back = harp(STRAND, Girder.builder().patch(153, 187, ballast))
                .replaceTower(tower.withTopX(100 - lean))
                .balance(limits)
                .build()
                .solve()
                .finished();

        for (int i = 1; i <= 9; i++) {
            assertThat(back.stay("R" + i).towerTension())
                    .isCloseTo(there.stay("L" + i).towerTension(), within(1e-4));
        }
        assertThat(back.towers().get(0).baseMoment())
                .isCloseTo(-there.towers().get(0).baseMoment(), within(1e-2));
    }

    @Test
    void staysThatShareBothAnchoragesShareTheirForce() {
        Fan three = Fan.left("L", "T", 50, 0, 0).withTowerZ(60).withSection(THREAD);
        CableStayedBridge.Builder bridge = harp(THREAD, Girder.builder().fixedAt("T"))
                .balance(Balance.unlimited().withMinForce(100));
        CableStayedState state = bridge.replaceFan(three).build().solve().finished();
        CableStayedState single = bridge.replaceFan(
                        Fan.left("L", "T", 50).withTowerZ(60).withSection(THREAD))
                .build()
                .solve()
                .finished();

        for (String name : List.of("L1", "L2", "L3")) {
            assertThat(state.stay(name).towerTension())
                    .isCloseTo(single.stay("L1").towerTension() / 3, within(1e-4));
        }
    }

    @Test
    void theBallastThatAWarningGivesLiftsTheLimit() {
        Balance limits = Balance.unlimited().withMinReaction(900);
        List<Diagnostic> warnings =
                harp(STRAND, Girder.builder()).balance(limits).build().solve().warnings();
        double ballast = warnings.stream()
                .filter(warning -> warning.quantity().equals("min_reaction"))
                .findFirst()
                .orElseThrow()
                .value()
                .orElseThrow();

        CableStayedState state = harp(
                        STRAND, Girder.builder().point(0, ballast + 0.01).point(200, ballast + 0.01))
                .balance(limits)
                .build()
                .solve()
                .finished();

        assertThat(state.balance().binding()).isEmpty();
        assertThat(state.girder().bearings().get(0).reaction()).isCloseTo(900.01, within(1e-4));
    }

    @Test
    void onlyAnEmptyTensionIsLeftToBeFound() {
        Fan fan = Fan.left("B", "T", 10, 10);
        List<OptionalDouble> some = List.of(OptionalDouble.empty(), OptionalDouble.of(900));

        assertThat(fan.withTensions(some).tensions()).isEqualTo(some);
        assertThatThrownBy(() -> fan.withTension(Double.NaN, 900)).hasMessageContaining("tension");
        assertThat(fan.withTension(900).withPlanes(2))
                .isEqualTo(fan.withTension(900, 900))
                .hasSameHashCodeAs(fan.withTension(900, 900))
                .isNotEqualTo(fan.withTensions(some));
    }

    @Test
    void givenStaysMustBalanceAFloatingGirder() {
        CableStayedBridge bridge = harp(STRAND, Girder.builder()).build();
        Fan left = bridge.fans().get(0).withTension(1700);
        Fan right = bridge.fans().get(1);
        CableStayedBridge.Builder given = bridge.toBuilder().replaceFan(left);

        assertThat(given.replaceFan(right.withTension(1700))
                        .build()
                        .solve()
                        .finished()
                        .closure()
                        .force())
                .isLessThan(1e-6);
        assertThatThrownBy(given.replaceFan(right.withTension(1701)).build()::solve)
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("floats", "fixed_at");
    }

    @Test
    void aStayThatWouldPushIsRefusedAndOffersBalance() {
        CableStayedBridge bridge =
                harp(STRAND, Girder.builder().point(35, 20_000)).build();

        assertThatThrownBy(bridge::solve)
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("stay L", "push", "balance");
        assertThat(bridge.toBuilder()
                        .balance(Balance.unlimited().withMinForce(500))
                        .build()
                        .solve()
                        .finished()
                        .stays())
                .allMatch(stay -> stay.towerTension() > 500 - 1e-9);
    }

    @Test
    void aBridgeEqualsItsCopyAndDrawsEveryPicture() {
        CableStayedBridge bridge = harp(STRAND, Girder.builder())
                .balance(Balance.unlimited().withMaxStress(3e5).withMinForce(1))
                .build();

        assertThat(bridge.toBuilder().build())
                .isEqualTo(bridge)
                .hasSameHashCodeAs(bridge)
                .isNotEqualTo(harp(THREAD, Girder.builder()).build());
        assertThat(bridge.solve().drawings())
                .allMatch(drawing -> drawing.toSvg(Units.KILONEWTON_METRE).contains("</svg>"))
                .extracting(Drawing::name)
                .containsExactly(
                        "elevation",
                        "plan",
                        "stay_forces",
                        "stay_stresses",
                        "girder_moments",
                        "tower_moments",
                        "camber");
    }
}
