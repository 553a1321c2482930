package dev.bridgecable.internal.fe.element;

import java.util.function.DoubleUnaryOperator;

/**
 * An Euler beam's energy in six measures that no rigid motion changes: the growth of its chord, its twist, and the
 * angles of each end from the chord in the two planes.
 *
 * @param locked what its ends exert while the beam is straight, its loads aside
 * @param bending EI/l about the second axis
 * @param lateral EI/l about the third
 * @param torsion GJ/l
 * @param sway the share of its stiffness against sway that it keeps: 1, but for a sliver
 */
public record BeamLaw(Stretch stretch, Locked locked, double bending, double lateral, double torsion, double sway) {
    static final int MEASURES = 6;
    static final int GROWTH = 0;
    static final int TWIST = 1;
    static final int START_PITCH = 2;
    static final int END_PITCH = 3;
    static final int START_YAW = 4;
    static final int END_YAW = 5;

    /** The energy's derivatives by the five angles, where those are zero. */
    public record Locked(double twist, double startPitch, double endPitch, double startYaw, double endYaw) {
        static final Locked NONE = new Locked(0, 0, 0, 0, 0);

        Locked mirrored() {
            return new Locked(-twist, startPitch, endPitch, -startYaw, -endYaw);
        }
    }

    /** A strain gains this factor times the product of two measures; the growth's factors are per length. */
    private record Term(int strain, int first, int second, double factor) {}

    /**
     * The second-order strains of a cubic axis with an even twist: its bow, and the curvatures integrated in the turning
     * section. They carry the stiffness that the forces give between the nodes, so few elements find a buckling load.
     */
    private static final Term[] CURVED = {
        new Term(GROWTH, START_PITCH, START_PITCH, 2. / 30),
        new Term(GROWTH, START_PITCH, END_PITCH, -1. / 30),
        new Term(GROWTH, END_PITCH, END_PITCH, 2. / 30),
        new Term(GROWTH, START_YAW, START_YAW, 2. / 30),
        new Term(GROWTH, START_YAW, END_YAW, -1. / 30),
        new Term(GROWTH, END_YAW, END_YAW, 2. / 30),
        new Term(TWIST, START_YAW, END_PITCH, 1),
        new Term(TWIST, END_YAW, START_PITCH, -1),
        new Term(START_PITCH, TWIST, END_YAW, 1. / 6),
        new Term(START_PITCH, TWIST, START_YAW, -1. / 6),
        new Term(END_PITCH, TWIST, END_YAW, 1. / 6),
        new Term(END_PITCH, TWIST, START_YAW, -1. / 6),
        new Term(START_YAW, TWIST, END_PITCH, -1. / 6),
        new Term(START_YAW, TWIST, START_PITCH, 1. / 6),
        new Term(END_YAW, TWIST, END_PITCH, -1. / 6),
        new Term(END_YAW, TWIST, START_PITCH, 1. / 6)
    };

    private static final Term[] STRAIGHT = {};

    /**
     * Returns the energy's derivative by the measures, and adds its second derivative to a 6×6 matrix.
     *
     * @param curved whether the second-order strains count
     * @param counted turns the tension into the one that the stiffness counts; if that is another, the moments are not
     *     counted at all, as in {@link BeamShape#addResponse}
     * @param elastic whether the material's stiffness is added, or only that of the forces
     */
    double[] respond(
            double[] measures,
            double length,
            boolean curved,
            DoubleUnaryOperator counted,
            boolean elastic,
            double[] stiffness) {
        Term[] terms = curved ? CURVED : STRAIGHT;
        double[] strains = measures.clone();
        double[][] slopes = new double[MEASURES][MEASURES];
        for (int i = 0; i < MEASURES; i++) {
            slopes[i][i] = 1;
        }
        for (Term term : terms) {
            double factor = term.strain == GROWTH ? term.factor * length : term.factor;
            strains[term.strain] += factor * measures[term.first] * measures[term.second];
            slopes[term.first][term.strain] += factor * measures[term.second];
            slopes[term.second][term.strain] += factor * measures[term.first];
        }
        double[] stresses = resist(strains);
        stresses[GROWTH] += stretch.tension();
        stresses[TWIST] += locked.twist;
        stresses[START_PITCH] += locked.startPitch;
        stresses[END_PITCH] += locked.endPitch;
        stresses[START_YAW] += locked.startYaw;
        stresses[END_YAW] += locked.endYaw;
        double tension = counted.applyAsDouble(stresses[GROWTH]);
        double believed = tension == stresses[GROWTH] ? 1 : 0;
        for (Term term : terms) {
            double factor = term.factor * (term.strain == GROWTH ? tension * length : believed * stresses[term.strain]);
            stiffness[term.first * MEASURES + term.second] += factor;
            stiffness[term.second * MEASURES + term.first] += factor;
        }
        double[] forces = new double[MEASURES];
        for (int i = 0; i < MEASURES; i++) {
            forces[i] = dot(slopes[i], stresses);
            double[] resisted = resist(slopes[i]);
            for (int j = 0; j < MEASURES && elastic; j++) {
                stiffness[i * MEASURES + j] += dot(slopes[j], resisted);
            }
        }
        return forces;
    }

    BeamLaw with(Stretch other) {
        return new BeamLaw(other, locked, bending, lateral, torsion, sway);
    }

    /** Returns it with an even moment more, while it is straight. */
    BeamLaw sagging(double moment) {
        return new BeamLaw(
                stretch,
                new Locked(
                        locked.twist,
                        locked.startPitch + moment,
                        locked.endPitch - moment,
                        locked.startYaw,
                        locked.endYaw),
                bending,
                lateral,
                torsion,
                sway);
    }

    BeamLaw with(double otherSway) {
        return new BeamLaw(stretch, locked, bending, lateral, torsion, otherSway);
    }

    BeamLaw mirrored() {
        return new BeamLaw(stretch, locked.mirrored(), bending, lateral, torsion, sway);
    }

    private double[] resist(double[] strains) {
        double pitchSway = 3 * sway * (strains[START_PITCH] + strains[END_PITCH]);
        double pitchBend = strains[START_PITCH] - strains[END_PITCH];
        double yawSway = 3 * sway * (strains[START_YAW] + strains[END_YAW]);
        double yawBend = strains[START_YAW] - strains[END_YAW];
        return new double[] {
            stretch.stiffness() * strains[GROWTH], torsion * strains[TWIST],
            bending * (pitchSway + pitchBend), bending * (pitchSway - pitchBend),
            lateral * (yawSway + yawBend), lateral * (yawSway - yawBend)
        };
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];
    }
}
