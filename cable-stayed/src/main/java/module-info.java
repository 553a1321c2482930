import org.jspecify.annotations.NullMarked;

/** Stay cables. */
@NullMarked
module dev.bridgecable.stayed {
    requires transitive dev.bridgecable.bridge;
    requires commons.math3;

    exports dev.bridgecable.stayed;
}
