package dev.rosin.modules.scheduler;

import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import dev.rosin.song.TuningPrograms;
import java.util.Arrays;

/**
 * The pitch of each key, in equal-tempered keys: the scheduler's own scale, and over it the tunings that MIDI has sent.
 */
final class Pitches {
    private final Policy policy;
    private final TuningPrograms programs = new TuningPrograms();

    /** For each program's place and key, its pitch; NaN where none was sent. */
    private final float[] sent = new float[TuningPrograms.PLACES * Midi.KEYS];

    Pitches(Policy policy) {
        this.policy = policy;
    }

    /** Completes the change of a key that a port is being sent. */
    void retune(MidiPort port, int fraction) {
        int place = programs.find(port.number, port.sentProgram);
        if (place < 0) {
            place = programs.add(port.number, port.sentProgram);
            Arrays.fill(sent, place * Midi.KEYS, (place + 1) * Midi.KEYS, Float.NaN);
        }
        sent[place * Midi.KEYS + (port.sentKey >> 7)] = (port.sentKey & 0x7F) + fraction / 16_384f;
        port.hasFirstTuning |= port.sentProgram == 0;
    }

    /** The key that sounds for one that is pressed, after the key shifts. Past the ends it folds back by octaves. */
    int shifted(Channel channel, int key) {
        int moved = policy.isMelodic() ? key + channel.manager.keyShift + channel.port.keyShift : key;
        int within = Math.max(0, Math.min(Midi.KEYS - 1, moved));
        int octaves = (Math.abs(moved - within) + Setup.PITCH_CLASSES - 1) / Setup.PITCH_CLASSES;
        return moved + Integer.signum(within - moved) * octaves * Setup.PITCH_CLASSES;
    }

    /** The pitch of a {@link #shifted} key; NaN if it is silent. */
    double of(Channel channel, int key) {
        double own = policy.pitches().get(key);
        if (!policy.isMelodic()) {
            return own;
        }
        int program = channel.tuningProgram == Channel.NONE ? channel.manager.tuningProgram : channel.tuningProgram;
        program = program == Channel.NONE && channel.port.hasFirstTuning ? 0 : program;
        int place = program == Channel.NONE ? -1 : programs.find(channel.port.number, program);
        double tuned = place < 0 || Float.isNaN(sent[place * Midi.KEYS + key]) ? own : sent[place * Midi.KEYS + key];
        return tuned + channel.scaleTuning[key % Setup.PITCH_CLASSES] + channel.port.tuning;
    }
}
