package dev.bridgecable.internal.traffic;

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
    OTHER
}
