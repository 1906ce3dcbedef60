package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.VectorApi;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * How many lanes to use where nobody has asked for a number. For up to eight notes, 8 lanes are quicker than 16, by a
 * third on JDK 17. Where the JIT needs a profile of the Vector API, the first choice holds for the whole JVM: once it
 * has seen a second width, it boxes the vectors of every kernel.
 */
final class LaneChoice {
    /** A scheduler of so many voices is expected to fill wider vectors. */
    private static final int MANY_VOICES = 64;

    private static final int FEW_LANES = 8;
    private static final AtomicInteger CHOSEN = new AtomicInteger();

    private LaneChoice() {}

    /** The lanes for a program, or 0 if there are no vectors. */
    static int forProgram(Program program) {
        int voices = program.blueprint().voices().stream()
                .mapToInt(scheduler -> scheduler.part().voices())
                .max()
                .orElse(0);
        int lanes = best(voices, VectorApi.widest());
        CHOSEN.compareAndSet(0, lanes);
        return VectorApi.needsProfile() ? CHOSEN.get() : lanes;
    }

    /** The lanes for a patch whose largest scheduler has so many voices. */
    static int best(int voices, int widest) {
        return voices < MANY_VOICES ? Math.min(FEW_LANES, widest) : widest;
    }
}
