package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.graph.Node;
import dev.rosin.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Has the JIT compile a program's scalar code, before the audio thread meets it. One thread uses it. */
final class ScalarWarmup {
    /** The JIT looks at a method every so many calls. Calls for no samples count, and cost nothing. */
    private static final int CALLS_A_ROUND = 256;

    private static final int WORKING_CALLS = 2;

    /** A silent patch must be ready for a chord. */
    private static final int FEWEST_VOICES = 4;

    private static final long PAUSE_NANOSECONDS = 1_000_000;

    private final List<DryRun> singles = new ArrayList<>();
    private final List<DryRun> parts = new ArrayList<>();
    private final int voices;
    private final double blockNanoseconds;

    ScalarWarmup(Program program, List<SectionCode> sections, int voices) {
        this.voices = Math.max(voices, FEWEST_VOICES);
        blockNanoseconds = 1e9 * Plan.FRAMES / program.rate();
        for (int i = 0; i < sections.size(); i++) {
            SectionCode section = sections.get(i);
            (program.sections().get(i).scope() == Node.ONCE ? singles : parts)
                    .add(new DryRun(program, section.layout(), section.plain().copy()));
        }
    }

    /** Calls the code until it takes no more than a share of real time, or time is up. Returns the share it takes. */
    double warmTo(double goal, long milliseconds) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
        while (true) {
            long once = singles.stream().mapToLong(ScalarWarmup::round).sum();
            long dearest = parts.stream().mapToLong(ScalarWarmup::round).max().orElse(0);
            double load = (once + dearest * voices) / blockNanoseconds;
            if (load <= goal || System.nanoTime() > deadline) {
                return load;
            }
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
    }

    /** Returns the nanoseconds for a block. */
    private static long round(DryRun run) {
        run.prepare(CALLS_A_ROUND);
        run.rehearse(WORKING_CALLS, CALLS_A_ROUND);
        return run.bestTime(2, 1);
    }
}
