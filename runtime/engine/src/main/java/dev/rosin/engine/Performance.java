package dev.rosin.engine;

import dev.rosin.compiler.build.Voices;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import java.util.Arrays;
import java.util.List;

/** A song played on a machine as fast as it goes. A machine has one performance at a time. */
public final class Performance {
    private final Machine machine;
    private final SongCursor cursor;
    private final PlanRing[] rings;
    private final Plan[][] plans;
    private final List<float[]> input;
    private final Block block = new Block();
    private long frames;

    /** {@code input} has the left and right of the incoming sound, or is empty. */
    public Performance(Machine machine, Song song, List<float[]> input) {
        this(machine, new Cue(song, machine.program().rate()), input);
    }

    /** The same for a song that may loop. */
    public Performance(Machine machine, Cue cue, List<float[]> input) {
        this.input = input;
        this.machine = machine;
        List<Voices> schedulers = machine.program().blueprint().voices();
        cursor = new SongCursor(cue, 0);
        rings = schedulers.stream()
                .map(voices -> new PlanRing(voices, new SongCursor(cue, 0), machine.crew()))
                .toArray(PlanRing[]::new);
        plans = new Plan[rings.length][1];
    }

    /** Renders the next block. Its left and right are good until the next call. */
    public float[][] next() {
        block.begin(frames);
        cursor.fill(block, frames);
        for (int side = 0; side < input.size(); side++) {
            float[] source = input.get(side);
            int from = (int) Math.min(frames, source.length);
            int count = Math.min(Plan.FRAMES, source.length - from);
            System.arraycopy(source, from, block.input()[side], 0, count);
            Arrays.fill(block.input()[side], count, Plan.FRAMES, 0);
        }
        for (int i = 0; i < rings.length; i++) {
            plans[i][0] = rings[i].next();
        }
        frames += Plan.FRAMES;
        return machine.render(block, plans);
    }

    /** How many frames have been rendered. */
    public long frames() {
        return frames;
    }

    /** The note-ons that the schedulers took. */
    public long notes() {
        return Arrays.stream(rings).mapToLong(PlanRing::notes).sum();
    }

    public long stolen() {
        return Arrays.stream(rings).mapToLong(PlanRing::stolen).sum();
    }
}
