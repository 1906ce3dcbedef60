package dev.rosin.live;

import dev.rosin.plan.Plan;
import java.util.concurrent.atomic.AtomicInteger;

/** The latest samples of a signal, for a scope. The audio thread writes; a reader that races it only sees a seam. */
final class ScopeBuffer {
    static final int LENGTH = 1 << 15;

    private final float[] ring = new float[LENGTH];
    private final AtomicInteger end = new AtomicInteger();

    void add(float[] block) {
        int at = end.getPlain();
        System.arraycopy(block, 0, ring, at, Plan.FRAMES);
        end.setRelease((at + Plan.FRAMES) & (LENGTH - 1));
    }

    /** The last so many samples, the oldest first. */
    float[] latest(int count) {
        float[] samples = new float[Math.min(count, LENGTH)];
        int first = end.get() - samples.length + LENGTH;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = ring[(first + i) % LENGTH];
        }
        return samples;
    }
}
