package dev.rosin.live;

import dev.rosin.engine.process.StopCondition;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Listens to what is played: it says when the take is over, and passes the sound to a file if there is one. */
final class Recorder {

    private final StopCondition stop;
    private final RealtimeRenderer renderer;
    private final @Nullable SoundQueue queue;
    private boolean begun;
    private volatile boolean over;

    Recorder(StopCondition stop, RealtimeRenderer renderer, @Nullable ObjIntConsumer<float[][]> sink, int rate) {
        this.stop = stop;
        this.renderer = renderer;
        queue = sink == null ? null : new SoundQueue(sink, rate);
    }

    /** Takes a block on the audio thread. Whatever comes after the end is silenced. */
    void hear(float[][] block) {
        if (!begun) {
            stop.skip(renderer.latency());
            begun = true;
        }
        int first = stop.firstFrame();
        int count = over ? 0 : stop.admit(block);
        if (queue != null) {
            queue.add(block, first, count);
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

    List<String> warnings() {
        return queue == null ? List.of() : queue.warnings();
    }

    /** Writes what is waiting. One thread calls it. */
    void drain() {
        if (queue != null) {
            queue.drain();
        }
    }
}
