package dev.rosin.engine.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The thread that warms a program's schedulers, the busiest first. Any thread may call. */
final class WarmupThread implements AutoCloseable {
    private static final long NANOSECONDS_BETWEEN_LOOKS = 25_000_000;

    /** About five seconds of a second voice. Until then the JIT is better spent on the scalar code. */
    private static final long BLOCKS_WORTH_WARMING = 4000;

    private final List<VectorWarmup> all;
    private final Thread thread;
    private volatile boolean busy;

    /** {@code onDemand} leaves a part alone until it has played enough chords. */
    WarmupThread(List<VectorWarmup> all, boolean onDemand) {
        this.all = List.copyOf(all);
        busy = !all.isEmpty();
        thread = new Thread(() -> run(onDemand), "rosin-warmup");
        thread.setDaemon(true);
        thread.start();
    }

    /** Whether this thread and the JIT need a core. */
    boolean isBusy() {
        return busy;
    }

    /** An interrupt ends the wait, and stays set. */
    void await() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run(boolean onDemand) {
        List<VectorWarmup> waiting = new ArrayList<>(all);
        Deque<VectorWarmup> unsettled = new ArrayDeque<>();
        while (!(waiting.isEmpty() && unsettled.isEmpty())
                && !Thread.currentThread().isInterrupted()) {
            Optional<VectorWarmup> next = waiting.stream()
                    .max(Comparator.comparingLong(VectorWarmup::spareBlocks))
                    .filter(warmup -> !onDemand || warmup.spareBlocks() > BLOCKS_WORTH_WARMING);
            busy = next.isPresent();
            if (next.isPresent()) {
                waiting.remove(next.get());
                next.get().run();
                unsettled.add(next.get());
            } else if (!unsettled.isEmpty()) {
                unsettled.remove().measureAgain();
            } else {
                LockSupport.parkNanos(NANOSECONDS_BETWEEN_LOOKS);
            }
        }
    }
}
