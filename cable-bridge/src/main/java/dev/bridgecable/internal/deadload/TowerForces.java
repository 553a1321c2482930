package dev.bridgecable.internal.deadload;

import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.model.Numbers;

/** A tower under dead load. */
public record TowerForces(TowerAxis axis, ChainForces forces) implements SolvedTower {
    /** Returns this, or refuses a compression that would leave it no length. */
    public TowerForces uncrushed() {
        forces.requireUncrushed("tower", axis.place());
        return this;
    }

    @Override
    public String name() {
        return axis.name();
    }

    @Override
    public double topCompression() {
        int last = axis.chain().segmentCount() - 1;
        return forces.compression(last, forces.end(last).fz());
    }

    @Override
    public double baseCompression() {
        return forces.compression(0, forces.start(0).fz());
    }

    @Override
    public double baseMoment() {
        return 0 - forces.moment(0);
    }

    @Override
    public double unstressedHeight() {
        return forces.unstressedLength();
    }

    @Override
    public String toString() {
        return "Tower[" + name() + ", baseCompression=" + Numbers.significant(baseCompression(), 6) + ", baseMoment="
                + Numbers.significant(baseMoment(), 6) + "]";
    }
}
