package dev.bridgecable.parts;

/** What a member is in its bridge. Temperatures, the types of modes and an export's layers select members by it. More may be added. */
public enum Group {
    CABLE,
    HANGER,
    STAY,
    GIRDER,
    TOWER,
    /** A spring or a prop. */
    SUPPORT
}
