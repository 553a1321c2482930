package dev.bridgecable.model;

/** The physical dimension of a number in a table, a drawing or a message. More may be added. */
public enum Dimension {
    /** A ratio, a count or a text. */
    NONE,
    LENGTH,
    AREA,
    /** A second moment of area [length⁴]. */
    INERTIA,
    FORCE,
    /** A weight, a line load or a spring stiffness. */
    FORCE_PER_LENGTH,
    MOMENT,
    /** A stress or a modulus. */
    STRESS,
    /** Held in radians, shown in degrees. */
    ANGLE,
    /** A temperature difference. */
    TEMPERATURE,
    PER_TEMPERATURE,
    FREQUENCY,
    /** EI [force · length²]. */
    BENDING_STIFFNESS,
    LENGTH_PER_TEMPERATURE,
    LENGTH_PER_FORCE,
    /** Held in radians, shown in degrees, for each unit of force. */
    ANGLE_PER_FORCE
}
