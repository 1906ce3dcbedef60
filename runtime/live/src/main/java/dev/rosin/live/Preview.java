package dev.rosin.live;

import dev.rosin.plan.Plan;
import java.util.List;

/** A recording that is heard once over the patch, and is in no take. Any thread starts one; the audio thread mixes. */
public final class Preview {
    private volatile float[][] asked = new float[2][0];
    private float[][] playing = asked;
    private int position;

    Preview() {}

    /** Plays two channels at the device's rate, in place of any that still sound. */
    public void play(List<float[]> stereo) {
        asked = stereo.toArray(float[][]::new);
    }

    public void stop() {
        asked = new float[2][0];
    }

    /** Returns whether one has just started. One that is replaced fades out over the block. */
    @SuppressWarnings("ReferenceEquality") // Each request is an array of its own.
    boolean mixInto(float[][] block) {
        float[][] wanted = asked;
        boolean fresh = wanted != playing;
        float fade = fresh ? 1f / Plan.FRAMES : 0;
        int count = Math.min(Plan.FRAMES, playing[0].length - position);
        for (int side = 0; side < playing.length; side++) {
            for (int i = 0; i < count; i++) {
                block[side][i] += (1 - i * fade) * playing[side][position + i];
            }
        }
        playing = wanted;
        position = fresh ? 0 : position + count;
        return fresh && wanted[0].length > 0;
    }
}
