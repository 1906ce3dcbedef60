package dev.rosin.live;

import dev.rosin.compiler.build.Feed;
import dev.rosin.device.AudioDevice;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Serves buffers of any size from the renderer's blocks. While they are whole blocks it adds no latency. Once one is
 * not, incoming sound and MIDI wait for one block, and so keep their exact timing. The audio thread owns it.
 */
final class BlockAdapter implements AudioDevice.Callback {
    /** Another thread plans a block in far less than this, unless it has lost its core. */
    private static final long MOST_WAIT_NANOSECONDS = 200_000;

    private static final int MOST_EVENTS = 4096;

    private final RealtimeRenderer renderer;
    private final boolean steady;
    private final AtomicLong gaps = new AtomicLong();
    private final int[] events = new int[2 * MOST_EVENTS];
    private int eventInts;
    private float[][] block = new float[2][Plan.FRAMES];
    private int served;
    private long frames;
    private volatile boolean delayed;
    private volatile Consumer<float[][]> listener = block -> {};

    /**
     * Starts at the renderer's first block.
     *
     * @param steady whether to wait for one block from the start, so that the latency never changes. The patch's own
     *     time then starts with the first buffer, as a render's does.
     */
    BlockAdapter(RealtimeRenderer renderer, boolean steady) {
        this.renderer = renderer;
        this.steady = steady;
        delayed = steady;
        served = steady ? 0 : Plan.FRAMES;
    }

    /** The listener hears, and may change, each block as it is rendered. It takes the place of the last one. */
    void onBlock(Consumer<float[][]> next) {
        listener = next;
    }

    /** By how many frames the blocks make incoming sound and MIDI late. */
    int delay() {
        return delayed ? Plan.FRAMES : 0;
    }

    /** The renderer's count of frames at which what comes with the next buffer, of so many frames, takes effect. */
    long startOf(int count) {
        if (count % Plan.FRAMES != 0) {
            delayed = true;
        }
        return steady ? frames : frames + delay();
    }

    /** How many buffers had a gap because a plan was late. */
    long gaps() {
        return gaps.get();
    }

    @Override
    public void midi(int frame, int message) {
        if (eventInts == events.length) {
            renderer.midi().panic();
        } else {
            events[eventInts++] = frame;
            events[eventInts++] = message;
        }
    }

    @Override
    public boolean listens() {
        return renderer.state().processor().program().blueprint().feeds().stream()
                .anyMatch(feed -> feed.origin() == Feed.Origin.AUDIO_LEFT || feed.origin() == Feed.Origin.AUDIO_RIGHT);
    }

    @Override
    public int latency() {
        return renderer.latency() + delay();
    }

    @Override
    public void process(float[][] in, float[][] out, int count) {
        long start = startOf(count);
        for (int i = 0; i < eventInts; i += 2) {
            renderer.midi().sendAt(start + events[i], events[i + 1]);
        }
        eventInts = 0;
        for (int done = 0; done < count; ) {
            if (served == Plan.FRAMES && !nextBlock(in, done)) {
                gaps.incrementAndGet();
                Arrays.fill(out[0], done, count, 0);
                Arrays.fill(out[1], done, count, 0);
                return;
            }
            int run = Math.min(count - done, Plan.FRAMES - served);
            for (int side = 0; side < out.length; side++) {
                if (delayed) {
                    System.arraycopy(in[side], done, renderer.input()[side], served, run);
                }
                System.arraycopy(block[side], served, out[side], done, run);
            }
            served += run;
            done += run;
            frames += run;
        }
    }

    private boolean nextBlock(float[][] in, int at) {
        if (!renderer.prepare() && !awaitPlan()) {
            return false;
        }
        for (int side = 0; !delayed && side < in.length; side++) {
            System.arraycopy(in[side], at, renderer.input()[side], 0, Plan.FRAMES);
        }
        block = renderer.render();
        listener.accept(block);
        served = 0;
        return true;
    }

    private boolean awaitPlan() {
        for (long began = System.nanoTime(); !renderer.prepare(); Thread.onSpinWait()) {
            if (System.nanoTime() - began > MOST_WAIT_NANOSECONDS) {
                return false;
            }
        }
        return true;
    }
}
