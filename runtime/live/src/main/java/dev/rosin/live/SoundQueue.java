package dev.rosin.live;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** Carries stereo sound from the audio thread to one that may wait for the disk. */
final class SoundQueue {
    /** How long the disk may stall before sound is lost. */
    private static final int BUFFERED_SECONDS = 10;

    private final ObjIntConsumer<float[][]> sink;
    private final IntQueue queue;
    private final float[][] chunk = new float[2][4096];
    private volatile boolean overflowed;

    /** {@code sink} takes left and right, with a count of frames. */
    SoundQueue(ObjIntConsumer<float[][]> sink, int rate) {
        this.sink = sink;
        queue = new IntQueue(2 * rate * BUFFERED_SECONDS);
    }

    /** Takes the frames of a block from one up to another, on the audio thread. */
    void add(float[][] block, int from, int to) {
        if (queue.room() < 2 * to) {
            overflowed = true;
            return;
        }
        for (int sample = 2 * from; sample < 2 * to; sample++) {
            queue.accept(Float.floatToRawIntBits(block[sample % 2][sample / 2]));
        }
        queue.publish();
    }

    /** Gives the sink what is waiting. One thread calls it. */
    void drain() {
        while (queue.available() > 0) {
            int count = Math.min(queue.available() / 2, chunk[0].length);
            for (int sample = 0; sample < 2 * count; sample++) {
                chunk[sample % 2][sample / 2] = Float.intBitsToFloat(queue.getAsInt());
            }
            queue.release();
            sink.accept(chunk, count);
        }
    }

    List<String> warnings() {
        return overflowed ? List.of("the disk was too slow, so the recording has a gap") : List.of();
    }
}
