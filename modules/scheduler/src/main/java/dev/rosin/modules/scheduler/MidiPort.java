package dev.rosin.modules.scheduler;

import dev.rosin.song.Midi;
import dev.rosin.song.Setup;
import java.util.Arrays;

/** One port's sixteen channels, and what system-exclusive messages have set for them all. */
final class MidiPort {
    /** The bend range that MPE gives the notes' own channels, in semitones. */
    private static final int MPE_BEND_RANGE = 48;

    final int number;
    final Channel[] channels = new Channel[Midi.CHANNELS];
    Setup.Standard standard = Setup.Standard.NONE;

    /** In semitones. */
    double tuning;

    int keyShift;

    /** The tuning program and the key that are being sent. */
    int sentProgram;

    int sentKey;

    /** Whether program 0 was sent since the last reset. Channels that have chosen no tuning then follow it. */
    boolean hasFirstTuning;

    private final Policy policy;

    MidiPort(int number, Policy policy) {
        this.number = number;
        this.policy = policy;
        Arrays.setAll(channels, channel -> new Channel(this, channel, policy.rate()));
        reset(Setup.Standard.NONE);
    }

    void reset(Setup.Standard chosen) {
        standard = chosen;
        tuning = 0;
        keyShift = 0;
        hasFirstTuning = false;
        for (Channel channel : channels) {
            channel.reset(policy.bendRange());
        }
        setZone(channels[0], Midi.CHANNELS - 1);
    }

    /**
     * Gives the first or the last channel so many of its neighbours, if MPE is on. The later of two zones wins an
     * overlap.
     *
     * @return a bit for each channel that has joined or left a zone
     */
    int setZone(Channel manager, int size) {
        if (!policy.mpe() || (manager.number != 0 && manager.number != Midi.CHANNELS - 1)) {
            return 0;
        }
        int moved = 0;
        for (Channel channel : channels) {
            boolean member = channel != manager && Math.abs(channel.number - manager.number) <= size;
            if (member || channel.manager == manager || channel == manager) {
                Channel next = member ? manager : channel;
                moved |= channel.manager == next ? 0 : 1 << channel.number;
                channel.manager = next;
                channel.setBendRange((member ? MPE_BEND_RANGE : policy.bendRange()) << 7);
            }
        }
        return moved;
    }
}
