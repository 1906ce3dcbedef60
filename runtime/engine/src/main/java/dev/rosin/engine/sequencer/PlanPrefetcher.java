package dev.rosin.engine.sequencer;

import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.Block;
import dev.rosin.engine.threads.WorkerPool;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;

/**
 * The plans of all a program's schedulers for a song, and how long it is until the next. As a job it plans ahead while
 * others render. What it has not reached is planned when it is asked for, so the plans are the same either way.
 */
public final class PlanPrefetcher extends WorkerPool.Job {
    /** The blocks that may be rendered now, and as many for the next time. */
    private static final int BLOCKS_AHEAD = 2 * Block.LONGEST_BATCH;

    private final PlanQueue[] queues;
    private long block;

    public PlanPrefetcher(List<Voices> schedulers, Timeline timeline) {
        queues = schedulers.stream()
                .map(voices -> new PlanQueue(voices, new SongCursor(timeline, 0)))
                .toArray(PlanQueue[]::new);
    }

    /**
     * Gives each scheduler its plan for a block, if it has one.
     *
     * @return how many blocks have none for any scheduler, of so many that follow. They need not be asked for
     */
    public int take(long number, Plan[][] plans, int most) {
        block = number;
        int eventless = most;
        for (int i = 0; i < queues.length; i++) {
            plans[i] = queues[i].take(number);
            eventless = queues[i].eventlessAfter(number, eventless);
        }
        return eventless;
    }

    @Override
    protected boolean step() {
        for (PlanQueue queue : queues) {
            queue.planAhead(block + BLOCKS_AHEAD);
        }
        return false;
    }

    public long notes() {
        return Arrays.stream(queues).mapToLong(PlanQueue::notes).sum();
    }

    public long stolen() {
        return Arrays.stream(queues).mapToLong(PlanQueue::stolen).sum();
    }
}
