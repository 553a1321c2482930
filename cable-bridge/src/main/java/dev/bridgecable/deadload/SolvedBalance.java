package dev.bridgecable.deadload;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.StateLimit;
import dev.bridgecable.parts.Balance;
import java.util.List;

/** How a dead-load state was chosen: its bending, and the limits that shape it. Immutable. Methods may be added. */
public sealed interface SolvedBalance permits DeadLoadState {
    /** Returns {@code J = ∫M²/EI} along the girder and a cable-stayed bridge's towers [force · length]. */
    double bendingEnergy();

    /** Returns the limits of the {@link Balance} that the state just keeps. */
    List<BindingLimit> binding();

    /** One limit on one cable, pair of neighbours or bearing. */
    sealed interface BindingLimit permits StateLimit {
        /** Returns the limit's key in files, such as {@code max_step}. */
        String key();

        /** Returns what it limits, such as {@code span 2, hanger 1} or {@code bearing P1}. */
        String member();
    }
}
