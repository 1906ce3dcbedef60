package dev.rosin.live;

import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.sequencer.SongCursor;
import dev.rosin.engine.sequencer.SongPlanner;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One scheduler's plans for a song, queued ahead of time. A slice is one block. Whichever thread raises the flag plans
 * the next: the planning thread as a rule, and the audio thread when that has fallen behind. The plans are the same
 * either way.
 */
final class LookAhead {
    /** A full queue only shortens the look-ahead. */
    private static final int LARGEST_QUEUE = 1 << 22;

    /** About what a note takes in a block while it glides. One that is only held takes nothing. */
    private static final int INTEGERS_A_NOTE = 10;

    private static final int COUNTS = 2;

    private final SongPlanner planner;
    private final Plan ahead;
    private final Plan current;
    private final IntQueue queue;
    private final int blocksAhead;
    private final boolean skipLate;
    private final AtomicBoolean planning = new AtomicBoolean();
    private final AtomicReference<float @Nullable []> turnedKnobs = new AtomicReference<>();

    /** Positions in the song: of the next block to plan, and of the next to play. Both are -1 before the start. */
    private volatile long planned = -1;

    private volatile long played = -1;
    private long start;

    LookAhead(Voices scheduler, SongCursor cursor, LookAheadSettings settings, double rate) {
        planner = new SongPlanner(scheduler, cursor);
        ahead = new Plan(scheduler.part());
        current = new Plan(scheduler.part());
        blocksAhead = settings.blocksAhead(rate);
        skipLate = settings.skipLate() && blocksAhead > 0;
        long usual = (long) blocksAhead * (scheduler.part().voices() * INTEGERS_A_NOTE + 2 * COUNTS);
        queue = new IntQueue((int) Math.min(LARGEST_QUEUE, usual) + ahead.largestPacked() + COUNTS);
    }

    /** The plan that {@link #advance} fills. */
    Plan plan() {
        return current;
    }

    /** Sets where it begins, unless it has begun. */
    void startAt(long position) {
        if (played < 0) {
            start = position;
            played = position;
            planned = position;
        }
    }

    /** Has notes that are planned from now on use other knobs. Any thread may call it. */
    void turn(float[] knobs) {
        turnedKnobs.set(knobs);
    }

    /** Plans one more block if it is within the control delay, and returns whether it did. */
    boolean planAhead() {
        boolean wanted = planned >= 0 && planned < played + (long) blocksAhead * Plan.FRAMES;
        if (!wanted || !planning.compareAndSet(false, true)) {
            return false;
        }
        boolean fits = queue.room() >= ahead.largestPacked() + COUNTS;
        if (fits) {
            planNext(false);
        }
        planning.set(false);
        return fits;
    }

    /**
     * Sees to it that the block at a position is planned. It fails only while another thread is planning that block.
     */
    boolean catchUp(long position) {
        if (planned <= position && planning.compareAndSet(false, true)) {
            if (planned <= position) {
                // The first block of all has had no time to be early in.
                planNext(skipLate && position > start);
            }
            planning.set(false);
        }
        return planned > position;
    }

    /** Moves on to the block at a position, which has been planned, unless it is there already. */
    void advance(long position, NoteCounts counts) {
        if (played == position) {
            counts.count(queue.getAsInt(), queue.getAsInt());
            current.unpack(queue);
            queue.release();
            played = position + Plan.FRAMES;
        }
    }

    private void planNext(boolean skipNoteOns) {
        Planner notes = planner.planner();
        float[] knobs = turnedKnobs.getAndSet(null);
        if (knobs != null) {
            Voices.turn(notes, knobs);
        }
        long taken = notes.notes();
        long stolen = notes.stolen();
        long position = planned;
        planner.plan(ahead, position, skipNoteOns);
        queue.accept((int) (notes.notes() - taken));
        queue.accept((int) (notes.stolen() - stolen));
        ahead.pack(queue);
        queue.publish();
        planned = position + Plan.FRAMES;
    }
}
