package dev.rosin.engine.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerPoolTest {
    @Test
    void everyJobRunsOnceARoundAndItsWorkIsSeenAfterwards() {
        int[] runs = new int[5];
        List<WorkerPool.Job> jobs = IntStream.range(0, runs.length)
                .mapToObj(i -> job(() -> runs[i]++))
                .toList();
        try (WorkerPool pool = new WorkerPool(3, jobs.size(), () -> false)) {
            for (int round = 1; round <= 3000; round++) {
                largeRound(pool, jobs);
                assertThat(runs).containsOnly(round);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void eachJobTakesAllItsStepsOneAfterAnotherWhicheverThreadsTakeThem(int threads) {
        List<Countdown> jobs = Stream.generate(Countdown::new).limit(5).toList();
        Random random = new Random(threads);
        try (WorkerPool pool = new WorkerPool(threads, jobs.size(), () -> false)) {
            for (int round = 0; round < 2000; round++) {
                for (Countdown job : jobs) {
                    job.left = 1 + random.nextInt(9);
                }
                largeRound(pool, jobs);
                assertThat(jobs).extracting(job -> job.left).containsOnly(0);
            }
        }
    }

    @Test
    void twoJobsRunAtOnceAndAFaultOnAnotherThreadIsNotLost() {
        Thread caller = Thread.currentThread();
        Phaser both = new Phaser(2);
        Runnable meet = () -> {
            both.arriveAndAwaitAdvance();
            if (Thread.currentThread() != caller) {
                throw new ArithmeticException("out of tune");
            }
        };
        try (WorkerPool pool = new WorkerPool(2, 2, () -> false)) {
            assertThatThrownBy(() -> largeRound(pool, List.of(job(meet), job(meet))))
                    .hasMessageContaining("out of tune");
        }
    }

    @Test
    void theLastCoreIsLeftAloneWhileItIsWanted() {
        int cores = Runtime.getRuntime().availableProcessors();
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        List<WorkerPool.Job> jobs = Stream.generate(() -> job(() -> {
                    workers.add(Thread.currentThread());
                    LockSupport.parkNanos(100_000);
                }))
                .limit(cores + 1)
                .toList();
        try (WorkerPool pool = new WorkerPool(cores + 1, jobs.size(), () -> true)) {
            for (int round = 0; round < 200; round++) {
                largeRound(pool, jobs);
            }
        }
        assertThat(workers).hasSizeBetween(1, Math.max(1, cores - 1));
    }

    @Test
    void aSmallRoundStaysOnTheCallersThread() {
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Runnable work = () -> {
            workers.add(Thread.currentThread());
            LockSupport.parkNanos(100_000);
        };
        try (WorkerPool pool = new WorkerPool(2, 2, () -> false)) {
            for (int round = 0; round < 200; round++) {
                pool.postEarly(job(work));
                pool.post(job(work));
                pool.expect(WorkerPool.LEAST_SHARED_OPERATIONS - 1);
                pool.finish();
            }
        }
        assertThat(workers).containsExactly(Thread.currentThread());
    }

    @Test
    void afterALargeRoundAHelperTakesTheEarlyJobBeforeTheRestArePosted() throws InterruptedException {
        Semaphore runs = new Semaphore(0);
        WorkerPool.Job early = job(runs::release);
        Countdown late = new Countdown();
        try (WorkerPool pool = new WorkerPool(2, 2, () -> false)) {
            largeRound(pool, List.of(job(() -> {}), job(() -> {})));
            for (int round = 0; round < 200; round++) {
                pool.postEarly(early);
                assertThat(runs.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
                late.left = 3;
                largeRound(pool, List.of(late));
                assertThat(late.left).isZero();
                assertThat(runs.availablePermits())
                        .as("further runs of the early job")
                        .isZero();
            }
        }
    }

    @Test
    void anEarlyJobIsDoneOnceWhateverRoundsComeBeforeAndAfter() {
        int[] runs = new int[2];
        WorkerPool.Job early = job(() -> runs[0]++);
        WorkerPool.Job late = job(() -> runs[1]++);
        Random random = new Random(1);
        try (WorkerPool pool = new WorkerPool(2, 2, () -> false)) {
            for (int round = 1; round <= 3000; round++) {
                pool.postEarly(early);
                pool.post(late);
                pool.expect(random.nextBoolean() ? WorkerPool.LEAST_SHARED_OPERATIONS : 1);
                pool.finish();
                assertThat(runs).containsOnly(round);
            }
        }
    }

    private static void largeRound(WorkerPool pool, List<? extends WorkerPool.Job> jobs) {
        jobs.forEach(pool::post);
        pool.expect(WorkerPool.LEAST_SHARED_OPERATIONS);
        pool.finish();
    }

    private static final class Countdown extends WorkerPool.Job {
        private final AtomicInteger threadsAtIt = new AtomicInteger();
        int left;

        @Override
        protected boolean step() {
            int others = threadsAtIt.getAndIncrement();
            left--;
            Thread.yield();
            if (others != 0 || threadsAtIt.decrementAndGet() != 0) {
                throw new IllegalStateException("two threads are at one job");
            }
            return left > 0;
        }
    }

    private static WorkerPool.Job job(Runnable work) {
        return new WorkerPool.Job() {
            @Override
            protected boolean step() {
                work.run();
                return false;
            }
        };
    }
}
