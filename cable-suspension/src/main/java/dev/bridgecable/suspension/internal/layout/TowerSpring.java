package dev.bridgecable.suspension.internal.layout;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.TowerAlone;
import dev.bridgecable.model.NoSolutionException;
import java.util.stream.DoubleStream;

/** A frame, a taper or a tower on springs, as a spring along x whose top stays level. Its stiffness is a parabola in the load. */
public final class TowerSpring implements Column {
    private final TowerAlone tower;
    private final double range;

    /** The stiffness under no load, half the range and all of it; none if the tower buckles. */
    private final Lazy<double[]> samples = new Lazy<>(this::sample);

    public TowerSpring(TowerAlone tower, double range) {
        this.tower = tower;
        this.range = range;
    }

    @Override
    public Column upTo(double load) {
        return new TowerSpring(tower, load);
    }

    @Override
    public BeamColumn.Stiffness under(double load) {
        double[] k = carries(load) ? samples.get() : new double[3];
        double share = load / range;
        double lean = k[0] + share * (4 * k[1] - 3 * k[0] - k[2]) + 2 * share * share * (k[0] - 2 * k[1] + k[2]);
        return new BeamColumn.Stiffness(
                lean, 0, BearingMesh.RIGID * (Math.abs(k[0]) * height() + Math.abs(range)) * height());
    }

    @Override
    public BeamColumn.Stiffness softening(double load) {
        return new BeamColumn.Stiffness(
                (under(load + range).lean() - under(load - range).lean()) / (2 * range), 0, 0);
    }

    @Override
    public boolean carries(double load) {
        return samples.get().length > 0;
    }

    @Override
    public double height() {
        return tower.height();
    }

    private double[] sample() {
        try {
            return DoubleStream.of(0, range / 2, range).map(tower::stiffness).toArray();
        } catch (NoSolutionException buckled) {
            return new double[0];
        }
    }
}
