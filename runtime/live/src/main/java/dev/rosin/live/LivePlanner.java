package dev.rosin.live;

import dev.rosin.compiler.build.Voices;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import dev.rosin.song.Midi;
import java.util.function.IntConsumer;

/**
 * One scheduler's planner for {@link LiveMidi}. A new one is first told which keys are down already. The audio thread
 * owns it.
 */
final class LivePlanner {
    private final LiveMidi midi;
    private final Planner planner;
    private final Plan plan;
    private final boolean cabled;
    private final IntConsumer catchingUp;
    private long plannedUntil;
    private long next = -1;

    LivePlanner(Voices scheduler, LiveMidi midi) {
        this.midi = midi;
        planner = scheduler.newPlanner(1);
        plan = new Plan(scheduler.part());
        cabled = scheduler.cabled();
        catchingUp = message -> {
            if (planner.hasRoom()) {
                receive(0, message);
            }
        };
    }

    /** The plan that {@link #advance} fills. */
    Plan plan() {
        return plan;
    }

    void turn(float[] knobs) {
        Voices.turn(planner, knobs);
    }

    /** Joins in, unless it has. Call it before a block's messages are collected. */
    void join() {
        if (next < 0) {
            next = midi.count();
            plan.clear();
            planner.begin(plan);
            midi.chase().replay(catchingUp);
        }
    }

    /** Plans the block at a count of frames, unless it has. */
    void advance(long blockStart, NoteCounts counts) {
        if (plannedUntil > blockStart) {
            return;
        }
        if (plannedUntil > 0) {
            plan.clear();
            planner.begin(plan);
        }
        plannedUntil = blockStart + Plan.FRAMES;
        long taken = planner.notes();
        long stolen = planner.stolen();
        if (midi.count() - next > LiveMidi.CAPACITY) {
            // It has fallen so far behind that messages are lost, and a note-off may be among them.
            planner.releaseAll(0);
            next = midi.count();
        }
        for (; next < midi.count() && planner.hasRoom(); next++) {
            receive((int) Math.max(0, midi.time(next) - blockStart), midi.message(next));
        }
        planner.finish();
        counts.count(planner.notes() - taken, planner.stolen() - stolen);
    }

    private void receive(int frame, int message) {
        if (!(cabled && Midi.isNoteOn(message))) {
            planner.receive(frame, message);
        }
    }
}
