package dev.bridgecable.examples;

import static dev.bridgecable.examples.SpaceParts.BOX;
import static dev.bridgecable.examples.SpaceParts.CROSS;
import static dev.bridgecable.examples.SpaceParts.FOOT;
import static dev.bridgecable.examples.SpaceParts.NECK;
import static dev.bridgecable.examples.SpaceParts.STRAND;
import static dev.bridgecable.examples.SpaceParts.WIRE;
import static dev.bridgecable.examples.SpaceParts.hybrid;
import static dev.bridgecable.examples.SpaceParts.spatial;
import static dev.bridgecable.examples.SpaceParts.stayed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Random bridges with frames, piers, springs, joints, curves, spatial cables and both kinds of rope. Each stands still as an FE
 * model, and its ground carries the weight of its parts, summed here from its input and its cutting lengths.
 */
class RandomSpaceTest {
    private static final int BRIDGES = 500;

    @Test
    void eachStandsStillAndBalancesOrHasLimitsThatNoForcesMeet() {
        long solved = LongStream.range(0, BRIDGES)
                .parallel()
                .filter(RandomSpaceTest::isSolved)
                .count();

        assertThat(solved).isGreaterThan(BRIDGES * 9 / 10);
    }

    private static boolean isSolved(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Bridge.Builder<?> bridge = seed % 3 == 0
                ? suspended(random)
                : seed % 9 == 1 ? hybrid(tower(random, "T", 120, true)) : stayedOnPiers(random);
        double most = random.nextDouble(3000, 40_000);
        Balance taut = Balance.unlimited().withMinForce(400);
        try {
            check(
                    bridge.balance(taut.withMaxForce(most).withMinReaction(100))
                            .zeroDisplacement(true)
                            .build(),
                    seed);
            return true;
        } catch (NoSolutionException refusal) {
            // Without the limits that it names, it must stand and break one of them.
            SolvedBridge freed = bridge.balance(taut).build().solve();
            assertThat(refusal).as("seed %d", seed).hasMessageMatching("(?s).*(max_force|min_reaction).*");
            assertThat(freed.finished().girder().bearings().stream()
                                    .anyMatch(bearing -> bearing.leastOfPair().orElse(bearing.reaction() / 2) < 50)
                            || freed.structure().solve().stays().stream().anyMatch(stay -> stay.topTension() > most)
                            || freed.finished().spans().stream()
                                    .flatMap(span -> span.hangers().stream())
                                    .anyMatch(hanger -> hanger.force() > most))
                    .as("seed %d", seed)
                    .isTrue();
            return false;
        }
    }

    private static void check(Bridge bridge, long seed) {
        SolvedBridge solved = bridge.solve();
        FinishedState state = solved.finished();
        List<Tower> uprights =
                Stream.concat(bridge.towers().stream(), bridge.piers().stream()).toList();
        List<SolvedGirder.Node> nodes = state.girder().nodes();
        int twins = bridge.girder().orElseThrow().plan().isEmpty() ? 2 : 1;
        double weight =
                BOX.weight() * (nodes.get(nodes.size() - 1).x() - nodes.get(0).x())
                        + uprights.stream().mapToDouble(RandomSpaceTest::weight).sum()
                        + twins
                                * solved.cuttingList(SetOut.at(0), 0).stays().stream()
                                        .mapToDouble(stay -> stay.section().weight() * stay.pinToPinLength())
                                        .sum()
                        + 2
                                * state.spans().stream()
                                        .mapToDouble(RandomSpaceTest::weight)
                                        .sum();
        double ground = Stream.concat(state.towers().stream(), state.piers().stream())
                        .mapToDouble(SolvedTower::baseCompression)
                        .sum()
                + state.girder().bearings().stream()
                        .filter(bearing -> uprights.stream()
                                .noneMatch(tower -> tower.name().equals(bearing.name())))
                        .mapToDouble(Reaction::reaction)
                        .sum()
                + (bridge instanceof SuspensionBridge
                        ? 2
                                * (state.spans().get(2).verticalForceEnd()
                                        - state.spans().get(0).verticalForceStart())
                        : 0);

        assertThat(solved.zeroDisplacement().get(0).maxDisplacement())
                .as("seed %d", seed)
                .isLessThan(1e-6);
        assertThat(ground).as("seed %d", seed).isCloseTo(weight, withinPercentage(1e-7));
    }

    /** The cable on a saddle's arc is left out, as it is of the tower's load. */
    private static double weight(SpanState span) {
        return WIRE.weight()
                        * span.segments().stream()
                                .mapToDouble(segment -> segment.freeLength().orElseThrow())
                                .sum()
                + span.hangers().stream()
                        .mapToDouble(hanger ->
                                STRAND.weight() * hanger.unstressedLength().orElseThrow()
                                        + (span.hangers().size() == 17 ? 9 : 0))
                        .sum();
    }

    private static double weight(Tower tower) {
        double weight = 0;
        for (int i = 1; i < tower.legs().size(); i++) {
            Tower.LegPoint low = tower.legs().get(i - 1);
            Tower.LegPoint high = tower.legs().get(i);
            weight += (low.y() + high.y() > 0 ? 1 : 0.5)
                    * (low.section().weight() + high.section().weight())
                    * Math.hypot(high.z() - low.z(), high.y() - low.y());
            for (Tower.CrossBeam beam : tower.crossBeams()) {
                if (beam.z() > low.z() && beam.z() <= high.z()) {
                    weight += 2
                            * beam.section().weight()
                            * (low.y() + (high.y() - low.y()) * (beam.z() - low.z()) / (high.z() - low.z()));
                }
            }
        }
        return weight;
    }

    private static Tower tower(SplittableRandom random, String name, double x, boolean twoTops) {
        Tower tower = Tower.at(name, x).withLeg(-random.nextDouble(10, 40), random.nextDouble(8, 22), FOOT);
        tower = (random.nextBoolean() ? tower.withLeg(-3, random.nextDouble(15, 20), FOOT) : tower)
                .withCrossBeam(-3, CROSS);
        tower = twoTops || random.nextBoolean()
                ? tower.withLeg(70, random.nextDouble(3, 13), NECK).withCrossBeam(random.nextDouble(64, 70), CROSS)
                : tower.withLeg(random.nextDouble(40, 50), 0, NECK).withLeg(70, 0, NECK);
        return random.nextBoolean()
                ? tower.withFoundation(List.of(Freedom.values()).get(random.nextInt(6)), random.nextDouble(2e8, 2e9))
                : tower;
    }

    private static Bearing bearing(SplittableRandom random, String name) {
        Bearing pair = Bearing.under(name).withY(random.nextDouble(6, 10));
        return random.nextBoolean()
                ? pair.withStiffness(random.nextBoolean() ? Freedom.Z : Freedom.Y, random.nextDouble(1e5, 1e7))
                : pair;
    }

    private static CableStayedBridge.Builder stayedOnPiers(SplittableRandom random) {
        double end = random.nextDouble(220, 245);
        Girder.Builder girder = Girder.builder()
                .section(BOX)
                .gradePoint(-40, 0)
                .gradePoint(end, random.nextDouble(5))
                .bearing(bearing(random, "P1"))
                .bearing(bearing(random, "T"))
                .bearing(bearing(random, "P2"))
                .fixedAt("T");
        if (random.nextBoolean()) {
            girder.arc(
                    random.nextDouble(5, 90),
                    random.nextDouble(140, 215),
                    random.nextDouble(600, 3000) * (random.nextBoolean() ? 1 : -1));
        }
        return stayed(girder, tower(random, "T", 100, false))
                .pier(Tower.of("P1", -random.nextDouble(15), -25, -2, NECK))
                .pier(Tower.at("P2", end)
                        .withLeg(-30, 7, NECK)
                        .withLeg(-2, 6, NECK)
                        .withCrossBeam(-2, CROSS));
    }

    private static SuspensionBridge.Builder suspended(SplittableRandom random) {
        SuspensionBridge.Builder bridge = spatial(
                tower(random, "T1", 0, true),
                tower(random, "T2", 360, true),
                random.nextBoolean() ? Saddle.sliding(random.nextDouble(5)) : Saddle.fixed(random.nextDouble(5)));
        return random.nextInt(3) == 0 ? SpaceParts.withStays(bridge, random.nextDouble(22, 38)) : bridge;
    }
}
