package dev.rosin.engine.sequencer;

import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import java.util.Arrays;

/**
 * One scheduler's plans for a song, made ahead. It keeps only those that say anything. Blocks go by their
 * numbers. One thread at a time uses it, while any may read the plan that was taken last.
 */
final class PlanQueue {
    /** A power of two. One is for the plan that was taken last. */
    private static final int SLOTS = 4;

    /** A block's plan, and the planner's counts at its end. */
    private static final class Slot {
        final Plan[] plans;
        long block;
        long notes;
        long stolen;

        Slot(Plan plan) {
            plans = new Plan[] {plan};
        }
    }

    private final SongPlanner planner;
    private final Slot[] slots = new Slot[SLOTS];
    private long filled;
    private long taken;
    private long planned;

    PlanQueue(Voices scheduler, SongCursor cursor) {
        planner = new SongPlanner(scheduler, cursor);
        Arrays.setAll(slots, slot -> new Slot(new Plan(scheduler.part())));
    }

    /**
     * A block's plan, or none if it would be empty. Only blocks that are {@link #eventlessAfter} one may be left out.
     */
    Plan[] take(long block) {
        plan(block, 1);
        return taken < filled && slot(taken).block == block ? slot(taken++).plans : Block.NO_PLANS;
    }

    /** How many blocks have no plan, of so many that follow the one that was taken. */
    int eventlessAfter(long block, int most) {
        plan(block + most, 1);
        return taken < filled ? (int) Math.min(most, slot(taken).block - block - 1) : most;
    }

    /** Plans up to a block, or until it is full. */
    void planAhead(long last) {
        plan(last, SLOTS - 1);
    }

    /** The note-ons up to the end of the block that was taken, however far ahead the planner is. */
    long notes() {
        return slot(taken - 1).notes;
    }

    long stolen() {
        return slot(taken - 1).stolen;
    }

    private void plan(long last, int mostWaiting) {
        for (; planned <= last && filled - taken < mostWaiting; planned++) {
            if (planner.isIdleThrough(last * Plan.FRAMES)) {
                planned = last;
            } else {
                planNext();
            }
        }
    }

    private void planNext() {
        Slot slot = slot(filled);
        planner.plan(slot.plans[0], planned * Plan.FRAMES, false);
        slot.block = planned;
        slot.notes = planner.planner().notes();
        slot.stolen = planner.planner().stolen();
        // A legato note-on at the key that sounds already is counted, and changes nothing.
        if (!slot.plans[0].isEmpty() || slot.notes != slot(filled - 1).notes) {
            filled++;
        }
    }

    private Slot slot(long count) {
        return slots[(int) count & (SLOTS - 1)];
    }
}
