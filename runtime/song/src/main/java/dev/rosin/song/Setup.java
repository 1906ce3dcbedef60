package dev.rosin.song;

/**
 * What system-exclusive messages set, whichever standard they are of. Each is packed as a {@link Midi} message with a
 * status below 128 and a value of 14 bits, so it goes wherever a controller does.
 */
public enum Setup {
    /** Returns its port to the start. The value is a {@link Standard}'s ordinal. */
    RESET,
    /** From 0 to {@link #FULL_VOLUME}. */
    MASTER_VOLUME,
    /** A semitone to either side of {@link #CENTRE}. */
    MASTER_TUNING,
    /** Semitones from {@link #CENTRE}. */
    MASTER_KEY_SHIFT,
    /** The tuning that the next two change: its bank in the high seven bits, and its program in the low. */
    TUNING_PROGRAM,
    /** The key that the next changes in the high seven bits, and the semitone that it is to sound in the low. */
    TUNING_KEY,
    /** How far above that semitone it sounds, out of 2<sup>14</sup>. */
    TUNING_FRACTION,
    /** 1 if its channel is a drum part. This and the next three are for one channel. */
    DRUM_PART,
    /** Semitones from {@link #CENTRE}. */
    KEY_SHIFT,
    /** Semitones. */
    BEND_RANGE,
    /** The offset of one {@linkplain #pitchClass pitch class}: a semitone to either side of {@link #CENTRE}. */
    SCALE_TUNING,
    /** Something that Rosin does not do. The value is an {@link Omission}'s ordinal. */
    LEFT_OUT;

    /** Whose rules a reset has chosen. They differ in the banks that hold drums. */
    public enum Standard {
        NONE,
        GM1,
        GM2,
        GS,
        XG
    }

    public static final int CENTRE = 0x2000;

    /** Most senders fill only the high seven bits. */
    public static final int FULL_VOLUME = 127 << 7;

    public static final int PITCH_CLASSES = 12;

    private static final int STATUS = 0x10;
    private static final int FOR_LATER_NOTES = 0x20;
    private static final int KIND_SHIFT = 22;

    /** A scale tuning has a kind for each pitch class, from this one on. */
    private static final int FIRST_PITCH_CLASS = 16;

    private static final Setup[] ALL = values();

    /** Whether a message is one of these. */
    public static boolean is(int message) {
        return Midi.status(message) < Midi.NOTE_OFF;
    }

    public static Setup of(int message) {
        return kind(message) >= FIRST_PITCH_CLASS ? SCALE_TUNING : ALL[kind(message)];
    }

    public static int value(int message) {
        return message >> Byte.SIZE & 0x3FFF;
    }

    /** From 0 for C. */
    public static int pitchClass(int message) {
        return kind(message) - FIRST_PITCH_CLASS;
    }

    /** Whether a change of tuning also moves the notes that sound already. */
    public static boolean isImmediate(int message) {
        return (message & FOR_LATER_NOTES) == 0;
    }

    /** Whether a message is this one. */
    public boolean matches(int message) {
        return is(message) && of(message) == this;
    }

    /** The message for a whole port. */
    public int pack(int value) {
        return pack(0, value);
    }

    public int pack(int channel, int value) {
        return pack(ordinal(), channel, value);
    }

    static int scaleTuning(int channel, int pitchClass, int value) {
        return pack(FIRST_PITCH_CLASS + pitchClass, channel, value);
    }

    static int immediateIf(boolean immediate, int message) {
        return immediate ? message : message | FOR_LATER_NOTES;
    }

    private static int pack(int kind, int channel, int value) {
        return kind << KIND_SHIFT | Math.max(0, Math.min(0x3FFF, value)) << Byte.SIZE | STATUS | channel;
    }

    private static int kind(int message) {
        return message >> KIND_SHIFT & 0x3F;
    }
}
