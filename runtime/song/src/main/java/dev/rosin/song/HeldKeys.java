package dev.rosin.song;

import java.util.Arrays;

/**
 * Which keys of one channel are down. Sequencers write two notes of one key as on, on, off, off, or with the first off
 * missing. So a note-off within 30 ms of a new strike ends only the older note, and a later one ends all of that key.
 */
public final class HeldKeys {
    private static final double GRACE_SECONDS = 0.03;

    private final double grace;
    private final long[] struckAt = new long[Midi.KEYS];

    /** For each key, 0 if it is up; or else 1, and 1 more for each older note whose note-off may yet come. */
    private final byte[] strikes = new byte[Midi.KEYS];

    /** Times are in frames at this rate. */
    public HeldKeys(double rate) {
        grace = GRACE_SECONDS * rate;
    }

    public void press(int key, long time) {
        int older = isFresh(key, time) ? strikes[key] : Math.min(strikes[key], 1);
        strikes[key] = (byte) Math.min(older + 1, Byte.MAX_VALUE);
        struckAt[key] = time;
    }

    /** Returns whether the key is now up. */
    public boolean lift(int key, long time) {
        strikes[key] = (byte) (isFresh(key, time) ? Math.max(0, strikes[key] - 1) : 0);
        return strikes[key] == 0;
    }

    public void liftAll() {
        Arrays.fill(strikes, (byte) 0);
    }

    private boolean isFresh(int key, long time) {
        return time - struckAt[key] <= grace;
    }
}
