package dev.rosin.benchmarks;

import dev.rosin.app.WavRender;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.song.Song;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javax.sound.midi.InvalidMidiDataException;

/**
 * Shows that time and memory grow in proportion to a job's size. The time is the processor's, on the one thread that
 * works, at its best of three. The memory is the heap that the result holds.
 */
public final class ScalingBenchmark {
    private static final int RUNS = 3;
    private static final int TENFOLD = 10;

    private ScalingBenchmark() {}

    /** Makes the input of a size, and gives the work that is measured on it. */
    private interface Job {
        Supplier<Object> prepare(int size) throws IOException, InvalidMidiDataException;
    }

    public static void main(String[] args) throws IOException, InvalidMidiDataException {
        Path folder = Files.createDirectories(Tool.SCRATCH);
        System.out.println("| Job | Size | ms | MB | Size | ms | MB |\n|---|--:|--:|--:|--:|--:|--:|");
        row("Compiling a chain of filters", 200, "modules", size -> () -> processor(Patches.filters(size, false), 16));
        row("Rendering 5 s of chords", 16, "voices", size -> () -> render(size, Chords.one(size, 5), folder));
        row("Rendering 4 voices", 60, "s", size -> () -> render(4, Chords.one(4, size), folder));
        row("Reading a song", 16_000, "notes", size -> {
            Path file = MidiFiles.repeated(Chords.one(16, Chords.SECONDS_DOWN), size / 16);
            return () -> MidiFile.read(file, System.err::println);
        });
        row("Reading and looping a sample", 3, "s", size -> {
            Path file = tone(folder.resolve("tone.wav"), size);
            String patch = """
                    {"modules": {"notes": {"type": "scheduler"}, "out": {"type": "output"},
                       "loop": {"type": "loop-crossfader", "set": {"file": "%s", "start": 0, "end": %d}}},
                     "cables": [{"from": "loop.out", "to": "out.left"}]}
                    """.formatted(file.toString().replace('\\', '/'), size);
            return () -> processor(patch, 1);
        });
        System.exit(0);
    }

    private static void row(String name, int usual, String unit, Job job) throws IOException, InvalidMidiDataException {
        // The large size goes first, so that the JIT is as far on for the small one.
        String large = measure(job, TENFOLD * usual, unit);
        System.out.println("| " + name + " | " + measure(job, usual, unit) + " | " + large + " |");
    }

    private static String measure(Job job, int size, String unit) throws IOException, InvalidMidiDataException {
        Supplier<Object> work = job.prepare(size);
        long nanoseconds = Long.MAX_VALUE;
        long bytes = 0;
        for (int run = 0; run < RUNS; run++) {
            long before = heap();
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Object result = work.get();
            try {
                nanoseconds = Math.min(
                        nanoseconds, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
                bytes = Math.max(bytes, heap() - before);
            } finally {
                Reference.reachabilityFence(result);
            }
        }
        return String.format(Locale.ROOT, "%,d %s | %,.0f | %.1f", size, unit, nanoseconds / 1e6, bytes / 1e6);
    }

    private static long heap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static PatchProcessor processor(String patch, int voices) {
        return new PatchProcessor(Patches.compile(Patches.parse(patch), voices), Backend.SCALAR, 0);
    }

    private static PatchProcessor render(int voices, Song song, Path folder) {
        try (PatchProcessor processor = processor(Patches.filters(1, false), voices)) {
            new WavRender(processor, song, OptionalDouble.empty(), 16, List.of())
                    .to(folder.resolve("scaling.wav"), done -> {});
            return processor;
        }
    }

    private static Path tone(Path file, int seconds) {
        float[] samples = new float[seconds * Chords.RATE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * 220 * i / Chords.RATE) / 2;
        }
        try (WavWriter wav = new WavWriter(file, Chords.RATE, 1, 24)) {
            wav.write(new float[][] {samples}, samples.length);
            wav.finish();
        }
        return file;
    }
}
