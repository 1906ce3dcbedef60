package dev.rosin.modules.scheduler;

import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import java.util.Arrays;

/** What one channel has been played so far, for the modules that pick a sound by it. */
final class ChannelHistory {
    /** Counts are passed as floats, and wrap at a number that every round of up to 16 divides. */
    private static final int COUNT_WRAP = 720_720;

    private final byte[] controllers = new byte[Controller.COUNT];
    private final int[] strikes = new int[Midi.KEYS];

    /** For each key, which of the channel's strikes was its last, from 1. */
    private final long[] order = new long[Midi.KEYS];

    private long count;

    void reset() {
        Arrays.fill(controllers, (byte) -1);
        Arrays.fill(strikes, 0);
        Arrays.fill(order, 0);
    }

    void control(int number, int value) {
        controllers[number] = (byte) value;
        for (int other = 0; number == Controller.RESET_ALL && other < Controller.COUNT; other++) {
            if (controllers[other] >= 0 && Controller.afterReset(other) >= 0) {
                controllers[other] = (byte) Controller.afterReset(other);
            }
        }
    }

    void strike(int key) {
        strikes[key] = strikes[key] % COUNT_WRAP + 1;
        order[key] = ++count;
    }

    /** Its last value, or -1. */
    int controller(int number) {
        return controllers[number];
    }

    /** How often a key was struck before the last time. */
    int repeats(int key) {
        return strikes[key] - 1;
    }

    /** The key of a range that was struck last, or -1. */
    int lastKeyIn(int lowest, int highest) {
        int last = lowest;
        for (int key = lowest; key <= highest; key++) {
            last = order[key] > order[last] ? key : last;
        }
        return order[last] > 0 ? last : -1;
    }
}
