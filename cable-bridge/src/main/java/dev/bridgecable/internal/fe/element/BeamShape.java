package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.BeamLaw.END_PITCH;
import static dev.bridgecable.internal.fe.element.BeamLaw.END_YAW;
import static dev.bridgecable.internal.fe.element.BeamLaw.GROWTH;
import static dev.bridgecable.internal.fe.element.BeamLaw.MEASURES;
import static dev.bridgecable.internal.fe.element.BeamLaw.START_PITCH;
import static dev.bridgecable.internal.fe.element.BeamLaw.START_YAW;
import static dev.bridgecable.internal.fe.element.BeamLaw.TWIST;
import static dev.bridgecable.internal.fe.element.Response.APART;
import static dev.bridgecable.internal.fe.element.Response.END_TURN;
import static dev.bridgecable.internal.fe.element.Response.START_TURN;

import dev.bridgecable.model.Vector;

/**
 * The measures of {@link BeamLaw} at one placement, with their exact derivatives. Each angle's sine is a scalar product
 * of the chord's direction and the end sections' axes, so no element frame has to be fitted.
 */
final class BeamShape {
    private static final int COORDINATES = 9;

    final double[] measures = new double[MEASURES];

    /** For each measure, its derivative by the nine coordinates. */
    private final double[] slopes = new double[MEASURES * COORDINATES];

    private final double[] sines = new double[MEASURES];
    private final double[] secants = new double[MEASURES];
    private final Placement placement;
    private final Vector now;
    final Vector along;
    private final double length;
    private final Vector startSide;
    private final Vector startUp;
    private final Vector endSide;
    private final Vector endUp;

    BeamShape(Vector chord, Vector side, Vector up, Placement placement) {
        this.placement = placement;
        now = chord.plus(placement.apart());
        length = now.length();
        along = now.times(1 / length);
        measures[GROWTH] = Stretch.growth(chord, placement.apart(), chord.length(), length);
        along.addTo(slopes, GROWTH * COORDINATES + APART, 1);
        startSide = lean(START_YAW, START_TURN, placement.start(), side);
        startUp = lean(START_PITCH, START_TURN, placement.start(), up);
        endSide = lean(END_YAW, END_TURN, placement.end(), side);
        endUp = lean(END_PITCH, END_TURN, placement.end(), up);

        Vector twisting = startUp.cross(endSide).minus(startSide.cross(endUp));
        setAngle(TWIST, (product(up, side) - product(side, up)) / 2);
        twisting.addTo(slopes, TWIST * COORDINATES + START_TURN, secants[TWIST] / 2);
        twisting.addTo(slopes, TWIST * COORDINATES + END_TURN, -secants[TWIST] / 2);
    }

    /** Measures how far the chord leans toward one of a section's axes, and returns that axis as it has turned. */
    private Vector lean(int measure, int turn, Rotation rotation, Vector axis) {
        Vector swept = rotation.sweep(axis);
        Vector turned = axis.plus(swept);
        // The axis is square to the model's chord, so their product is left out with its rounding.
        setAngle(measure, (placement.apart().dot(axis) + now.dot(swept)) / length);
        turned.plus(-sines[measure], along).addTo(slopes, measure * COORDINATES + APART, secants[measure] / length);
        turned.cross(along).addTo(slopes, measure * COORDINATES + turn, secants[measure]);
        return turned;
    }

    /** Returns the product of an axis of the start and one of the end, which are square in the model. */
    private double product(Vector ofStart, Vector ofEnd) {
        Vector swept = placement.end().sweep(ofEnd);
        return ofStart.dot(swept) + placement.start().sweep(ofStart).dot(ofEnd.plus(swept));
    }

    private void setAngle(int measure, double sine) {
        sines[measure] = sine;
        secants[measure] = 1 / Math.sqrt(1 - sine * sine);
        // Math.asin would cost more than the rest of the beam. Below 0.01 the series is right to 3e-18.
        double square = sine * sine;
        measures[measure] = square < 1e-4
                ? sine * (1 + square * (1. / 6 + square * (3. / 40 + square * (5. / 112))))
                : Math.asin(sine);
    }

    /**
     * Carries the law's forces and stiffness from the measures to the coordinates, by the chain rule. A linear step that
     * locks a tension into a short beam locks moments in too, on which it would seem to tip over. So while the tension
     * that counts is a foretold one, the moments give no stiffness.
     */
    void addResponse(double[] forces, double countedTension, double[] stiffness, Response into) {
        double[] row = new double[COORDINATES];
        for (int m = 0; m < MEASURES; m++) {
            // The arc sine's own curvature.
            stiffness[m * MEASURES + m] += forces[m] * sines[m] * secants[m];
            for (int j = 0; j < COORDINATES; j++) {
                double sum = 0;
                for (int n = 0; n < MEASURES; n++) {
                    sum += stiffness[m * MEASURES + n] * slopes[n * COORDINATES + j];
                }
                row[j] = sum;
            }
            for (int i = 0; i < COORDINATES; i++) {
                double slope = slopes[m * COORDINATES + i];
                if (slope != 0) {
                    into.forces[i] += forces[m] * slope;
                    for (int j = i; j < COORDINATES; j++) {
                        into.matrix[i * into.size + j] += slope * row[j];
                    }
                }
            }
        }
        into.addAcross(along, countedTension / length);
        if (countedTension != forces[GROWTH]) {
            return;
        }
        addLean(START_TURN, weighted(forces, START_YAW, startSide).plus(weighted(forces, START_PITCH, startUp)), into);
        addLean(END_TURN, weighted(forces, END_YAW, endSide).plus(weighted(forces, END_PITCH, endUp)), into);
        if (forces[TWIST] != 0) {
            addTwist(weighted(forces, TWIST, startUp).times(0.5), endSide, into);
            addTwist(weighted(forces, TWIST, startSide).times(-0.5), endUp, into);
        }
    }

    private Vector weighted(double[] forces, int measure, Vector axis) {
        return axis.times(forces[measure] * secants[measure]);
    }

    /** Adds the second derivative of {@code along · axis}, where the axis turns with one end. */
    private void addLean(int turn, Vector axis, Response into) {
        double sine = along.dot(axis);
        Vector across = axis.plus(-sine, along);
        double overSquare = 1 / (length * length);
        into.addOuter(APART, APART, -overSquare, across, along);
        into.addOuter(APART, APART, -overSquare, along, across);
        into.addAcross(along, -sine * overSquare);
        for (int i = 0; i < 3; i++) {
            Vector square = Vector.unit(i).plus(-along.get(i), along);
            axis.cross(square).addTo(into.matrix, (APART + i) * into.size + turn, 1 / length);
        }
        into.addSwing(turn, along, axis);
    }

    /** Adds the second derivative of the product of two axes, which turn with the start and with the end. */
    private static void addTwist(Vector ofStart, Vector ofEnd, Response into) {
        into.addSwing(START_TURN, ofEnd, ofStart);
        into.addSwing(END_TURN, ofStart, ofEnd);
        into.addIdentity(START_TURN, END_TURN, ofStart.dot(ofEnd));
        into.addOuter(START_TURN, END_TURN, -1, ofEnd, ofStart);
    }
}
