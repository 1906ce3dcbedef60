package dev.rosin.live;

import dev.rosin.engine.process.StopCondition;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Listens to what is played: it says when the take is over, and passes the sound to a file if there is one. */
final class Recorder {
    /** How long the disk may stall before sound is lost. */
    private static final int BUFFERED_SECONDS = 10;

    private final StopCondition stop;
    private final RealtimeRenderer renderer;
    private final @Nullable ObjIntConsumer<float[][]> sink;
    private final IntQueue queue;
    private final float[][] chunk = new float[2][4096];
    private boolean begun;
    private volatile boolean over;
    private volatile boolean overflowed;

    Recorder(StopCondition stop, RealtimeRenderer renderer, @Nullable ObjIntConsumer<float[][]> sink, int rate) {
        this.stop = stop;
        this.renderer = renderer;
        this.sink = sink;
        queue = new IntQueue(sink == null ? 2 : 2 * rate * BUFFERED_SECONDS);
    }

    /** Takes a block on the audio thread. Whatever comes after the end is silenced. */
    void hear(float[][] block) {
        if (!begun) {
            stop.skip(renderer.latency());
            begun = true;
        }
        int first = stop.firstFrame();
        int count = over ? 0 : stop.admit(block);
        if (sink != null && queue.room() < 2 * count) {
            overflowed = true;
        } else if (sink != null) {
            for (int sample = 2 * first; sample < 2 * count; sample++) {
                queue.accept(Float.floatToRawIntBits(block[sample % 2][sample / 2]));
            }
            queue.publish();
        }
        Arrays.fill(block[0], count, Plan.FRAMES, 0);
        Arrays.fill(block[1], count, Plan.FRAMES, 0);
        if (renderer.hasFadedOut()
                || stop.isReached(renderer.voices(), renderer.state().holdFrames())) {
            over = true;
        }
    }

    boolean isOver() {
        return over;
    }

    boolean overflowed() {
        return overflowed;
    }

    /** Writes what is waiting. One thread calls it. */
    void drain() {
        while (sink != null && queue.available() > 0) {
            int count = Math.min(queue.available() / 2, chunk[0].length);
            for (int sample = 0; sample < 2 * count; sample++) {
                chunk[sample % 2][sample / 2] = Float.intBitsToFloat(queue.getAsInt());
            }
            queue.release();
            sink.accept(chunk, count);
        }
    }
}
