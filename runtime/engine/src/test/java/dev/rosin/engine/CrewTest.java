package dev.rosin.engine;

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

class CrewTest {
    @Test
    void everyJobRunsOnceARoundAndItsWorkIsSeenAfterwards() {
        int[] runs = new int[5];
        List<Crew.Job> jobs = IntStream.range(0, runs.length)
                .mapToObj(i -> job(() -> runs[i]++))
                .toList();
        try (Crew crew = new Crew(3, jobs.size(), () -> false)) {
            for (int round = 1; round <= 3000; round++) {
                largeRound(crew, jobs);
                assertThat(runs).containsOnly(round);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void eachJobTakesAllItsStepsOneAfterAnotherWhicheverThreadsTakeThem(int threads) {
        List<Countdown> jobs = Stream.generate(Countdown::new).limit(5).toList();
        Random random = new Random(threads);
        try (Crew crew = new Crew(threads, jobs.size(), () -> false)) {
            for (int round = 0; round < 2000; round++) {
                for (Countdown job : jobs) {
                    job.left = 1 + random.nextInt(9);
                }
                largeRound(crew, jobs);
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
        try (Crew crew = new Crew(2, 2, () -> false)) {
            assertThatThrownBy(() -> largeRound(crew, List.of(job(meet), job(meet))))
                    .hasMessageContaining("out of tune");
        }
    }

    @Test
    void theLastCoreIsLeftAloneWhileItIsWanted() {
        int cores = Runtime.getRuntime().availableProcessors();
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        List<Crew.Job> jobs = Stream.generate(() -> job(() -> {
                    workers.add(Thread.currentThread());
                    LockSupport.parkNanos(100_000);
                }))
                .limit(cores + 1)
                .toList();
        try (Crew crew = new Crew(cores + 1, jobs.size(), () -> true)) {
            for (int round = 0; round < 200; round++) {
                largeRound(crew, jobs);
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
        try (Crew crew = new Crew(2, 2, () -> false)) {
            for (int round = 0; round < 200; round++) {
                crew.postEarly(job(work));
                crew.post(job(work));
                crew.expect(Crew.LEAST_SHARED_OPERATIONS - 1);
                crew.finish();
            }
        }
        assertThat(workers).containsExactly(Thread.currentThread());
    }

    @Test
    void afterALargeRoundAHelperTakesTheEarlyJobBeforeTheRestArePosted() throws InterruptedException {
        Semaphore runs = new Semaphore(0);
        Crew.Job early = job(runs::release);
        Countdown late = new Countdown();
        try (Crew crew = new Crew(2, 2, () -> false)) {
            largeRound(crew, List.of(job(() -> {}), job(() -> {})));
            for (int round = 0; round < 200; round++) {
                crew.postEarly(early);
                assertThat(runs.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
                late.left = 3;
                largeRound(crew, List.of(late));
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
        Crew.Job early = job(() -> runs[0]++);
        Crew.Job late = job(() -> runs[1]++);
        Random random = new Random(1);
        try (Crew crew = new Crew(2, 2, () -> false)) {
            for (int round = 1; round <= 3000; round++) {
                crew.postEarly(early);
                crew.post(late);
                crew.expect(random.nextBoolean() ? Crew.LEAST_SHARED_OPERATIONS : 1);
                crew.finish();
                assertThat(runs).containsOnly(round);
            }
        }
    }

    private static void largeRound(Crew crew, List<? extends Crew.Job> jobs) {
        jobs.forEach(crew::post);
        crew.expect(Crew.LEAST_SHARED_OPERATIONS);
        crew.finish();
    }

    private static final class Countdown extends Crew.Job {
        private final AtomicInteger threadsAtIt = new AtomicInteger();
        int left;

        @Override
        boolean step() {
            int others = threadsAtIt.getAndIncrement();
            left--;
            Thread.yield();
            if (others != 0 || threadsAtIt.decrementAndGet() != 0) {
                throw new IllegalStateException("two threads are at one job");
            }
            return left > 0;
        }
    }

    private static Crew.Job job(Runnable work) {
        return new Crew.Job() {
            @Override
            boolean step() {
                work.run();
                return false;
            }
        };
    }
}
