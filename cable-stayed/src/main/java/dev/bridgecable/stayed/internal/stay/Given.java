package dev.bridgecable.stayed.internal.stay;

import java.util.Locale;

/** The one quantity that fixes a stay's shape. */
public enum Given {
    TOWER_TENSION,
    DECK_TENSION,
    HORIZONTAL_FORCE,
    DECK_VERTICAL_FORCE,
    UNSTRESSED_LENGTH,
    FREQUENCY,
    SAG;

    /** Returns its key in files and messages. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
