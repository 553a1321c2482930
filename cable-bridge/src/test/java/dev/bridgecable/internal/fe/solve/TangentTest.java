package dev.bridgecable.internal.fe.solve;

import static dev.bridgecable.internal.fe.Dof.X;
import static dev.bridgecable.internal.fe.Dof.Y;
import static dev.bridgecable.internal.fe.Dof.Z;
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
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TangentTest {
    /** Every kind of element and link, far from equilibrium. */
    private static Mesh everything() {
        Section rope = Section.builder().modulus(900).area(1).weight(0.7).build();
        Section box = PublishedBenchmarksTest.beam(400, 3, 2, 5, 3, 150);
        MeshBuilder model = Mesh.builder();
        int left = model.beamNode(new Point(0, 0, 0));
        int middle = model.beamNode(new Point(5, 1, 1));
        int hinge = model.beamNode(new Point(5, 1, 1));
        int right = model.beamNode(new Point(9, 0, -1));
        int saddle = model.slide(left, new Point(-0.5, 2, 0.8), new Vector(1, 0, 0.3));
        int tangent = model.arm(saddle, new Point(0, 2, 1.2));
        int foot = model.arm(middle, new Point(5.3, 2, -0.6));
        int joint = model.arm(right, new Point(9.5, 0, 0));
        int clamp = model.node(new Point(4, 1, 6));
        List<BeamLoad> patch = List.of(new BeamLoad(0.2, 0.9, new Vector(3, -4, -20), Vector.ZERO));
        model.beam(Group.GIRDER, box, left, middle, patch, new BeamForces(-30, 12, -7));
        model.beam(Group.GIRDER, box, joint, hinge, List.of(), new BeamForces(20, -3, 5));
        model.catenary(Group.CABLE, rope, tangent, clamp, 7.5);
        model.catenary(Group.CABLE, rope, tangent, foot, 5.1);
        model.bar(Group.HANGER, rope, foot, clamp, 25);
        model.prop(right, 70);
        return model.tie(hinge, middle, X, Y, Z)
                .hold(left, Z)
                .spring(clamp, Y, 11, 2)
                .weight(foot, 17)
                .force(tangent, Vector.X.times(9))
                .warm(Group.GIRDER, 800)
                .warm(Group.CABLE, -1500)
                .build();
    }

    private static Assembly moved(long seed, double reach) {
        Assembly assembly = new Assembly(everything());
        assembly.nodes.advance(
                new SplittableRandom(seed)
                        .doubles(assembly.numbering.count, -reach, reach)
                        .toArray(),
                1);
        assembly.evaluate();
        return assembly;
    }

    /** Turns do not commute, so the derivative of a moment has a skew part, which a balanced node does not have. */
    @Property(seed = "1883", tries = 60)
    void theTangentIsTheSymmetricPartOfTheForcesDerivative(@ForAll long seed) {
        Assembly assembly = moved(seed, 0.3);
        int count = assembly.numbering.count;
        Skyline tangent = new Skyline(assembly.numbering.first);
        assembly.addTangent(tangent);
        Posture posture = assembly.nodes.posture;
        double[][] differences = new double[count][count];
        double[][] columns = new double[count][];
        for (int column = 0; column < count; column++) {
            double[] unit = new double[count];
            unit[column] = 1;
            columns[column] = tangent.product().apply(unit);
            for (double step : new double[] {-1e-6, 1e-6}) {
                assembly.nodes.adopt(posture);
                assembly.nodes.advance(unit, step);
                assembly.evaluate();
                Skyline.subtract(differences[column], 0.5 / step, assembly.unbalanced);
            }
        }

        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                // Entries reach 1e3, and the differences are right to about 1e-8 of that.
                assertThat(columns[i][j]).isCloseTo((differences[i][j] + differences[j][i]) / 2, within(1e-4));
            }
        }
    }

    /** The shift makes the tangent positive definite, whatever the posture. */
    @Property(seed = "1883", tries = 50)
    void theFactorInvertsTheTangent(@ForAll long seed) {
        Assembly assembly = moved(seed, 0.05);
        int[] first = assembly.numbering.first;
        Skyline matrix = new Skyline(first);
        assembly.addTangent(matrix);
        double[] movement =
                new SplittableRandom(seed).doubles(first.length, -1, 1).toArray();
        double[] forces = matrix.product().apply(movement);
        assertThat(assembly.energy(movement).value()).isCloseTo(Skyline.dot(forces, movement), withinPercentage(1e-10));
        Arrays.setAll(forces, i -> forces[i] + 5 * matrix.diagonal(i) * movement[i]);

        assertThat(matrix.decompose(5)).isZero();
        matrix.solve(forces);

        assertThat(forces).containsExactly(movement, within(1e-12));
    }
}
