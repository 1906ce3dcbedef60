package dev.rosin.engine.process;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Section;
import dev.rosin.engine.Backend;
import dev.rosin.engine.Block;
import dev.rosin.engine.CodeChoice;
import dev.rosin.engine.ParameterSmoother;
import dev.rosin.engine.SectionProcessor;
import dev.rosin.engine.jit.CodeSelector;
import dev.rosin.engine.jit.SectionCode;
import dev.rosin.engine.notes.NoteCables;
import dev.rosin.engine.threads.WorkerPool;
import dev.rosin.engine.voices.VoicePool;
import dev.rosin.io.Failure;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A program with its state: it turns blocks and plans into sound. One thread at a time renders with it. */
public final class PatchProcessor implements AutoCloseable {

    private final Program program;

    private final Workspace workspace;
    private final InputBuses inputs;
    private final NoteCables notes;
    private final ParameterSmoother knobs;
    private final SectionProcessor[] sections;
    private final SingleModules[] singles;
    private final VoicePool[] pools;
    private final WorkerPool workers;
    private final CodeSelector code;
    private final Gauges gauges;

    private final float[] tap = new float[Plan.FRAMES];
    private final float[][] output = new float[2][Plan.FRAMES];

    /**
     * Makes all the code and the state for a program. It renders on its caller's thread alone, and never waits.
     *
     * @param askedLanes 4, 8 or 16, or 0 for the best
     * @throws Failure if this computer lacks the lanes or the memory
     */
    public PatchProcessor(Program program, Backend backend, int askedLanes) {
        this(program, () -> CodeSelector.start(program, backend, askedLanes, false), 1, false, Block.LONGEST_BATCH);
    }

    /**
     * A processor with no deadline. It renders on up to so many threads, and makes a part's code only when that has its
     * first note: a song uses few of an ensemble's parts.
     */
    public static PatchProcessor offline(Program program, Backend backend, int askedLanes, int threads) {
        Program fixed = program.fixed();
        return new PatchProcessor(
                fixed, () -> CodeSelector.start(fixed, backend, askedLanes, true), threads, true, Block.LONGEST_BATCH);
    }

    /** A processor for the audio thread, on the best code that keeps up with so many voices. This call may wait. */
    public static PatchProcessor realTime(Program program, int voices) {
        return new PatchProcessor(program, () -> CodeSelector.forRealTime(program, voices), 1, false, 1);
    }

    /** A processor on the code that one for the audio thread begins with, to have the JIT meet all of it. */
    public static PatchProcessor rehearsing(Program program) {
        return new PatchProcessor(program, () -> CodeSelector.forRehearsal(program), 1, false, 1);
    }

    private PatchProcessor(
            Program program, Supplier<CodeSelector> selector, int threads, boolean onDemand, int longestBatch) {
        this.program = program;
        checkMemory(program);
        code = selector.get();
        workspace = program.newWorkspace();
        inputs = new InputBuses(program, workspace);
        notes = new NoteCables(program, workspace.buses, !onDemand);
        knobs = new ParameterSmoother(workspace.parameters, program.rate());
        sections = new SectionProcessor[program.sections().size()];
        for (int i = 0; i < sections.length; i++) {
            Section section = program.sections().get(i);
            SectionCode own = code.section(i);
            sections[i] = section.scope() == Node.ONCE
                    ? new SingleModules(own.layout(), own.newCopy(), workspace, knobs)
                    : new VoicePool(program, section, own.layout(), own::newCopy, workspace, knobs, longestBatch);
        }
        singles =
                Arrays.stream(sections).filter(SingleModules.class::isInstance).toArray(SingleModules[]::new);
        pools = Arrays.stream(sections).filter(VoicePool.class::isInstance).toArray(VoicePool[]::new);
        gauges = new Gauges(sections);
        // The one job more is an offline renderer's planning.
        int jobs = Arrays.stream(pools).mapToInt(VoicePool::jobCount).sum() + 1;
        workers = new WorkerPool(threads, jobs, code::needsACore);
    }

    /**
     * Renders one block, and returns its left and right, which are good until the next call.
     *
     * @param plans for each scheduler, a plan from each of up to {@link Block#PLANNERS} planners
     */
    public float[][] render(Block block, Plan[][] plans) {
        workspace.frame = (int) block.start();
        inputs.fill(block);
        notes.begin(block);
        int begun = 0;
        int finished = 0;
        for (SectionProcessor section : sections) {
            if (section instanceof SingleModules modules) {
                if (finished < begun) {
                    finishPools(finished, begun);
                    finished = begun;
                }
                modules.render();
            } else {
                VoicePool pool = pools[begun++];
                pool.begin(block, notes.plans(pool.scope(), block, plans[pool.scope()]), workers);
            }
        }
        finishPools(finished, begun);
        for (int side = 0; side < output.length; side++) {
            System.arraycopy(workspace.buses, side * Plan.FRAMES, output[side], 0, Plan.FRAMES);
        }
        boolean finite = true;
        if (!hasFiniteSum(output[0], output[1])) {
            for (float[] side : output) {
                finite &= keepFinite(side);
            }
        }

        knobs.finishBlock();
        restartIfRunaway(finite);
        return output;
    }

    /** Says what share of a render is done, so that no code is warmed that would come too late to pay. */
    public void reach(double share) {
        code.reach(share);
    }

    /** The tapped output during the last block. */
    public float[] tap() {
        System.arraycopy(workspace.buses, Blueprint.TAP_BUS * Plan.FRAMES, tap, 0, Plan.FRAMES);
        return tap;
    }

    public Gauges gauges() {
        return gauges;
    }

    /** Turns the parameters smoothly to these values, which are in the order of the program's. */
    public void turn(float[] values) {
        knobs.turn(values);
    }

    /** Fades out the notes that came from one of the planners, and ends those that came by cable. */
    public void cutNotesOf(int planner) {
        notes.letGo();
        for (VoicePool pool : pools) {
            pool.cutNotesOf(planner);
        }
    }

    /** Starts the single modules afresh from the next block, which ends the tails of effects. */
    public void restartSingles() {
        for (SingleModules section : singles) {
            section.reset(workspace.frame + Plan.FRAMES);
        }
        Arrays.fill(workspace.buses, 0);
        notes.endAll();
    }

    public NoteCables notes() {
        return notes;
    }

    SectionProcessor[] sections() {
        return sections;
    }

    WorkerPool workers() {
        return workers;
    }

    InputBuses inputs() {
        return inputs;
    }

    public Program program() {
        return program;
    }

    /** How many voices went on after the last block. */
    public int liveVoices() {
        int count = 0;
        for (VoicePool pool : pools) {
            count += pool.liveVoices();
        }
        return count;
    }

    /** The code that plays the voices now. */
    public Backend backend() {
        return code.backend();
    }

    /** The most voices that this code computes at once. */
    public int lanes() {
        return code.lanes();
    }

    /** Waits until {@link Backend#AUTO} has settled on its code, and gives its choice for each scheduler. */
    public List<CodeChoice> awaitCodeChoices() {
        return code.awaitChoices();
    }

    /** A warning for each module whose signal has run away since the last call. Any thread may ask. */
    public List<String> takeWarnings() {
        return Arrays.stream(sections)
                .flatMap(section -> section.takeRunaways().stream())
                .distinct()
                .map(program.blueprint()::runaway)
                .toList();
    }

    @Override
    public void close() {
        code.close();
        workers.close();
    }

    /** Pools with no single modules between them cannot hear one another, so the workers play them all at once. */
    private void finishPools(int from, int to) {
        workers.finish();
        for (int i = from; i < to; i++) {
            pools[i].finish();
        }
    }

    /** Zeroes the samples that are not finite, and returns whether there were none. */
    private static boolean keepFinite(float[] samples) {
        boolean finite = true;
        for (int i = 0; i < Plan.FRAMES; i++) {
            if (!Float.isFinite(samples[i])) {
                samples[i] = 0;
                finite = false;
            }
        }
        return finite;
    }

    /** A sum is quicker to take than each sample is to test. It is finite only if they all are. */
    private static boolean hasFiniteSum(float[] left, float[] right) {
        float sum = 0;
        for (int i = 0; i < Plan.FRAMES; i += 4) {
            sum += ((left[i] + left[i + 1]) + (left[i + 2] + left[i + 3]))
                    + ((right[i] + right[i + 1]) + (right[i + 2] + right[i + 3]));
        }
        return Float.isFinite(sum);
    }

    /** Single modules may feed one another across sections, so they all start afresh together. */
    private void restartIfRunaway(boolean outputIsFinite) {
        int culprit = outputIsFinite ? -1 : singles.length - 1;
        for (int i = singles.length - 1; i >= 0; i--) {
            culprit = singles[i].isFinite() ? culprit : i;
        }
        if (culprit >= 0) {
            singles[culprit].noteRunaway();
            restartSingles();
        }
    }

    /** Refuses a program whose state would not fit, before any of it is allocated. */
    public static void checkMemory(Program program) {
        long most = Runtime.getRuntime().maxMemory() / 2;
        long total = 0;
        for (Section section : program.sections()) {
            long perVoice = program.layout(section, 1).bytesPerVoice();
            boolean once = section.scope() == Node.ONCE;
            total += perVoice
                    * (once
                            ? 1
                            : VoicePool.capacity(program.blueprint()
                                    .voices()
                                    .get(section.scope())
                                    .part()));
            // A group's delay lines are one array.
            most = perVoice * Layout.MIX_COLUMNS / Float.BYTES > Integer.MAX_VALUE ? 0 : most;
        }
        if (total > most) {
            throw new Failure(
                    "this patch's buffers and delay lines need " + (total >> 20) + " MB, which is more than Java has"
                            + " here. Use fewer voices, or move long delays behind a voice-mix.");
        }
    }
}
