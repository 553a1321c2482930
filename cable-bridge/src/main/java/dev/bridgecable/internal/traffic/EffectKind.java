package dev.bridgecable.internal.traffic;

import dev.bridgecable.structure.Measure;
import java.util.List;

/** What an influence line is of, as far as any code asks. */
public enum EffectKind {
    /** The girder's sagging moment. HL-93 tries two trucks for its least value, where the line's net area is negative. */
    GIRDER_MOMENT,
    /** The girder's shear, or the reaction at its first or last bearing: JTG D60's concentrated load is larger. */
    SHEAR,
    /** The reaction at an inner bearing: that larger load, and HL-93's two trucks. */
    INNER_REACTION,
    /** A movement or a turn, which takes no impact. */
    MOVEMENT,
    OTHER;

    /** Returns that of a measure on a girder whose bearings have these names, from the left. */
    public static EffectKind of(Measure measure, List<String> bearings) {
        return switch (measure.quantity()) {
            case MOMENT -> GIRDER_MOMENT;
            case SHEAR -> SHEAR;
            case REACTION, SINGLE_REACTION ->
                bearings.indexOf(measure.name()) > 0 && bearings.indexOf(measure.name()) < bearings.size() - 1
                        ? INNER_REACTION
                        : SHEAR;
            default -> measure.quantity().isMovement() ? MOVEMENT : OTHER;
        };
    }
}
