package dev.bridgecable.tools.internal.export;

import dev.bridgecable.model.Vector;
import java.util.function.IntFunction;

/** A load case's or a mode's movements and rotations [radians], by node of the mesh as it was solved. */
public record NodeField(String name, IntFunction<Vector> movement, IntFunction<Vector> turn) {}
