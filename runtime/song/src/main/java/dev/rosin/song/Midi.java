package dev.rosin.song;

/** A channel message, packed into an integer: its status byte lowest, then its two data bytes. */
public final class Midi {
    public static final int CHANNELS = 16;
    public static final int NOTE_OFF = 0x80;
    public static final int NOTE_ON = 0x90;
    public static final int KEY_PRESSURE = 0xA0;
    public static final int CONTROL = 0xB0;
    public static final int PROGRAM = 0xC0;
    public static final int CHANNEL_PRESSURE = 0xD0;
    public static final int BEND = 0xE0;

    /** Statuses from this one up belong to no channel. */
    public static final int SYSTEM = 0xF0;

    private Midi() {}

    public static int pack(int status, int data1, int data2) {
        return (status & 0xFF) | (data1 & 0x7F) << 8 | (data2 & 0x7F) << 16;
    }

    public static int status(int message) {
        return message & 0xFF;
    }

    /** The status without its channel, such as {@link #NOTE_ON}. */
    public static int command(int message) {
        return message & 0xF0;
    }

    /** From 0. */
    public static int channel(int message) {
        return message & 0x0F;
    }

    public static int data1(int message) {
        return message >> 8 & 0x7F;
    }

    public static int data2(int message) {
        return message >> 16 & 0x7F;
    }

    /** Whether it starts a note. A note-on with no velocity does not. */
    public static boolean isNoteOn(int message) {
        return command(message) == NOTE_ON && data2(message) > 0;
    }
}
