package dev.rosin.engine.sequencer;

import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import java.util.concurrent.atomic.AtomicLong;

/** A song as it is being played, from some position on. The audio thread moves it, and any thread reads where it is. */
public final class Playhead {
    private final Timeline timeline;
    private final SongCursor cursor;
    private final AtomicLong position;
    private final boolean hasSong;

    public Playhead(Timeline timeline, long start) {
        this.timeline = timeline;
        cursor = new SongCursor(timeline, start);
        position = new AtomicLong(start);
        hasSong = timeline.length() > 0 || timeline.song().size() > 0;
    }

    public Timeline timeline() {
        return timeline;
    }

    public long position() {
        return position.get();
    }

    /** With none, there is nothing to plan, and all that it does is to let go of the keys once. */
    public boolean hasSong() {
        return hasSong;
    }

    /** Gives a block the song's time and controllers, and moves past it. */
    public void play(Block block) {
        long at = position.getPlain();
        if (hasSong || cursor.isDue(at)) {
            cursor.fill(block, at);
        }
        position.setRelease(at + Plan.FRAMES);
    }
}
