package dev.rosin.engine.sequencer;

import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;

/** A song as it is being played, from some position on. The audio thread moves it, and any thread reads where it is. */
public final class Playhead {
    private final Timeline timeline;
    private final SongCursor cursor;
    private volatile long position;

    public Playhead(Timeline timeline, long start) {
        this.timeline = timeline;
        cursor = new SongCursor(timeline, start);
        position = start;
    }

    public Timeline timeline() {
        return timeline;
    }

    public long position() {
        return position;
    }

    /** Gives a block the song's time and controllers, and moves past it. */
    public void play(Block block) {
        long at = position;
        cursor.fill(block, at);
        position = at + Plan.FRAMES;
    }
}
