package dev.bridgecable.internal.staging;

import dev.bridgecable.structure.Stage;

/**
 * How far each weight has gone from bare, at 0, to finished, at 1.
 *
 * @param ballast the share of the girder's further dead loads that is in place whatever the girder weighs
 */
record Weights(double cable, double girder, double ballast) {
    static final Weights BARE = new Weights(0, 0, 0);

    Weights after(Stage stage) {
        Weights next = this;
        for (Stage.Change change : stage.changes()) {
            next = new Weights(
                    change instanceof Stage.CableWeight weight ? share(weight.finished()) : next.cable,
                    change instanceof Stage.GirderWeight weight ? share(weight.finished()) : next.girder,
                    change instanceof Stage.Ballast given ? share(given.inPlace()) : next.ballast);
        }
        return next;
    }

    /** Returns the share of the girder's further dead loads. */
    double further() {
        return Math.max(girder, ballast);
    }

    /** Returns those at a share of the way to others. */
    Weights toward(Weights end, double share) {
        return new Weights(
                between(cable, end.cable, share),
                between(girder, end.girder, share),
                between(further(), end.further(), share));
    }

    static double between(double start, double end, double share) {
        return (1 - share) * start + share * end;
    }

    private static double share(boolean whole) {
        return whole ? 1 : 0;
    }
}
