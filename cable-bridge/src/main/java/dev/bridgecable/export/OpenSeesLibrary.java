package dev.bridgecable.export;

import dev.bridgecable.model.Vector;
import java.util.HashMap;
import java.util.Map;

/** The materials and axes that elements refer to. Each method writes one if it must, and returns its tag. */
final class OpenSeesLibrary {
    /** What is left of a slack rope's stiffness, so that a node that hangs on it alone is not singular. */
    private static final double SLACK = 1e-9;

    private final OpenSeesScript script;
    private final Map<Double, Integer> elastics = new HashMap<>();
    private final Map<Vector, Integer> transformations = new HashMap<>();
    private int materials;

    OpenSeesLibrary(OpenSeesScript script) {
        this.script = script;
    }

    int elastic(double stiffness) {
        return elastics.computeIfAbsent(stiffness, unused -> material("Elastic", stiffness));
    }

    /** Returns a material that has this force, or stress, at no strain. */
    int prestrained(double stiffness, double force) {
        return force == 0 ? elastic(stiffness) : material("InitStrainMaterial", elastic(stiffness), force / stiffness);
    }

    /** The same, for one that goes slack. */
    int taut(double stiffness, double force) {
        return material(
                "InitStrainMaterial", material("Elastic", stiffness, 0.0, SLACK * stiffness), force / stiffness);
    }

    int pushing(double stiffness) {
        return material("ENT", stiffness);
    }

    /** Returns corotational axes whose local z lies in the plane of the chord and this direction. */
    int axes(Vector up) {
        int next = transformations.size() + 1;
        return transformations.computeIfAbsent(up, unused -> {
            script.command("geomTransf", "Corotational", next, up.x(), up.y(), up.z());
            return next;
        });
    }

    /** Returns an axis that is well off a direction. */
    static Vector across(Vector direction) {
        return Math.abs(direction.z()) < 0.7 * direction.length() ? Vector.Z : Vector.X;
    }

    private int material(String type, Object... values) {
        script.command("uniaxialMaterial", OpenSeesScript.arguments(values, type, ++materials));
        return materials;
    }
}
