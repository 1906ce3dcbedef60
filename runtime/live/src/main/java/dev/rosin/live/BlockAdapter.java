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
    private final Consumer<float[][]> listener;
    private final AtomicLong gaps = new AtomicLong();
    private final int[] events = new int[2 * MOST_EVENTS];
    private int eventInts;
    private float[][] block = new float[2][Plan.FRAMES];
    private int served = Plan.FRAMES;
    private long frames;
    private volatile boolean delayed;

    /** The listener hears, and may change, each block as it is rendered. */
    BlockAdapter(RealtimeRenderer renderer, Consumer<float[][]> listener) {
        this.renderer = renderer;
        this.listener = listener;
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
        return renderer.latency() + (delayed ? Plan.FRAMES : 0);
    }

    @Override
    public void process(float[][] in, float[][] out, int count) {
        if (count % Plan.FRAMES != 0) {
            delayed = true;
        }
        for (int i = 0; i < eventInts; i += 2) {
            renderer.midi().sendAt(frames + events[i] + (delayed ? Plan.FRAMES : 0), events[i + 1]);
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
                System.arraycopy(in[side], done, renderer.input()[side], served, run);
                System.arraycopy(block[side], served, out[side], done, run);
            }
            served += run;
            done += run;
            frames += run;
        }
    }

    private boolean nextBlock(float[][] in, int at) {
        for (long began = System.nanoTime(); !renderer.prepare(); Thread.onSpinWait()) {
            if (System.nanoTime() - began > MOST_WAIT_NANOSECONDS) {
                return false;
            }
        }
        for (int side = 0; !delayed && side < in.length; side++) {
            System.arraycopy(in[side], at, renderer.input()[side], 0, Plan.FRAMES);
        }
        block = renderer.render();
        listener.accept(block);
        served = 0;
        return true;
    }
}
