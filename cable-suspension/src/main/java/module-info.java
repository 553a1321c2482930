import org.jspecify.annotations.NullMarked;

/** Earth-anchored suspension bridges. */
@NullMarked
module dev.bridgecable.suspension {
    requires transitive dev.bridgecable.bridge;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;

    exports dev.bridgecable.suspension;
}
