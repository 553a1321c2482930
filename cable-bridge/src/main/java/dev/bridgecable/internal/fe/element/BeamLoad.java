package dev.bridgecable.internal.fe.element;

import dev.bridgecable.model.Vector;

/**
 * A load of constant direction, spread evenly over part of a beam. Places are shares of its length, and equal for a
 * point load.
 *
 * @param force the whole force
 * @param moment the whole moment
 */
public record BeamLoad(double from, double to, Vector force, Vector moment) {
    private static final double[] GAUSS_POINTS = {
        0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263
    };
    private static final double[] GAUSS_WEIGHTS = {
        0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
    };

    /** A place on the beam, and the share of the load that stands for its neighbourhood. */
    interface Sample {
        void take(double place, double share);
    }

    public static BeamLoad weight(double from, double to, double total) {
        return new BeamLoad(from, to, Vector.down(total), Vector.ZERO);
    }

    /** Gauss's four points are exact for the square of a cubic, and so for mass too. */
    void sample(Sample sample) {
        for (int i = 0; i < GAUSS_POINTS.length; i++) {
            sample.take(from + (to - from) * GAUSS_POINTS[i], GAUSS_WEIGHTS[i]);
        }
    }

    BeamLoad mirrored() {
        return new BeamLoad(from, to, force.mirrored(), moment.mirrored().times(-1));
    }
}
