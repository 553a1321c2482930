package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Vector;
import java.util.Arrays;

/**
 * Takes cables out of an equilibrium, one at a time, and finds the nonlinear state without each. It iterates on the kept factor,
 * less that cable's stiffness along its chord (Sherman and Morrison). A scratch pad for one thread.
 */
public final class Removal {
    /** The share of the change that may be left, by its energy's root. */
    private static final double LEFT = 1e-4;

    /** An iteration that gains less than this is given up for a full solve. */
    private static final double SLOWEST = 0.4;

    private final Solution intact;
    private final Reciprocity reading;
    private final Assembly assembly;
    private final Posture start;

    public Removal(Solution intact) {
        this.intact = intact;
        reading = new Reciprocity(intact);
        assembly = new Assembly(intact.mesh());
        start = intact.posture();
        Arrays.fill(start.pulls, null);
    }

    /**
     * Returns the state without a cable. It holds until the next call, and serves only to read forces and movements.
     *
     * @throws NoSolutionException if there is no stable one
     */
    public Solution without(int cable) {
        return iterate(cable)
                ? intact.in(assembly)
                : Solution.of(intact.mesh().toBuilder().remove(cable).build(), intact.posture());
    }

    private boolean iterate(int cable) {
        Element element = assembly.element(cable);
        Vector along = intact.chord(cable).direction();
        double[] apart = forces(reading.node(element.end(), along, Vector.ZERO)
                .plus(reading.node(element.start(), along.times(-1), Vector.ZERO)));
        double[] opened = apart.clone();
        intact.tangent.solve(opened);
        double stiffness = intact.assembly
                .responses[cable]
                .pullChange(new double[] {along.x(), along.y(), along.z()})
                .dot(along);
        double kept = 1 - stiffness * Skyline.dot(apart, opened);
        double tension = intact.pullAtEnd(cable).plus(intact.pullAtStart(cable)).dot(along) / 2;
        if (!(kept > LEFT)) {
            return false;
        }
        assembly.lost = cable;
        assembly.nodes.posture = start.copyFor(intact.mesh());
        assembly.nodes.advance(opened, tension / kept);
        double whole = Math.sqrt(tension * tension * Skyline.dot(apart, opened) / kept);
        for (double last = whole; ; ) {
            assembly.evaluate();
            double[] change = assembly.unbalanced.clone();
            intact.tangent.solve(change);
            Skyline.subtract(change, -stiffness * Skyline.dot(apart, change) / kept, opened);
            double size = Math.sqrt(Math.abs(Skyline.dot(change, assembly.unbalanced)));
            if (size <= LEFT * whole) {
                return true;
            }
            if (!(size < SLOWEST * last)) {
                return false;
            }
            assembly.nodes.advance(change, 1);
            if (size * size <= LEFT * whole * last) {
                assembly.evaluate();
                return true;
            }
            last = size;
        }
    }

    private double[] forces(Gauge gauge) {
        double[] forces = new double[assembly.numbering.count];
        for (int i = 0; i < gauge.equations.length; i++) {
            forces[gauge.equations[i]] += gauge.weights[i];
        }
        return forces;
    }
}
