package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.BitSet;

/**
 * Straight beams end to end in the x-z plane, with their dead load: a girder from left to right, or a tower from its base
 * up. Segment i lies between nodes i and i + 1. Immutable.
 */
public final class BeamChain {
    final double[] run;

    /** Zero throughout in a girder that the simplified method takes as level. */
    final double[] rise;

    /** For each segment: the length over which its bending energy is taken, over EI. */
    final double[] flexibility;

    final ChainWeight weight;
    private final double[] x;
    private final double[] z;
    private final Section[] sections;

    BeamChain(
            double[] x,
            double[] z,
            Section[] sections,
            double[] run,
            double[] rise,
            double[] flexibility,
            ChainWeight weight) {
        this.x = x;
        this.z = z;
        this.sections = sections;
        this.run = run;
        this.rise = rise;
        this.flexibility = flexibility;
        this.weight = weight;
    }

    /** Returns the section, or refuses one without an inertia under a key. */
    public static Section bending(Section section, String member, String key) {
        if (section.inertia().isEmpty()) {
            throw Diagnostic.of("the {}'s section has no inertia. Give it one.", member)
                    .about(key)
                    .invalid();
        }
        return section;
    }

    static double bendingStiffness(Section section) {
        return section.modulus() * section.inertia().orElseThrow();
    }

    public int nodeCount() {
        return x.length;
    }

    public int segmentCount() {
        return run.length;
    }

    public double x(int node) {
        return x[node];
    }

    public double z(int node) {
        return z[node];
    }

    /** Returns the point at a share of a segment. Its ends are the chain's own nodes, to the last bit. */
    public Point point(int segment, double share) {
        if (share == 1) {
            return new Point(x[segment + 1], 0, z[segment + 1]);
        }
        return new Point(
                x[segment] + share * (x[segment + 1] - x[segment]),
                0,
                z[segment] + share * (z[segment + 1] - z[segment]));
    }

    public Section section(int segment) {
        return sections[segment];
    }

    double length(int segment) {
        return Math.sqrt(run[segment] * run[segment] + rise[segment] * rise[segment]);
    }

    BeamChain levelled() {
        return new BeamChain(x, z, sections, run, new double[run.length], flexibility, weight);
    }

    /** Returns the forces of the chain as a cantilever from its first node, under its dead load and these loads. */
    public ChainForces carry(ChainLoads loads) {
        return march(loads, 1, new BitSet());
    }

    /**
     * Sums the loads from the last node to the first.
     *
     * @param weighed 1 with the dead load, or 0
     * @param restarts nodes at which the vertical force and the moment of all that lies beyond are dropped
     */
    ChainForces march(ChainLoads loads, double weighed, BitSet restarts) {
        ChainForces forces = new ChainForces(this);
        double fx = 0;
        double fz = 0;
        double moment = 0;
        for (int node = run.length; ; node--) {
            if (restarts.get(node)) {
                fz = 0;
                moment = 0;
            }
            fx += loads.fx[node];
            fz += loads.fz[node] - weighed * weight.onNode[node];
            moment += loads.moment[node];
            if (node == 0) {
                forces.resultant = new PlaneLoad(fx, fz, moment);
                return forces;
            }
            int i = node - 1;
            fz -= weighed * weight.atEnd[i];
            forces.fx[i] = fx;
            forces.meanFz[i] = fz;
            forces.endMoment[i] = moment;
            moment += run[i] * fz - rise[i] * fx;
            forces.startMoment[i] = moment;
            fz -= weighed * weight.atStart[i];
        }
    }
}
