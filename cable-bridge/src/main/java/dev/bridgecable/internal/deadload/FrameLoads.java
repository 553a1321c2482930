package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import org.jspecify.annotations.Nullable;

/** The loads on the nodes of a frame, while they are collected. */
public final class FrameLoads {
    private final Frame frame;

    /** By tree, six for each node; null while it has none. */
    private final double[] @Nullable [] values;

    public FrameLoads(Frame frame) {
        this.frame = frame;
        values = new double[frame.towers().size() + 1][];
    }

    public FrameLoads add(Joint joint, Wrench load) {
        double[] tree = on(joint.tree());
        load.force().addTo(tree, 6 * joint.node(), 1);
        load.moment().addTo(tree, 6 * joint.node() + 3, 1);
        return this;
    }

    /** Adds a load that acts at a point, on a rigid arm from a node. */
    public FrameLoads add(Joint joint, Point at, Wrench load) {
        return add(joint, load.onArm(Vector.between(frame.position(joint), at)));
    }

    void add(double factor, FrameLoads other) {
        for (int tree = 0; tree < values.length; tree++) {
            if (other.reaches(tree)) {
                LeastSquares.addTo(on(tree), factor, other.on(tree), 0);
            }
        }
    }

    boolean reaches(int tree) {
        return values[tree] != null;
    }

    double[] on(int tree) {
        double[] loads = values[tree];
        if (loads == null) {
            loads = new double[6 * frame.tree(tree).nodeCount()];
            values[tree] = loads;
        }
        return loads;
    }

    FrameLoads copy() {
        FrameLoads copy = new FrameLoads(frame);
        copy.add(1, this);
        return copy;
    }
}
