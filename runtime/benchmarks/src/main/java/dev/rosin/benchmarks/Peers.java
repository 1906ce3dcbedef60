package dev.rosin.benchmarks;

import dev.rosin.testkit.Wave;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The same voices in Faust and in Csound. Times are nanoseconds for a voice and a sample. */
final class Peers {
    private static final Path SOURCES = Patches.FOLDER.resolve("peers");
    private static final int CSOUND_CHORDS = 8;
    private static final int CONVOLVED_SECONDS = 20;

    private Peers() {}

    /** The better of Faust's scalar and vector modes. */
    static double faust(String voice, int voices) throws IOException, InterruptedException {
        double best = Double.MAX_VALUE;
        for (String mode : List.of("-scal", "-vec")) {
            best = Math.min(best, Double.parseDouble(Tool.run(compile(voice, mode), "time", voices)));
        }
        return best;
    }

    static Wave faustOscillator(double hertz) throws IOException, InterruptedException {
        List<String> lines =
                Tool.run(compile("oscillator", "-scal"), "tone", hertz).lines().toList();
        float[] samples = new float[lines.size()];
        IntStream.range(0, samples.length).forEach(i -> samples[i] = Float.parseFloat(lines.get(i)));
        return new Wave(samples, Chords.RATE);
    }

    /** The slope between a short score and a long one, so that starting costs nothing. */
    static double csound(int instrument, int voices) throws IOException, InterruptedException {
        double seconds = csoundSeconds(instrument, voices, 1 + CSOUND_CHORDS) - csoundSeconds(instrument, voices, 1);
        return seconds * 1e9 / (CSOUND_CHORDS * Chords.SECONDS * Chords.RATE * voices);
    }

    /** The share of real time that Csound takes to convolve in stereo, with a latency of so many frames. */
    static double csoundConvolution(double responseSeconds, int latency) throws IOException, InterruptedException {
        double[] took = new double[2];
        for (int i = 0; i < took.length; i++) {
            String note =
                    "i4 0 " + (1 + i * CONVOLVED_SECONDS) + " " + (int) (responseSeconds * Chords.RATE) + " " + latency;
            took[i] = csoundSeconds(List.of(note));
        }
        return (took[1] - took[0]) / CONVOLVED_SECONDS;
    }

    static Wave csoundOscillator(double hertz) throws IOException, InterruptedException {
        Path score = Files.writeString(Tool.SCRATCH.resolve("tone.sco"), "i3 0 1 " + hertz + "\n");
        Tool.run("csound", "-d", "-W", "-f", "-o", "tone.wav", SOURCES.resolve("voices.orc"), score);
        return new Wave(
                Patches.recordings().apply(Tool.SCRATCH.resolve("tone.wav")).channel(0), Chords.RATE);
    }

    private static double csoundSeconds(int instrument, int voices, int chords)
            throws IOException, InterruptedException {
        List<String> notes = IntStream.range(0, chords * voices)
                .mapToObj(n -> String.format(
                        Locale.ROOT,
                        "i%d %f %f %f",
                        instrument,
                        Math.floorDiv(n, voices) * Chords.SECONDS,
                        Chords.SECONDS_DOWN,
                        Wave.hertz(Chords.key(n % voices))))
                .toList();
        return csoundSeconds(notes);
    }

    private static double csoundSeconds(List<String> notes) throws IOException, InterruptedException {
        Path score = Files.write(Tool.SCRATCH.resolve("timed.sco"), notes);
        return Tool.time(3, "csound", "-d", "-n", "-m0", SOURCES.resolve("voices.orc"), score)
                .seconds();
    }

    private static Path compile(String voice, String mode) throws IOException, InterruptedException {
        Tool.run("faust", mode, SOURCES.resolve(voice + ".dsp"), "-o", "compiled.h");
        Tool.run(
                "g++",
                "-O3",
                "-march=native",
                "-ffast-math",
                "-I.",
                SOURCES.resolve("faust-host.cpp"),
                "-o",
                "faust-host");
        return Tool.SCRATCH.resolve("faust-host");
    }
}
