package dev.rosin.engine.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The thread that warms a program's vector code, the most missed first. Any thread may call. */
final class WarmupThread implements AutoCloseable {
    private static final long NANOSECONDS_BETWEEN_LOOKS = 15_000_000;

    /** A second voice for half a second, or a chord for less. */
    private static final long BLOCKS_THAT_END_A_PAUSE = 400;

    private final CountDownLatch settled = new CountDownLatch(1);
    private final List<VectorWarmup> waiting;
    private final Demand demand;
    private final Thread thread = new Thread(this::run, "rosin-warmup");
    private volatile boolean busy = true;
    private long begins;

    WarmupThread(List<VectorWarmup> warmups, Demand demand) {
        waiting = new ArrayList<>(warmups);
        this.demand = demand;
        thread.setDaemon(true);
    }

    /** Begins after a pause, or as soon as chords are played. Call it once. */
    void start(long pauseMilliseconds) {
        begins = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pauseMilliseconds);
        thread.start();
    }

    /** Whether {@link #await} would return at once. */
    boolean isSettled() {
        return settled.getCount() == 0;
    }

    /** Whether this thread and the JIT need a core. During the pause the JIT does, for the scalar code. */
    boolean isBusy() {
        return busy;
    }

    /** Waits for the urgent ones. An interrupt ends the wait, and stays set. */
    void await() {
        try {
            settled.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void run() {
        Deque<VectorWarmup> unsettled = new ArrayDeque<>();
        try {
            while (System.nanoTime() - begins < 0
                    && !chordsArePlayed()
                    && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(NANOSECONDS_BETWEEN_LOOKS);
            }
            if (Thread.currentThread().isInterrupted()) {
                return;
            }
            waiting.stream().map(warmup -> warmup.section).distinct().forEach(SectionCode::findSteady);
            waiting.removeIf(warmup -> warmup.variant.steady() && warmup.section.steady() == null);
            while (!(waiting.isEmpty() && unsettled.isEmpty())
                    && !Thread.currentThread().isInterrupted()) {
                boolean urgent = waiting.stream().anyMatch(this::isUrgent);
                if (!urgent && unsettled.stream().noneMatch(this::isUrgent)) {
                    settled.countDown();
                }
                Optional<VectorWarmup> next = waiting.stream()
                        .filter(warmup -> (!urgent || isUrgent(warmup)) && demandFor(warmup) >= 1)
                        .max(Comparator.comparingDouble(this::demandFor));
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
        } finally {
            busy = false;
            settled.countDown();
        }
    }

    private boolean chordsArePlayed() {
        return waiting.stream()
                .anyMatch(warmup ->
                        isUrgent(warmup) && warmup.section.missedBlocks(warmup.variant) >= BLOCKS_THAT_END_A_PAUSE);
    }

    private boolean isUrgent(VectorWarmup warmup) {
        return demand.isUrgent(warmup.variant);
    }

    private double demandFor(VectorWarmup warmup) {
        return demand.of(warmup.variant, warmup.section.missedBlocks(warmup.variant));
    }
}
