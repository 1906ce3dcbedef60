package dev.rosin.live;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * A wait-free queue of integers from one thread to one other. Writes and reads take effect in batches, so a record of
 * several integers is seen whole or not at all. The caller checks for room.
 */
final class IntQueue implements IntConsumer, IntSupplier {
    private final int[] ring;
    private volatile long published;
    private volatile long released;
    private long written;
    private long read;

    IntQueue(int leastCapacity) {
        ring = new int[Integer.highestOneBit(leastCapacity - 1) << 1];
    }

    int room() {
        return (int) (ring.length - (written - released));
    }

    @Override
    public void accept(int value) {
        ring[(int) written++ & (ring.length - 1)] = value;
    }

    void publish() {
        published = written;
    }

    /** Writes and publishes one integer, and returns whether there was room. */
    boolean offer(int value) {
        if (room() == 0) {
            return false;
        }
        accept(value);
        publish();
        return true;
    }

    int available() {
        return (int) (published - read);
    }

    int peek() {
        return ring[(int) read & (ring.length - 1)];
    }

    @Override
    public int getAsInt() {
        return ring[(int) read++ & (ring.length - 1)];
    }

    /** Gives the room of what was read back to the writer. */
    void release() {
        if (released != read) {
            released = read;
        }
    }
}
