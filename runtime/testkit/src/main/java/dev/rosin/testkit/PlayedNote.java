package dev.rosin.testkit;

/**
 * A note that came out of a note port.
 *
 * @param end in seconds, as {@code start} is; infinite if it never ended
 * @param velocity from 1 to 127
 * @param channel from 1
 */
public record PlayedNote(double start, double end, int key, int velocity, int channel) {}
