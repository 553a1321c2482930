package dev.bridgecable.internal.fe.element;

/**
 * The forces in a beam that is bent about its second axis alone, as all are under a bridge's dead load.
 *
 * @param tension at its start [force], negative in compression
 * @param momentStart [force · length], positive where it sags a beam that runs toward +x
 * @param momentEnd likewise
 */
public record BeamForces(double tension, double momentStart, double momentEnd) {
    public static final BeamForces ZERO = new BeamForces(0, 0, 0);
}
