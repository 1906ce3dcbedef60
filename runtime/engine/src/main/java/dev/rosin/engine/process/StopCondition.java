package dev.rosin.engine.process;

import dev.rosin.engine.Silence;
import dev.rosin.plan.Plan;
import java.util.OptionalDouble;

/**
 * Decides where a recording ends: at a set length, or after the song, once the last sound has died away. A sound that
 * never does is faded out. The thread that renders owns it.
 */
public final class StopCondition {
    /** How long a sound may outlast its song. */
    public static final int LONGEST_TAIL_SECONDS = 30;

    private static final double FADE_SECONDS = 0.5;

    private final boolean exact;
    private final long earliest;
    private final long latest;
    private final long fadeFrames;
    private long frames;
    private long lastSound;
    private float peak;

    private StopCondition(boolean exact, long earliest, long latest, long fadeFrames) {
        this.exact = exact;
        this.earliest = earliest;
        this.latest = latest;
        this.fadeFrames = fadeFrames;
    }

    /** Ends after exactly so many seconds if they are given, or else after the sound that outlasts a song. */
    public static StopCondition of(OptionalDouble seconds, double songSeconds, double rate) {
        long end = Math.round(seconds.orElse(songSeconds) * rate);
        return seconds.isPresent()
                ? new StopCondition(true, end, end, 0)
                : new StopCondition(
                        false, end, end + (long) (LONGEST_TAIL_SECONDS * rate), (long) (FADE_SECONDS * rate));
    }

    /** Leaves out so many frames at the start, so that sound which comes that late is in time. Call it first. */
    public void skip(int latency) {
        frames = -latency;
    }

    /** The first frame of the next block that counts. */
    public int firstFrame() {
        return (int) Math.min(Plan.FRAMES, Math.max(0, -frames));
    }

    /** Whether a frame of song time comes before the latest end. */
    public boolean reaches(long frame) {
        return frame < latest;
    }

    /** Listens to a block, fading it if time is up, and returns the frame of it at which the recording stops. */
    public int admit(float[][] block) {
        int count = (int) Math.min(Plan.FRAMES, latest - frames);
        boolean fading = frames + count > latest - fadeFrames;
        int loudest = 0;
        for (float[] side : block) {
            for (int i = 0; i < count; i++) {
                if (fading) {
                    side[i] *= Math.min(1, (float) (latest - frames - i) / fadeFrames);
                }
                // Magnitudes are in the same order as their bits, which are quicker to compare.
                loudest = Math.max(loudest, Float.floatToRawIntBits(side[i]) & Integer.MAX_VALUE);
            }
        }
        frames += count;
        peak = Math.max(peak, Float.intBitsToFloat(loudest));
        lastSound = Float.intBitsToFloat(loudest) < Silence.THRESHOLD ? lastSound : frames;
        return count;
    }

    /** Whether no more blocks are needed. {@code holdFrames} is how many frames of silence prove that. */
    public boolean isReached(int liveVoices, int holdFrames) {
        return frames >= latest || (!exact && frames > earliest && liveVoices == 0 && frames - lastSound > holdFrames);
    }

    /** The recording's length, without the silence that was only waited out. */
    public long frames() {
        return Math.max(0, Math.min(frames, Math.max(earliest, lastSound)));
    }

    /** How much of the song, or of the set length, is done: from 0 to 1. */
    public double progress() {
        return frames >= earliest ? 1 : Math.max(0, (double) frames / earliest);
    }

    public float peak() {
        return peak;
    }

    /** Whether the sound was still going when the tail's time was up. */
    public boolean wasFaded() {
        return !exact && lastSound > latest - fadeFrames;
    }
}
