package dev.rosin.engine;

import dev.rosin.compiler.build.Voices;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;

/**
 * The plans of all a performance's schedulers, and how long it is until the next. As a job it plans ahead while others
 * render. What it has not reached is planned when it is asked for, so the plans are the same either way.
 */
final class Forecast extends Crew.Job {
    /** The blocks that may be rendered now, and as many for the next time. */
    private static final int BLOCKS_AHEAD = 2 * Block.LONGEST_STRETCH;

    private final PlanQueue[] queues;
    private long block;

    Forecast(List<Voices> schedulers, Cue cue) {
        queues = schedulers.stream()
                .map(voices -> new PlanQueue(voices, new SongCursor(cue, 0)))
                .toArray(PlanQueue[]::new);
    }

    /**
     * Gives each scheduler its plan for a block, if it has one.
     *
     * @return how many blocks have none for any scheduler, of so many that follow. They need not be asked for
     */
    int take(long number, Plan[][] plans, int most) {
        block = number;
        int calm = most;
        for (int i = 0; i < queues.length; i++) {
            plans[i] = queues[i].take(number);
            calm = queues[i].calmAfter(number, calm);
        }
        return calm;
    }

    @Override
    boolean step() {
        for (PlanQueue queue : queues) {
            queue.planAhead(block + BLOCKS_AHEAD);
        }
        return false;
    }

    long notes() {
        return Arrays.stream(queues).mapToLong(PlanQueue::notes).sum();
    }

    long stolen() {
        return Arrays.stream(queues).mapToLong(PlanQueue::stolen).sum();
    }
}
