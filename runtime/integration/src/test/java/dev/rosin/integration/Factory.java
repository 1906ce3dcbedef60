package dev.rosin.integration;

import dev.rosin.engine.jit.Allocation;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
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

    /** A song on a patch with no hall. */
    static Take dry(String name, Song.Builder song, double seconds) {
        return patch(name).bypass("hall").play(song.build(), seconds);
    }

    /** The level of each of a key's first harmonics, with all that lies nearer to it than to the next. */
    static double[] harmonics(Wave wave, int key, int count) {
        Spectrum spectrum = wave.spectrum();
        return IntStream.rangeClosed(1, count)
                .mapToDouble(k -> spectrum.band((k - 0.5) * Wave.hertz(key), (k + 0.5) * Wave.hertz(key)))
                .toArray();
    }

    /** Harmonics 8 to 40 over harmonics 1 to 7, in decibels. */
    static double treble(Wave wave, int key) {
        Spectrum spectrum = wave.spectrum();
        double hertz = Wave.hertz(key);
        return spectrum.band(7.5 * hertz, 40.5 * hertz) - spectrum.band(0.5 * hertz, 7.5 * hertz);
    }

    /** The RMS of the differences between two spectra in decibels, each as shares of its own power. */
    static double distance(double[] ours, double[] theirs) {
        double offset = total(ours) - total(theirs);
        return Math.sqrt(IntStream.range(0, ours.length)
                .mapToDouble(i -> Math.pow(ours[i] - theirs[i] - offset, 2))
                .average()
                .orElseThrow());
    }

    private static double total(double[] levels) {
        return 10
                * Math.log10(DoubleStream.of(levels)
                        .map(level -> Math.pow(10, level / 10))
                        .sum());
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
