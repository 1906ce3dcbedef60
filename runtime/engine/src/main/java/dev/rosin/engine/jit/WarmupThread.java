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
    private static final long NANOSECONDS_BETWEEN_LOOKS = 25_000_000;
    private static final long NANOSECONDS_FOR_SCALAR_CODE = 1_000_000_000;

    private final CountDownLatch settled = new CountDownLatch(1);
    private final Thread thread;
    private final long made = System.nanoTime();
    private volatile boolean busy;
    private long begins;

    /** It takes one of the {@code later} ones only when the {@code first} leave it nothing to do. */
    WarmupThread(List<VectorWarmup> first, List<VectorWarmup> later) {
        busy = !first.isEmpty();
        thread = new Thread(() -> run(new ArrayList<>(first), new ArrayList<>(later)), "rosin-warmup");
        thread.setDaemon(true);
    }

    /** Begins after a pause. Call it once. */
    void start(long pauseMilliseconds) {
        begins = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pauseMilliseconds);
        thread.start();
    }

    /** Whether {@link #await} would return at once. */
    boolean isSettled() {
        return settled.getCount() == 0;
    }

    /** Whether this thread and the JIT need a core. At first the JIT does anyway, for the scalar code. */
    boolean isBusy() {
        return busy || System.nanoTime() - made < NANOSECONDS_FOR_SCALAR_CODE;
    }

    /** Waits for the first ones. An interrupt ends the wait, and stays set. */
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

    private void run(List<VectorWarmup> first, List<VectorWarmup> later) {
        Deque<VectorWarmup> unsettled = new ArrayDeque<>();
        try {
            LockSupport.parkNanos(begins - System.nanoTime());
            while (!(first.isEmpty() && later.isEmpty() && unsettled.isEmpty())
                    && !Thread.currentThread().isInterrupted()) {
                if (first.isEmpty() && unsettled.isEmpty()) {
                    settled.countDown();
                }
                Optional<VectorWarmup> next =
                        take(first).or(() -> unsettled.isEmpty() ? take(later) : Optional.empty());
                busy = next.isPresent();
                if (next.isPresent()) {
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

    private static Optional<VectorWarmup> take(List<VectorWarmup> waiting) {
        Optional<VectorWarmup> next = waiting.stream()
                .max(Comparator.comparingLong(VectorWarmup::demand))
                .filter(one -> one.demand() >= 0);
        next.ifPresent(waiting::remove);
        return next;
    }
}
