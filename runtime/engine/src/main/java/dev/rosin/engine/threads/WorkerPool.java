package dev.rosin.engine.threads;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Threads that help the one that renders. A round of jobs lasts microseconds, far less than it takes to wake a thread,
 * so they spin between rounds. A step of a job goes to whoever claims it first: a thread that has no core holds nobody
 * up, unless it loses its core in the middle of a step.
 */
public final class WorkerPool implements AutoCloseable {
    /** Work that comes up again and again. All jobs advance together, so no thread is left with a long one to end. */
    public abstract static class Job {
        private static final int DONE = -1;

        /** Twice the steps that it has taken in this round, and one more while a thread is at the next. */
        private final AtomicInteger status = new AtomicInteger(DONE);

        /** Returns whether there is more to do in this round. */
        protected abstract boolean step();

        /** Takes a step, unless it is ahead of this pass or another thread is at it. Returns whether it is done. */
        private boolean attempt(WorkerPool pool, int pass) {
            int seen = status.get();
            if (seen % 2 != 0 || seen / 2 > pass || !status.compareAndSet(seen, seen + 1)) {
                return seen == DONE;
            }
            boolean more = false;
            try {
                more = step();
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                pool.fault = e;
            } finally {
                status.lazySet(more ? seen + 2 : DONE);
            }
            return !more;
        }
    }

    /** A round of fewer operations, some 50 microseconds of them, gains less than it costs to cross cores. */
    static final long LEAST_SHARED_OPERATIONS = 400_000;

    /** After about half a millisecond of waiting, a thread lets others have its core. */
    private static final int PATIENT_SPINS = 20_000;

    private static final long NAP_NANOSECONDS = 500_000;
    private static final long LONG_NAP_NANOSECONDS = 10_000_000;

    private final Job[] posted;
    private final Thread[] workers;
    private final BooleanSupplier coreIsWanted;
    private final int lastCore = Runtime.getRuntime().availableProcessors() - 1;
    private int count;
    private long operations;

    /** How many of the posted jobs the workers know of. */
    private int published;

    private boolean lastRoundWasLarge;

    /** The count of jobs in the low half, and of rounds in the high. */
    private volatile long round;

    private volatile @Nullable Throwable fault;
    private volatile boolean closed;

    /**
     * With one thread it starts none, and never waits.
     *
     * @param coreIsWanted while this holds, a thread that would take the computer's last core leaves it to others
     */
    public WorkerPool(int threads, int mostJobs, BooleanSupplier coreIsWanted) {
        this.coreIsWanted = coreIsWanted;
        posted = new Job[mostJobs];
        workers = new Thread[Math.max(0, Math.min(threads, mostJobs) - 1)];
        for (int i = 0; i < workers.length; i++) {
            int place = i + 1;
            workers[i] = new Thread(() -> help(place), "rosin-render-" + place);
            workers[i].setDaemon(true);
        }
        Arrays.stream(workers).forEach(Thread::start);
    }

    /** Adds a job to this round. */
    public void post(Job job) {
        posted[count++] = job;
    }

    /** Says that this round has about so many more operations, one for a whole vector. */
    public void expect(long size) {
        operations += size;
    }

    /** Opens a round with a small job. After a large round, a worker begins it while the caller prepares the rest. */
    public void postEarly(Job job) {
        post(job);
        if (lastRoundWasLarge) {
            publish();
        }
    }

    /** Returns when all that was posted is done. */
    public void finish() {
        if (count == 0) {
            return;
        }
        lastRoundWasLarge = workers.length > 0 && count > 1 && operations >= LEAST_SHARED_OPERATIONS && !standsBack(1);
        if (lastRoundWasLarge || published > 0) {
            runOnAllThreads();
        } else {
            for (int i = 0; i < count; ) {
                i += posted[i].step() ? 0 : 1;
            }
        }
        published = 0;
        count = 0;
        operations = 0;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void publish() {
        for (; published < count; published++) {
            posted[published].status.lazySet(0);
        }
        long rounds = round >> Integer.SIZE;
        round = ((rounds + 1) << Integer.SIZE) | count;
    }

    private void runOnAllThreads() {
        publish();
        work(round, count - 1, -1);
        if (fault != null) {
            throw new IllegalStateException("a rendering thread failed: " + fault, fault);
        }
    }

    /**
     * Each works up from a place of its own, while the caller works down from the end. So a job tends to stay with the
     * core that has it in its cache, beside the jobs whose memory lies next to its own.
     */
    private void help(int place) {
        long seen = 0;
        for (int spins = 0; !closed; spins++) {
            long now = round;
            if (standsBack(place)) {
                LockSupport.parkNanos(LONG_NAP_NANOSECONDS);
            } else if (now != seen) {
                seen = now;
                spins = 0;
                work(now, (place - 1) * (int) now / (workers.length + 1), 1);
            } else if (spins < PATIENT_SPINS) {
                Thread.onSpinWait();
            } else {
                spins = PATIENT_SPINS;
                LockSupport.parkNanos(NAP_NANOSECONDS);
            }
        }
    }

    /** Whether the worker at a place, counted from 1, leaves its core to others. So then do all that follow it. */
    private boolean standsBack(int place) {
        return place >= lastCore && coreIsWanted.getAsBoolean();
    }

    /** Goes through a round's jobs from one of them on, up or down, over and over until all are done. */
    private void work(long which, int first, int direction) {
        int jobs = (int) which;
        boolean done = false;
        for (int pass = 0; !done && round == which; pass++) {
            done = true;
            for (int i = 0; i < jobs; i++) {
                done &= posted[Math.floorMod(first + i * direction, jobs)].attempt(this, pass);
            }
            if (pass < PATIENT_SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(1);
            }
        }
    }
}
