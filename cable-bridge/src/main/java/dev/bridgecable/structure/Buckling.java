package dev.bridgecable.structure;

import dev.bridgecable.internal.service.BucklingMode;
import dev.bridgecable.report.Result;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The elastic buckling of a structure. On a bridge only the geometric stiffness is scaled; a catenary's is its mean tension
 * over its chord. On a structure built from nothing, the weights and forces rise while the members keep their lengths.
 * Immutable. Methods may be added.
 */
public sealed interface Buckling extends Result permits BucklingMode {
    /** Returns the least factor on all the dead-load forces that makes the tangent singular, if any does. */
    OptionalDouble factor();

    /** Returns the same with the heaviest traffic's uniform loads on the whole girder. This is what must reach 4. */
    OptionalDouble withTraffic();

    /** Returns the shape in which it buckles, scaled so that the largest movement of a node is 1. */
    Optional<ModeShape> shape();
}
