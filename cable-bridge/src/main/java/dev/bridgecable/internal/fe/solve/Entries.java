package dev.bridgecable.internal.fe.solve;

/** Takes the lower triangle of a symmetric matrix, entry by entry. */
interface Entries {
    void add(int row, int column, double value);
}
