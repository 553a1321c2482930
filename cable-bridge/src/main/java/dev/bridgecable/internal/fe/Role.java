package dev.bridgecable.internal.fe;

/** What a member is in the bridge. It picks its temperature and its layer in an export; the engine ignores it. */
public enum Role {
    CABLE,
    HANGER,
    STAY,
    GIRDER,
    TOWER,
    SUPPORT
}
