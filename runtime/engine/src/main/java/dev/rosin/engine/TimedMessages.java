package dev.rosin.engine;

import dev.rosin.plan.Plan;
import java.util.Arrays;

/** The messages of one block, in the order of their frames. It is reused, by the thread that renders. */
public final class TimedMessages {
    private static final int MOST = 4096;

    private final int[] frames = new int[MOST];
    private final int[] messages = new int[MOST];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean hasRoom() {
        return size < MOST;
    }

    /** Adds a message after those of the same frame, if there is room. */
    public void add(int frame, int message) {
        if (hasRoom()) {
            int at = size++;
            for (; at > 0 && frames[at - 1] > frame; at--) {
                frames[at] = frames[at - 1];
                messages[at] = messages[at - 1];
            }
            frames[at] = frame;
            messages[at] = message;
        }
    }

    public int size() {
        return size;
    }

    /** A message's frame, or the block's end once they have run out. */
    public int frame(int index) {
        return index < size ? frames[index] : Plan.FRAMES;
    }

    public int message(int index) {
        return messages[index];
    }

    /** Forgets so many of the first, and puts the rest at the start of the next block. */
    public void keepFrom(int index) {
        size -= index;
        System.arraycopy(messages, index, messages, 0, size);
        Arrays.fill(frames, 0, size, 0);
    }
}
