package dev.rosin.engine.notes;

import dev.rosin.compiler.build.NoteCode;
import dev.rosin.engine.Block;
import dev.rosin.engine.TimedMessages;
import dev.rosin.plan.Plan;
import dev.rosin.song.Controller;
import dev.rosin.song.HeldKeys;
import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import java.util.Arrays;

/**
 * MIDI's notes as {@link NoteCode}s, one on each sample. The starts and ends of a key take turns, whatever the messages
 * do, and all that lets go of keys becomes ends. The thread that renders owns it.
 */
final class NoteSource {
    private static final int PARTS = Midi.PORTS * Midi.CHANNELS;

    /** A power of two, with room to end every key. Starts that would fill more than a part of it are dropped. */
    private static final int QUEUE = 2 * PARTS * Midi.KEYS;

    private static final int MOST_STARTS = 4096;

    private final HeldKeys[] keys = new HeldKeys[PARTS];

    /** For each key of each channel, its velocity while it is down. */
    private final byte[] velocities = new byte[PARTS * Midi.KEYS];

    private final int[] queue = new int[QUEUE];
    private final float[] codes = new float[Plan.FRAMES];
    private int given;
    private int taken;
    private long doneUntil;

    /** Whether the last block had no code, so that its zeros can serve again. */
    private boolean wasQuiet;

    NoteSource(double rate) {
        Arrays.setAll(keys, part -> new HeldKeys(rate));
    }

    /** The codes of a block. Two processors may share it, so it moves on only when it is first asked for each. */
    float[] codes(Block block) {
        if (doneUntil <= block.start()) {
            doneUntil = block.start() + Plan.FRAMES;
            TimedMessages messages = block.messages();
            boolean quiet = messages.size() == 0 && taken == given;
            if (quiet && wasQuiet) {
                return codes;
            }
            wasQuiet = quiet;
            for (int frame = 0, next = 0; frame < Plan.FRAMES; frame++) {
                for (; messages.frame(next) == frame; next++) {
                    hear(messages.message(next), block.start() + frame);
                }
                codes[frame] = taken == given ? 0 : queue[taken++ & (QUEUE - 1)];
            }
        }
        return codes;
    }

    void letGo() {
        letGo(0, PARTS);
    }

    /** Starts every key that is down again, for modules that have forgotten them. */
    void strikeAgain() {
        taken = given;
        for (int place = 0; place < velocities.length; place++) {
            if (velocities[place] > 0) {
                queue[given++ & (QUEUE - 1)] = NoteCode.of(place / Midi.KEYS, place % Midi.KEYS, velocities[place]);
            }
        }
    }

    private void hear(int message, long time) {
        int part = Midi.part(message);
        int key = Midi.data1(message);
        if (message == Block.LET_GO) {
            letGo();
        } else if (Midi.isNoteOn(message)) {
            keys[part].press(key, time);
            set(part, key, 0);
            set(part, key, given - taken < MOST_STARTS ? Midi.data2(message) : 0);
        } else if (Midi.command(message) == Midi.NOTE_ON || Midi.command(message) == Midi.NOTE_OFF) {
            if (keys[part].lift(key, time)) {
                set(part, key, 0);
            }
        } else if (Setup.RESET.matches(message)) {
            letGo(Midi.port(message) * Midi.CHANNELS, Midi.CHANNELS);
        } else if (Midi.command(message) == Midi.CONTROL
                && (key == Controller.ALL_SOUND_OFF || key >= Controller.ALL_NOTES_OFF)) {
            letGo(part, 1);
        }
    }

    private void letGo(int firstPart, int count) {
        for (int part = firstPart; part < firstPart + count; part++) {
            keys[part].liftAll();
            for (int key = 0; key < Midi.KEYS; key++) {
                set(part, key, 0);
            }
        }
    }

    private void set(int part, int key, int velocity) {
        if (velocities[part * Midi.KEYS + key] != velocity) {
            velocities[part * Midi.KEYS + key] = (byte) velocity;
            queue[given++ & (QUEUE - 1)] = NoteCode.of(part, key, velocity);
        }
    }
}
