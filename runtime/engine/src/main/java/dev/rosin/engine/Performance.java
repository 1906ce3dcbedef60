package dev.rosin.engine;

import dev.rosin.compiler.build.Voices;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import java.util.Arrays;
import java.util.List;

/** A song played on a machine as fast as it goes. The machine serves it alone, and its knobs rest. */
public final class Performance {
    private final Machine machine;
    private final SongCursor cursor;
    private final Forecast forecast;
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
        forecast = new Forecast(schedulers, cue);
        plans = new Plan[schedulers.size()][];
    }

    /** Renders the next block. Its left and right are good until the next call. */
    public float[][] next() {
        int calm = block.calm();
        block.begin(frames);
        cursor.fill(block, frames);
        for (int side = 0; side < input.size(); side++) {
            float[] source = input.get(side);
            int from = (int) Math.min(frames, source.length);
            int count = Math.min(Plan.FRAMES, source.length - from);
            System.arraycopy(source, from, block.input()[side], 0, count);
            Arrays.fill(block.input()[side], count, Plan.FRAMES, 0);
        }
        if (calm == 0) {
            calm = forecast.take(frames / Plan.FRAMES, plans, cursor.calmAfter(frames, Block.LONGEST_STRETCH - 1));
            machine.crew().postEarly(forecast);
        } else {
            calm--;
            Arrays.fill(plans, Block.NO_PLANS);
        }
        block.promiseCalm(calm);
        frames += Plan.FRAMES;
        return machine.render(block, plans);
    }

    /** How many frames have been rendered. */
    public long frames() {
        return frames;
    }

    /** The note-ons that the schedulers took. */
    public long notes() {
        return forecast.notes();
    }

    public long stolen() {
        return forecast.stolen();
    }
}
