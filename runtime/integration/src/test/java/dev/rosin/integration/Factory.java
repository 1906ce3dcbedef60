package dev.rosin.integration;

import dev.rosin.engine.jit.Allocation;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The factory patches, and how the tests play them. */
final class Factory {
    static final Path ROOT = Path.of(System.getProperty("rosin.root"));
    static final Path PATCHES = ROOT.resolve("patches");
    static final int MOD_WHEEL = 1;
    static final int ALL_SOUND_OFF = 120;

    private Factory() {}

    static Rig patch(String name) {
        return Rig.of(PATCHES.resolve(name + ".rosin"));
    }

    /** The bytes that a renderer allocates for its next so many frames. */
    static long allocatedFor(OfflineRenderer renderer, long frames) {
        long end = renderer.frames() + frames;
        return Allocation.bytesFor(() -> {
            while (renderer.frames() < end) {
                renderer.next();
            }
        });
    }

    /** One note from the start, held for longer than any test listens. */
    static Song.Builder held(int key, int velocity) {
        return new Song.Builder().note(0, 60, key, velocity);
    }

    /** The level of both sides together, in each successive stretch of 0.2 s, at its highest. */
    static double loudest(Wave left, Wave right) {
        double[] lefts = left.levels(0.2).toArray();
        double[] rights = right.levels(0.2).toArray();
        return IntStream.range(0, lefts.length)
                .mapToDouble(i -> 10 * Math.log10((Math.pow(10, lefts[i] / 10) + Math.pow(10, rights[i] / 10)) / 2))
                .max()
                .orElseThrow();
    }
}
