package dev.rosin.benchmarks;

import dev.rosin.engine.Backend;
import dev.rosin.engine.jit.Allocation;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.sequencer.Timeline;
import dev.rosin.patch.PatchFile;
import dev.rosin.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The time and the allocation of one block of {@link Chords} through the whole engine: planning, voices and mixing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class VoiceBenchmark {
    /** The system property that sends the report of allocation to a file. */
    static final String ALLOCATION_FILE = "rosin.allocation";

    private static final int BLOCKS_A_CHORD = (int) (Chords.SECONDS * Chords.RATE / Plan.FRAMES + 0.5);

    /** A path from the project's root. Its scheduler is called notes. */
    @Param("runtime/benchmarks/patches/swept-saw.rosin")
    public String patch;

    @Param("64")
    public int voices;

    /** AUTO is measured once it is warm. */
    @Param({"SCALAR", "AUTO"})
    public Backend engine;

    private OfflineRenderer renderer;

    /** Takes JMH's own options, such as {@code -p voices=256}. */
    public static void main(String[] args) throws RunnerException, CommandLineOptionException {
        new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(args))
                        .include(VoiceBenchmark.class.getName())
                        .build())
                .run();
    }

    @Setup(Level.Trial)
    public void warm() {
        PatchFile file =
                PatchFile.read(Path.of(System.getProperty("rosin.root")).resolve(patch));
        PatchProcessor processor = new PatchProcessor(Patches.compile(file, voices), engine, 0);
        processor.awaitCodeChoices();
        Timeline chords = new Timeline(Chords.one(voices, Chords.SECONDS_DOWN), Chords.RATE);
        chords.loop(true, 0);
        renderer = new OfflineRenderer(processor, chords, List.of());
    }

    @Benchmark
    @OperationsPerInvocation(BLOCKS_A_CHORD)
    public float block() {
        float heard = 0;
        for (int block = 0; block < BLOCKS_A_CHORD; block++) {
            heard += renderer.next()[0][0];
        }
        return heard;
    }

    /** JMH's profiler would count JMH's own few bytes too. The JVM's own, as it compiles a method, come only once. */
    @TearDown(Level.Trial)
    public void reportAllocation() throws IOException {
        long total = 0;
        int clean = 0;
        for (int chord = 0; chord < 10; chord++) {
            long bytes = Allocation.bytesFor(this::block);
            total += bytes;
            clean += bytes == 0 ? 1 : 0;
        }
        String report =
                total + " bytes allocated in ten chords" + (total == 0 ? "" : ", and none in " + clean + " of them");
        String file = System.getProperty(ALLOCATION_FILE);
        if (file == null) {
            System.out.println(report);
        } else {
            Files.writeString(Path.of(file), report);
        }
    }
}
