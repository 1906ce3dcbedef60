package dev.rosin.engine;

import dev.rosin.plan.Plan;
import dev.rosin.song.MidiMemory;
import dev.rosin.song.Song;
import dev.rosin.song.TempoMap;

/** Steps through a song's messages, block by block. One thread at a time uses it. */
public final class SongCursor {
    /** The message that ends each pass. It is no channel message. */
    static final int END = -1;

    private final Cue cue;
    private final Song song;
    private final int[] prelude;
    private int preludeTaken;
    private long pass;
    private int next;

    /** The position of the next message, or of the end of the pass. */
    private long time;

    /** Starts at a position, with the controllers and held notes that the song has by then. */
    public SongCursor(Cue cue, long position) {
        this.cue = cue;
        song = cue.song();
        pass = cue.passAt(position);
        MidiMemory memory = new MidiMemory();
        for (moveTo(0); next < song.size() && time < position; moveTo(next + 1)) {
            memory.hear(song.message(next));
        }
        prelude = time < position ? new int[0] : memory.replay();
    }

    /** Gives a block the song's tempo, beat and controllers from a position on. */
    public void fill(Block block, long position) {
        double seconds = cue.seconds(position);
        TempoMap.Change tempo = song.tempo().at(seconds);
        block.keepTime(tempo.beatAt(seconds), tempo.tempo());
        while (isDue(position) && block.hasRoom()) {
            block.add(frame(position), take());
        }
    }

    /** Whether the next message comes before the end of the block that starts at a position. */
    boolean isDue(long position) {
        return preludeTaken < prelude.length || (time < position + Plan.FRAMES && cue.plays(pass));
    }

    /** How many blocks have no message, of so many after the one at a position. */
    int calmAfter(long position, int most) {
        int calm = 0;
        while (calm < most && !isDue(position + (calm + 1L) * Plan.FRAMES)) {
            calm++;
        }
        return calm;
    }

    /** The next message's frame within that block; 0 if it is late. */
    int frame(long position) {
        return preludeTaken < prelude.length ? 0 : (int) Math.max(0, time - position);
    }

    int take() {
        if (preludeTaken < prelude.length) {
            return prelude[preludeTaken++];
        }
        if (next < song.size()) {
            moveTo(next + 1);
            return song.message(next - 1);
        }
        pass++;
        moveTo(0);
        return END;
    }

    private void moveTo(int message) {
        next = message;
        time = pass * cue.length() + (next < song.size() ? Math.round(song.time(next) * cue.rate()) : cue.length());
    }
}
