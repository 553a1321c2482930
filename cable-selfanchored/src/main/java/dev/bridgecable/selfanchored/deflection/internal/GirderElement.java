package dev.bridgecable.selfanchored.deflection.internal;

import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Vector;
import dev.bridgecable.selfanchored.deflection.PatchLoad;
import dev.bridgecable.selfanchored.deflection.PointLoad;
import dev.bridgecable.selfanchored.deflection.internal.theory.Peaks;
import java.util.ArrayList;
import java.util.List;

/**
 * One beam of the FE girder. Loads inside it become consistent node loads, and their fixed-end effects are added back,
 * so the peaks of moment and deflection need no node.
 *
 * @param number the element in the frame
 * @param start its left node
 * @param end its right node
 */
record GirderElement(int number, int start, int end, double left, double right, double bendingStiffness) {
    private static final double GAUSS_POINT = 0.5 / Math.sqrt(3);

    void load(List<PointLoad> points, List<PatchLoad> patches, MeshBuilder into) {
        for (PointLoad force : forces(points, patches)) {
            double a = share(force.x());
            double b = 1 - a;
            into.weight(start, force.force() * b * b * (1 + 2 * a))
                    .weight(end, force.force() * a * a * (1 + 2 * b))
                    .moment(start, Vector.Y.times(force.force() * length() * a * b * b))
                    .moment(end, Vector.Y.times(-force.force() * length() * a * a * b));
        }
    }

    Peaks peaks(Solution solution, List<PointLoad> points, List<PatchLoad> patches) {
        double atStart = -solution.momentAtStart(number).y();
        double atEnd = -solution.momentAtEnd(number).y();
        for (PointLoad force : forces(points, patches)) {
            double a = share(force.x());
            double fixing = force.force() * length() * a * (1 - a);
            atStart -= fixing * (1 - a);
            atEnd -= fixing * a;
        }
        return Peaks.of(
                new Peaks.Length(
                        left,
                        right,
                        bendingStiffness,
                        new Peaks.End(atStart, -solution.movement(start).z()),
                        new Peaks.End(atEnd, -solution.movement(end).z())),
                points,
                patches);
    }

    /** Turns each patch into two Gauss forces, which is exact for these cubics. */
    private List<PointLoad> forces(List<PointLoad> points, List<PatchLoad> patches) {
        List<PointLoad> forces = new ArrayList<>();
        points.stream().filter(point -> point.x() >= left && point.x() < right).forEach(forces::add);
        for (PatchLoad patch : patches) {
            addGauss(Math.max(patch.from(), left), Math.min(patch.to(), right), patch.load(), forces);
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
