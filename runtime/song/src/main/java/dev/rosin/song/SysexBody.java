package dev.rosin.song;

import java.util.function.IntConsumer;

/** The bytes between the start and the end of a system-exclusive message, and the ways in which they spell numbers. */
final class SysexBody {
    /** The byte that means no offset. */
    static final int MIDDLE = 0x40;

    private final byte[] bytes;
    private int size;
    private boolean overflowed;

    SysexBody(int capacity) {
        bytes = new byte[capacity];
    }

    /** A byte that counts semitones from the middle, as a {@link Setup}'s value. */
    static int semitones(int value) {
        return Setup.CENTRE + value - MIDDLE;
    }

    /** Cents, as a {@link Setup}'s value. */
    static int cents(double cents) {
        return Setup.CENTRE + (int) Math.round(cents * Setup.CENTRE / 100);
    }

    /** GS and XG pan at random for 0, which is taken as the middle. */
    static int pan(int channel, int value) {
        return Midi.control(channel, Controller.PAN, value == 0 ? MIDDLE : value);
    }

    static void leaveOutUnless(boolean changesNothing, Omission omission, IntConsumer out) {
        if (!changesNothing) {
            out.accept(omission.pack());
        }
    }

    void clear() {
        size = 0;
        overflowed = false;
    }

    void add(int value) {
        overflowed |= size == bytes.length;
        if (!overflowed) {
            bytes[size++] = (byte) value;
        }
    }

    boolean isWhole() {
        return size > 0 && !overflowed;
    }

    int size() {
        return size;
    }

    /** It is 0 past the end. */
    int at(int index) {
        return index < size ? bytes[index] : 0;
    }

    /** Two bytes, the higher first. */
    int pair(int index) {
        return at(index) << 7 | at(index + 1);
    }

    /** GS's and XG's master tuning: four nibbles that count tenths of a cent from 1,024. */
    int masterTuning(int index) {
        int tenths = 0;
        for (int i = 0; i < 4; i++) {
            tenths = tenths << 4 | (at(index + i) & 0xF);
        }
        return Setup.MASTER_TUNING.pack(cents((tenths - 0x400) / 10.0));
    }
}
