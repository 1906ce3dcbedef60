package dev.rosin.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Threads that help the one that renders. A block lasts microseconds, far less than it takes to wake a thread, so they
 * spin between blocks. A job goes to whoever claims it first: a thread that has no core holds nobody up, unless it
 * loses its core in the middle of a job.
 */
final class Crew implements AutoCloseable {
    /** Work that comes up again and again. */
    abstract static class Job {
        private static final int DONE = 0;
        private static final int POSTED = 1;
        private static final int TAKEN = 2;

        private final AtomicInteger status = new AtomicInteger(DONE);

        abstract void run();

        /** Runs it, unless another thread has taken it. */
        private void attempt(Crew crew) {
            if (status.get() == POSTED && status.compareAndSet(POSTED, TAKEN)) {
                try {
                    run();
                } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                    crew.fault = e;
                } finally {
                    status.lazySet(DONE);
                }
            }
        }
    }

    /** Work in small steps that helpers may get on with while they have no job. */
    interface Chore {
        /** Whether its next step comes before any job. */
        boolean isUrgent();

        /** Takes a step, unless there is none or another thread is at it. Returns whether it did. */
        boolean attempt();
    }

    /** A round of fewer operations, some 15 microseconds of them, is over before another core has fetched its state. */
    static final long LEAST_SHARED_OPERATIONS = 100_000;

    /** After about half a millisecond of waiting, a thread lets others have its core. */
    private static final int PATIENT_SPINS = 20_000;

    /** So a helper takes at most 40 steps of chores without a job. */
    private static final int SPINS_A_CHORE = 500;

    private static final long NAP_NANOSECONDS = 500_000;
    private static final long LONG_NAP_NANOSECONDS = 10_000_000;

    private final Job[] posted;
    private final Thread[] helpers;
    private int count;
    private long operations;

    /** The count of jobs in the low half, and of rounds in the high. */
    private volatile long round;

    private volatile Chore[] chores = {};
    private volatile @Nullable Throwable fault;
    private volatile boolean closed;

    /**
     * With one thread it starts none, and never waits.
     *
     * @param coreIsWanted while this holds, a thread that would take the computer's last core leaves it to others
     */
    Crew(int threads, int mostJobs, BooleanSupplier coreIsWanted) {
        int lastCore = Runtime.getRuntime().availableProcessors() - 1;
        posted = new Job[mostJobs];
        helpers = new Thread[Math.max(0, Math.min(threads, mostJobs) - 1)];
        for (int i = 0; i < helpers.length; i++) {
            int place = i + 1;
            helpers[i] = new Thread(
                    () -> help(place, place < lastCore ? () -> false : coreIsWanted), "rosin-render-" + place);
            helpers[i].setDaemon(true);
        }
        Arrays.stream(helpers).forEach(Thread::start);
    }

    /** Waits a moment for another thread, after so many such waits. */
    static void pause(int spins) {
        if (spins < PATIENT_SPINS) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(1);
        }
    }

    boolean hasHelpers() {
        return helpers.length > 0;
    }

    /** Helpers see to a chore only while rounds are shared out. Its owner does what they leave. */
    void assign(Chore chore) {
        chores = Stream.concat(Arrays.stream(chores), Stream.of(chore)).toArray(Chore[]::new);
    }

    /** Adds a job to this round. {@code size} is about how many operations it takes, one for a whole vector. */
    void post(Job job, long size) {
        posted[count++] = job;
        operations += size;
    }

    /** Returns when all that was posted is done. */
    void finish() {
        if (helpers.length == 0 || count < 2 || operations < LEAST_SHARED_OPERATIONS) {
            for (int i = 0; i < count; i++) {
                posted[i].run();
            }
        } else {
            shareOut();
        }
        count = 0;
        operations = 0;
        if (fault != null) {
            throw new IllegalStateException("a rendering thread failed: " + fault, fault);
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    private void shareOut() {
        for (int i = 0; i < count; i++) {
            posted[i].status.lazySet(Job.POSTED);
        }
        long rounds = round >> Integer.SIZE;
        round = ((rounds + 1) << Integer.SIZE) | count;
        for (int i = 0; i < count; i++) {
            posted[i].attempt(this);
        }
        for (int i = 0; i < count; i++) {
            for (int spins = 0; posted[i].status.get() != Job.DONE; spins++) {
                pause(spins);
            }
        }
    }

    /** Each works down from a place of its own, so a job tends to stay with the core that has it in its cache. */
    private void help(int place, BooleanSupplier standsBack) {
        long seen = 0;
        for (int spins = 0; !closed; spins++) {
            long now = round;
            if (standsBack.getAsBoolean()) {
                LockSupport.parkNanos(LONG_NAP_NANOSECONDS);
            } else if (spins < PATIENT_SPINS && attemptChore(now != seen)) {
                spins += SPINS_A_CHORE;
            } else if (now != seen) {
                seen = now;
                spins = 0;
                int jobs = (int) now;
                int last = (place + 1) * jobs / (helpers.length + 1) - 1;
                for (int i = 0; i < jobs; i++) {
                    posted[Math.floorMod(last - i, jobs)].attempt(this);
                }
            } else if (spins < PATIENT_SPINS) {
                Thread.onSpinWait();
            } else {
                spins = PATIENT_SPINS;
                LockSupport.parkNanos(NAP_NANOSECONDS);
            }
        }
    }

    private boolean attemptChore(boolean onlyUrgent) {
        try {
            for (Chore chore : chores) {
                if ((!onlyUrgent || chore.isUrgent()) && chore.attempt()) {
                    return true;
                }
            }
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            fault = e;
        }
        return false;
    }
}
