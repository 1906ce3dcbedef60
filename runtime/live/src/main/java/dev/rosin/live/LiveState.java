package dev.rosin.live;

import dev.rosin.compiler.graph.Node;
import dev.rosin.engine.Block;
import dev.rosin.engine.Silence;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.sequencer.Playhead;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;

/** All that plays together: a processor, a song, and two planners for each scheduler. An edit makes a new one. */
final class LiveState {
    /** Which of a scheduler's plans is the song's. */
    static final int SONG = 0;

    private final PatchProcessor processor;
    private final Playhead playhead;
    private final List<LookAhead> lookAheads;
    private final List<LivePlanner> livePlanners;
    private final Plan[][] plans;
    private final int holdFrames;

    LiveState(PatchProcessor processor, Playhead playhead, List<LookAhead> lookAheads, List<LivePlanner> livePlanners) {
        this.processor = processor;
        this.playhead = playhead;
        this.lookAheads = List.copyOf(lookAheads);
        this.livePlanners = List.copyOf(livePlanners);
        plans = new Plan[lookAheads.size()][];
        Arrays.setAll(plans, i ->
                new Plan[] {lookAheads.get(i).plan(), livePlanners.get(i).plan()});
        holdFrames = Silence.holdFrames(processor.program(), Node.ONCE);
    }

    PatchProcessor processor() {
        return processor;
    }

    Playhead playhead() {
        return playhead;
    }

    List<LookAhead> lookAheads() {
        return lookAheads;
    }

    List<LivePlanner> livePlanners() {
        return livePlanners;
    }

    /** How many frames of silence prove that nothing more will come. */
    int holdFrames() {
        return holdFrames;
    }

    /** Starts the planners that are new. */
    void join() {
        for (int i = 0; i < plans.length; i++) {
            lookAheads.get(i).startAt(playhead.position());
            livePlanners.get(i).join();
        }
    }

    /** Whether the song's next block is planned, or could be at once. */
    boolean catchUp() {
        boolean ready = true;
        for (int i = 0; playhead.hasSong() && i < plans.length; i++) {
            ready &= lookAheads.get(i).catchUp(playhead.position());
        }
        return ready;
    }

    /** Renders the block at a position in the song and a count of frames. Two states may share planners. */
    float[][] render(Block block, long position, long blockStart, NoteCounts counts) {
        for (int i = 0; i < plans.length; i++) {
            if (playhead.hasSong()) {
                lookAheads.get(i).advance(position, counts);
            }
            livePlanners.get(i).advance(blockStart, counts);
        }
        long notes = processor.notes().notes();
        long stolen = processor.notes().stolen();
        float[][] sound = processor.render(block, plans);
        counts.count(processor.notes().notes() - notes, processor.notes().stolen() - stolen);
        return sound;
    }
}
