package dev.rosin.modules.scheduler;

import dev.rosin.plan.NoteQuery;
import dev.rosin.song.HeldKeys;
import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import java.util.Arrays;

/** What MIDI has said on one channel: its keys, pedals, wheels, program and tuning. */
final class Channel {
    /** The registered parameters. */
    static final int BEND_RANGE = 0;

    static final int TUNING_PROGRAM = 3;
    static final int MPE_ZONE = 6;
    private static final int FINE_TUNING = 1;
    private static final int COARSE_TUNING = 2;
    private static final int TUNING_BANK = 4;
    private static final int NO_PARAMETER = 0x3FFF;

    static final float MIDDLE_TIMBRE = 64 / 127f;
    static final int NONE = -1;

    private static final int CENTRE = 0x2000;
    private static final int GENERAL_MIDI_DRUMS = 9;
    private static final int GM2_DRUM_BANK = 120;
    private static final int GM2_MELODY_BANK = 121;
    private static final int XG_EFFECTS_KIT_BANK = 126;
    private static final int XG_DRUM_BANK = 127;

    /** Where a SoundFont has its drums. */
    private static final int DRUM_BANK = 128;

    final MidiPort port;
    final ChannelHistory history = new ChannelHistory();

    /** Within its port. */
    final int number;

    /** The channel whose pedals, wheels and volume act on this one too: under MPE its zone's, else itself. */
    Channel manager = this;

    int bank;
    int program;
    boolean drums;
    boolean mono;
    boolean sustain;
    boolean sostenuto;
    boolean soft;
    boolean portamento;
    int portamentoTime;

    /** The key that the next note is to slide from, or {@link #NONE}. */
    int portamentoSource;

    float pressure;
    float modwheel;
    float timbre;
    int keyShift;

    /** Its bank and program, or {@link #NONE}. */
    int tuningProgram;

    /** In semitones, for each pitch class. */
    final float[] scaleTuning = new float[Setup.PITCH_CLASSES];

    /** The pitch of its latest note, for the next to glide from; NaN before the first. */
    double lastPitch;

    private final HeldKeys keys;

    /** For each key that is down and was played, which strike it was; else 0. */
    private final long[] order = new long[Midi.KEYS];

    /** The bank as it was at the last program change. */
    private int programBank;

    private int bend;
    private int parameter;
    private final int[] parameters = new int[MPE_ZONE + 1];

    /** It is of no use until it is {@linkplain #reset reset}. */
    Channel(MidiPort port, int number, double rate) {
        this.port = port;
        this.number = number;
        keys = new HeldKeys(rate);
    }

    /** Its number, counted through all the ports. */
    int part() {
        return port.number * Midi.CHANNELS + number;
    }

    /** Whether what is said on another channel acts on this one. */
    boolean follows(Channel other) {
        return this == other || manager == other;
    }

    void reset(int bendSemitones) {
        manager = this;
        history.reset();
        drums = number == GENERAL_MIDI_DRUMS;
        bank = drums && port.standard == Setup.Standard.XG ? XG_DRUM_BANK : 0;
        program = 0;
        programBank = 0;
        mono = false;
        portamentoTime = 0;
        timbre = MIDDLE_TIMBRE;
        keyShift = 0;
        tuningProgram = NONE;
        lastPitch = Double.NaN;
        Arrays.fill(scaleTuning, 0);
        Arrays.fill(parameters, 0);
        parameters[FINE_TUNING] = CENTRE;
        parameters[COARSE_TUNING] = CENTRE;
        setBendRange(bendSemitones << 7);
        resetControllers();
        liftAll();
    }

    /** As RP-015 lists them. Sound controllers such as the timbre stay. */
    void resetControllers() {
        bend = CENTRE;
        parameter = NO_PARAMETER;
        sustain = false;
        sostenuto = false;
        soft = false;
        portamento = false;
        portamentoSource = NONE;
        pressure = 0;
        modwheel = 0;
    }

    /** The bank counts from now on. GM1 has no banks, and GS has its own message for drums. */
    void changeProgram(int next) {
        program = next;
        programBank = bank == GM2_MELODY_BANK ? 0 : bank;
        drums = switch (port.standard) {
            case XG -> bank >= XG_EFFECTS_KIT_BANK;
            case GM2, NONE -> bank == GM2_DRUM_BANK || (drums && bank != GM2_MELODY_BANK);
            case GM1, GS -> drums;
        };
    }

    /** {@code strike} is above 0 if the key is to be played. */
    void press(int key, long time, long strike) {
        keys.press(key, time);
        manager.history.strike(key);
        order[key] = Math.max(order[key], strike);
    }

    /** Returns whether the key is now up. */
    boolean lift(int key, long time) {
        boolean up = keys.lift(key, time);
        order[key] = up ? 0 : order[key];
        return up;
    }

    void liftAll() {
        keys.liftAll();
        Arrays.fill(order, 0);
    }

    boolean isDown(int key) {
        return order[key] > 0;
    }

    /** The key that went down last among those that still are, or {@link #NONE}. */
    int latestKey() {
        int latest = 0;
        for (int key = 1; key < order.length; key++) {
            latest = order[key] > order[latest] ? key : latest;
        }
        return isDown(latest) ? latest : NONE;
    }

    /** What a module wants to know of a note that starts now. */
    int answer(NoteQuery query, Note note) {
        return switch (query.topic()) {
            case KEY -> note.soundingKey;
            case PROGRAM -> manager.program;
            case BANK -> manager.drums ? DRUM_BANK : manager.programBank;
            case CONTROLLER -> (history.controller(query.from()) < 0 ? manager : this).history.controller(query.from());
            case LAST_KEY_IN -> manager.history.lastKeyIn(query.from(), query.to());
            case REPEATS -> manager.history.repeats(note.key);
            case OTHERS_DOWN -> keysDown() - 1;
        };
    }

    /** Where a controller stands, from 0 to 1; or {@code untouched} before it first moves. */
    float position(int controller, float untouched) {
        int value = history.controller(controller);
        return value < 0 ? untouched : value / 127f;
    }

    private int keysDown() {
        int count = 0;
        for (int key = 0; key < Midi.KEYS; key++) {
            count += isDown(key) ? 1 : 0;
        }
        return count;
    }

    void bend(int value) {
        bend = value;
    }

    /** Semitones of bend and tuning. */
    double transposition() {
        int range = parameters[BEND_RANGE];
        double bent = (double) (bend - CENTRE) / (bend > CENTRE ? CENTRE - 1 : CENTRE);
        return bent * ((range >> 7) + (range & 0x7F) / 100.0)
                + (double) (parameters[FINE_TUNING] - CENTRE) / CENTRE
                + ((parameters[COARSE_TUNING] - CENTRE) >> 7);
    }

    /** Chooses half of a registered parameter's number. */
    void select(boolean high, int value) {
        parameter = high ? value << 7 | (parameter & 0x7F) : (parameter & ~0x7F) | value;
    }

    /** Data that follows is for a parameter that Rosin does not have. */
    void selectNone() {
        parameter = NO_PARAMETER;
    }

    /** Sets half of the chosen parameter's value, and returns that parameter's number. */
    int enter(boolean high, int value) {
        if (parameter < parameters.length) {
            parameters[parameter] = high ? value << 7 : (parameters[parameter] & ~0x7F) | value;
        }
        if (parameter == TUNING_PROGRAM) {
            tuningProgram = (parameters[TUNING_BANK] & ~0x7F) | parameters[TUNING_PROGRAM] >> 7;
        }
        return parameter;
    }

    /** Semitones in the high seven bits, and cents in the low. */
    int bendRange() {
        return parameters[BEND_RANGE];
    }

    void setBendRange(int range) {
        parameters[BEND_RANGE] = range;
    }
}
