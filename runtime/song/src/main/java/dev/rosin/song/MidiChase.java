package dev.rosin.song;

import java.util.Arrays;

/**
 * What a stream of messages has left behind: programs, controllers, bends and the keys that are down. Its replay brings
 * a new planner up to date, after a seek or an edit. It does not allocate.
 */
public final class MidiChase {
    private static final int NUMBERS = 128;
    private static final int DATA_HIGH = 6;
    private static final int DATA_LOW = 38;
    private static final int FIRST_SELECTOR = 96;
    private static final int REGISTERED_LOW = 100;
    private static final int REGISTERED_HIGH = 101;
    private static final int FIRST_MODE = 120;
    private static final int RESET_CONTROLLERS = 121;
    private static final int LOCAL_CONTROL = 122;

    /** What "reset all controllers" resets, of those that Rosin reads. */
    private static final int[] RESET = {1, 11, 64, 66, 74};

    /** The registered parameters that are kept, from the bend range up to MPE's zones. */
    private static final int PARAMETERS = 7;

    /** A channel's messages, in the order in which they are replayed. Each parameter takes four. */
    private static final int PROGRAM = 4 * PARAMETERS;

    private static final int BEND = PROGRAM + 1;
    private static final int PRESSURE = BEND + 1;
    private static final int CONTROLS = PRESSURE + 1;
    private static final int KEYS = CONTROLS + NUMBERS;
    private static final int PLACES = KEYS + NUMBERS;

    /** The most messages that a replay has. */
    public static final int SIZE = Midi.CHANNELS * PLACES;

    /** 0 where there is none. */
    private final int[] messages = new int[SIZE];

    public void hear(int message) {
        int first = Midi.channel(message) * PLACES;
        switch (Midi.command(message)) {
            case Midi.NOTE_ON, Midi.NOTE_OFF ->
                messages[first + KEYS + Midi.data1(message)] = Midi.isNoteOn(message) ? message : 0;
            case Midi.PROGRAM -> messages[first + PROGRAM] = message;
            case Midi.BEND -> messages[first + BEND] = message;
            case Midi.CHANNEL_PRESSURE -> messages[first + PRESSURE] = message;
            case Midi.CONTROL -> control(first, message);
            default -> {}
        }
    }

    /** The message at a place in the replay, or 0 if there is none. */
    public int at(int place) {
        return messages[place];
    }

    public int[] replay() {
        return Arrays.stream(messages).filter(message -> message != 0).toArray();
    }

    private void control(int first, int message) {
        int number = Midi.data1(message);
        int controls = first + CONTROLS;
        if (number == DATA_HIGH || number == DATA_LOW) {
            int high = messages[controls + REGISTERED_HIGH];
            int low = messages[controls + REGISTERED_LOW];
            if (high != 0 && low != 0 && Midi.data2(high) == 0 && Midi.data2(low) < PARAMETERS) {
                // A zone resets bend ranges, so the parameters are replayed from the last.
                int place = first + 4 * (PARAMETERS - 1 - Midi.data2(low));
                messages[place] = high;
                messages[place + 1] = low;
                messages[place + 3] = 0;
                messages[place + (number == DATA_HIGH ? 2 : 3)] = message;
            }
        } else if (number >= FIRST_SELECTOR && number < REGISTERED_LOW) {
            messages[controls + REGISTERED_HIGH] = Midi.pack(Midi.status(message), REGISTERED_HIGH, NUMBERS - 1);
        } else if (number < FIRST_MODE) {
            messages[controls + number] = message;
        } else if (number == RESET_CONTROLLERS) {
            messages[first + BEND] = 0;
            messages[first + PRESSURE] = 0;
            for (int reset : RESET) {
                messages[controls + reset] = 0;
            }
        } else if (number != LOCAL_CONTROL) {
            Arrays.fill(messages, first + KEYS, first + PLACES, 0);
        }
    }
}
