package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.Sizes;
import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.Wires;
import dev.bridgecable.internal.fe.solve.Removal;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.Equilibrium;
import dev.bridgecable.internal.structure.Sensor;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Traffic;
import dev.bridgecable.traffic.TrafficEnvelope;
import dev.bridgecable.verification.CableLoss;
import dev.bridgecable.verification.Combination;
import dev.bridgecable.verification.Combined;
import dev.bridgecable.verification.DesignBasis;
import dev.bridgecable.verification.DesignCode;
import dev.bridgecable.verification.Fatigue;
import dev.bridgecable.verification.Lorry;
import dev.bridgecable.verification.Proof;
import dev.bridgecable.verification.RopeUse;
import dev.bridgecable.verification.Verification;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class VerificationTest {
    private static final Section STRAND = Section.builder()
            .modulus(195e6)
            .area(0.006)
            .weight(0.5)
            .strength(1860e3)
            .build();
    private static final Bridge BRIDGE = SpaceParts.stayed(SpaceParts.deck(), SpaceParts.portal("T", 100))
            .zeroDisplacement(false)
            .build()
            .resized((row, number, section) -> STRAND);
    private static final Structure STRUCTURE = BRIDGE.solve().structure();
    private static final Loads SUMMER = Loads.named("summer").withCableTemperatureChange(20);
    private static final Loads WINTER = Loads.named("winter").withCableTemperatureChange(-15);
    private static final DesignBasis ACTIONS = DesignBasis.empty()
            .withTraffic(Traffic.of("road", MovingLoad.lane(20, 500)))
            .withCase("temperature", SUMMER)
            .withCase("temperature", WINTER);
    private static final Combination ULS = Combination.named("ULS")
            .withDead(1.35, 1)
            .withAction("traffic", 1.5)
            .withAction("temperature", 0.9);
    private static final Combined COMBINED = STRUCTURE.verify(ACTIONS.with(ULS)).combination("ULS");

    /** The worked example of the textbook 桥梁工程, to JTG D60-2015: an impact of 0.19, and a crowd as the second action. */
    @Test
    void theTextbooksBasicCombination() {
        Combination basic = DesignCode.JTG
                .combinations(Set.of("traffic", "temperature"), 0, Map.of())
                .get(0);
        assertThat(basic.total(187.01, 1, Map.of("traffic", 261.76 * 1.19, "temperature", 98.70)))
                .isCloseTo(840.553, within(5e-4));
    }

    /** The loads are solved at a thousandth of their size, since an envelope is linear. */
    @Property(tries = 25, seed = "25")
    void noPlacementExceedsACombination(
            @ForAll @DoubleRange(max = 200) double from,
            @ForAll @DoubleRange(min = 1, max = 230) double length,
            @ForAll @DoubleRange(max = 230) double at,
            @ForAll boolean warm) {
        LoadedState traffic = STRUCTURE.solve(Loads.named("")
                .withPatch(from, Math.min(230, from + length), 0.02)
                .withPoint(at, 0.5));
        LoadedState season = STRUCTURE.solve(warm ? SUMMER : WINTER);
        LoadedState dead = STRUCTURE.solve(Loads.named(""));
        for (Measure measure : List.of(
                Measure.stay("L6"),
                Measure.stay("R3"),
                Measure.moment(171),
                Measure.shearLeftOf(100),
                Measure.reaction("P1"),
                Measure.baseMoment("T"),
                Measure.dz(188))) {
            double finished = dead.value(measure);
            double changes = 1.5e3 * (traffic.value(measure) - finished) + 0.9 * (season.value(measure) - finished);
            for (double factor : ULS.dead()) {
                assertThat(factor * finished + changes)
                        .as("%s", measure)
                        .isBetween(COMBINED.min(measure), COMBINED.max(measure));
            }
        }
    }

    @Property(tries = 6, seed = "25")
    void eachSizedRopePassesAndNoneHasAStrandToSpare(
            @ForAll @DoubleRange(min = 0.35, max = 0.6) double share,
            @ForAll @DoubleRange(min = 80, max = 160) double category) {
        DesignBasis basis = ACTIONS.with(ULS.withLimit(Combination.Limit.STAY, share))
                .with(CableLoss.of(1.1, 0.75, 0.6))
                .with(Fatigue.damage(
                        8, Lorry.standard("long-distance", Units.KILONEWTON_METRE), 2e6, 100, category * 1e3, 1.35));
        Sizes sizes = Sizes.find(BRIDGE, basis, Wires.of(STRAND, 150e-6));
        Verification sized = sizes.bridge().solve().structure().verify(basis);
        assertThat(sized.proofs()).allMatch(Proof::passes);
        assertThat(sized.ropes())
                .hasSize(12)
                .allMatch(rope -> rope.governing().orElseThrow().getValue() <= 1);
        assertThat(sizes.ropes()).allMatch(size -> size.needed() > size.count() - 1.1);
    }

    @Test
    void aLossFromTheKeptFactorIsThatOfAFullSolve() {
        Equilibrium finished = STRUCTURE.mesher().finished();
        Removal removal = new Removal(finished.solution());
        for (String lost : List.of("L1", "L6", "R3", "R6")) {
            int member = Measure.stay(lost).member(finished.bridge());
            Solution full = Solution.of(
                    finished.bridge().mesh().toBuilder().remove(member).build());
            Solution quick = removal.without(member);
            for (Measure measure : List.of(
                    Measure.stay("R5"), Measure.stay("L5").opposite(), Measure.twist(188), Measure.baseMoment("T"))) {
                Sensor sensor = measure.sensor(finished);
                double intact = sensor.read(finished.solution());
                assertThat(sensor.read(quick) - intact)
                        .as("%s without %s", measure, lost)
                        .isCloseTo(sensor.read(full) - intact, withinPercentage(0.05));
            }
        }
    }

    /** One axle's history has the line's greatest and least values as its largest cycle. */
    @Test
    void aLorrysStressRangeIsThatOfItsEnvelope() {
        Axles axle = Axles.of(new double[] {300}, new double[0]);
        TrafficEnvelope envelope = STRUCTURE.envelope("axle", MovingLoad.train(axle));
        RopeUse first = STRUCTURE
                .verify(DesignBasis.empty().with(Fatigue.range(0, List.of(new Lorry(axle, 1)), 110e3, 1)))
                .ropes()
                .get(0);
        assertThat(first.fatigue().orElseThrow() * 110e3)
                .isCloseTo(envelope.stressRange(first.measure()), withinPercentage(0.01));
    }

    @Test
    void aBasisThatChecksNothingIsRefused() {
        assertThatThrownBy(() -> STRUCTURE.verify(ACTIONS)).hasMessageContaining("nothing to check");
    }

    @Test
    void aLimitOnStressInTheBalanceWouldStarveFoundSizes() {
        assertThatThrownBy(() -> Sizes.find(
                        BRIDGE.toBuilder()
                                .balance(Balance.unlimited().withMinForce(600).withMaxStress(560e3))
                                .build(),
                        ACTIONS.with(ULS.withLimit(Combination.Limit.STAY, 0.6)),
                        Wires.of(STRAND, 150e-6)))
                .hasMessageContaining("use max_force");
    }
}
