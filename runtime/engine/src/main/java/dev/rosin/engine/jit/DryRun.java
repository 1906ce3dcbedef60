package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Denormals;
import dev.rosin.plan.NoteValue;

/** Some code with scratch voices to play, to get the JIT's attention and to be measured. One thread uses it. */
final class DryRun {
    /** The fewest samples in which a kernel takes all its branches, as often as it will. */
    private static final int SHORT_SPAN = Denormals.PERIOD;

    /** One block of a small section takes no longer than reading the clock. */
    private static final int BLOCKS_A_TIMING = 8;

    private static final float[] NO_SUM = {};

    private final Code code;
    private final Workspace workspace;
    private final Lanes state;
    private final int samples;
    private final float[] sum;
    private final float[] shortSum;

    DryRun(Program program, Layout layout, Code code) {
        this.code = code;
        workspace = program.newWorkspace();
        state = layout.newLanes(0);
        samples = layout.timing().samples();
        sum = new float[layout.mixSamples()];
        shortSum = new float[Math.min(sum.length, SHORT_SPAN)];
        for (int lane = 0; lane < layout.lanes(); lane++) {
            state.reset(lane, 0);
            state.set(NoteValue.FREQUENCY.ordinal(), lane, 220 + 20f * lane);
            code.prepare(workspace, state, lane);
        }
    }

    /** Calls the code for events so many times. */
    void prepare(int calls) {
        for (int call = 0; call < calls; call++) {
            code.prepare(workspace, state, 0);
        }
    }

    /** Calls the sample loop for a few samples, and then for none, which counts as much with the JIT and is free. */
    void rehearse(int workingCalls, int emptyCalls) {
        for (int call = 0; call < workingCalls + emptyCalls; call++) {
            play(0, call < workingCalls ? SHORT_SPAN : 0, call < workingCalls ? shortSum : NO_SUM);
        }
    }

    boolean allocates() {
        return allocation() > 0;
    }

    /** The bytes that a call puts on the heap. */
    long allocation() {
        return Allocation.bytesFor(() -> play(SHORT_SPAN - code.stride(), SHORT_SPAN, shortSum));
    }

    /** Its time for a block over another's. They take turns, so that a busy spell slows both. */
    double timeOver(DryRun other, int timings) {
        long own = Long.MAX_VALUE;
        long others = Long.MAX_VALUE;
        for (int i = 0; i < timings; i++) {
            own = Math.min(own, bestTime(1, BLOCKS_A_TIMING));
            others = Math.min(others, other.bestTime(1, BLOCKS_A_TIMING));
        }
        return (double) own / others;
    }

    /** Nanoseconds for a block: the least of so many timings, each of so many blocks. */
    long bestTime(int timings, int blocks) {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < timings; i++) {
            long began = System.nanoTime();
            for (int block = 0; block < blocks; block++) {
                play(0, samples, sum);
            }
            best = Math.min(best, (System.nanoTime() - began) / blocks);
        }
        return Math.max(best, 1);
    }

    private void play(int from, int to, float[] mixes) {
        code.run(workspace, state, 1, from, to);
        workspace.takeMixes(state, mixes);
    }
}
