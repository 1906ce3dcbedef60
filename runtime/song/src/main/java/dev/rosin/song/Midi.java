package dev.rosin.song;

/**
 * A message, packed into an integer: its status byte lowest, then its two data bytes, and its port in the highest four
 * bits. What a system-exclusive message says is packed as a {@link Setup}. No message is 0.
 */
public final class Midi {
    public static final int CHANNELS = 16;
    /** Each port has its own channels. */
    public static final int PORTS = 16;

    public static final int KEYS = 128;

    public static final int NOTE_OFF = 0x80;
    public static final int NOTE_ON = 0x90;
    public static final int KEY_PRESSURE = 0xA0;
    public static final int CONTROL = 0xB0;
    public static final int PROGRAM = 0xC0;
    public static final int CHANNEL_PRESSURE = 0xD0;
    public static final int BEND = 0xE0;

    /** Statuses from this one up belong to no channel. */
    public static final int SYSTEM = 0xF0;

    private static final int PORT_SHIFT = 28;

    private Midi() {}

    public static int pack(int status, int data1, int data2) {
        return (status & 0xFF) | (data1 & 0x7F) << 8 | (data2 & 0x7F) << 16;
    }

    public static int control(int channel, int controller, int value) {
        return pack(CONTROL + channel, controller, value);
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

    /** From 0. For a clock's messages it tells the senders apart. */
    public static int port(int message) {
        return message >>> PORT_SHIFT;
    }

    public static int onPort(int port, int message) {
        return port << PORT_SHIFT | (message & ((1 << PORT_SHIFT) - 1));
    }

    /** Its channel, counted through all the ports. */
    public static int part(int message) {
        return port(message) * CHANNELS + channel(message);
    }

    /** Whether it is a channel message of MIDI's own, and neither a system message nor a {@link Setup}. */
    public static boolean isChannelMessage(int message) {
        return status(message) >= NOTE_OFF && status(message) < SYSTEM;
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

    /** The message that ends the note of a note-on, or of another note-off. */
    public static int noteOff(int message) {
        return onPort(port(message), pack(NOTE_OFF + channel(message), data1(message), 0));
    }
}
