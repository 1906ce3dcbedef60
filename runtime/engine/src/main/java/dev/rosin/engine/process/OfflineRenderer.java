package dev.rosin.engine.process;

import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.Block;
import dev.rosin.engine.sequencer.PlanPrefetcher;
import dev.rosin.engine.sequencer.SongCursor;
import dev.rosin.engine.sequencer.Timeline;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import java.util.Arrays;
import java.util.List;

/** A song played on a processor as fast as it goes. The processor serves it alone, and its knobs rest. */
public final class OfflineRenderer {
    private final PatchProcessor processor;
    private final SongCursor cursor;
    private final PlanPrefetcher prefetcher;
    private final Plan[][] plans;
    private final List<float[]> input;
    private final Block block = new Block();
    private long frames;

    /** {@code input} has the left and right of the incoming sound, or is empty. */
    public OfflineRenderer(PatchProcessor processor, Song song, List<float[]> input) {
        this(processor, new Timeline(song, processor.program().rate()), input);
    }

    /** The same for a song that may loop. */
    public OfflineRenderer(PatchProcessor processor, Timeline timeline, List<float[]> input) {
        this.input = input;
        this.processor = processor;
        List<Voices> schedulers = processor.program().blueprint().voices();
        cursor = new SongCursor(timeline, 0);
        prefetcher = new PlanPrefetcher(schedulers, timeline);
        plans = new Plan[schedulers.size()][];
    }

    /** Renders the next block. Its left and right are good until the next call. */
    public float[][] next() {
        int eventless = block.eventlessBlocks();
        block.begin(frames);
        cursor.fill(block, frames);
        for (int side = 0; side < input.size(); side++) {
            float[] source = input.get(side);
            int from = (int) Math.min(frames, source.length);
            int count = Math.min(Plan.FRAMES, source.length - from);
            System.arraycopy(source, from, block.input()[side], 0, count);
            Arrays.fill(block.input()[side], count, Plan.FRAMES, 0);
        }
        if (eventless == 0) {
            eventless = prefetcher.take(
                    frames / Plan.FRAMES, plans, cursor.eventlessAfter(frames, Block.LONGEST_BATCH - 1));
            processor.workers().postEarly(prefetcher);
        } else {
            eventless--;
            Arrays.fill(plans, Block.NO_PLANS);
        }
        block.setEventlessBlocks(eventless);
        frames += Plan.FRAMES;
        return processor.render(block, plans);
    }

    /** How many frames have been rendered. */
    public long frames() {
        return frames;
    }

    /** The note-ons that the schedulers took. */
    public long notes() {
        return prefetcher.notes() + processor.notes().notes();
    }

    public long stolen() {
        return prefetcher.stolen() + processor.notes().stolen();
    }
}
