package dev.rosin.engine.notes;

import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.Block;
import dev.rosin.engine.TimedMessages;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import dev.rosin.song.Midi;

/**
 * Plans a scheduler whose notes come by cable, in the block in which the graph makes them. MIDI's other messages reach
 * it as ever. The thread that renders owns it.
 */
final class CablePlanner {
    private final Planner planner;
    private final Plan[] plans;
    private final SoundingNotes notes = new SoundingNotes();

    /** What the planner has had no room for yet, and then the messages of this block. */
    private final TimedMessages waiting = new TimedMessages();

    private long plannedUntil;

    CablePlanner(Voices scheduler) {
        planner = scheduler.newPlanner(Midi.PORTS);
        plans = new Plan[] {new Plan(scheduler.part())};
    }

    Planner planner() {
        return planner;
    }

    void endAll() {
        notes.endAll(waiting);
    }

    /** The plan of a block. Two processors may share it, so only the first to ask is heard. */
    Plan[] plan(Block block, float[] buses, int bus) {
        if (plannedUntil > block.start()) {
            return plans;
        }
        plannedUntil = block.start() + Plan.FRAMES;
        TimedMessages midi = block.messages();
        for (int i = 0; i < midi.size(); i++) {
            int command = Midi.command(midi.message(i));
            if (command != Midi.NOTE_ON && command != Midi.NOTE_OFF) {
                waiting.add(midi.frame(i), midi.message(i));
            }
        }
        notes.read(buses, bus, waiting);
        plans[0].clear();
        planner.begin(plans[0]);
        int next = 0;
        for (; next < waiting.size() && planner.hasRoom(); next++) {
            if (waiting.message(next) == Block.LET_GO) {
                planner.releaseAll(waiting.frame(next));
            } else {
                planner.receive(waiting.frame(next), waiting.message(next));
            }
        }
        waiting.keepFrom(next);
        planner.finish();
        return plans;
    }
}
