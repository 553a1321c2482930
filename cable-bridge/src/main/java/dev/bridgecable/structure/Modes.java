package dev.bridgecable.structure;

import dev.bridgecable.internal.service.NaturalModes;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Result;
import java.util.List;

/** The lowest natural modes of a structure. Immutable. Methods may be added, here and in its parts. */
public sealed interface Modes extends Result permits NaturalModes {
    /** Returns them by rising frequency. */
    List<Mode> list();

    /**
     * The girder's chief movement, if the girder has a third of the kinetic energy; else the towers or the cables, whichever
     * have more. More may be added.
     */
    enum ModeType {
        LONGITUDINAL,
        LATERAL,
        VERTICAL,
        TORSION,
        TOWER,
        CABLE
    }

    /** One mode. */
    sealed interface Mode permits NaturalModes.Found {
        /** Returns its frequency [Hz]. */
        double frequency();

        /** Returns what kind of movement it is. */
        ModeType type();

        /** Returns its effective mass along {@code X}, {@code Y} or {@code Z}, as a share of the whole mass. */
        double effectiveMass(Freedom axis);

        /** Returns its shape, at a modal mass {@code Σ m u²} of 1 [mass · length²], where mass is weight over gravity. */
        ModeShape shape();
    }
}
