package dev.bridgecable.internal.fe.solve;

import static dev.bridgecable.internal.fe.Dof.PITCH;
import static dev.bridgecable.internal.fe.Dof.X;
import static dev.bridgecable.internal.fe.Dof.Z;
import static dev.bridgecable.internal.fe.solve.PublishedBenchmarksTest.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Unfolded;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionTest {
    private static final Section BOX =
            Section.builder().modulus(2e8).area(0.5).inertia(0.01).weight(0).build();
    private static final double EI = 2e6;

    /** Nodes 0 to n along a line, joined by beams 0 to n - 1. */
    private static MeshBuilder line(int elements, double x, double z, BeamForces initial) {
        MeshBuilder model = Mesh.symmetric();
        model.beamNode(new Point(0, 0, 0));
        for (int i = 1; i <= elements; i++) {
            model.beam(
                    Group.GIRDER,
                    BOX,
                    i - 1,
                    model.beamNode(new Point(x * i / elements, 0, z * i / elements)),
                    List.of(),
                    initial);
        }
        return model;
    }

    private static MeshBuilder straightCable(int pieces, double weight) {
        MeshBuilder model = Mesh.builder();
        model.node(new Point(0, 0, 0));
        for (int i = 1; i <= pieces; i++) {
            int next = model.node(new Point(325.0 * i / pieces, 0, 0));
            model.catenary(Group.CABLE, section(1.3e4, weight), i - 1, next, 325.0 / pieces);
        }
        return model.fix(0).fix(pieces);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 2000})
    void aStraightUnstressedCableFallsIntoOneCatenary(int pieces) {
        Solution hung = Solution.of(straightCable(pieces, 0.00636).build());

        CatenaryShape whole = Catenary.of(325, 1.3e4, 0.00636).between(325, 0);
        assertThat(hung.movement(pieces / 2).z()).isCloseTo(-whole.sag(), within(1e-9));
        assertThat(hung.reaction(pieces, X)).isCloseTo(whole.horizontalForce(), within(1e-7));
        assertThat(hung.reaction(0, Z)).isCloseTo(325 * 0.00636 / 2, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"2, 1e-4", "2, 3", "100, 3", "100, 5000"})
    void aWeightlessStraightCableCarriesASidewaysLoad(int pieces, double load) {
        Solution pulled = Solution.of(
                straightCable(pieces, 0).force(pieces / 2, Vector.Y.times(load)).build());

        double aside = pulled.movement(pieces / 2).y();
        double half = Math.hypot(162.5, aside);
        assertThat(2 * 1.3e4 * (half / 162.5 - 1) * aside / half).isCloseTo(load, withinPercentage(1e-6));
    }

    @Property(seed = "1883", tries = 60)
    void aChainFindsItsCatenaryFromAnyStart(
            @ForAll @IntRange(min = 2, max = 12) int pieces,
            @ForAll @DoubleRange(min = 0.995, max = 1.5) @Scale(9) double lengthOverChord,
            @ForAll @DoubleRange(min = -80, max = 80) @Scale(9) double rise,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double length = lengthOverChord * Math.hypot(100, rise);
        MeshBuilder model = Mesh.builder();
        model.node(new Point(0, 0, 0));
        for (int i = 1; i <= pieces; i++) {
            double stray = i == pieces ? 0 : random.nextDouble(-10, 10);
            int next = model.node(new Point(100.0 * i / pieces, stray / 2, rise * i / pieces + stray));
            model.catenary(Group.CABLE, section(1.7e6, 0.8), i - 1, next, length / pieces);
        }

        Solution hung = Solution.of(model.fix(0).fix(pieces).build());

        CatenaryShape whole = Catenary.of(length, 1.7e6, 0.8).between(100, rise);
        assertThat(hung.pullAtStart(0).x()).isCloseTo(whole.horizontalForce(), within(1e-6));
        assertThat(hung.pullAtStart(0).z()).isCloseTo(whole.verticalForceStart(), within(1e-6));
    }

    @Test
    void anEndMomentRollsABeamIntoACircle() {
        Solution rolled = Solution.of(line(24, 10, 0, BeamForces.ZERO)
                .fix(0)
                .moment(24, Vector.Y.times(2 * Math.PI * EI / 10))
                .build());

        assertThat(rolled.movement(24).x()).isCloseTo(-10, within(1e-9));
        assertThat(rolled.movement(24).z()).isCloseTo(0, within(1e-9));
        assertThat(rolled.turn(12).vector().y()).isCloseTo(Math.PI, within(1e-9));
        assertThat(rolled.turn(24).cosine()).isCloseTo(-1, within(1e-12));
        assertThat(rolled.movement(12).z()).isCloseTo(-10 / Math.PI, withinPercentage(1e-3));
    }

    @Test
    void initialMomentsHoldAWeighedBeamStill() {
        double weight = 30;
        DoubleUnaryOperator moment = x -> weight * x * (12 - x) / 2;
        MeshBuilder model = Mesh.symmetric();
        model.beamNode(new Point(0, 0, 0));
        for (int i = 1; i <= 4; i++) {
            BeamForces initial = new BeamForces(-500, moment.applyAsDouble(3 * i - 3), moment.applyAsDouble(3 * i));
            model.beam(
                    Group.GIRDER,
                    BOX,
                    i - 1,
                    model.beamNode(new Point(3 * i, 0, 0)),
                    List.of(BeamLoad.weight(0, 1, 3 * weight)),
                    initial);
        }

        Solution still = Solution.of(
                model.hold(0, X, Z).hold(4, Z).force(4, Vector.X.times(-500)).build());

        assertThat(still.maxDisplacement()).isLessThan(1e-15);
        assertThat(still.reaction(4, Z)).isCloseTo(6 * weight, within(1e-9));
    }

    @Test
    void aMirroredArmLoadsItsBeamTwiceAndTurnsWithIt() {
        MeshBuilder model = line(1, 0, 10, BeamForces.ZERO).twinned(true).fix(0);
        int tip = model.arm(1, new Point(3, 7, 14));

        Solution bent = Solution.of(model.weight(tip, 2000).build());

        double turn = bent.turn(1).vector().y();
        assertThat(turn).isGreaterThan(0.06);
        assertThat(3 + bent.movement(tip).x() - bent.movement(1).x())
                .isCloseTo(3 * Math.cos(turn) + 4 * Math.sin(turn), within(1e-12));
        assertThat(bent.reaction(0, PITCH))
                .isCloseTo(-4000 * (3 + bent.movement(tip).x()), within(1e-6));
    }

    @Test
    void aHingeSharesALoadBetweenTwoCantileversAndASpring() {
        MeshBuilder model = line(1, 10, 0, BeamForces.ZERO).fix(0);
        int hinge = model.beamNode(new Point(10, 0, 0));
        int root = model.beamNode(new Point(15, 0, 0));
        model.beam(Group.GIRDER, BOX, hinge, root, List.of(), BeamForces.ZERO);
        model.fix(root).tie(hinge, 1, Z).spring(1, Z, 1000, 0).weight(1, 0.01);

        Solution bent = Solution.of(model.build());

        double drop = 0.01 / (3 * EI / 1000 + 3 * EI / 125 + 1000);
        assertThat(bent.movement(hinge).z()).isCloseTo(-drop, withinPercentage(1e-6));
        assertThat(bent.reaction(hinge, Z)).isCloseTo(-drop * 3 * EI / 125, withinPercentage(1e-6));
    }

    @Test
    void warmthLengthensAFreeBeamAndSlackensACable() {
        Mesh beam = line(1, 6, 8, BeamForces.ZERO).fix(0).build();
        assertThat(Solution.of(beam.toBuilder()
                                .change(0, member -> member.warmed(1e-3))
                                .build())
                        .movement(1)
                        .z())
                .isCloseTo(8e-3, within(1e-14));

        Mesh cable = straightCable(1, 0.00636).build();
        assertThat(Solution.of(cable.toBuilder()
                                .change(0, member -> member.warmed(1e-3))
                                .build())
                        .pullAtEnd(0)
                        .x())
                .isCloseTo(
                        Catenary.of(325.325, 1.3e4, 0.00636 / 1.001)
                                .between(325, 0)
                                .horizontalForce(),
                        within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 3000})
    void aMechanismNamesItsNodeAndDirection(int elements) {
        assertThatThrownBy(() -> Solution.of(line(elements, 9, 0, BeamForces.ZERO)
                        .hold(0, Z)
                        .hold(elements, Z)
                        .build()))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("mechanism", ") in x.");
        assertThatThrownBy(() -> Solution.of(line(elements, 9, 4, BeamForces.ZERO)
                        .hold(0, X, Z)
                        .name(elements, "tip")
                        .build()))
                .hasMessageContainingAll("mechanism", "node tip (x = 9, y = 0, z = 4) in z.");
    }

    @Test
    void aLooseNodeAndALoadedMechanismAreFound() {
        MeshBuilder loose = straightCable(2, 1);
        loose.hold(loose.node(new Point(5, 6, 7)), X, Z);
        assertThatThrownBy(() -> Solution.of(loose.build())).hasMessageContaining("node 4 (x = 5, y = 6, z = 7) in y.");

        Ladder adrift = Ladder.of(1, 300, 0, 1, 1, false);
        assertThat(adrift.deflectionUnder(1))
                .as("its hanger holds it like a pendulum")
                .isNegative();
        assertThatThrownBy(() -> Solution.of(line(4, 9, 0, BeamForces.ZERO)
                        .hold(0, Z)
                        .hold(4, Z)
                        .force(2, Vector.X.times(5))
                        .build()))
                .hasMessageContaining(") in x.");
    }

    @Test
    void aColumnStandsBelowEulersLoadAndIsRefusedAbove() {
        DoubleFunction<Mesh> column = share -> {
            double load = share * Math.PI * Math.PI * EI / (4 * 50 * 50);
            return line(16, 0, 50, new BeamForces(-load, 0, 0))
                    .fix(0)
                    .weight(16, load)
                    .build();
        };
        assertThat(Solution.of(column.apply(0.99)).maxDisplacement()).isLessThan(1e-12);
        assertThatThrownBy(() -> Solution.of(column.apply(1.01))).hasMessageContainingAll("buckles", "z = 50) in x.");
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1, 1", "0, 1000, 1000", "1e6, 1e-3, 1e-6", "0, 1e6, 1e-9"})
    void chainageAndUnitsChangeNothing(double chainage, double metre, double kilonewton) {
        double plain = Ladder.of(21, 300, 0, 1, 1, true).deflectionUnder(3000);
        Ladder other = Ladder.of(21, 300, chainage, metre, kilonewton, true);

        assertThat(Solution.of(other.frame()).maxDisplacement() / metre).isLessThan(1e-9);
        assertThat(other.deflectionUnder(3000 * kilonewton) / metre).isCloseTo(plain, within(1e-9));
    }

    /** So many are the most that a girder may have. */
    @Test
    void veryManyHangersInAnyOrderBendLikeAThousand() {
        double coarse = Ladder.of(999, 300, 0, 1, 1, true).deflectionUnder(300);

        assertThat(Ladder.of(19_999, 300, 0, 1, 1, true).deflectionUnder(300)).isCloseTo(coarse, withinPercentage(0.1));
    }

    @Test
    void theOrderingKeepsTheBandNarrow() {
        int[] first = new Numbering(Ladder.of(2000, 300, 0, 1, 1, true).frame()).first;

        assertThat(IntStream.range(0, first.length).map(i -> i - first[i]).max().orElseThrow())
                .isLessThan(20);
    }

    @Test
    void propsLiftOffAndSeatThemselvesFromAnyStart() {
        MeshBuilder model = line(4, 40, 0, BeamForces.ZERO).hold(0, X, Z);
        int middle = model.prop(2, 1e12);
        int end = model.prop(4, 1e12);
        Mesh bare = model.build();

        Solution tipped = Solution.of(bare.toBuilder().weight(1, 1).build());
        Solution seated = Solution.of(bare.toBuilder().weight(1, 1).weight(3, 1).build(), tipped.posture());
        Solution struck =
                Solution.of(bare.toBuilder().weight(1, 1).remove(middle).build(), seated.posture());

        assertThat(tipped.pullAtEnd(end).z()).isZero();
        assertThat(tipped.movement(4).z()).isCloseTo(20 * 400 / (16 * EI), withinPercentage(1e-3));
        assertThat(-seated.pullAtEnd(middle).z()).isCloseTo(11 / 8.0, within(1e-6));
        assertThat(-struck.pullAtEnd(end).z()).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void aSymmetricModelMovesAsItsWholeDoes() {
        Section box = PublishedBenchmarksTest.beam(2e8, 0.5, 0.01, 0.3, 0.02, 8e7);
        MeshBuilder model = Mesh.symmetric();
        int root = model.beamNode(new Point(0, 0, 0));
        int tip = model.beamNode(new Point(30, 0, 0));
        model.beam(Group.GIRDER, box, root, tip, List.of(BeamLoad.weight(0, 1, 900)), BeamForces.ZERO);
        int foot = model.twinned(true).arm(tip, new Point(30, 5, 1));
        int clamp = model.node(new Point(15, 2, 9));
        int top = model.node(new Point(0, 1, 20));
        int stay = model.catenary(Group.STAY, section(1e6, 0.5), foot, clamp, 17.2);
        model.catenary(Group.STAY, section(1e6, 0.5), clamp, top, 18.6);
        Mesh half = model.fix(root).fix(top).weight(clamp, 20).build();
        Unfolded whole = new Unfolded(half);

        Solution one = Solution.of(half);
        Solution both = Solution.of(whole.mesh());

        assertThat(both.movement(whole.node(clamp))
                        .mirrored()
                        .minus(one.movement(clamp))
                        .length())
                .isLessThan(1e-10);
        assertThat(both.pullAtEnd(whole.member(stay))
                        .mirrored()
                        .minus(one.pullAtEnd(stay))
                        .length())
                .isLessThan(1e-6);
        assertThat(both.reaction(root, PITCH)).isCloseTo(one.reaction(root, PITCH), within(1e-6));
    }

    /** The moment at a propped cantilever's root, under a load at mid-span, is 3L/16. */
    @Test
    void theKeptFactorGivesInfluenceLines() {
        Reciprocity linear = new Reciprocity(
                Solution.of(line(4, 40, 0, BeamForces.ZERO).fix(0).hold(4, Z).build()));

        double[][] ordinates = linear.influence(
                List.of(linear.node(2, Vector.down(1), Vector.ZERO)),
                List.of(linear.momentAtStart(0, Vector.Y), linear.pull(3, Vector.Z)));

        assertThat(ordinates[0][0]).isCloseTo(7.5, within(1e-10));
        assertThat(ordinates[0][1]).isCloseTo(5 / 16.0, within(1e-12));
    }
}
