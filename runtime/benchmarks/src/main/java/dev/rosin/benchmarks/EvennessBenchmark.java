package dev.rosin.benchmarks;

import dev.rosin.api.Recording;
import dev.rosin.api.Table;
import dev.rosin.compiler.Program;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import dev.rosin.wiring.Wiring;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;

/** Whether any block pays for a whole transform: the dearest block of a second, beside the mean. */
public final class EvennessBenchmark {
    /** A multiple of the longest period of any transform here, which is 256 blocks. */
    private static final int BLOCKS = 768;

    private static final int ROUNDS = 40;
    private static final double RESPONSE_SECONDS = 10;

    private EvennessBenchmark() {}

    public static void main(String[] args) {
        Random random = new Random(1);
        float[] noise = Table.of((int) (RESPONSE_SECONDS * Chords.RATE), i -> random.nextGaussian())
                .toArray();
        Recording room =
                new Recording(Chords.RATE, new float[][] {noise, noise}, OptionalDouble.empty(), Optional.empty());
        measure("convolver", "\"file\": \"room\"", room);
        measure("pitch-shifter", "\"window\": \"long\"", room);
        measure("freeze", "", room);
        System.exit(0);
    }

    /** Each block counts by its quickest round, which leaves out what the system did meanwhile. */
    private static void measure(String type, String settings, Recording room) {
        Wiring wiring = Patches.wire(Patches.parse("""
                {"modules": {"notes": {"type": "scheduler"}, "air": {"type": "noise"},
                  "it": {"type": "%s", "set": {%s}}, "out": {"type": "output"}},
                 "cables": [{"from": "air.out", "to": "it.in"}, {"from": "air.out", "to": "it.in-right"},
                  {"from": "it.left", "to": "out.left"}, {"from": "it.right", "to": "out.right"}]}
                """.formatted(type, settings)), 1);
        long[] best = new long[BLOCKS];
        Arrays.fill(best, Long.MAX_VALUE);
        try (PatchProcessor processor =
                new PatchProcessor(Program.compile(wiring, Chords.RATE, file -> room), Backend.SCALAR, 0)) {
            OfflineRenderer renderer = new OfflineRenderer(processor, new Song.Builder().build(), List.of());
            for (int block = 0; block < ROUNDS * BLOCKS; block++) {
                long began = System.nanoTime();
                renderer.next();
                best[block % BLOCKS] = Math.min(best[block % BLOCKS], System.nanoTime() - began);
            }
        }
        LongSummaryStatistics times = Arrays.stream(best).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%s in stereo: %.1f %% of real time; the dearest block is %.2f of the mean%n",
                type,
                times.getAverage() * Chords.RATE / Plan.FRAMES / 1e7,
                times.getMax() / times.getAverage());
    }
}
