package dev.bridgecable.tools.internal.record;

/**
 * What a record's file may leave open.
 *
 * @param sampleRate [Hz], or NaN
 * @param channel a heading or a number from 1, or empty
 */
public record RecordOptions(double sampleRate, String channel) {}
