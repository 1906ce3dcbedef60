package dev.rosin.api;

/**
 * Floats that a module writes and reads at any place. Each voice has its own, and a note starts with zeros. All reads
 * of one sample come before its writes, so a loop through a buffer needs no other delay.
 */
public interface Buffer {
    int size();

    /** What earlier samples left at an index, which is held within the buffer. {@link Position} reads between two. */
    Signal at(IntSignal index);

    /** Writes on the samples on which a condition holds, unless the index is outside. Of two writes, the later wins. */
    void write(IntSignal index, Signal value, Condition when);

    /** Writes on every sample. */
    default void write(IntSignal index, Signal value) {
        write(index, value, Condition.always());
    }
}
