package dev.bridgecable.selfanchored.deflection.internal;

import dev.bridgecable.internal.Vector;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.selfanchored.deflection.PatchLoad;
import dev.bridgecable.selfanchored.deflection.PointLoad;
import java.util.ArrayList;
import java.util.List;

/**
 * One beam of the FE girder. Loads inside it become consistent node loads, and their fixed-end effects are added back,
 * so moments and deflections can be read at any x without a node there.
 *
 * @param number the element in the frame
 * @param start its left node
 * @param end its right node
 */
record GirderElement(int number, int start, int end, double left, double right, double bendingStiffness) {
    private static final double GAUSS_POINT = 0.5 / Math.sqrt(3);

    void load(List<PointLoad> points, List<PatchLoad> patches, MeshBuilder into) {
        for (PointLoad force : forces(points, patches, left)) {
            double a = share(force.x());
            double b = 1 - a;
            into.weight(start, force.force() * b * b * (1 + 2 * a))
                    .weight(end, force.force() * a * a * (1 + 2 * b))
                    .moment(start, Vector.Y.times(force.force() * length() * a * b * b))
                    .moment(end, Vector.Y.times(-force.force() * length() * a * a * b));
        }
    }

    double moment(Solution solution, List<PointLoad> points, List<PatchLoad> patches, double x) {
        double t = share(x);

        double moment = -solution.momentAtStart(number).y() * (1 - t)
                - solution.momentAtEnd(number).y() * t;
        for (PointLoad force : forces(points, patches, x)) {
            double a = share(force.x());
            double fixing = a * (1 - a) * ((1 - a) * (1 - t) + a * t);
            moment += force.force() * length() * (Math.min(a, t) * (1 - Math.max(a, t)) - fixing);
        }
        return moment;
    }

    /** Returns the deflection, positive down: the chord's, the end moments' and that of a fixed beam under the loads. */
    double deflection(Solution solution, List<PointLoad> points, List<PatchLoad> patches, double x) {
        double t = share(x);

        double bending = t
                * (1 - t)
                * (-solution.momentAtStart(number).y() * (2 - t)
                        - solution.momentAtEnd(number).y() * (1 + t));
        for (PointLoad force : forces(points, patches, x)) {
            double near = Math.min(share(force.x()), t);
            double far = Math.max(share(force.x()), t);
            double reach = near * (1 - far);
            bending += force.force() * length() * reach * reach * (3 * far - near - 2 * far * near);
        }
        return bending * length() * length() / (6 * bendingStiffness)
                - solution.movement(start).z() * (1 - t)
                - solution.movement(end).z() * t;
    }

    /** Turns each patch into two Gauss forces on either side of x, which is exact for these cubics. */
    private List<PointLoad> forces(List<PointLoad> points, List<PatchLoad> patches, double x) {
        List<PointLoad> forces = new ArrayList<>();
        points.stream().filter(point -> point.x() >= left && point.x() < right).forEach(forces::add);
        for (PatchLoad patch : patches) {
            addGauss(Math.max(patch.from(), left), Math.min(patch.to(), x), patch.load(), forces);
            addGauss(Math.max(patch.from(), x), Math.min(patch.to(), right), patch.load(), forces);
        }
        return forces;
    }

    private static void addGauss(double from, double to, double load, List<PointLoad> forces) {
        for (int side = -1; side <= 1 && to > from; side += 2) {
            forces.add(new PointLoad(from + (to - from) * (0.5 + side * GAUSS_POINT), load * (to - from) / 2));
        }
    }

    private double length() {
        return right - left;
    }

    private double share(double x) {
        return (x - left) / length();
    }
}
