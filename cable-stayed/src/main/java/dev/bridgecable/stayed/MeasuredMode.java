package dev.bridgecable.stayed;

/**
 * One frequency of a surveyed cable, beside the model's at the fitted tension.
 *
 * @param mode its rank in the cable's plane, from 1
 * @param measured [1/time]
 * @param fitted [1/time]
 */
public record MeasuredMode(int mode, double measured, double fitted) {}
