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
    static final double RESPONSE_SECONDS = 10;

    /** A multiple of the longest period of any transform here, which is 256 blocks. */
    private static final int BLOCKS = 768;

    private static final int ROUNDS = 40;
    private static final String RESPONSE = "\"file\": \"room\"";

    private EvennessBenchmark() {}

    public static void main(String[] args) {
        report("convolver", RESPONSE);
        report("pitch-shifter", "\"window\": \"long\"");
        report("freeze", "");
        System.exit(0);
    }

    /** The share of real time that the convolver takes. */
    static double convolverLoad() {
        return load(blockTimes("convolver", RESPONSE));
    }

    private static void report(String type, String settings) {
        LongSummaryStatistics times = blockTimes(type, settings);
        System.out.printf(
                Locale.ROOT,
                "%s in stereo: %.1f %% of real time; the dearest block is %.2f of the mean%n",
                type,
                100 * load(times),
                times.getMax() / times.getAverage());
    }

    private static double load(LongSummaryStatistics blockTimes) {
        return blockTimes.getAverage() * Chords.RATE / Plan.FRAMES / 1e9;
    }

    /** Each block counts by its quickest round, which leaves out what the system did meanwhile. */
    private static LongSummaryStatistics blockTimes(String type, String settings) {
        Random random = new Random(1);
        float[] noise = Table.of((int) (RESPONSE_SECONDS * Chords.RATE), i -> random.nextGaussian())
                .toArray();
        Recording room =
                new Recording(Chords.RATE, new float[][] {noise, noise}, OptionalDouble.empty(), Optional.empty());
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
        return Arrays.stream(best).summaryStatistics();
    }
}
