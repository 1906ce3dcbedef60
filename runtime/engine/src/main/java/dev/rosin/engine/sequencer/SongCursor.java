package dev.rosin.engine.sequencer;

import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import dev.rosin.song.MidiChase;
import dev.rosin.song.Song;
import dev.rosin.song.TempoMap;
import java.util.stream.IntStream;

/** Steps through a song's messages, block by block. One thread at a time uses it. */
public final class SongCursor {
    private final Timeline timeline;
    private final Song song;
    private final int[] prelude;
    private int preludeTaken;
    private long pass;
    private int next;

    /** The position of the next message, or of the end of the pass. */
    private long time;

    /** Starts at a position, with the controllers and held notes that the song has by then. */
    public SongCursor(Timeline timeline, long position) {
        this.timeline = timeline;
        song = timeline.song();
        pass = timeline.passAt(position);
        moveTo(0);
        prelude = time < position ? chaseTo(position) : new int[0];
    }

    int ports() {
        return song.ports();
    }

    /** Gives a block the song's tempo, beat and messages from a position on. */
    public void fill(Block block, long position) {
        double seconds = timeline.seconds(position);
        TempoMap.Change tempo = song.tempo().at(seconds);
        block.setBeat(tempo.beatAt(seconds), tempo.tempo());
        while (isDue(position) && block.hasRoom()) {
            int frame = frame(position);
            block.add(frame, take());
        }
    }

    /** Whether the next message comes before the end of the block that starts at a position. */
    boolean isDue(long position) {
        return preludeTaken < prelude.length || (time < position + Plan.FRAMES && timeline.plays(pass));
    }

    /** How many blocks have no message, of so many after the one at a position. */
    public int eventlessAfter(long position, int most) {
        int eventless = 0;
        while (eventless < most && !isDue(position + (eventless + 1L) * Plan.FRAMES)) {
            eventless++;
        }
        return eventless;
    }

    /** The next message's frame within that block; 0 if it is late. */
    int frame(long position) {
        return preludeTaken < prelude.length ? 0 : (int) Math.max(0, time - position);
    }

    /** The next message, or {@link Block#LET_GO} at the end of a pass. */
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
        return Block.LET_GO;
    }

    private void moveTo(int message) {
        next = message;
        time = pass * timeline.length()
                + (next < song.size() ? Math.round(song.time(next) * timeline.rate()) : timeline.length());
    }

    /** Passes over the messages before a position, and gives those that stand for them. Past the end there are none. */
    private int[] chaseTo(long position) {
        MidiChase chase = new MidiChase(song.ports(), timeline.rate());
        for (; next < song.size() && time < position; moveTo(next + 1)) {
            chase.hear(time, song.message(next));
        }
        IntStream.Builder replay = IntStream.builder();
        if (time >= position) {
            chase.replay(replay);
        }
        return replay.build().toArray();
    }
}
