package dev.rosin.benchmarks;

import dev.rosin.device.AudioDevice;
import dev.rosin.live.LiveEngine;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.patch.PatchFile;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Plays the audio device itself, in real time, and times each buffer and each edit. */
public final class LiveBenchmark implements AutoCloseable {
    private static final long DEADLINE = 1_000_000_000L * Chords.BUFFER / Chords.RATE;
    private static final int VOICES = 128;

    private final LiveEngine engine;
    private final AudioDevice.Callback callback;
    private final Thread planner = new Thread(this::plan);
    private final float[][] in = new float[2][Chords.BUFFER];
    private final float[][] out = new float[2][Chords.BUFFER];

    private LiveBenchmark(PatchFile patch, int voices, double delay) {
        engine = new LiveEngine(Chords.RATE, new LookAheadSettings(delay, false), Patches.recordings());
        callback = engine.newCallback();
        engine.load(Patches.wire(patch, voices), Map.of());
        planner.start();
    }

    /** With the argument {@code edits}, it times only those. */
    public static void main(String[] args) throws InterruptedException {
        boolean editsOnly = List.of(args).contains("edits");
        for (double delay : editsOnly ? List.<Double>of() : List.of(LookAheadSettings.USUAL.delaySeconds(), 0.0)) {
            try (LiveBenchmark live = new LiveBenchmark(PatchFile.read(Patches.BOWED_STRING), VOICES, delay)) {
                live.timeBuffers(delay);
            }
        }
        try (LiveBenchmark live = new LiveBenchmark(Patches.parse(Patches.filters(25, false)), 16, 0.1)) {
            live.timeEdits();
        }
        System.exit(0);
    }

    @Override
    public void close() {
        planner.interrupt();
        engine.close();
    }

    private void timeBuffers(double delay) throws InterruptedException {
        engine.processor().awaitCodeChoices();
        engine.play(Chords.one(VOICES, Chords.SECONDS_DOWN), 0, true);
        play(20 * Chords.BUFFERS_A_CHORD);
        long[] times = play(60 * Chords.BUFFERS_A_CHORD);
        long[] chords = IntStream.range(0, 60)
                .mapToLong(chord -> times[chord * Chords.BUFFERS_A_CHORD])
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%d bowed voices, %.0f ms ahead, of %.2f ms: median %.2f ms, 99.9%% %.2f, worst %.2f;"
                        + " with a chord, median %.2f%n",
                VOICES,
                delay * 1000,
                DEADLINE / 1e6,
                milliseconds(times, 0.5),
                milliseconds(times, 0.999),
                milliseconds(times, 1),
                milliseconds(chords, 0.5));
    }

    /** Every edit gives a graph that has not been seen before: the filters' modes count in binary. */
    private void timeEdits() {
        engine.play(Chords.one(8, Chords.SECONDS), 0, true);
        long[] times = new long[1000];
        for (int edit = 0; edit < times.length; edit++) {
            String patch = Patches.filters(25, false);
            for (int bit = 0; bit < 10; bit++) {
                String cutoff = "\"cutoff\": " + (9001 + bit);
                patch = ((edit + 1) & (1 << bit)) == 0
                        ? patch
                        : patch.replace(cutoff, cutoff + ", \"mode\": \"notch\"");
            }
            long began = System.nanoTime();
            engine.load(Patches.wire(Patches.parse(patch), 16), Map.of());
            callback.process(in, out, Chords.BUFFER);
            times[edit] = System.nanoTime() - began;
            play(5);
            if (edit == 99 || edit == 499 || edit == times.length - 1) {
                System.gc();
                System.gc();
                System.out.printf(
                        Locale.ROOT,
                        "After %d swaps: %.0f MB of heap, %d classes%n",
                        edit + 1,
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
                        ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
            }
        }
        long[] first = Arrays.copyOf(times, 10);
        System.out.printf(
                Locale.ROOT,
                "From an edit of 30 modules to its sound: median %.0f ms, 99%% %.0f;"
                        + " of the first ten, median %.0f, worst %.0f%n",
                milliseconds(times, 0.5),
                milliseconds(times, 0.99),
                milliseconds(first, 0.5),
                milliseconds(first, 1));
    }

    /** The nanoseconds that each of so many buffers took. */
    private long[] play(int buffers) {
        long[] times = new long[buffers];
        long due = System.nanoTime();
        for (int i = 0; i < buffers; i++, due += DEADLINE) {
            LockSupport.parkNanos(due - System.nanoTime());
            long began = System.nanoTime();
            callback.process(in, out, Chords.BUFFER);
            times[i] = System.nanoTime() - began;
        }
        return times;
    }

    private void plan() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(engine.planAhead() ? 0 : DEADLINE);
        }
    }

    private static double milliseconds(long[] times, double rank) {
        return Arrays.stream(times).sorted().toArray()[(int) (rank * (times.length - 1))] / 1e6;
    }
}
