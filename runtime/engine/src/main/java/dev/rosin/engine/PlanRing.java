package dev.rosin.engine;

import dev.rosin.compiler.build.Voices;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One scheduler's plans for a performance. A crew may plan some blocks ahead, and the thread that renders plans any
 * block that they have not. The plans are the same either way.
 */
final class PlanRing implements Crew.Chore {
    /** A power of two. A large chord takes as long to plan as about half this many blocks take to render. */
    private static final int BLOCKS_AHEAD = 32;

    /** Smaller parts have little to plan, and a ring for each of an ensemble's would take tens of megabytes. */
    private static final int LEAST_VOICES = 64;

    /** A block's plan, and the planner's counts at its end. */
    private static final class Slot {
        final Plan plan;
        long notes;
        long stolen;

        Slot(Plan plan) {
            this.plan = plan;
        }
    }

    private final SongPlanner planner;
    private final Slot[] slots;
    private final AtomicBoolean planning = new AtomicBoolean();

    /** How many blocks have been planned, and the number of the one that is being rendered. */
    private final AtomicLong planned = new AtomicLong();

    private final AtomicLong playing = new AtomicLong(-1);
    private Slot current;

    PlanRing(Voices scheduler, SongCursor cursor, Crew crew) {
        boolean ahead = crew.hasHelpers() && scheduler.part().voices() >= LEAST_VOICES;
        planner = new SongPlanner(scheduler, cursor);
        slots = new Slot[ahead ? BLOCKS_AHEAD : 1];
        Arrays.setAll(slots, slot -> new Slot(new Plan(scheduler.part())));
        current = new Slot(slots[0].plan);
        if (ahead) {
            crew.assign(this);
        }
    }

    /** The next block's plan, which is good until the next call. For the thread that renders, as are the counts. */
    Plan next() {
        long block = playing.getPlain() + 1;
        playing.lazySet(block);
        if (slots.length == 1) {
            // No helper has this ring, so the flag need not be raised for each part and block.
            planNext();
        }
        for (int spins = 0; planned.get() <= block && !attempt(); spins++) {
            Crew.pause(spins);
        }
        current = slotOf(block);
        return current.plan;
    }

    /** The note-ons up to the end of that block, however far ahead the planner is. */
    long notes() {
        return current.notes;
    }

    long stolen() {
        return current.stolen;
    }

    @Override
    public boolean isUrgent() {
        return lead() < slots.length / 2;
    }

    @Override
    public boolean attempt() {
        if (lead() >= slots.length || !planning.compareAndSet(false, true)) {
            return false;
        }
        try {
            boolean fits = lead() < slots.length;
            if (fits) {
                planNext();
            }
            return fits;
        } finally {
            planning.set(false);
        }
    }

    /** How many slots are in use. */
    private long lead() {
        return planned.get() - playing.get();
    }

    private void planNext() {
        long block = planned.get();
        Slot slot = slotOf(block);
        planner.plan(slot.plan, block * Plan.FRAMES, false);
        slot.notes = planner.planner().notes();
        slot.stolen = planner.planner().stolen();
        planned.lazySet(block + 1);
    }

    private Slot slotOf(long block) {
        return slots[(int) block & (slots.length - 1)];
    }
}
