package dev.bridgecable.internal.traffic;

/** Factors by which lanes are chosen: one on LM1's uniform load and on a crowd, and one on all else. */
public record Weights(double tandem, double uniform) {
    public static final Weights EVEN = new Weights(1, 1);
}
