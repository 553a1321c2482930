package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.selfanchored.deflection.internal.FeComparer;
import dev.bridgecable.selfanchored.deflection.internal.report.FeTables;
import java.util.List;

/**
 * One load case or envelope by the theory and by the FE model. Moments and deflections are extremes over the stations.
 * For an envelope, each FE figure is for the placement that governs it in the theory. Immutable.
 */
public final class FeComparison {
    private final FeComparer.Figures figures;

    FeComparison(FeComparer.Figures figures) {
        this.figures = figures;
    }

    /** Returns the name of the load case or traffic. */
    public String name() {
        return figures.name();
    }

    /** Returns the greatest sagging moment [force · length]. */
    public FeValue momentMax() {
        return new FeValue(figures.momentMax());
    }

    /** Returns the greatest hogging moment [force · length], which is negative. */
    public FeValue momentMin() {
        return new FeValue(figures.momentMin());
    }

    /** Returns the greatest downward deflection [length]. */
    public FeValue deflectionMax() {
        return new FeValue(figures.deflectionMax());
    }

    /** Returns Hp [force], for an envelope its greatest. The FE model's is in the middle of the main span. */
    public FeValue horizontalForce() {
        return new FeValue(figures.horizontalForce());
    }

    @Override
    public String toString() {
        return FeTables.text(List.of(this));
    }
}
