package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.StageEnvelope;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Clamps, weights, misfits and buckling in stages, against statics and closed forms. */
class StageChecksTest {
    private static final double MODULUS = 34.5e6;
    private static final double TOWER_INERTIA = 20;
    private static final double DECK_LEVEL = 11.3;
    private static final Stage TABLE = Stage.named("table").withGirder(44, 76).withClamped("T");
    private static final Structure SOUND = bridge(30, Bearing.under("T"));

    /** A tower of 45 m at x = 60, with three stays at 16 m each way. */
    private static Structure bridge(double towerLateralInertia, Bearing atTower) {
        Section stay =
                Section.builder().modulus(195e6).area(0.0035).weight(0.29).build();
        return CableStayedBridge.builder()
                .girder(Girder.builder()
                        .section(Section.builder()
                                .modulus(206e6)
                                .area(0.6)
                                .inertia(0.4)
                                .lateralInertia(12)
                                .torsionConstant(1)
                                .weight(100)
                                .bareWeight(75)
                                .build())
                        .gradePoint(0, DECK_LEVEL)
                        .gradePoint(120, DECK_LEVEL)
                        .patch(0, 120, 10)
                        .bearing("P1", 0)
                        .bearing(atTower)
                        .bearing("P2", 120)
                        .fixedAt("T")
                        .build())
                .tower(Tower.of(
                        "T",
                        60,
                        0,
                        45,
                        Section.builder()
                                .modulus(MODULUS)
                                .area(10)
                                .inertia(TOWER_INERTIA)
                                .lateralInertia(towerLateralInertia)
                                .torsionConstant(30)
                                .weight(260)
                                .build()))
                .fan(Fan.left("L", "T", 16, 16, 16)
                        .withTowerZ(38)
                        .withTowerSpacing(2)
                        .withDeckY(7)
                        .withSections(List.of(stay, stay, stay)))
                .fan(Fan.right("R", "T", 16, 16, 16)
                        .withTowerZ(38)
                        .withTowerSpacing(2)
                        .withDeckY(7)
                        .withSections(List.of(stay, stay, stay)))
                .balance(Balance.unlimited().withMinStress(100e3))
                .build()
                .solve()
                .structure();
    }

    private static List<StagedState> erect(Structure structure, Stage... stages) {
        return structure.erect(List.of(stages)).stages();
    }

    /** The tip drops by its own bending, and by the turn of the tower below the clamp. */
    @Test
    void aClampedArmBendsItsTower() {
        for (Structure structure : List.of(SOUND, bridge(30, Bearing.under("T").withHinge()))) {
            List<StagedState> stages = erect(
                    structure,
                    TABLE,
                    Stage.named("crane").withLoads(Loads.named("").withPoint(76, 500)));

            double drop = 500 * Math.pow(16, 3) / (3 * 206e6 * 0.4)
                    + 500 * 16 * 16 * DECK_LEVEL / (MODULUS * TOWER_INERTIA)
                    + 500 * DECK_LEVEL / (MODULUS * 10);
            assertThat(stages.get(0).tips().get(1).z()
                            - stages.get(1).tips().get(1).z())
                    .isCloseTo(drop, withinPercentage(0.1));
            LoadedState loaded = stages.get(1).state();
            assertThat(loaded.towers().get(0).baseMoment()).isCloseTo(500 * 16, withinPercentage(0.5));
            assertThat(loaded.bearings().get(0).reaction()).isCloseTo(500 + 75 * 32, within(1e-4));
        }
    }

    @Test
    void aClampThatPullsTheGirderDownIsNoUplift() {
        ErectionResult lifted =
                SOUND.erect(List.of(TABLE.withLoads(Loads.named("").withPatch(44, 76, -100))));

        assertThat(lifted.stages().get(0).state().bearings().get(0).reaction()).isNegative();
        assertThat(lifted.warnings()).isEmpty();
    }

    @Test
    void weightsAndBallastLastUntilTheyAreSetAgain() {
        Stage same = Stage.named("same");

        assertThat(erect(
                        SOUND,
                        TABLE,
                        same.withBallast(true),
                        same,
                        same.withBallast(false).withFinishedGirderWeight(),
                        same,
                        same.withBareGirderWeight()))
                .extracting(stage -> Math.round(stage.state().bearings().get(0).reaction() / 32))
                .containsExactly(75L, 85L, 85L, 110L, 110L, 75L);
    }

    /** The lift cancels the new lengths' weight, so the bearing's force alone must move the tip by the misfit. */
    @Test
    void aLandingsMisfitIsWhatItsBearingForces() {
        Stage arms = Stage.named("arms").withGirder(12, 108).withClamped("T").withStays();
        Stage landed = Stage.named("landed")
                .withGirder()
                .withLoads(Loads.named("").withPatch(0, 12, -75).withPatch(108, 120, -75));
        ErectionResult result = SOUND.erect(List.of(arms, landed));
        List<StagedState.BearingMisfit> landings = result.stages().get(1).landings();
        double force = landings.get(0).force();
        // The same force and its moment on the old tips, as a couple 1 cm wide.
        Loads ofBearings = Loads.named("")
                .withPoint(12, -1201 * force)
                .withPoint(12.01, 1200 * force)
                .withPoint(108, -1201 * force)
                .withPoint(107.99, 1200 * force);
        List<StagedState> pulled = erect(SOUND, arms, Stage.named("pulled").withLoads(ofBearings));
        LoadedState.GirderStation from = pulled.get(0).state().stations().get(0);
        LoadedState.GirderStation to = pulled.get(1).state().stations().get(0);

        assertThat(landings).extracting(StagedState.BearingMisfit::bearing).containsExactly("P1", "P2");
        assertThat(landings.get(1).dz())
                .isCloseTo(landings.get(0).dz(), within(1e-8))
                .isLessThan(-0.02);
        assertThat(to.displacement().dz()
                        - from.displacement().dz()
                        + 12 * (to.pitch() - from.pitch())
                        + force * Math.pow(12, 3) / (3 * 206e6 * 0.4))
                .isCloseTo(landings.get(0).dz(), withinPercentage(0.5));
        assertThat(result.warnings())
                .extracting(Diagnostic::quantity)
                .filteredOn("misfit"::equals)
                .hasSize(2);
    }

    @Test
    void aLengthThatEndsAtAHingeHasALandingThereAndNoClosure() {
        List<StagedState> stages = erect(
                bridge(30, Bearing.under("T").withHinge()),
                Stage.named("apart")
                        .withGirder(0, 44)
                        .withGirder(60, 120)
                        .withProps(28)
                        .withHeld("P1", Freedom.X),
                Stage.named("joined").withGirder());

        assertThat(stages.get(1).misfits()).isEmpty();
        assertThat(stages.get(1).landings())
                .extracting(StagedState.BearingMisfit::bearing)
                .containsExactly("T");
    }

    /** Greenhill's column buckles under its own weight at 7.837 EI/h³. */
    @Test
    void aBareTowerBucklesSidewaysAtGreenhillsWeight() {
        for (double factor : new double[] {0.3, 2, 9}) {
            ErectionResult bare = bridge(factor * 260 * Math.pow(45, 3) / (7.837 * MODULUS), Bearing.under("T"))
                    .erect(List.of(Stage.named("tower")));

            assertThat(bare.stages().get(0).bucklingFactor().orElseThrow()).isCloseTo(factor, withinPercentage(0.5));
            assertThat(bare.warnings())
                    .extracting(Diagnostic::quantity)
                    .isEqualTo(factor < 4 ? List.of("buckling") : List.of());
        }
    }

    @Test
    void theLastStageBucklesAsTheFinishedBridge() {
        StagedState whole = erect(
                        SOUND, Stage.named("all").withGirder().withStays().withFinishedGirderWeight())
                .get(0);

        assertThat(whole.bucklingFactor().orElseThrow())
                .isCloseTo(SOUND.buckling().factor().orElseThrow(), withinPercentage(0.3));
    }

    @Test
    void aStageThatCannotBeCheckedInSpaceNamesTheKeyThatItLacks() {
        Stage table = Stage.named("table").withGirder(44, 76);
        ErectionResult loose = SOUND.erect(List.of(table.withHeld("T", Freedom.PITCH)));
        ErectionResult plane = ErectionExample.stayed().solve().structure().erect(List.of(Stage.named("tower")));

        assertThat(erect(SOUND, table.withHeld("T", Freedom.PITCH, Freedom.PLAN))
                        .get(0)
                        .bucklingFactor())
                .isPresent();
        Map.of(loose, "held", plane, "lateral_inertia").forEach((result, key) -> {
            Review review = result.review();
            assertThat(result.stages().get(0).bucklingFactor()).isEmpty();
            assertThat(review.notChecked())
                    .anyMatch(omission -> omission.contains("sideways") && omission.contains(key));
            assertThat(review.checks())
                    .noneMatch(verdict -> verdict.criterion().name().contains("buckling"));
        });
    }

    /** The crane's side is the left one, which a station does not show. */
    @Test
    void theRangesSeeBothSidesOfAClamp() {
        ErectionResult result =
                SOUND.erect(List.of(TABLE.withLoads(Loads.named("").withPoint(44, 500))));

        for (String member : List.of("girder at x = 60", "girder, anywhere")) {
            assertThat(range(result, member, "shear").min()).isCloseTo(-500 - 75 * 16, within(0.1));
            assertThat(range(result, member, "shear").max()).isCloseTo(75 * 16, within(0.1));
            assertThat(range(result, member, "moment").min()).isCloseTo(-500 * 16 - 75 * 16 * 8, within(1.0));
        }
    }

    private static StageEnvelope range(ErectionResult result, String member, String quantity) {
        return result.envelopes().stream()
                .filter(range ->
                        range.member().equals(member) && range.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }
}
