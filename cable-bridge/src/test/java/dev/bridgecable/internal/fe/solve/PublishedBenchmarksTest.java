package dev.bridgecable.internal.fe.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's problems with printed answers. The second figure of each pair is an independent recomputation. */
class PublishedBenchmarksTest {
    static Section section(double axialStiffness, double weight) {
        return Section.builder().modulus(axialStiffness).area(1).weight(weight).build();
    }

    /** Tibert 1999; SAP2000 example 7-002. In kip and ft. */
    @Test
    void isolatedCableUnderAPointLoad() {
        MeshBuilder model = Mesh.builder();
        int left = model.node(new Point(0, 0, 0));
        int right = model.node(new Point(1000, 0, 0));
        int node = model.node(new Point(400, 0, -150));
        int first = model.catenary(Group.CABLE, section(16_150, 0.00316), left, node, 412.8837);
        model.catenary(Group.CABLE, section(16_150, 0.00316), node, right, 613.0422);
        Mesh frame = model.fix(left).fix(right).build();

        Solution hung = Solution.of(frame);
        Solution loaded = Solution.of(frame.toBuilder().weight(node, 8).build(), hung.posture());

        assertThat(400 + hung.displacement(node).dx()).isCloseTo(399.9999, within(5e-5));
        assertThat(-150 + hung.displacement(node).dz()).isCloseTo(-96.0495, within(5e-5));
        assertThat(hung.pullAtStart(first).x()).isCloseTo(4.00058, within(5e-6));
        assertThat(loaded.pullAtStart(first).x()).isCloseTo(20.1072, within(5e-5));
        assertThat(loaded.displacement(node).dx() - hung.displacement(node).dx())
                .isCloseTo(-2.819, within(5e-4))
                .isCloseTo(-2.81944, within(5e-6));
        assertThat(loaded.displacement(node).dz() - hung.displacement(node).dz())
                .isCloseTo(-18.457, within(5e-4))
                .isCloseTo(-18.45675, within(5e-6));
    }

    /** Tibert 1999, tables 4.3 and 4.4; SAP2000 example 7-003. In kip and ft. */
    @Test
    void prestressedCableNet() {
        Section rope = section(2724, 0.0001);
        MeshBuilder model = Mesh.builder();
        int[][] corners = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
        for (int[] corner : corners) {
            model.weight(model.node(new Point(50 * corner[0], 50 * corner[1], -30)), 8);
        }
        for (int node = 0; node < 4; node++) {
            model.catenary(Group.CABLE, rope, node, (node + 1) % 4, 99.799997);
            for (int reach : new int[] {50, 150}) {
                int support = model.node(new Point(reach * corners[node][0], (200 - reach) * corners[node][1], 0));
                model.fix(support).catenary(Group.CABLE, rope, node, support, 104.199371);
            }
        }

        Displacement moved = Solution.of(model.build()).displacement(0);

        assertThat(moved.dx()).isCloseTo(0.1328, within(5e-5)).isCloseTo(0.13278, within(5e-6));
        assertThat(moved.dy()).isCloseTo(moved.dx(), within(1e-12));
        assertThat(moved.dz()).isCloseTo(-1.4745, within(5e-5)).isCloseTo(-1.47446, within(5e-6));
    }

    /** Mattiasson's elastica at PL²/EI = 1. Its source allows 16 elements 0.1%; finer ones leave only the stretch. */
    @ParameterizedTest
    @CsvSource({"16, 2e8, 0.1", "4096, 2e13, 2e-6"})
    void cantileverAtLargeDeflection(int elements, double axialStiffness, double percent) {
        Section bar = Section.builder()
                .modulus(1)
                .area(axialStiffness)
                .inertia(20_000)
                .weight(0)
                .build();
        MeshBuilder model = Mesh.symmetric();
        model.fix(model.beamNode(new Point(0, 0, 0)));
        for (int i = 1; i <= elements; i++) {
            model.beam(
                    Group.GIRDER,
                    bar,
                    i - 1,
                    model.beamNode(new Point(2.0 * i / elements, 0, 0)),
                    List.of(),
                    BeamForces.ZERO);
        }

        Solution bent = Solution.of(model.weight(elements, 5000).build());

        Displacement tip = bent.displacement(elements);
        assertThat(-tip.dx() / 2).isCloseTo(0.056433236, withinPercentage(percent));
        assertThat(-tip.dz() / 2).isCloseTo(0.301720774, withinPercentage(percent));
        assertThat(-bent.momentAtStart(0).y()).isCloseTo(-5000 * (2 + tip.dx()), within(1e-4));
    }

    static Section beam(double modulus, double area, double inertia, double lateral, double torsion, double shear) {
        return Section.builder()
                .modulus(modulus)
                .area(area)
                .inertia(inertia)
                .lateralInertia(lateral)
                .torsionConstant(torsion)
                .shearModulus(shear)
                .weight(0)
                .build();
    }

    /** Nodes 0 to n on a curve, clamped at the first. */
    private static MeshBuilder cantilever(Section section, int elements, DoubleFunction<Point> curve) {
        MeshBuilder model = Mesh.builder();
        model.fix(model.beamNode(curve.apply(0)));
        for (int i = 1; i <= elements; i++) {
            int next = model.beamNode(curve.apply((double) i / elements));
            model.beam(Group.GIRDER, section, i - 1, next, List.of(), BeamForces.ZERO);
        }
        return model;
    }

    /** Bathe and Bolourchi 1979, in lb and in. Published solutions differ by 0.25 in. */
    @Test
    void theFortyFiveDegreeBend() {
        MeshBuilder model = cantilever(
                beam(1, 1e7, 8.333e5, 8.333e5, 8.333e5, 1),
                64,
                share -> new Point(100 * Math.sin(share * Math.PI / 4), 100 * (1 - Math.cos(share * Math.PI / 4)), 0));

        Vector tip = Solution.of(model.force(64, Vector.Z.times(600)).build()).movement(64);

        assertThat(-tip.x()).isCloseTo(23.5, within(0.25)).isCloseTo(23.559, within(0.03));
        assertThat(-tip.y()).isCloseTo(13.4, within(0.25)).isCloseTo(13.604, within(0.03));
        assertThat(tip.z()).isCloseTo(53.4, within(0.25)).isCloseTo(53.473, within(0.03));
    }

    /** Printed as 221.8, and 221.16 by Prandtl. Both leave out the bending before it, so that plane is 100 times stiffer. */
    @Test
    void lateralTorsionalBuckling() {
        Section strip = beam(1e6, 2, 100 * 0.5 * 64 / 12, 4 * 0.125 / 12, 0.15354, 1e6 / 2.6);
        DoubleFunction<Mesh> loaded = force -> cantilever(strip, 32, share -> new Point(30 * share, 0, 0))
                .weight(32, force)
                .build();

        double factor =
                Eigenmodes.buckling(Solution.of(loaded.apply(10))).orElseThrow().value();

        assertThat(10 * factor).isCloseTo(221.8, withinPercentage(0.5)).isCloseTo(221.16, withinPercentage(0.1));
        assertThat(Solution.of(loaded.apply(220.7)).movement(32).y()).isZero();
        assertThatThrownBy(() -> Solution.of(loaded.apply(221.7))).hasMessageContaining("buckles beyond 99.");
    }

    /** Argyris's L-shaped frame, in N, mm and t, to the benchmark's 1%. Its gravity is so small that the weight stresses nothing. */
    @Test
    void theModesOfAnLShapedFrame() {
        double gravity = 1e-6;
        double flat = 30 * 27 / 12.0;
        double edgewise = 3 * 27_000 / 12.0;
        Section strip = beam(71_240, 90, flat, edgewise, 253, 71_240 / 2.62);
        MeshBuilder model = cantilever(
                strip, 16, share -> new Point(480 * Math.min(share, 0.5), 480 * Math.max(0, share - 0.5), 0));
        double weight = 5e-9 * 90 * 30 * gravity;
        for (int i = 0; i < 16; i++) {
            model.changeBeam(
                    i,
                    leg -> leg.under(List.of(BeamLoad.weight(0, 1, weight))).withSpin(weight * (flat + edgewise) / 90));
        }

        List<Eigenmodes.Shape> modes = new Eigenmodes(Solution.of(model.build()), gravity).lowest(2);

        assertThat(modes.get(0).value()).isCloseTo(11.2732, withinPercentage(1)).isCloseTo(11.280, withinPercentage(1));
        assertThat(modes.get(1).value()).isCloseTo(30.5269, withinPercentage(1)).isCloseTo(30.671, withinPercentage(1));
    }
}
