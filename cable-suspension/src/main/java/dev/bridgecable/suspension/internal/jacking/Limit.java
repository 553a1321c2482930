package dev.bridgecable.suspension.internal.jacking;

import java.util.Locale;

/** What a plan keeps at each saddle. Each is used by a signed share, which must stay between -1 and 1. */
enum Limit {
    MAX_TOWER_DEFLECTION,
    MIN_SLIP_SAFETY;

    /** Returns its key in files. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
