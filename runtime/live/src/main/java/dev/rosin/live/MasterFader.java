package dev.rosin.live;

import dev.rosin.engine.TimedMessages;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.util.Arrays;

/** The last stage before the device: its volume, and its peaks. Any thread sets and reads; the audio thread applies. */
public final class MasterFader {
    /**
     * The highest magnitudes since the reading before.
     *
     * @param full whether the patch reached full scale, or the limiter's ceiling just under it, whatever the volume
     */
    public record Peaks(float left, float right, boolean full) {}

    private static final double RAMP_SECONDS = 0.02;
    private static final float FULL_SCALE = 0.97f;

    private final float step;
    private final float[] peaks = new float[2];
    private float gain = 1;
    private boolean full;
    private volatile float volume = 1;
    private volatile boolean muted;
    private volatile boolean taken;

    MasterFader(double rate) {
        step = (float) (1 / (RAMP_SECONDS * rate));
    }

    /** Sets the gain, from 0 to 1. */
    public void setVolume(double factor) {
        volume = (float) factor;
    }

    /** Silences it until this is taken back, or a note starts. */
    public void mute(boolean on) {
        muted = on;
    }

    public Peaks take() {
        Peaks reading = new Peaks(peaks[0], peaks[1], full);
        taken = true;
        return reading;
    }

    void apply(float[][] block, TimedMessages played) {
        for (int i = 0; muted && i < played.size(); i++) {
            muted = !Midi.isNoteOn(played.message(i));
        }
        if (taken) {
            taken = false;
            full = false;
            Arrays.fill(peaks, 0);
        }
        float target = muted ? 0 : volume;
        for (int i = 0; i < Plan.FRAMES; i++) {
            gain = gain < target ? Math.min(target, gain + step) : Math.max(target, gain - step);
            for (int side = 0; side < peaks.length; side++) {
                full |= Math.abs(block[side][i]) >= FULL_SCALE;
                block[side][i] *= gain;
                peaks[side] = Math.max(peaks[side], Math.abs(block[side][i]));
            }
        }
    }
}
