package dev.rosin.engine.voices;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Section;
import dev.rosin.engine.Block;
import dev.rosin.engine.ParameterSmoother;
import dev.rosin.engine.RunawayLog;
import dev.rosin.engine.SectionProcessor;
import dev.rosin.engine.Silence;
import dev.rosin.engine.mixing.ChannelStrips;
import dev.rosin.engine.mixing.Mixdown;
import dev.rosin.engine.threads.WorkerPool;
import dev.rosin.plan.Part;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Plays one scheduler's voices. For each block, the {@link VoiceAllocator} turns the plans' events into commands,
 * workers run those and render the rows as {@link VoiceJob}s, and a {@link Mixdown} sums the jobs.
 */
public final class VoicePool implements SectionProcessor {
    /** How long a stolen voice takes to fade. */
    private static final double FADE_SECONDS = 0.004;

    private final Layout layout;
    private final Voices scheduler;
    private final int scope;
    private final Mixdown mixdown;
    private final RunawayLog runaways;
    private final ChannelStrips strips;
    private final ParameterSmoother knobs;
    private final long operationsARow;
    private final int longestBatch;
    private final VoiceJob[] jobs;
    private final VoiceJob[] busy;
    private final float[][] sums;
    private final VoiceRows rows;

    private final VoiceAllocator allocator;

    /** How many blocks its jobs have rendered at once, and which of those the processor is at. */
    private int batch;

    private int served;
    private int survivors;
    private int busyCount;
    private boolean tookOver;

    /**
     * Makes the state of all voices.
     *
     * @param code gives code for one thread at a time, at each call
     * @param longestBatch the most blocks that it may render at once
     */
    public VoicePool(
            Program program,
            Section section,
            Layout layout,
            Supplier<Code> code,
            Workspace workspace,
            ParameterSmoother knobs,
            int longestBatch) {
        this.layout = layout;
        this.knobs = knobs;
        scope = section.scope();
        strips = new ChannelStrips(program.rate());
        scheduler = program.blueprint().voices().get(scope);
        Part part = scheduler.part();
        mixdown = new Mixdown(section.mixes(), part.oversampling(), workspace);
        runaways = new RunawayLog(layout, RunawayLog.sourceOf(layout.graph(), Kind.ACCUMULATE));
        operationsARow = (long) layout.graph().nodes().size() * layout.timing().samples();
        boolean hearsBuses =
                !layout.graph().where(node -> node.kind() == Kind.BUS).isEmpty();
        this.longestBatch = hearsBuses || scheduler.cabled() ? 1 : longestBatch;
        VoiceRow.Shared shared = new VoiceRow.Shared(
                layout,
                runaways,
                Silence.holdFrames(program, scope) / Plan.FRAMES + 1,
                (int) Math.ceil(FADE_SECONDS * program.rate() / Plan.FRAMES) + 1,
                Plan.notes(part),
                this.longestBatch);
        rows = new VoiceRows(capacity(part) / VoiceRow.VOICES, shared, workspace, code);
        jobs = rows.jobs();
        busy = new VoiceJob[jobs.length];
        sums = new float[jobs.length][];
        allocator = new VoiceAllocator(rows, strips, knobs, shared);
    }

    /** Lanes for a part: a chord may steal every voice at once, and each stolen one fades in a spare. */
    public static int capacity(Part part) {
        return (2 * part.voices() + VoiceRow.VOICES - 1) / VoiceRow.VOICES * VoiceRow.VOICES;
    }

    /** The most voices of a part that add to one column of a mix. */
    public static int voicesAColumn(Part part) {
        return VoiceRows.mostInAJob(capacity(part) / VoiceRow.VOICES);
    }

    /** How many voices went on after the last block. */
    public int liveVoices() {
        return survivors;
    }

    public Voices scheduler() {
        return scheduler;
    }

    public int scope() {
        return scope;
    }

    public int jobCount() {
        return jobs.length;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Lanes> groups() {
        return IntStream.range(0, rows.count())
                .mapToObj(rows::get)
                .flatMap(row -> row.groups().stream())
                .toList();
    }

    public boolean isLive(int group) {
        int perRow = VoiceRow.VOICES / layout.lanes();
        return rows.get(group / perRow).liveLanes(group % perRow) != 0;
    }

    @Override
    public void read(int[] slots, float[] values) {
        int row = allocator.newest() / VoiceRow.VOICES;
        int live = rows.get(row).live() & (1 << (allocator.newest() % VoiceRow.VOICES));
        for (int other = 0; live == 0 && other < rows.count(); other++) {
            row = other;
            live = rows.get(row).live();
        }
        if (live == 0) {
            Arrays.fill(values, Float.NaN);
        } else {
            rows.get(row).read(Integer.numberOfTrailingZeros(live), slots, values);
        }
    }

    /** Takes the notes of the same part in another program. The caller then copies the state that is kept. */
    public void takeOver(VoicePool old, int songFrame) {
        allocator.takeOver(old.allocator, songFrame);
        tookOver = true;
    }

    /** Between blocks, fades out the notes of one planner, which will say no more about them. */
    public void cutNotesOf(int planner) {
        allocator.cutNotesOf(planner);
    }

    public ChannelStrips strips() {
        return strips;
    }

    @Override
    public List<String> takeRunaways() {
        return runaways.take();
    }

    /**
     * Deals out a block's events, and posts the block to the workers. {@link #finish} follows their work. Voices
     * that hear nothing from outside go on through the eventless blocks that follow, so that threads meet less often.
     */
    public void begin(Block block, Plan[] plans, WorkerPool workers) {
        if (++served < batch) {
            return;
        }
        served = 0;
        batch = Math.min(longestBatch, 1 + block.eventlessBlocks());

        boolean wasBusy = busyCount > 0 || tookOver;
        busyCount = 0;
        tookOver = false;
        boolean eventful = block.controls() > 0 || hasEvents(plans);
        if (!wasBusy && !eventful) {
            return;
        }

        for (VoiceJob job : jobs) {
            job.begin((int) block.start(), plans, batch);
        }
        if (eventful || knobs.isTurning()) {
            allocator.play(block, plans);
        }
        workers.expect(operationsARow * allocator.lanes().rowsInUse() * batch);
        for (VoiceJob job : jobs) {
            if (job.isBusy()) {
                busy[busyCount++] = job;
                workers.post(job);
            }
        }
    }

    /** Puts the block's mixes on their buses. */
    public void finish() {
        int playing = 0;
        survivors = 0;
        for (int i = 0; i < busyCount; i++) {
            if (busy[i].playedIn(served)) {
                survivors += busy[i].survivors(served);
                sums[playing] = busy[i].sums(served);
                busy[playing++] = busy[i];
            }
        }
        busyCount = playing;
        mixdown.add(sums, busyCount);
    }

    private static boolean hasEvents(Plan[] plans) {
        for (Plan plan : plans) {
            if (plan.size() > 0) {
                return true;
            }
        }
        return false;
    }
}
