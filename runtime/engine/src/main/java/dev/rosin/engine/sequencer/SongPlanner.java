package dev.rosin.engine.sequencer;

import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.Block;
import dev.rosin.plan.Part;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import java.util.List;

/** Plans a song for one scheduler, and lets go of all keys and pedals at its end. One thread at a time uses it. */
public final class SongPlanner {
    private final SongCursor cursor;
    private final Planner planner;
    private final boolean cabled;

    /** Whether the last block left no note, so that nothing can happen until the next message. */
    private boolean idle;

    public SongPlanner(Voices scheduler, SongCursor cursor) {
        this.cursor = cursor;
        cabled = scheduler.cabled();
        planner = scheduler.newPlanner(cursor.ports());
    }

    /** Whether a song has any note for a part. */
    public static boolean plays(Part part, Song song) {
        Planner trial = part.newPlanner(song.ports(), List.of());
        trial.begin(new Plan(part));
        for (int i = 0; i < song.size() && trial.notes() == 0; i++) {
            trial.receive(0, song.message(i));
        }
        return trial.notes() > 0;
    }

    /** Plans the next block, which starts at a position in the song. It can leave out the note-ons, and no more. */
    public void plan(Plan plan, long position, boolean skipNoteOns) {
        plan.clear();
        if (isIdleThrough(position)) {
            return;
        }
        planner.begin(plan);
        while (cursor.isDue(position) && planner.hasRoom()) {
            int frame = cursor.frame(position);
            int message = cursor.take();
            if (message == Block.LET_GO) {
                planner.releaseAll(frame);
            } else if (!((skipNoteOns || cabled) && Midi.isNoteOn(message))) {
                planner.receive(frame, message);
            }
        }
        planner.finish();
        idle = !planner.hasNotes();
    }

    /** Whether all plans are sure to be empty up to the block at a position, and in it. They need not be made. */
    boolean isIdleThrough(long position) {
        return idle && !cursor.isDue(position);
    }

    public Planner planner() {
        return planner;
    }
}
