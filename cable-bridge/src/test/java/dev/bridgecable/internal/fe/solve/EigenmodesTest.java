package dev.bridgecable.internal.fe.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EigenmodesTest {
    private static final double EI = 2e6;
    private static final int ELEMENTS = 12;

    /** Round posts 50 high, of 3 a length. They are alike, but that each is {@code spread} stiffer than the last. */
    private static Solution posts(int count, double spread, double compression) {
        MeshBuilder model = Mesh.builder();
        for (int post = 0; post < count; post++) {
            Section round = PublishedBenchmarksTest.beam(2e8 * (1 + spread * post), 5, 0.01, 0.01, 0.02, 8e7);
            int below = model.beamNode(new Point(post, 0, 0));
            model.fix(below);
            for (int i = 1; i <= ELEMENTS; i++) {
                int above = model.beamNode(new Point(post, 0, 50.0 * i / ELEMENTS));
                model.beam(
                        Group.TOWER,
                        round,
                        below,
                        above,
                        List.of(BeamLoad.weight(0, 1, 3e-9 * 50 / ELEMENTS)),
                        BeamForces.ZERO);
                below = above;
            }
            model.force(below, Vector.down(compression));
        }
        return Solution.of(model.build());
    }

    private static double cantilever(double root) {
        return root * root * Math.sqrt(EI / 3) / (2 * Math.PI * 50 * 50);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "7, 0", "7, 1e-9", "7, 1e-5", "7, 1e-3"})
    void noTwinAndNoneOfAClusterIsMissed(int count, double spread) {
        List<Eigenmodes.Shape> modes = new Eigenmodes(posts(count, spread, 0), 1e-9).lowest(2 * count + 1);

        assertThat(modes).hasSize(2 * count + 1);
        for (int i = 0; i < 2 * count; i++) {
            int post = i / 2;
            assertThat(modes.get(i).value())
                    .isCloseTo(cantilever(1.875104069) * Math.sqrt(1 + spread * post), withinPercentage(1e-4));
        }
        assertThat(modes.get(2 * count).value()).isCloseTo(cantilever(4.694091133), withinPercentage(0.01));
    }

    /** A uniform cantilever's tip moves 2/√(mass) in any mode, and the first takes 61.3% of the mass. */
    @Test
    void modesHaveUnitModalMass() {
        Eigenmodes modes = new Eigenmodes(posts(1, 0, 0), 1e-9);
        Eigenmodes.Shape first = modes.lowest(1).get(0);
        Vector momentum =
                modes.shares(first).stream().map(Eigenmodes.Share::momentum).reduce(Vector.ZERO, Vector::plus);

        assertThat(modes.totalMass()).isCloseTo(150, within(1e-9));
        assertThat(first.movement(ELEMENTS).length()).isCloseTo(2 / Math.sqrt(150), withinPercentage(1e-3));
        assertThat(momentum.dot(momentum) / 150).isCloseTo(0.6131, within(1e-4));
    }

    @Test
    void aColumnBucklesAtEulersLoadAndATieNever() {
        double euler = Math.PI * Math.PI * EI / (4 * 50 * 50);

        assertThat(Eigenmodes.buckling(posts(2, 0, euler / 7)).orElseThrow().value())
                .isCloseTo(7, withinPercentage(1e-3));
        assertThat(Eigenmodes.buckling(posts(2, 0, -euler))).isEmpty();
    }

    @Test
    void aPendulumHasOnlyThreeModes() {
        MeshBuilder model = Mesh.builder();
        int hook = model.node(new Point(0, 0, 0));
        int bob = model.node(new Point(0, 0, -2));
        model.bar(Group.HANGER, PublishedBenchmarksTest.section(1e5, 0), hook, bob, 10);

        List<Eigenmodes.Shape> modes =
                new Eigenmodes(Solution.of(model.fix(hook).weight(bob, 10).build()), 9.8).lowest(5);

        assertThat(modes).hasSize(3);
        assertThat(modes.get(1).value()).isCloseTo(Math.sqrt(9.8 / 2) / (2 * Math.PI), within(1e-12));
    }
}
