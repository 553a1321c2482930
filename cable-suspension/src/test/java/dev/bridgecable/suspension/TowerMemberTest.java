package dev.bridgecable.suspension;

import static dev.bridgecable.suspension.Bridges.HANGERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.internal.layout.BeamColumn;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Towers that are members, in the solvers of one cable. Their finished load is about 40,000 kN from each cable. */
class TowerMemberTest {
    private static final double HEIGHT = 100;
    private static final int BEAMS = 12;

    private static Section tower(double inertia, double share) {
        return Section.builder()
                .modulus(206e6)
                .area(1.6 * share)
                .inertia(inertia * share)
                .lateralInertia(200)
                .torsionConstant(5)
                .weight(300 * share)
                .build();
    }

    private static Stage lifted(double share) {
        return Stage.named("lifted").withLoad(2, 1, HANGERS, share).withFinishedWeight();
    }

    @Test
    void buckleAtTheLoadsOfEulerAndGreenhill() {
        assertThat(new BeamColumn(1, 0, 1).under(Math.PI * Math.PI / 4).determinant())
                .isCloseTo(0, within(1e-12));
        assertThat(new BeamColumn(1, 7.83735, 1).under(0).determinant()).isCloseTo(0, within(1e-4));
        for (double load = 0; load < 500; load += 0.1) {
            assertThat(new BeamColumn(1, 0, 1).carries(load)).isEqualTo(load < 20.19);
            assertThat(new BeamColumn(1, load, 1).carries(0)).isEqualTo(load < 52.501);
        }
    }

    /** Below an inertia of 1.8 the finished load would buckle a tower that stood free. */
    @Property(seed = "1883", tries = 20)
    void aLockedSaddleAgreesWithTheWholeStructure(
            @ForAll @DoubleRange(min = 1, max = 30) double inertia,
            @ForAll @DoubleRange(min = 0.3, max = 1) double share,
            @ForAll @DoubleRange(min = -1, max = -0.7) double offset,
            @ForAll @DoubleRange(min = 0, max = 5) double radius) {
        var solved = Bridges.threeSpans(Saddle.sliding(radius), tower(inertia, 1))
                .stage(lifted(share).withLocked("T1", offset).withLocked("T2", -offset))
                .build()
                .solve();
        var whole = new Whole(solved, inertia, share);
        whole.mesh.lock(whole.saddles[1], offset).lock(whole.saddles[2], -offset);
        Solution fe = Solution.of(whole.mesh.build());

        SaddleState saddle = solved.stages().get(0).saddle("T1");
        assertThat(saddle.towerDeflection().orElseThrow())
                .isCloseTo(fe.movement(whole.tops[1]).x(), withinPercentage(1.5));
        assertThat(saddle.unbalancedForce().orElseThrow())
                .isCloseTo(-fe.reaction(whole.saddles[1], Dof.SLIDE), withinPercentage(2));
    }

    @Property(seed = "1883", tries = 10)
    void aFreeSaddleAgreesWithTheWholeStructure(
            @ForAll @DoubleRange(min = 1, max = 30) double inertia,
            @ForAll @DoubleRange(min = 0, max = 0.6) double share) {
        var solved = Bridges.threeSpans(Saddle.sliding(4), tower(inertia, 1))
                .stage(lifted(share))
                .build()
                .solve();
        var whole = new Whole(solved, inertia, share);

        assertThat(solved.stages().get(0).saddle("T1").offset())
                .isCloseTo(Solution.of(whole.mesh.build()).slide(whole.saddles[1]), withinPercentage(1));
    }

    @Property(seed = "1883", tries = 10)
    void aPullBackHoldsTheWholeStructureWhereTheFreeCableBalances(
            @ForAll @DoubleRange(min = 1, max = 30) double inertia) {
        var solved = Bridges.threeSpans(Saddle.fixed(4).withPullBack(), tower(inertia, 1))
                .stage(Stage.named("bare"))
                .stage(lifted(0.5))
                .build()
                .solve();
        SaddleState free = solved.freeCable().saddle("T1");
        var whole = new Whole(solved, inertia, 0.5);
        for (int i = 1; i <= 2; i++) {
            double pull = solved.freeCable().saddle("T" + i).pullBackForce().orElseThrow();
            whole.mesh.lock(whole.saddles[i], 0).force(whole.tops[i], new Vector(pull, 0, 0));
        }
        Solution fe = Solution.of(whole.mesh.build());

        assertThat(solved.stages().get(0).saddle("T1").towerDeflection().orElseThrow())
                .isCloseTo(free.pullBack().orElseThrow(), within(1e-9));
        assertThat(solved.stages().get(1).saddle("T1").towerDeflection().orElseThrow())
                .isCloseTo(fe.movement(whole.tops[1]).x(), withinPercentage(1));
        // This force passes through zero as the tower softens, so it also gets 1 kN, of a load of 25,000.
        double force = -fe.reaction(whole.saddles[1], Dof.SLIDE);
        assertThat(solved.stages().get(1).saddle("T1").unbalancedForce().orElseThrow())
                .isCloseTo(force, within(1 + 0.01 * Math.abs(force)));
    }

    @Property(seed = "1883", tries = 10)
    void bothSolversFindOneFreeCable(
            @ForAll @DoubleRange(min = 0.5, max = 30) double inertia,
            @ForAll @DoubleRange(min = -0.05, max = 0.05) double slope,
            @ForAll boolean rocks) {
        Saddle saddle = rocks ? Saddle.rocker(4, 12) : Saddle.sliding(4);
        var bridge = Bridges.threeSpans(saddle.withSlope(slope)).build();
        ToDoubleFunction<SaddleState> movement = rocks ? SaddleState::rotation : SaddleState::offset;

        assertThat(movement.applyAsDouble(bridge.solve(SuspensionMethod.CATENARY, FreeCableSolver.NON_SLIP)
                        .freeCable()
                        .saddle("T1")))
                .isCloseTo(movement.applyAsDouble(bridge.solve().freeCable().saddle("T1")), within(1e-6));
    }

    /** The beams end at the pivot, as a real tower does, where the solvers of one cable carry it from the IP's level. */
    @Property(seed = "1883", tries = 10)
    void aFreeRockerAgreesWithTheWholeStructure(
            @ForAll @DoubleRange(min = 25, max = 90) double inertia,
            @ForAll @DoubleRange(min = 0, max = 0.6) double share,
            @ForAll @DoubleRange(min = 0, max = 4) double radius) {
        var solved = Bridges.threeSpans(Saddle.rocker(radius, 8), tower(inertia, 1))
                .stage(lifted(share))
                .build()
                .solve();
        var onRigid = Bridges.threeSpans(Saddle.rocker(radius, 8))
                .stage(lifted(share))
                .build()
                .solve();
        var whole = new Whole(solved, inertia, share);
        Solution fe = Solution.of(whole.mesh.build());
        double rotation =
                (fe.movement(whole.tops[1]).x() - fe.movement(whole.saddles[1]).x()) / 8;
        double turn = Math.asin(rotation)
                - Math.asin(fe.turn(whole.tops[1]).turn(new Vector(1, 0, 0)).z());

        assertThat(solved.stages().get(0).saddle("T1").rotation()).isCloseTo(turn, withinPercentage(1));
        assertThat(onRigid.stages().get(0).saddle("T1").rotation()).isNotCloseTo(turn, withinPercentage(3));
    }

    @Test
    void aRockerThatIsLockedUprightIsAFixedSaddle() {
        for (Function<Saddle, SuspensionBridge.Builder> onTower : List.<Function<Saddle, SuspensionBridge.Builder>>of(
                Bridges::threeSpans,
                saddle -> Bridges.threeSpans(saddle, tower(5, 1)),
                saddle -> Bridges.threeSpans(saddle.withTower(1e6, 2e4)))) {
            var stage = lifted(0.5);
            var fixed = onTower.apply(Saddle.fixed(0)).stage(stage).build().solve();
            var rocker = onTower.apply(Saddle.rocker(0, 12))
                    .stage(stage.withLocked("T1", 0).withLocked("T2", 0))
                    .build()
                    .solve();

            assertThat(rocker.stages().get(0).saddle("T1").towerDeflection().orElseThrow())
                    .isCloseTo(
                            fixed.stages().get(0).saddle("T1").towerDeflection().orElseThrow(), within(1e-9));
        }
    }

    /** A strut of length d under a load P stands on a spring only if that is stiffer than P/d. */
    private static double leastStiffnessUnderARocker() {
        var spans = Bridges.threeSpans(Saddle.rocker(0, 12))
                .build()
                .solve()
                .freeCable()
                .spans();
        return (spans.get(0).verticalForceEnd() - spans.get(1).verticalForceStart()) / 12;
    }

    @Test
    void aSpringTipsFromUnderARockerAtTheLoadOverItsLength() {
        double limit = leastStiffnessUnderARocker();
        for (double share : new double[] {0.5, 2}) {
            var solved = Bridges.threeSpans(Saddle.rocker(0, 12).withTower(1e9, share * limit))
                    .build()
                    .solve();

            assertThat(solved.warnings().toString().contains("too slender")).isEqualTo(share < 1);
        }
    }

    @Test
    void aJackingPlanKeepsTheLeanOfASlenderTower() {
        var solved = Bridges.threeSpans(Saddle.sliding(4), tower(1.2, 1))
                .stage(lifted(0.3))
                .stage(lifted(0.6))
                .stage(lifted(1))
                .jacking(0.1, 0)
                .build()
                .solve();

        assertThat(solved.stages())
                .allSatisfy(
                        stage -> assertThat(stage.saddle("T1").towerDeflection().orElseThrow())
                                .isBetween(-0.1001, 0.1001));
    }

    @Test
    void aTowerThatCannotStandIsNamed() {
        var tipping = Bridges.threeSpans(Saddle.sliding(4), tower(0.4, 1))
                .stage(lifted(1))
                .build();
        var buckling = Bridges.threeSpans(Saddle.fixed(4), tower(0.15, 1))
                .stage(lifted(1))
                .build();

        assertThat(tipping.solve().warnings())
                .anyMatch(warning -> warning.toString().contains("lifted, support T1: the tower is too slender"));
        assertThatThrownBy(buckling::solve)
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("support T1: the tower buckles");
    }

    /** One cable on half of each tower, as beams that carry the finished forces, with free saddles and a share of the deck. */
    private static final class Whole {
        final MeshBuilder mesh = Mesh.builder();
        final int[] tops = new int[4];
        final int[] saddles = new int[4];

        Whole(SuspensionResult solved, double inertia, double share) {
            List<SpanState> spans = solved.finished().spans();
            for (int i = 1; i <= 2; i++) {
                double x = i == 1 ? 200 : 800;
                double pivot = solved.bridge()
                        .saddle("T" + i)
                        .orElseThrow()
                        .pivotDistance()
                        .orElse(0);
                tops[i] = addTower(
                        x,
                        HEIGHT - pivot,
                        tower(inertia, 0.5),
                        spans.get(i - 1).verticalForceEnd() - spans.get(i).verticalForceStart());
                Point ip = new Point(x, 0, HEIGHT);
                saddles[i] = pivot == 0 ? mesh.slide(tops[i], ip, new Vector(1, 0, 0)) : mesh.arm(hinge(tops[i]), ip);
            }
            for (int i = 0; i < 3; i++) {
                SpanState span = spans.get(i);
                int start = end(i, span.start());
                for (int k = 0; k < span.segments().size(); k++) {
                    boolean clamp = k < span.nodes().size();
                    int end = clamp ? mesh.node(span.nodes().get(k)) : end(i + 1, span.end());
                    if (clamp) {
                        mesh.weight(end, share * span.hangers().get(k).nodeLoad());
                    }
                    mesh.catenary(
                            Group.CABLE,
                            span.section(),
                            start,
                            end,
                            span.segments().get(k).freeLength().orElseThrow());
                    start = end;
                }
            }
        }

        private int hinge(int top) {
            int pin = mesh.beamNode(mesh.position(top));
            mesh.tie(pin, top, Dof.X, Dof.Y, Dof.Z, Dof.TWIST, Dof.PLAN);
            return pin;
        }

        private int addTower(double x, double height, Section half, double load) {
            int below = mesh.beamNode(new Point(x, 0, 0));
            mesh.fix(below);
            double piece = half.weight() * height / BEAMS;
            for (int k = 1; k <= BEAMS; k++) {
                int above = mesh.beamNode(new Point(x, 0, height * k / BEAMS));
                mesh.beam(
                        Group.TOWER,
                        half,
                        below,
                        above,
                        List.of(BeamLoad.weight(0, 1, piece)),
                        new BeamForces(-load - piece * (BEAMS - k + 1), 0, 0));
                below = above;
            }
            return below;
        }

        private int end(int support, Point at) {
            if (support == 1 || support == 2) {
                return mesh.arm(saddles[support], at);
            }
            int anchor = mesh.node(at);
            mesh.fix(anchor);
            return anchor;
        }
    }
}
