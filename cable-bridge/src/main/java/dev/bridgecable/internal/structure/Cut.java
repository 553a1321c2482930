package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Vector;

/** A cut through a beam's end: its turned axes, and what the part beyond exerts on the part before. */
public record Cut(int node, Vector along, Vector side, Vector up, Vector force, Vector moment) {
    public static Cut of(Solution solution, int member, boolean atStart) {
        Beam beam = (Beam) solution.mesh().members().get(member).element();
        int node = atStart ? beam.start() : beam.end();
        Rotation turn = solution.turn(node);
        return new Cut(
                node,
                turn.turn(beam.chord().direction()),
                turn.turn(beam.side()),
                turn.turn(beam.up()),
                atStart ? solution.pullAtStart(member) : solution.pullAtEnd(member),
                atStart ? solution.momentAtStart(member) : solution.momentAtEnd(member));
    }

    public double sagging() {
        return -moment.dot(side);
    }

    public double shear() {
        return -force.dot(up);
    }

    public double compression() {
        return -force.dot(along);
    }
}
