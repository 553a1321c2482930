package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.FrameLoads;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.internal.deadload.TreeForces;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;

/** A tower on its foundation, with nothing but its two saddles, both loaded alike. Forces are those of one cable. Immutable. */
public record TowerAlone(Frame frame, TowerFrame tower, Mount saddle) {
    /** The share of its height by which it is pushed, which leaves it linear to eight digits. */
    private static final double PUSH = 1e-4;

    /** Returns the saddle's fall for each unit of load. */
    public double sinking() {
        double load = 1e-6 * tower.tower().legs().get(0).section().axialStiffness();
        return (move(0, Vector.Z.times(load)).z() - move(0, Vector.down(load)).z()) / (2 * load);
    }

    /** Returns the force along x for each unit of the saddle's movement, under a load on it. It is negative if the cable must hold the tower up. */
    public double stiffness(double load) {
        double force = guy(load) * PUSH * height();
        return 2
                        * force
                        / (move(load, Vector.X.times(force)).x()
                                - move(load, Vector.X.times(-force)).x())
                - guy(load);
    }

    /** Returns the force with which it pushes a held saddle, once it carries nothing of a finished state but the cable's force. */
    public Vector released(TreeForces finished, Vector cable) {
        MeshBuilder mesh = Mesh.symmetric();
        int node = add(mesh, finished, cable);
        double stiffness =
                BearingMesh.rigid(Freedom.Z, tower.tower().legs().get(0).section(), height());
        mesh.spring(node, Dof.X, stiffness, 0).spring(node, Dof.Z, stiffness, 0);
        return Solution.of(mesh.build()).movement(node).with(1, 0).times(stiffness);
    }

    public double height() {
        return saddle.point().z() - tower.tower().baseZ();
    }

    private Vector move(double load, Vector push) {
        FrameLoads loads = new FrameLoads(frame);
        saddle.load(loads, Vector.down(load));
        MeshBuilder mesh = Mesh.symmetric();
        int node = add(mesh, tower.carry(frame, loads), Vector.down(load).plus(push));
        return Solution.of(mesh.spring(node, Dof.X, push.x() == 0 ? 0 : guy(load), 0)
                        .build())
                .movement(node);
    }

    /** A spring that keeps it standing under any load that does not buckle it with its top held. */
    private double guy(double load) {
        Section foot = tower.tower().legs().get(0).section();
        return (100 * Math.abs(load) + foot.modulus() * foot.inertia().orElseThrow() / (height() * height()))
                / height();
    }

    private int add(MeshBuilder mesh, TreeForces forces, Vector load) {
        int top = new TowerMesh(mesh, forces, true, tower, Division.USUAL, Double.NaN).part.top();
        int node = mesh.twinned(true).arm(top, saddle.point());
        mesh.force(node, load);
        return node;
    }
}
