package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.plan.NoteValue;

/** Some code with scratch voices to play, to get the JIT's attention and to be measured. One thread uses it. */
final class DryRun {
    /** The JIT counts calls, so those with few turns of the loop get its attention with the least work. */
    private static final int FEW_TURNS = 2;

    private final Code code;
    private final Workspace workspace;
    private final Lanes state;
    private final int samples;
    private final int shortSpan;

    DryRun(Program program, Layout layout, Code code) {
        this.code = code;
        workspace = program.newWorkspace();
        state = layout.newLanes(0);
        samples = layout.timing().samples();
        shortSpan = FEW_TURNS * code.stride();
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

    /** Calls the sample loop so many times. */
    void exercise(int calls) {
        for (int call = 0; call < calls; call++) {
            code.run(workspace, state, 1, 0, shortSpan);
        }
    }

    /** Calls the sample loop so many times with no samples, which counts as much with the JIT and costs nothing. */
    void callEmpty(int calls) {
        for (int call = 0; call < calls; call++) {
            code.run(workspace, state, 1, 0, 0);
        }
    }

    boolean allocates() {
        return allocation() > 0;
    }

    /** The bytes that a call puts on the heap. */
    long allocation() {
        return Allocation.bytesFor(() -> exercise(1));
    }

    /** Nanoseconds for a block: the least of so many timings. */
    long bestTime(int timings) {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < timings; i++) {
            long began = System.nanoTime();
            code.run(workspace, state, 1, 0, samples);
            best = Math.min(best, System.nanoTime() - began);
        }
        return Math.max(best, 1);
    }
}
