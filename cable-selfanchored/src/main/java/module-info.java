import org.jspecify.annotations.NullMarked;

/** Self-anchored bridges, and live load by deflection theory. */
@NullMarked
module dev.bridgecable.selfanchored {
    requires transitive dev.bridgecable.bridge;

    exports dev.bridgecable.selfanchored;
    exports dev.bridgecable.selfanchored.deflection;
}
