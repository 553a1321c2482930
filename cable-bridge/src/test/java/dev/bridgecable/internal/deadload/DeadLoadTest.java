package dev.bridgecable.internal.deadload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DeadLoadTest {
    private static final double WEIGHT = 100;
    private static final double STIFFNESS = 4e8;
    private static final Section BOX =
            Section.builder().modulus(2e8).area(1).inertia(2).weight(WEIGHT).build();

    private static DeadLoad problem(Girder.Builder girder, double... hangers) {
        return onProfile(girder.gradePoint(-50, 0).gradePoint(150, 2), hangers);
    }

    private static DeadLoad onProfile(Girder.Builder girder, double... hangers) {
        GirderLayout.Places stations = new GirderLayout.Places(0, hangers);
        Needs needs = new Needs(Map.of(), false, List.of(stations), List.of(), Map.of(), true);
        Frame frame = Frame.of(Optional.of(girder.section(BOX).build()), List.of(), List.of(), List.of(needs));
        List<Tie> ties = Arrays.stream(frame.girder().nodes(stations))
                .<Tie>mapToObj(node -> new HangerTie(0, node, "", node, Double.NaN, BOX))
                .toList();
        return new DeadLoad(frame, List.of(ties), Balance.unlimited());
    }

    private static DeadLoadState solve(DeadLoad problem) {
        return problem.solve(new FrameLoads(problem.frame()));
    }

    @Test
    void aSimpleSpanHasTheTextbooksCamberAndEnergy() {
        DeadLoadState state =
                solve(problem(Girder.builder().bearing("A", 0).bearing("B", 40).part(20, 40, BOX)));

        assertThat(GirderReading.of(state).nodes().get(1).camber())
                .isCloseTo(5 * WEIGHT * Math.pow(40, 4) / (384 * STIFFNESS), within(1e-14));
        assertThat(state.energy()).isCloseTo(WEIGHT * WEIGHT * Math.pow(40, 5) / (120 * STIFFNESS), within(1e-10));
    }

    @Test
    void aProppedCantileverHasTheTextbooksForces() {
        Bearing clamp = Bearing.at("A", 0).withHolds(Freedom.Z, Freedom.PITCH);

        SolvedGirder girder = GirderReading.of(
                solve(problem(Girder.builder().bearing(clamp).bearing("B", 40).point(20, 1600))));

        assertThat(girder.bearings().get(1).reaction()).isCloseTo(3 * WEIGHT * 40 / 8 + 5 * 1600 / 16.0, within(1e-9));
        assertThat(girder.nodes().get(0).moment()).isCloseTo(-WEIGHT * 1600 / 8 - 3 * 1600 * 40 / 16.0, within(1e-8));
        assertThat(girder.segments().get(0).maxMoment()).isCloseTo(2000 * 20 - WEIGHT * 400 / 2, within(1e-8));
    }

    @Test
    void aProppedCantileversExtremesLieBetweenItsStations() {
        Bearing clamp = Bearing.at("B", 40).withHolds(Freedom.Z, Freedom.PITCH);

        SolvedGirder girder =
                GirderReading.of(solve(problem(Girder.builder().bearing("A", 0).bearing(clamp))));

        DoubleUnaryOperator sag = x -> WEIGHT * x * (64_000 - 120 * x * x + 2 * x * x * x) / (48 * STIFFNESS);
        assertThat(girder.stations()).hasSize(21).allSatisfy(station -> {
            double x = station.x();
            assertThat(station.moment()).isCloseTo(WEIGHT * x * (15 - x / 2), within(1e-8));
            assertThat(station.camber()).isCloseTo(sag.applyAsDouble(x), within(1e-15));
        });
        assertThat(girder.maxMoment()).isCloseTo(9 * WEIGHT * 1600 / 128, within(1e-8));
        assertThat(girder.minMoment()).isCloseTo(-WEIGHT * 1600 / 8, within(1e-8));
        assertThat(girder.maxCamber().orElseThrow())
                .isCloseTo(sag.applyAsDouble(40 * (1 + Math.sqrt(33)) / 16), within(1e-15));
        assertThat(girder.minCamber().orElseThrow()).isCloseTo(0, within(1e-15));
        // The girder climbs at 1%, so the reaction at its foot, 3/8 of its weight, has a part along it.
        assertThat(girder.maxCompression()).isCloseTo(15 * WEIGHT * 0.01 / Math.hypot(1, 0.01), within(1e-9));
    }

    @Property(seed = "1638", tries = 30)
    void furtherNodesChangeNoExtremeAndNoneLiesBeyondThem(
            @ForAll @DoubleRange(min = -9, max = 99) double x, @ForAll @DoubleRange(max = 2e4) double ballast) {
        Supplier<Girder.Builder> model = () -> Girder.builder()
                .bearing(Bearing.at("tip", -10).withHolds())
                .bearing("A", 0)
                .bearing("B", 30)
                .bearing(Bearing.at("C", 70).withHinge())
                .bearing("D", 100)
                .point(x + 0.5, ballast)
                .patch(-10, x, 35);
        Girder.Builder divided = model.get();
        IntStream.range(-100, 1000).forEach(i -> divided.part(i / 10.0, (i + 1) / 10.0, BOX));

        SolvedGirder plain = GirderReading.of(solve(problem(model.get())));
        SolvedGirder fine = GirderReading.of(solve(problem(divided)));

        DoubleSummaryStatistics camber =
                fine.nodes().stream().mapToDouble(SolvedGirder.Node::camber).summaryStatistics();
        // A crest lies within 0.05 of a node, where the camber is lower by at most M/EI times half the square of that.
        var missed = within(Math.max(plain.maxMoment(), -plain.minMoment()) / STIFFNESS * 0.05 * 0.05 / 2);
        assertThat(plain.maxCamber().orElseThrow())
                .isCloseTo(camber.getMax(), missed)
                .isCloseTo(fine.maxCamber().orElseThrow(), within(1e-11));
        assertThat(plain.minCamber().orElseThrow())
                .isCloseTo(camber.getMin(), missed)
                .isCloseTo(fine.minCamber().orElseThrow(), within(1e-11));
        assertThat(plain.maxMoment()).isCloseTo(fine.maxMoment(), within(1e-5));
        assertThat(plain.minMoment()).isCloseTo(fine.minMoment(), within(1e-5));
    }

    @Test
    void aShortBayIsCutAgainUntilItHasTenParts() {
        GirderLayout layout = problem(
                        Girder.builder()
                                .bearing("A", -12)
                                .bearing("B", -8)
                                .bearing("C", 0)
                                .bearing("D", 100),
                        -7,
                        12)
                .frame()
                .girder();

        // L/20 is 5 m: the bays first get 1, 1 + 2 and 3 + 18 parts.
        assertThat(IntStream.range(0, 5).map(new GirderStations(layout)::parts)).containsExactly(10, 4, 8, 3, 18);
    }

    @Property(seed = "1857", tries = 100)
    void theThreeMomentEquationAndTheProgramAgree(
            @ForAll @DoubleRange(min = -9, max = 99) double x,
            @ForAll @DoubleRange(min = 0, max = 2e4) double thrust,
            @ForAll boolean hinged) {
        Bearing anchor = Bearing.at("B", 80);
        DeadLoad problem = onProfile(
                Girder.builder()
                        .gradePoint(-50, 0)
                        .gradePoint(40, 2, 60)
                        .gradePoint(150, 0)
                        .bearing(Bearing.at("tip", -10).withHolds())
                        .bearing("A", 0)
                        .bearing(hinged ? anchor.withHinge() : anchor)
                        .bearing("C", 100)
                        .part(x, 100, BOX.toBuilder().inertia(7).build())
                        .point(x + 0.5, 900)
                        .patch(-10, x, 35),
                12,
                25,
                31,
                50,
                66);
        FrameLoads held = new FrameLoads(problem.frame())
                .add(
                        new Joint(Joint.GIRDER, problem.frame().girder().nodeAt(0)),
                        Wrench.of(Vector.X.times(thrust)).onArm(Vector.Z.times(0.4)))
                .add(
                        new Joint(Joint.GIRDER, problem.frame().girder().nodeAt(80)),
                        Wrench.of(Vector.X.times(-thrust)).onArm(Vector.Z.times(-0.2)));
        DeadLoadState linear = problem.sunk(held, 0);
        DeadLoadState dense = new LeastBending(problem, held).solve();

        assertThat(dense.forces(0)).containsExactly(linear.forces(0), within(1e-7));
        assertThat(dense.energy()).isCloseTo(linear.energy(), withinPercentage(1e-7));
    }

    @Test
    void tooManyForcesWithinLimitsAreRefusedAtOnce() {
        DeadLoad free = problem(
                Girder.builder().bearing("A", 0).bearing("B", 100),
                IntStream.range(1, 2000).mapToDouble(i -> i / 20.0).toArray());

        assertThatThrownBy(() ->
                        new DeadLoad(free.frame, free.ties, Balance.unlimited().withMinForce(1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("over the limit");
    }
}
