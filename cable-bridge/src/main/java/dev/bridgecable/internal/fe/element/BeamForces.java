package dev.bridgecable.internal.fe.element;

/**
 * The forces in a beam, in its own axes.
 *
 * @param tension at its start [force], negative in compression
 * @param momentStart [force · length], positive where it sags a beam that runs toward +x
 * @param momentEnd likewise
 * @param lateralStart what the part beyond a cut exerts, right-handed about the beam's upper side [force · length]
 * @param lateralEnd likewise
 * @param torque the same about its axis
 */
public record BeamForces(
        double tension, double momentStart, double momentEnd, double lateralStart, double lateralEnd, double torque) {
    public static final BeamForces ZERO = new BeamForces(0, 0, 0);

    /** For a beam that is bent about its second axis alone. */
    public BeamForces(double tension, double momentStart, double momentEnd) {
        this(tension, momentStart, momentEnd, 0, 0, 0);
    }
}
