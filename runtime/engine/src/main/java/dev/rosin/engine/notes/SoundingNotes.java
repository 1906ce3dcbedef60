package dev.rosin.engine.notes;

import dev.rosin.compiler.build.NoteCode;
import dev.rosin.engine.TimedMessages;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;

/**
 * Turns {@link NoteCode}s into MIDI messages. Several cables may bring one key, so it counts them: the key goes up with
 * the last, and an end with no start is dropped. The thread that renders owns it.
 */
final class SoundingNotes {
    private final short[] counts = new short[Midi.PORTS * Midi.CHANNELS * Midi.KEYS];

    /** Adds a block of a bus to some messages. Events on samples in a row were due together, and get one frame. */
    void read(float[] buses, int bus, TimedMessages into) {
        int due = 0;
        for (int frame = 0; frame < Plan.FRAMES; frame++) {
            int code = (int) buses[bus * Plan.FRAMES + frame];
            if (code == 0) {
                due = frame + 1;
                continue;
            }
            int place = NoteCode.channel(code) * Midi.KEYS + NoteCode.key(code);
            if (counts[place] == 1 || (counts[place] > 0 && code > 0)) {
                into.add(due, message(place, 0));
            }
            if (code > 0) {
                into.add(due, message(place, NoteCode.velocity(code)));
            }
            counts[place] = (short) Math.max(0, Math.min(Short.MAX_VALUE, counts[place] + Integer.signum(code)));
        }
    }

    /** Ends every note, at the start of a block. */
    void endAll(TimedMessages into) {
        for (int place = 0; place < counts.length; place++) {
            if (counts[place] > 0) {
                counts[place] = 0;
                into.add(0, message(place, 0));
            }
        }
    }

    private static int message(int place, int velocity) {
        int part = place / Midi.KEYS;
        int status = (velocity > 0 ? Midi.NOTE_ON : Midi.NOTE_OFF) + part % Midi.CHANNELS;
        return Midi.onPort(part / Midi.CHANNELS, Midi.pack(status, place % Midi.KEYS, velocity));
    }
}
