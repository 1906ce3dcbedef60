package dev.rosin.song;

/** The numbers of the controllers that Rosin gives a meaning. */
public final class Controller {
    public static final int COUNT = 128;

    public static final int BANK = 0;
    public static final int MODWHEEL = 1;
    public static final int BREATH = 2;
    public static final int PORTAMENTO_TIME = 5;
    public static final int DATA_HIGH = 6;
    public static final int VOLUME = 7;
    public static final int PAN = 10;
    public static final int EXPRESSION = 11;
    public static final int BANK_LOW = 32;
    public static final int DATA_LOW = 38;
    public static final int SUSTAIN = 64;
    public static final int PORTAMENTO = 65;
    public static final int SOSTENUTO = 66;
    public static final int SOFT = 67;
    public static final int TIMBRE = 74;
    public static final int PORTAMENTO_SOURCE = 84;
    public static final int REVERB_SEND = 91;
    public static final int CHORUS_SEND = 93;
    public static final int UNREGISTERED_LOW = 98;
    public static final int UNREGISTERED_HIGH = 99;
    public static final int REGISTERED_LOW = 100;
    public static final int REGISTERED_HIGH = 101;
    public static final int ALL_SOUND_OFF = 120;
    public static final int RESET_ALL = 121;

    /** This and the mode messages above it all let go of the keys. */
    public static final int ALL_NOTES_OFF = 123;

    public static final int MONO = 126;
    public static final int POLY = 127;

    private Controller() {}

    /** What {@link #RESET_ALL} sets a controller to, as RP-015 lists it; or -1 for one that it leaves alone. */
    public static int afterReset(int controller) {
        return switch (controller) {
            case MODWHEEL, SUSTAIN, PORTAMENTO, SOSTENUTO, SOFT -> 0;
            case EXPRESSION, UNREGISTERED_LOW, UNREGISTERED_HIGH, REGISTERED_LOW, REGISTERED_HIGH -> 127;
            default -> -1;
        };
    }
}
