package dev.bridgecable.suspension.internal.layout;

/** One cable's share of a tower that is a member, as its top answers to the saddle. */
public interface Column {
    /** Returns the stiffness under a downward load. A stiffness, since a cable commonly holds a tower whose load would buckle it if it stood free, and there its flexibility passes through infinity. */
    BeamColumn.Stiffness under(double load);

    /** Returns the derivative of {@link #under} by the load. */
    BeamColumn.Stiffness softening(double load);

    /** Returns whether it carries a load without buckling, while its top is held in place. */
    boolean carries(double load);

    double height();

    /** Returns it ready for loads up to the finished one. */
    default Column upTo(double load) {
        return this;
    }
}
