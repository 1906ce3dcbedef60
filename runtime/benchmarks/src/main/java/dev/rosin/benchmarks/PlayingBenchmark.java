package dev.rosin.benchmarks;

import dev.rosin.device.AudioDevice;
import dev.rosin.live.LiveEngine;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.patch.PatchFile;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.nio.file.Path;
import java.util.Map;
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
import org.openjdk.jmh.annotations.Warmup;

/** The time of one block of a few notes that are played by hand, in a scheduler of 16 and buffers of 128 frames. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class PlayingBenchmark {
    private static final int VOICES = 16;
    private static final int BUFFERS_DOWN = (int) (Chords.SECONDS_DOWN * Chords.RATE / Chords.BUFFER);

    /** A path from the project's root. Its scheduler is called notes. */
    @Param("runtime/benchmarks/patches/swept-saw.rosin")
    public String patch;

    @Param("4")
    public int voices;

    private final float[][] in = new float[2][Chords.BUFFER];
    private final float[][] out = new float[2][Chords.BUFFER];
    private LiveEngine engine;
    private AudioDevice.Callback callback;

    @Setup(Level.Trial)
    public void load() {
        PatchFile file =
                PatchFile.read(Path.of(System.getProperty("rosin.root")).resolve(patch));
        engine = new LiveEngine(Chords.RATE, new LookAheadSettings(0, false), Patches.recordings());
        callback = engine.newCallback();
        engine.load(Patches.wire(file, VOICES), Map.of());
    }

    @Benchmark
    @OperationsPerInvocation(Chords.BUFFERS_A_CHORD * Chords.BUFFER / Plan.FRAMES)
    public float block() {
        float heard = 0;
        for (int buffer = 0; buffer < Chords.BUFFERS_A_CHORD; buffer++) {
            for (int voice = 0; voice < voices && (buffer == 0 || buffer == BUFFERS_DOWN); voice++) {
                engine.send(Midi.pack((buffer == 0 ? Midi.NOTE_ON : Midi.NOTE_OFF) + voice, Chords.key(voice), 100));
            }
            callback.process(in, out, Chords.BUFFER);
            heard += out[0][0];
        }
        return heard;
    }
}
