package dev.rosin.song;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * What a stream of messages has left behind: resets, tunings, programs, controllers and the keys that are down. Its
 * replay brings a new planner up to date, after a seek or an edit. It keeps the last message about each thing, in the
 * order in which they came, so it need not know how one bears on another. It does not allocate.
 */
public final class MidiChase {
    /** The registered parameters that are kept, from the bend range up to MPE's zones. */
    private static final int PARAMETERS = 7;

    private static final int SETUPS = Setup.values().length;

    /** A channel's places. Its controllers come first, and a port's own setups are with its first channel. */
    private static final int PROGRAM = Controller.COUNT;

    private static final int BEND = PROGRAM + 1;
    private static final int PRESSURE = BEND + 1;
    private static final int FIRST_PARAMETER = PRESSURE + 1;
    private static final int FIRST_SETUP = FIRST_PARAMETER + PARAMETERS;
    private static final int FIRST_PITCH_CLASS = FIRST_SETUP + SETUPS;
    private static final int PLACES = FIRST_PITCH_CLASS + Setup.PITCH_CLASSES;

    private final ReplayList settings;
    private final ReplayList keys;
    private final HeldKeys[] held;
    private final TuningPrograms tunings = new TuningPrograms();
    private final int firstTunedKey;

    /** Times are in frames at this rate. */
    public MidiChase(int ports, double rate) {
        held = new HeldKeys[ports * Midi.CHANNELS];
        Arrays.setAll(held, part -> new HeldKeys(rate));
        firstTunedKey = held.length * PLACES;
        settings = new ReplayList(firstTunedKey + TuningPrograms.PLACES * Midi.KEYS);
        keys = new ReplayList(held.length * Midi.KEYS);
    }

    public void hear(long time, int message) {
        int part = Midi.part(message);
        int key = Midi.data1(message);
        switch (Midi.command(message)) {
            case Midi.NOTE_ON, Midi.NOTE_OFF -> {
                if (Midi.isNoteOn(message)) {
                    held[part].press(key, time);
                    keys.put(part * Midi.KEYS + key, message);
                } else if (held[part].lift(key, time)) {
                    keys.clear(part * Midi.KEYS + key, part * Midi.KEYS + key + 1);
                }
            }
            case Midi.PROGRAM -> program(part * PLACES, message);
            case Midi.BEND -> settings.put(part * PLACES + BEND, message);
            case Midi.CHANNEL_PRESSURE -> settings.put(part * PLACES + PRESSURE, message);
            case Midi.CONTROL -> control(part, message);
            case Midi.KEY_PRESSURE -> {}
            default -> setUp(part * PLACES, message);
        }
    }

    /** Gives the messages that lead to the same state, with the keys last. */
    public void replay(IntConsumer to) {
        settings.forEach(to);
        keys.forEach(to);
    }

    /** A bank counts as it was at the program change. */
    private void program(int first, int message) {
        settings.put(
                first + PROGRAM,
                settings.get(first + Controller.BANK, 0),
                settings.get(first + Controller.BANK_LOW, 0),
                message,
                0);
    }

    private void control(int part, int message) {
        int first = part * PLACES;
        int number = Midi.data1(message);
        switch (number) {
            case Controller.DATA_HIGH, Controller.DATA_LOW -> enter(first, message);
            case Controller.UNREGISTERED_HIGH, Controller.UNREGISTERED_LOW -> {
                clear(first + Controller.REGISTERED_HIGH);
                clear(first + Controller.REGISTERED_LOW);
                settings.put(first + number, message);
            }
            // It is for the next note alone.
            case Controller.PORTAMENTO_SOURCE -> {}
            case Controller.ALL_SOUND_OFF -> liftAll(part);
            default -> {
                // A reset is kept like any controller, and acts in the replay as it did.
                settings.put(first + number, message);
                if (number == Controller.RESET_ALL) {
                    clear(first + Controller.REGISTERED_HIGH);
                    clear(first + Controller.REGISTERED_LOW);
                } else if (number >= Controller.ALL_NOTES_OFF) {
                    liftAll(part);
                }
            }
        }
    }

    /** A parameter is kept with the two messages that chose it. */
    private void enter(int first, int message) {
        int high = settings.get(first + Controller.REGISTERED_HIGH, 0);
        int low = settings.get(first + Controller.REGISTERED_LOW, 0);
        if (high != 0 && low != 0 && Midi.data2(high) == 0 && Midi.data2(low) < PARAMETERS) {
            int place = first + FIRST_PARAMETER + Midi.data2(low);
            boolean isHigh = Midi.data1(message) == Controller.DATA_HIGH;
            settings.put(place, high, low, isHigh ? message : settings.get(place, 2), isHigh ? 0 : message);
        }
    }

    private void setUp(int first, int message) {
        Setup setup = Setup.of(message);
        switch (setup) {
            case RESET -> {
                settings.clear(first, first + Midi.CHANNELS * PLACES);
                for (int channel = 0; channel < Midi.CHANNELS; channel++) {
                    liftAll(Midi.part(message) + channel);
                }
                settings.put(first + FIRST_SETUP + setup.ordinal(), message);
            }
            case TUNING_FRACTION -> retune(first, message);
            case SCALE_TUNING -> settings.put(first + FIRST_PITCH_CLASS + Setup.pitchClass(message), message);
            default -> settings.put(first + FIRST_SETUP + setup.ordinal(), message);
        }
    }

    private void retune(int first, int fraction) {
        int program = settings.get(first + FIRST_SETUP + Setup.TUNING_PROGRAM.ordinal(), 0);
        int key = settings.get(first + FIRST_SETUP + Setup.TUNING_KEY.ordinal(), 0);
        int place = tunings.find(Midi.port(fraction), Setup.value(program));
        if (place < 0) {
            place = tunings.add(Midi.port(fraction), Setup.value(program));
            settings.clear(firstTunedKey + place * Midi.KEYS, firstTunedKey + (place + 1) * Midi.KEYS);
        }
        settings.put(firstTunedKey + place * Midi.KEYS + (Setup.value(key) >> 7), program, key, fraction, 0);
    }

    private void liftAll(int part) {
        held[part].liftAll();
        keys.clear(part * Midi.KEYS, (part + 1) * Midi.KEYS);
    }

    private void clear(int place) {
        settings.clear(place, place + 1);
    }
}
