package dev.bridgecable.export;

import dev.bridgecable.model.Vector;
import java.util.function.IntFunction;

/** A load case's or a mode's movements and rotations [radians], by node of the mesh as it was solved. */
record NodeField(String name, IntFunction<Vector> movement, IntFunction<Vector> turn) {}
