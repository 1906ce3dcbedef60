package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.compiler.code.VectorApi;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Section;
import dev.rosin.engine.Backend;
import dev.rosin.engine.CodeChoice;
import dev.rosin.io.Failure;
import dev.rosin.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The code of one program, section by section. Under {@link Backend#AUTO} voices start on scalar code, while a thread
 * warms their vector code and hands it over once it measures faster. A section that goes on playing voice by voice
 * then gets code with its lanes along time in the same way. Any thread may call.
 */
public final class CodeSelector implements AutoCloseable {
    /** If scalar code would need more of real time than this, it is better to wait for vector code. */
    private static final double HIGHEST_SCALAR_LOAD = 0.7;

    /** Enough calls for the JIT's best tier, and the time that an edit can wait for them. */
    private static final int WARMING_ROUNDS = 12;

    private static final int WARMING_CALLS = 500;
    private static final long WARMING_MILLISECONDS = 40;

    private final Program program;
    private final Backend plainBackend;
    private final List<SectionCode> sections = new ArrayList<>();
    private final WarmupThread warmup;

    /**
     * Lays out every section.
     *
     * @param askedLanes 4, 8 or 16, or 0 for the best
     * @param onDemand whether a scheduler's code is made only at its first note, and warmed only once it plays chords
     * @throws Failure if this computer lacks the lanes
     */
    public CodeSelector(Program program, Backend backend, int askedLanes, boolean onDemand) {
        this.program = program;
        // One width for all parts: once the JIT has seen a second, it boxes the vectors of every kernel.
        int lanes = backend.lanes(askedLanes);
        plainBackend = backend == Backend.INTERPRETER ? backend : Backend.SCALAR;
        List<VectorWarmup> cold = new ArrayList<>();
        for (Section section : program.sections()) {
            if (section.scope() == Node.ONCE) {
                sections.add(new SectionCode(program.layout(section, 1), plainBackend, false));
                continue;
            }
            Voices voices = program.blueprint().voices().get(section.scope());
            Optional<String> scalarOnly = backend == Backend.AUTO ? whyNoVectors(voices) : Optional.empty();
            SectionCode code = new SectionCode(
                    program.layout(section, scalarOnly.isPresent() ? 1 : lanes), plainBackend, onDemand);
            sections.add(code);
            if (scalarOnly.isPresent()) {
                code.choose(new CodeChoice(voices.id(), "scalar code, because " + scalarOnly.get(), false), null);
            } else if (backend == Backend.AUTO) {
                cold.add(new VoiceWarmup(program, voices.id(), code, onDemand));
            } else if (backend == Backend.VECTOR) {
                code.use(new SwitchingCode.Vector(code.vectorized(100), 1));
            }
        }
        List<VectorWarmup> alongTime = sections.stream()
                .filter(code -> backend == Backend.AUTO && VectorApi.widest() > 0)
                .<VectorWarmup>map(code -> new TimeWarmup(program, code, lanes, onDemand))
                .toList();
        warmup = new WarmupThread(cold, alongTime);
    }

    /** The code of a section, by its place in the program. */
    public SectionCode section(int index) {
        return sections.get(index);
    }

    /** The code that plays the voices now. */
    public Backend backend() {
        return lanes() > 1 ? Backend.VECTOR : plainBackend;
    }

    /** The most voices that this code computes at once. */
    public int lanes() {
        return sections.stream()
                .filter(SectionCode::usesVectors)
                .mapToInt(code -> code.layout().lanes())
                .max()
                .orElse(1);
    }

    /** Whether warming is under way, and needs a core. */
    public boolean needsACore() {
        return warmup.isBusy();
    }

    /**
     * Waits until the code for chords is settled, and gives the choice for each scheduler. An interrupt ends the wait.
     */
    public List<CodeChoice> awaitChoices() {
        warmup.await();
        return sections.stream().flatMap(code -> code.choice().stream()).toList();
    }

    /** Warms the scalar code. If so many voices of it would still be too slow, it waits for the vector code. */
    public void prepareForRealTime(int voices) {
        long dearest = 0;
        for (int i = 0; i < sections.size(); i++) {
            DryRun run =
                    new DryRun(program, section(i).layout(), section(i).plain().copy());
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(WARMING_MILLISECONDS) / sections.size();
            for (int round = 0; round < WARMING_ROUNDS && System.nanoTime() < deadline; round++) {
                run.prepare(WARMING_CALLS);
                run.exercise(WARMING_CALLS);
            }
            dearest = Math.max(dearest, program.sections().get(i).scope() == Node.ONCE ? 0 : run.bestTime());
        }
        if (dearest * program.rate() / (1e9 * Plan.FRAMES) * voices > HIGHEST_SCALAR_LOAD) {
            warmup.await();
        }
    }

    @Override
    public void close() {
        warmup.close();
    }

    /** A lone voice would leave its other lanes empty, and spread its delay lines over so many times the cache. */
    private static Optional<String> whyNoVectors(Voices voices) {
        if (VectorApi.widest() == 0) {
            return Optional.of("this Java or processor has no Vector API.");
        }
        return voices.part().voices() == 1 ? Optional.of("it has only one voice.") : Optional.empty();
    }
}
