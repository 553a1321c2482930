package dev.bridgecable.deadload;

import dev.bridgecable.internal.deadload.TowerForces;

/** A whole tower under dead load: one straight member, clamped at its base. Immutable. Methods may be added. */
public sealed interface SolvedTower permits TowerForces {
    /** Returns its name. */
    String name();

    /** Returns the force along its axis just under its top [force], positive in compression. */
    double topCompression();

    /** Returns the force along its axis at its base [force], positive in compression. */
    double baseCompression();

    /** Returns the moment on its base [force · length], positive where it would push the top toward +x. */
    double baseMoment();

    /** Returns the length to build along its axis [length]. */
    double unstressedHeight();
}
