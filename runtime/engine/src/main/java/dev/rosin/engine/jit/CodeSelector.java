package dev.rosin.engine.jit;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.VectorApi;
import dev.rosin.compiler.graph.Node;
import dev.rosin.compiler.graph.Section;
import dev.rosin.engine.Backend;
import dev.rosin.engine.CodeChoice;
import dev.rosin.engine.voices.VoicePool;
import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The code of one program, section by section. Under {@link Backend#AUTO} voices start on scalar code, while a thread
 * warms their vector code and hands it over once it measures faster. A section that goes on playing voice by voice
 * then gets code with its lanes along time in the same way. Any thread may call.
 */
public final class CodeSelector implements AutoCloseable {
    /** If scalar code would need more of real time than this, it is better to wait for vector code. */
    private static final double HIGHEST_LOAD = 0.7;

    /** Scalar code is warmed until it needs only this share, for so long at most. */
    private static final double EASY_LOAD = 0.3;

    private static final long SCALAR_MILLISECONDS = 40;
    private static final long MILLISECONDS_BETWEEN_LOOKS = 5;

    /** While scalar code keeps up, the JIT has so long for that, and for whatever else is starting or being edited. */
    private static final long PAUSE_MILLISECONDS = 1000;

    /** The same in a render. A short one is over by then. */
    private static final long RENDER_PAUSE_MILLISECONDS = 300;

    private static final int FEWEST_LANES = 4;

    private final Program program;
    private final Backend plainBackend;
    private final List<SectionCode> sections = new ArrayList<>();
    private final Demand demand;
    private final WarmupThread warmup;

    private CodeSelector(Program program, Backend backend, int askedLanes, boolean rendering) {
        this.program = program;
        int lanes =
                backend.lanes(askedLanes == 0 && backend == Backend.AUTO ? LaneChoice.forProgram(program) : askedLanes);
        plainBackend = backend == Backend.INTERPRETER ? backend : Backend.SCALAR;
        List<VectorWarmup> cold = new ArrayList<>();
        for (Section section : program.sections()) {
            SectionCode code = section.scope() == Node.ONCE
                    ? new SectionCode(program.layout(section, 1), plainBackend, false)
                    : voices(section, backend, lanes, rendering, cold);
            sections.add(code);
            if (backend == Backend.AUTO && VectorApi.widest() > 0) {
                cold.addAll(alongTime(code, Variant.Fill.TIME, lanes));
                // Half of a group takes vectors of a second width, which the JIT must be able to compile.
                if (code.layout().lanes() >= 2 * FEWEST_LANES && !VectorApi.needsProfile()) {
                    cold.addAll(alongTime(code, Variant.Fill.HALF, lanes));
                }
            }
        }
        demand = new Demand(rendering);
        warmup = new WarmupThread(cold, demand);
    }

    /**
     * Lays out every section, and starts to warm what its voices need.
     *
     * @param askedLanes 4, 8 or 16, or 0 for the best
     * @param rendering whether a scheduler's code is made only at its first note, and warmed only if that will pay
     * @throws Failure if this computer lacks the lanes
     */
    public static CodeSelector start(Program program, Backend backend, int askedLanes, boolean rendering) {
        CodeSelector code = new CodeSelector(program, backend, askedLanes, rendering);
        code.warmup.start(rendering ? RENDER_PAUSE_MILLISECONDS : 0);
        return code;
    }

    /** The scalar code that {@link #forRealTime} begins with, and no warming. */
    public static CodeSelector forRehearsal(Program program) {
        return new CodeSelector(program, Backend.AUTO, 0, false);
    }

    /**
     * Warms the scalar code, and returns once there is code that keeps up with so many voices. Vector code is warmed
     * only after the scalar code, which would wait behind it for the JIT.
     */
    public static CodeSelector forRealTime(Program program, int voices) {
        CodeSelector code = new CodeSelector(program, Backend.AUTO, 0, false);
        ScalarWarmup scalar = new ScalarWarmup(program, code.sections, voices);
        double load = scalar.warmTo(EASY_LOAD, SCALAR_MILLISECONDS);
        code.warmup.start(load <= HIGHEST_LOAD ? PAUSE_MILLISECONDS : 0);
        while (load > HIGHEST_LOAD
                && !code.warmup.isSettled()
                && !Thread.currentThread().isInterrupted()) {
            load = scalar.warmTo(HIGHEST_LOAD, MILLISECONDS_BETWEEN_LOOKS);
        }
        return code;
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

    /** Says what share of a render is done, from which it judges what is still worth warming. */
    public void reach(double share) {
        demand.reach(share);
    }

    @Override
    public void close() {
        warmup.close();
    }

    /** Adds to a list what is to be warmed of its vector code. */
    private SectionCode voices(Section section, Backend backend, int lanes, boolean onDemand, List<VectorWarmup> cold) {
        Voices voices = program.blueprint().voices().get(section.scope());
        Optional<String> scalarOnly = backend == Backend.AUTO ? whyNoVectors(voices) : Optional.empty();
        Layout layout =
                program.layout(section, scalarOnly.isPresent() ? 1 : lanes, VoicePool.voicesAColumn(voices.part()));
        SectionCode code = new SectionCode(layout, plainBackend, onDemand);
        if (scalarOnly.isPresent()) {
            code.explain(new CodeChoice(voices.id(), "scalar code, because " + scalarOnly.get(), false));
        } else if (backend == Backend.AUTO) {
            cold.add(new VoiceWarmup(program, code, false, voices.id()));
            cold.add(new VoiceWarmup(program, code, true, voices.id()));
        } else if (backend == Backend.VECTOR) {
            code.use(Variant.GENERAL, code.compile(Variant.GENERAL, lanes, 100), 1);
        }
        return code;
    }

    private List<TimeWarmup> alongTime(SectionCode code, Variant.Fill fill, int lanes) {
        return List.of(
                new TimeWarmup(program, code, new Variant(fill, false), lanes),
                new TimeWarmup(program, code, new Variant(fill, true), lanes));
    }

    /** A lone voice would leave its other lanes empty, and spread its delay lines over so many times the cache. */
    private static Optional<String> whyNoVectors(Voices voices) {
        if (VectorApi.widest() == 0) {
            return Optional.of("this Java or processor has no Vector API.");
        }
        return voices.part().voices() == 1 ? Optional.of("it has only one voice.") : Optional.empty();
    }
}
