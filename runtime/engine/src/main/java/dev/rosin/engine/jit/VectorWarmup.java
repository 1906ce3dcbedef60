package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.Bytecode;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.VectorApi;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Has the JIT compile a section's vector code while its scalar code plays. Until then vector code is about a thousand
 * times slower than it will be, so it is adopted only once it allocates nothing and measures faster.
 */
abstract sealed class VectorWarmup permits VoiceWarmup, TimeWarmup {
    /** Some code, and its time over scalar code's time for one voice. */
    record Measurement(Bytecode code, boolean allocates, double cost) {}

    /** The JIT looks at a method every 1,024 calls, whether or not they do any work. */
    private static final int CALLS_A_ROUND = 1100;

    /**
     * Code that goes through the Vector API's own methods computes samples in so many of them at first. With fewer,
     * the JIT does not yet trust its profile of those when it compiles the kernel, and then boxes vectors for good.
     */
    private static final int FIRST_WORKING_CALLS = 25;

    /** These are enough once it has that profile, which all kernels share. */
    private static final int LATER_WORKING_CALLS = 3;

    /** The JIT is at work well before so many rounds are over. More profile would then only take its core. */
    private static final int PROFILING_ROUNDS = 10;

    /**
     * Whether the JIT boxes a vector depends on where in a method its budgets run out. So code that is still slow after
     * a while is split again, into methods of these percentages of the usual size.
     */
    private static final int[] SIZES = {100, 75, 50};

    /** What the first try is given, and then for each method. Each further try has three times as long. */
    private static final long FIRST_MILLISECONDS = 2000;

    private static final long MILLISECONDS_FOR_A_METHOD = 400;

    /** With less than this share of a method's boxes left, the JIT has at most one small method still to compile. */
    private static final double SMALL_METHOD = 0.25;

    /** Rounds in which the scalar code gets its last chance to be compiled, before it is measured again. */
    private static final int SETTLING_ROUNDS = 8;

    private static final int MOST_SETTLING_ROUNDS = 30;
    private static final int SETTLING_CALLS = 50;

    private static final int TIMINGS = 20;
    private static final long PAUSE_NANOSECONDS = 3_000_000;
    private static final long LONGEST_PAUSE_NANOSECONDS = 100_000_000;

    /** Whether any vector code in this JVM has become fast. */
    private static volatile boolean apiIsProfiled;

    final SectionCode section;
    final Variant variant;
    private final Program program;
    private final int lanes;
    private @Nullable Bytecode vector;

    VectorWarmup(Program program, SectionCode section, Variant variant, int lanes) {
        this.program = program;
        this.section = section;
        this.variant = variant;
        this.lanes = lanes;
    }

    /** Hands the code over or takes it away, and returns whether the measurement is to be believed. */
    abstract boolean judge(Measurement found);

    void adopt(Measurement found, boolean wanted) {
        if (wanted) {
            section.use(variant, found.code(), found.cost());
        } else {
            section.drop(variant);
        }
    }

    void run() {
        if (!(section.plain() instanceof Bytecode scalar) || scalar.methods() == 0) {
            return;
        }
        DryRun oneByOne = dryRun(scalar);
        for (int attempt = 0, patience = 1; attempt < SIZES.length; attempt++, patience *= 3) {
            Bytecode code = section.compile(variant, lanes, SIZES[attempt]);
            if (variant.fill() == Variant.Fill.TIME && !variant.steady() && code.stride() == 1) {
                return;
            }
            DryRun inLanes = dryRun(code);
            warm(inLanes, code.methods(), workingCalls(attempt), patience);
            if (!inLanes.allocates()
                    || attempt == SIZES.length - 1
                    || Thread.currentThread().isInterrupted()) {
                vector = code;
                measure(code, inLanes, oneByOne);
                return;
            }
        }
    }

    /** Scalar code may have been slow the first time only because it was waiting for the JIT too. */
    void measureAgain() {
        if (vector != null) {
            DryRun oneByOne = dryRun(section.plain());
            DryRun inLanes = dryRun(vector);
            for (int round = 0; round < MOST_SETTLING_ROUNDS && pause(round); round++) {
                // A first empty call would throw away what the JIT has made of the scalar code.
                oneByOne.rehearse(CALLS_A_ROUND, 0);
                inLanes.rehearse(inLanes.allocates() ? 0 : SETTLING_CALLS, CALLS_A_ROUND);
                if (round >= SETTLING_ROUNDS && measure(vector, inLanes, oneByOne)) {
                    return;
                }
            }
        }
    }

    private static int workingCalls(int attempt) {
        return !VectorApi.needsProfile()
                ? 1
                : apiIsProfiled && attempt == 0 ? LATER_WORKING_CALLS : FIRST_WORKING_CALLS;
    }

    /** Calls vector code until it no longer allocates, or the JIT has had its time. */
    private static void warm(DryRun run, int methods, int working, int patience) {
        long forAMethod = TimeUnit.MILLISECONDS.toNanos(patience * MILLISECONDS_FOR_A_METHOD);
        long deadline =
                System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(patience * FIRST_MILLISECONDS) + methods * forAMethod;
        // The first call also loads classes.
        run.allocation();
        long interpreted = run.allocation();
        long bytes = interpreted;
        for (int round = 0; bytes > 0 && System.nanoTime() < deadline && pause(round); round++) {
            run.rehearse(round < PROFILING_ROUNDS ? working : Math.min(working, LATER_WORKING_CALLS), CALLS_A_ROUND);
            bytes = run.allocation();
            if (bytes < SMALL_METHOD * interpreted / methods) {
                deadline = Math.min(deadline, System.nanoTime() + forAMethod);
            }
        }
    }

    /** Returns whether there is no need to measure again. */
    private boolean measure(Bytecode code, DryRun inLanes, DryRun oneByOne) {
        if (Thread.currentThread().isInterrupted()) {
            return true;
        }
        if (inLanes.allocates()) {
            return judge(new Measurement(code, true, 0));
        }
        noteProfiled();
        return judge(new Measurement(code, false, inLanes.timeOver(oneByOne, TIMINGS)));
    }

    private static void noteProfiled() {
        apiIsProfiled = true;
    }

    private DryRun dryRun(Code code) {
        return new DryRun(program, section.layout(), code.copy());
    }

    /** The JIT needs a core more than this thread does, the more so as time goes on. Returns whether to go on. */
    private static boolean pause(int round) {
        LockSupport.parkNanos(Math.min(round * PAUSE_NANOSECONDS, LONGEST_PAUSE_NANOSECONDS));
        return !Thread.currentThread().isInterrupted();
    }
}
