package dev.bridgecable.catenary;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A catenary as a two-node element in space, for an FE program. Immutable; every array is a new one.
 *
 * <p>The six freedoms are x, y, z of the start, then of the end. Gravity acts along -z. The forces include the
 * cable's weight and any further load that it was given, so the host applies neither.
 */
public final class CatenaryElement {
    private final CatenaryShape shape;
    private final Point start;

    /** Unit vectors of the cable's plane: against its whole load, and square to that toward the end. */
    private final Vector up;

    private final Vector along;

    CatenaryElement(Catenary cable, Point start, Point end, Vector up) {
        this.start = start;
        this.up = up;
        Vector chord = new Vector(
                Require.finite("dx", end.x() - start.x()),
                Require.finite("dy", end.y() - start.y()),
                Require.finite("rise", end.z() - start.z()));
        // Unlike a subtraction, two cross products stay square to the load when the chord nearly follows it.
        Vector level = up.cross(chord).cross(up);
        double span = level.length();
        shape = cable.between(span, up.dot(chord));
        along = span > 0 ? level.over(span) : up.anySquare();
    }

    /** Returns the cable in its own plane. Under a further load, "weight" there is the sum, and "up" is against it. */
    public CatenaryShape shape() {
        return shape;
    }

    /** Returns the forces that the nodes exert on the element [force]: the host's internal force vector. */
    public double[] endForces() {
        return atNodes(shape.horizontalForce(), shape.verticalForceStart(), shape.verticalForceEnd());
    }

    /** Returns the symmetric 6×6 derivative of {@link #endForces} by the nodes' positions [force/length]. */
    public double[][] tangent() {
        Stiffness k = stiffness();
        double xx = inSpace(k, 0, 0);
        double xy = inSpace(k, 0, 1);
        double yy = inSpace(k, 1, 1);
        double xz = inSpace(k, 0, 2);
        double yz = inSpace(k, 1, 2);
        double zz = inSpace(k, 2, 2);
        return new double[][] {
            row(xx, xy, xz),
            row(xy, yy, yz),
            row(xz, yz, zz),
            row(-xx, -xy, -xz),
            row(-xy, -yy, -yz),
            row(-xz, -yz, -zz)
        };
    }

    private double inSpace(Stiffness k, int i, int j) {
        double ups = up.get(i) * up.get(j);
        return k.across() * ((i == j ? 1 : 0) - ups)
                + (k.along() - k.across()) * along.get(i) * along.get(j)
                + k.coupled() * (along.get(i) * up.get(j) + up.get(i) * along.get(j))
                + k.vertical() * ups;
    }

    private static double[] row(double x, double y, double z) {
        return new double[] {x, y, z, -x, -y, -z};
    }

    /** Returns the derivative of {@link #endForces} by the unstressed length, with both nodes held [force/length]. */
    public double[] endForcesByLength() {
        Stiffness k = stiffness();
        double tension = shape.tensionEnd();
        double growth = tension == 0 ? 0 : 1 / shape.cable().axialStiffness() + 1 / tension;
        double length = shape.cable().unstressedLength();
        double outward = shape.isLimp() ? shape.span() / length : shape.horizontalForce() * growth;
        double upward = shape.isLimp() ? shape.rise() / length : shape.verticalForceEnd() * growth;
        double vertical = -(k.coupled() * outward + k.vertical() * upward);
        return atNodes(
                -(k.along() * outward + k.coupled() * upward),
                vertical,
                vertical + shape.cable().weight());
    }

    /**
     * Returns the consistent 6×6 mass matrix [mass], which is symmetric. The cable is taken to move through its own shapes
     * of equilibrium, as in the {@link #tangent}, so the rise and fall of its sag is counted. For a straight bar this is
     * the usual {@code m L0/6 [2 1; 1 2]}, which a cable that is folded or has no tension also gets across its load.
     *
     * @param massPerLength per unstressed length [mass/length]: the weight over gravity, with any ice
     */
    public double[][] mass(double massPerLength) {
        double whole = wholeMass(massPerLength);
        double[][] local = UnitMass.of(shape, stiffness());
        Vector[] axes = {along, up.cross(along), up};
        double[][] mass = new double[6][6];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int a = 0; a < 3; a++) {
                    for (int b = 0; b < 3; b++) {
                        sum += axes[a].get(i % 3) * local[i - i % 3 + a][j - j % 3 + b] * axes[b].get(j % 3);
                    }
                }
                mass[i][j] = Require.noOverflow(whole * sum);
                mass[j][i] = mass[i][j];
            }
        }
        return mass;
    }

    /** Returns the diagonal 6×6 mass matrix [mass] with half the cable at each end. The argument is that of {@link #mass}. */
    public double[][] lumpedMass(double massPerLength) {
        double[][] mass = new double[6][6];
        for (int i = 0; i < 6; i++) {
            mass[i][i] = wholeMass(massPerLength) / 2;
        }
        return mass;
    }

    private double wholeMass(double massPerLength) {
        return Require.noOverflow(
                Require.notNegative("mass", massPerLength, NONE) * shape.cable().unstressedLength());
    }

    /** Returns the point at an unstressed distance from the start, from 0 to L0, in the host's axes. */
    public Point pointAt(double unstressedDistance) {
        Point local = shape.pointAt(unstressedDistance);
        return new Point(
                start.x() + inSpace(local.x(), local.z(), 0),
                start.y() + inSpace(local.x(), local.z(), 1),
                start.z() + inSpace(local.x(), local.z(), 2));
    }

    /** Returns the ends of 1 to 200,000 pieces of equal unstressed length, from the start to the end, to draw it. */
    public List<Point> points(int pieces) {
        double length = shape.cable().unstressedLength();
        return IntStream.rangeClosed(0, Require.between("pieces", pieces, 1, Limits.CABLE_NODES))
                .mapToObj(i -> pointAt(length * ((double) i / pieces)))
                .toList();
    }

    private double[] atNodes(double horizontal, double verticalStart, double verticalEnd) {
        double[] forces = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            forces[axis] = -inSpace(horizontal, verticalStart, axis);
            forces[3 + axis] = inSpace(horizontal, verticalEnd, axis);
        }
        return forces;
    }

    private double inSpace(double level, double upward, int axis) {
        return level * along.get(axis) + upward * up.get(axis);
    }

    private Stiffness stiffness() {
        Stiffness stiffness = Stiffness.of(shape);
        if (stiffness == null) {
            throw Diagnostic.of(
                            "{} is too stiff and straight to have a tangent. Give it a real axial stiffness.",
                            shape.cable().toString())
                    .about("axial_stiffness", shape.cable().axialStiffness())
                    .noSolution();
        }
        return stiffness;
    }

    @Override
    public String toString() {
        return shape.toString();
    }
}
