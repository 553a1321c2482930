package dev.bridgecable.suspension;

import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.CableLayout;

/** How the finished shape is found. */
public enum SuspensionMethod {
    /** Elastic catenaries between the hangers, over circular saddles: exact. */
    CATENARY,
    /** Straight elastic bars between the hangers, on point saddles (Dong et al. 2020, eqs 12 to 16). */
    NODAL_LINE,
    /** Each span's whole load spread evenly over it, on point saddles (Dong et al. 2020, eqs 1 to 4). */
    PARABOLA;

    Design design(CableLayout layout) {
        return switch (this) {
            case CATENARY -> Design.exact(layout);
            case NODAL_LINE -> Design.nodalLine(layout);
            case PARABOLA -> Design.parabola(layout);
        };
    }
}
