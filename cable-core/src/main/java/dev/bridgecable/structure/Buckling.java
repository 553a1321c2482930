package dev.bridgecable.structure;

import dev.bridgecable.internal.service.BucklingMode;
import dev.bridgecable.model.Result;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The elastic buckling of a structure. Only the geometric stiffness is scaled; a catenary's is its mean tension over its
 * chord. Immutable. Methods may be added.
 */
public sealed interface Buckling extends Result permits BucklingMode {
    /** Returns the least factor on all the dead-load forces that makes the tangent singular, if any does. */
    OptionalDouble factor();

    /** Returns the shape in which it buckles, scaled so that the largest movement of a node is 1. */
    Optional<ModeShape> shape();
}
