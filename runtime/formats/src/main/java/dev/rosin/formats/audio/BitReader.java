package dev.rosin.formats.audio;

import java.nio.ByteBuffer;

/** Reads bits from a buffer, the highest first. One thread uses it. */
final class BitReader {
    /** The bits do not follow the format, or run out. */
    static final class Damaged extends Exception {
        Damaged() {
            super(null, null, false, false);
        }
    }

    private final ByteBuffer bytes;
    private int next;
    private long held;
    private int heldCount;

    BitReader(ByteBuffer bytes, int start) {
        this.bytes = bytes;
        next = start;
    }

    static void require(boolean holds) throws Damaged {
        if (!holds) {
            throw new Damaged();
        }
    }

    /** Up to 56 bits. */
    long unsigned(int count) throws Damaged {
        while (heldCount < count) {
            require(next < bytes.limit());
            held = held << Byte.SIZE | (bytes.get(next++) & 0xFF);
            heldCount += Byte.SIZE;
        }
        heldCount -= count;
        return held >>> heldCount & ((1L << count) - 1);
    }

    /** Up to 31 bits. */
    int field(int count) throws Damaged {
        return (int) unsigned(count);
    }

    long signed(int count) throws Damaged {
        return unsigned(count) << -count >> -count;
    }

    /** How many zeros come before the next one. */
    int unary() throws Damaged {
        int zeros = 0;
        while (unsigned(1) == 0) {
            zeros++;
        }
        return zeros;
    }

    /** Skips what is left of a byte, and gives the position of the next. */
    int align() {
        heldCount = 0;
        return next;
    }
}
