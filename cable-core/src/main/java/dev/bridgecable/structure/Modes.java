package dev.bridgecable.structure;

import dev.bridgecable.internal.service.NaturalModes;
import dev.bridgecable.model.Result;
import java.util.List;

/** The lowest natural modes of a structure. Immutable. Methods may be added, here and in its parts. */
public sealed interface Modes extends Result permits NaturalModes {
    /** Returns them by rising frequency. */
    List<Mode> list();

    /** Where most of a mode's kinetic energy is. The first four are the girder's. More may be added. */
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

        /** Returns where most of its kinetic energy is. */
        ModeType type();

        /** Returns its effective mass along {@code X}, {@code Y} or {@code Z}, as a share of the whole mass. */
        double effectiveMass(Freedom axis);

        /** Returns its shape, scaled to unit modal mass. */
        ModeShape shape();
    }
}
