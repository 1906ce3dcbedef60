package dev.rosin.engine;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.code.Bytecode;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Interpreter;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.VectorApi;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Section;
import dev.rosin.io.Failure;
import dev.rosin.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A program with its state: it turns blocks and plans into sound. One thread at a time renders with it. */
public final class Machine implements AutoCloseable {
    /** -100 dB. Below this a released voice, or a whole song's tail, counts as silent. */
    public static final float SILENCE = 1e-5f;

    /** How many planners a scheduler can have at once: one for the song, and one for keys played by hand. */
    public static final int PLANNERS = 2;

    private static final double LEAST_PATIENCE_SECONDS = 0.02;

    /** Enough calls for the JIT's best tier, and the time that an edit can wait for them. */
    private static final int WARMING_ROUNDS = 12;

    private static final int WARMING_CALLS = 500;
    private static final long WARMING_MILLISECONDS = 40;

    private final Program program;

    private final Backend plainBackend;
    private final Workspace workspace;
    private final Feeds feeds;
    private final Knobs knobs;
    private final Runner[] runners;
    private final Singles[] singles;
    private final VoiceBank[] banks;
    private final Crew crew;
    private final Warmups warmups;

    private final float[] tap = new float[Plan.FRAMES];
    private final float[][] output = new float[2][Plan.FRAMES];

    /**
     * Makes all the code and the state for a program. It renders on its caller's thread alone, and never waits.
     *
     * @param askedLanes 4, 8 or 16, or 0 for the best
     * @throws Failure if this computer lacks the lanes or the memory
     */
    public Machine(Program program, Backend backend, int askedLanes) {
        this(program, backend, askedLanes, 1, false);
    }

    /**
     * A machine with no deadline. It renders on up to so many threads, and makes a part's code only when that has its
     * first note: a song uses few of an ensemble's parts.
     */
    public static Machine offline(Program program, Backend backend, int askedLanes, int threads) {
        return new Machine(program.fixed(), backend, askedLanes, threads, true);
    }

    private Machine(Program program, Backend backend, int askedLanes, int threads, boolean onDemand) {
        this.program = program;
        // One width for all parts: once the JIT has seen a second, it boxes the vectors of every kernel.
        int lanes = backend.lanes(askedLanes);
        plainBackend = backend == Backend.INTERPRETER ? backend : Backend.SCALAR;
        checkMemory(program);
        workspace = program.newWorkspace();
        feeds = new Feeds(program, workspace);
        knobs = new Knobs(workspace.parameters, program.rate());
        runners = program.sections().stream()
                .map(section -> runner(section, backend == Backend.AUTO && hasOneVoice(section) ? 1 : lanes))
                .toArray(Runner[]::new);
        singles = Arrays.stream(runners).filter(Singles.class::isInstance).toArray(Singles[]::new);
        banks = Arrays.stream(runners).filter(VoiceBank.class::isInstance).toArray(VoiceBank[]::new);
        List<Warmup> cold = new ArrayList<>();
        for (VoiceBank bank : banks) {
            if (!onDemand) {
                bank.equip();
            }
            if (backend == Backend.VECTOR && bank.plainCode() instanceof Bytecode scalar) {
                bank.adopt(new VoiceCode.Fast(scalar.vectorized(), 1));
            } else if (backend == Backend.AUTO && VectorApi.widest() > 0) {
                cold.add(new Warmup(program, bank));
            }
        }
        warmups = new Warmups(cold, onDemand);
        // The one job more is a performance's planning.
        int jobs = Arrays.stream(banks).mapToInt(VoiceBank::shareCount).sum() + 1;
        crew = new Crew(threads, jobs, warmups::isBusy);
    }

    /** For how many frames a scope must be silent before it is over: what is in a delay line may yet come out. */
    public static int patience(Program program, int scope) {
        int longest = 0;
        for (Section section : program.sections()) {
            for (Node node : section.scope() == scope ? section.graph().nodes() : List.<Node>of()) {
                if (node.kind() == Kind.WRITE) {
                    longest = Math.max(
                            longest,
                            section.graph().stores().lines().get(node.detail()).longest());
                }
            }
        }
        int oversampling = scope == Node.ONCE
                ? 1
                : program.blueprint().voices().get(scope).part().oversampling();
        return Math.max(longest / oversampling, (int) (LEAST_PATIENCE_SECONDS * program.rate()));
    }

    /**
     * Renders one block, and returns its left and right, which are good until the next call.
     *
     * @param plans for each scheduler, a plan from each of up to {@link #PLANNERS} planners
     */
    public float[][] render(Block block, Plan[][] plans) {
        workspace.frame = (int) block.start();
        feeds.fill(block);
        int begun = 0;
        int finished = 0;
        for (Runner runner : runners) {
            if (runner instanceof Singles section) {
                if (finished < begun) {
                    finishBanks(finished, begun);
                    finished = begun;
                }
                section.render();
            } else {
                banks[begun++].begin(block, plans, crew);
            }
        }
        finishBanks(finished, begun);
        boolean finite = true;
        for (int side = 0; side < output.length; side++) {
            float[] samples = output[side];
            System.arraycopy(workspace.buses, side * Plan.FRAMES, samples, 0, Plan.FRAMES);
            finite &= keepFinite(samples);
        }
        System.arraycopy(workspace.buses, Blueprint.TAP_BUS * Plan.FRAMES, tap, 0, Plan.FRAMES);
        knobs.finishBlock();
        restartIfRunaway(finite);
        return output;
    }

    /** The tapped output during the last block. */
    public float[] tap() {
        return tap;
    }

    /** Turns the parameters smoothly to these values, which are in the order of the program's. */
    public void turn(float[] values) {
        knobs.turn(values);
    }

    /** Fades out the notes that came from one of the planners. */
    public void cutNotesOf(int planner) {
        for (VoiceBank bank : banks) {
            bank.cutNotesOf(planner);
        }
    }

    /**
     * Runs the scalar code on scratch state until the JIT has had a look at it. Any thread may call it.
     *
     * @return the share of real time that the dearest voice then takes
     */
    public double warmScalarCode() {
        long dearest = 0;
        for (Runner runner : runners) {
            Trial trial = new Trial(program, runner.layout(), runner.plainCode().copy());
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(WARMING_MILLISECONDS) / runners.length;
            for (int round = 0; round < WARMING_ROUNDS && System.nanoTime() < deadline; round++) {
                trial.prepare(WARMING_CALLS);
                trial.exercise(WARMING_CALLS);
            }
            dearest = Math.max(dearest, runner instanceof VoiceBank ? trial.bestTime() : 0);
        }
        return dearest * program.rate() / (1e9 * Plan.FRAMES);
    }

    Runner[] runners() {
        return runners;
    }

    Crew crew() {
        return crew;
    }

    Feeds feeds() {
        return feeds;
    }

    public Program program() {
        return program;
    }

    /** How many voices went on after the last block. */
    public int liveVoices() {
        int count = 0;
        for (VoiceBank bank : banks) {
            count += bank.liveVoices();
        }
        return count;
    }

    /** The code that plays the voices now. */
    public Backend backend() {
        boolean vector = Arrays.stream(banks).anyMatch(VoiceBank::hasVectorCode);
        return vector ? Backend.VECTOR : plainBackend;
    }

    /** The most voices that this code computes at once. */
    public int lanes() {
        return Arrays.stream(banks)
                .filter(VoiceBank::hasVectorCode)
                .mapToInt(bank -> bank.layout().lanes())
                .max()
                .orElse(1);
    }

    /** Waits until {@link Backend#AUTO} has settled on its code. */
    public void awaitWarm() throws InterruptedException {
        warmups.await();
    }

    /** What {@link Backend#AUTO} has found out so far about each scheduler's vector code. */
    public List<Verdict> verdicts() {
        return warmups.verdicts();
    }

    /** A warning for each module whose signal has run away since the last call. Any thread may ask. */
    public List<String> takeWarnings() {
        return Arrays.stream(runners)
                .flatMap(runner -> runner.takeRunaways().stream())
                .distinct()
                .map(program.blueprint()::runaway)
                .toList();
    }

    @Override
    public void close() {
        warmups.close();
        crew.close();
    }

    /** Banks with no single modules between them cannot hear one another, so the crew plays them all at once. */
    private void finishBanks(int from, int to) {
        crew.finish();
        for (int i = from; i < to; i++) {
            banks[i].finish();
        }
    }

    /** Zeroes the samples that are not finite, and returns whether there were none. */
    private static boolean keepFinite(float[] samples) {
        float even = 0;
        float odd = 0;
        for (int i = 0; i < Plan.FRAMES; i += 4) {
            even += samples[i] + samples[i + 2];
            odd += samples[i + 1] + samples[i + 3];
        }
        // A sum is quicker to take than each sample is to test. It is finite only if they all are.
        boolean finite = true;
        for (int i = Float.isFinite(even + odd) ? Plan.FRAMES : 0; i < Plan.FRAMES; i++) {
            if (!Float.isFinite(samples[i])) {
                samples[i] = 0;
                finite = false;
            }
        }
        return finite;
    }

    /** Single modules may feed one another across sections, so they all start afresh together. */
    private void restartIfRunaway(boolean outputIsFinite) {
        int culprit = outputIsFinite ? -1 : singles.length - 1;
        for (int i = singles.length - 1; i >= 0; i--) {
            culprit = singles[i].isFinite() ? culprit : i;
        }
        if (culprit >= 0) {
            singles[culprit].noteRunaway();
            for (Singles section : singles) {
                section.reset(workspace.frame + Plan.FRAMES);
            }
            Arrays.fill(workspace.buses, 0);
        }
    }

    /** Its other lanes would stand empty, and spread its delay lines over so many times the cache. */
    private boolean hasOneVoice(Section section) {
        return section.scope() != Node.ONCE
                && program.blueprint().voices().get(section.scope()).part().voices() == 1;
    }

    private Runner runner(Section section, int lanes) {
        Layout layout = program.layout(section, lanes);
        Supplier<Code> plain =
                () -> plainBackend == Backend.INTERPRETER ? new Interpreter(layout) : Bytecode.scalar(layout);
        return section.scope() == Node.ONCE
                ? new Singles(layout, plain.get(), workspace, knobs)
                : new VoiceBank(program, section, layout, plain, workspace, knobs);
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
                            : VoiceBank.capacity(program.blueprint()
                                    .voices()
                                    .get(section.scope())
                                    .part()));
            // A group's delay lines are one array.
            most = perVoice * Layout.MIX_COLUMNS / Float.BYTES > Integer.MAX_VALUE ? 0 : most;
        }
        if (total > most) {
            throw new Failure("this patch's delay lines need " + (total >> 20) + " MB, which is more than Java has"
                    + " here. Use fewer voices, or move long delays behind a voice-mix.");
        }
    }
}
