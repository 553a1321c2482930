package dev.bridgecable.catenary;

import dev.bridgecable.internal.Piece;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The consistent mass matrix of a catenary whose whole mass is 1, in its own axes: along, across and up.
 *
 * <p>Moving the end changes the force by K times as much, and that moves the point at s by the flexibility F(s) of the
 * cable up to there. So the end's shape function is {@code N = F(s) K}, the start's is {@code I - N}, and the matrix is
 * the mean of their products.
 */
final class UnitMass {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

    private final CatenaryShape shape;
    private final Stiffness k;
    private final double length;
    private final double[][] mass = new double[6][6];

    private UnitMass(CatenaryShape shape, Stiffness k) {
        this.shape = shape;
        this.k = k;
        length = shape.cable().unstressedLength();
    }

    static double[][] of(CatenaryShape shape, Stiffness stiffness) {
        UnitMass sum = new UnitMass(shape, stiffness);
        sum.integrate(0, sum.length);
        return sum.mass;
    }

    /** N varies over lengths of T/w, so a panel is halved until its weight is less than its least tension. */
    private void integrate(double from, double to) {
        double weight = shape.cable().weight();
        double first = shape.verticalForceStart() + weight * from;
        double last = shape.verticalForceStart() + weight * to;
        double least =
                Math.hypot(shape.horizontalForce(), first * last <= 0 ? 0 : Math.min(Math.abs(first), Math.abs(last)));
        if (Math.abs(last - first) > least && to - from > 1e-10 * length) {
            integrate(from, (from + to) / 2);
            integrate((from + to) / 2, to);
            return;
        }
        for (int point = 0; point < RULE.getNumberOfPoints(); point++) {
            add(endShape(from + (to - from) * RULE.getPoint(point)), RULE.getWeight(point) * (to - from) / length);
        }
    }

    private double[][] endShape(double distance) {
        double share = distance / length;
        if (shape.cable().weight() == 0) {
            return diagonal(share, share);
        }
        double horizontal = shape.horizontalForce();
        Piece piece = shape.cable()
                .piece(horizontal, shape.verticalForceStart(), distance)
                .differentiate();
        double across = k.across() > 0 ? piece.reach * k.across() : share;
        if (horizontal == 0) {
            return diagonal(across, piece.riseByVertical * k.vertical());
        }
        double along = piece.reach - piece.bending;
        double coupled = horizontal * piece.coupling;
        return new double[][] {
            {along * k.along() + coupled * k.coupled(), 0, along * k.coupled() + coupled * k.vertical()},
            {0, across, 0},
            {
                coupled * k.along() + piece.riseByVertical * k.coupled(),
                0,
                coupled * k.coupled() + piece.riseByVertical * k.vertical()
            }
        };
    }

    private static double[][] diagonal(double level, double vertical) {
        return new double[][] {{level, 0, 0}, {0, level, 0}, {0, 0, vertical}};
    }

    private void add(double[][] endShape, double share) {
        double[] row = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            for (int j = 0; j < 3; j++) {
                row[j] = (axis == j ? 1 : 0) - endShape[axis][j];
                row[3 + j] = endShape[axis][j];
            }
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    mass[i][j] += share * row[i] * row[j];
                }
            }
        }
    }
}
