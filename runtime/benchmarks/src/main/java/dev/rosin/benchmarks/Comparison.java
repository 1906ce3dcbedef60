package dev.rosin.benchmarks;

import dev.rosin.compiler.code.VectorApi;
import dev.rosin.engine.Backend;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.io.Failure;
import dev.rosin.io.Installation;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.sound.midi.InvalidMidiDataException;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the table of docs/performance.md: Rosin beside its peers, and beside itself at other sizes. */
public final class Comparison {
    private static final int MANY = 256;
    private static final int MOST = 1024;
    private static final int CSOUND_LATENCY = 1024;
    private static final double ALIAS_HERTZ = 2489;
    private static final Path ALLOCATION = Tool.SCRATCH.resolve("allocation.txt");
    private static final Path ROSIN = Installation.current().folder().resolve("bin/rosin");

    private Comparison() {}

    /** Takes a General MIDI song, and then perhaps the parts to run: voices, notes, tables, sizes, song, threads. */
    public static void main(String[] args) throws Exception {
        if (args.length == 0) {
            throw new Failure("name a General MIDI song, to be rendered by Rosin and by FluidSynth");
        }
        Files.createDirectories(Tool.SCRATCH);
        List<String> parts = List.of(args).subList(1, args.length);
        System.out.println("JDK " + Runtime.version() + ", " + VectorApi.widest()
                + " lanes at most. Times in ns are for a voice and a sample.\n");
        System.out.println("| Work | Rosin | Beside | Ratio |\n|---|---|---|---|");
        if (parts.isEmpty() || parts.contains("voices")) {
            voices();
        }
        if (parts.isEmpty() || parts.contains("notes")) {
            notes();
        }
        if (parts.isEmpty() || parts.contains("tables")) {
            tables();
        }
        if (parts.isEmpty() || parts.contains("sizes")) {
            sizes();
        }
        if (parts.isEmpty() || parts.contains("song")) {
            song(Path.of(args[0]).toAbsolutePath());
        }
        if (parts.isEmpty() || parts.contains("threads")) {
            threads();
        }
        // Felix keeps threads of its own.
        System.exit(0);
    }

    private static void voices() throws IOException, InterruptedException, RunnerException {
        for (Path patch : List.of(Patches.SWEPT_SAW, Patches.BOWED_STRING)) {
            String name = nameOf(patch);
            boolean saw = patch.equals(Patches.SWEPT_SAW);
            String ours = saw ? alias(oscillator()) : "";
            double many = cost(patch, MANY);
            double faust = Peers.faust(name, MANY);
            double csound = Peers.csound(saw ? 1 : 2, MANY);
            row(
                    "`%s`, %d voices | %.2f ns%s, %s | Faust %.1f ns%s | %.1f times as fast",
                    name,
                    MANY,
                    many,
                    ours,
                    Files.readString(ALLOCATION),
                    faust,
                    saw ? alias(Peers.faustOscillator(ALIAS_HERTZ)) : "",
                    faust / many);
            row(
                    " | | Csound %.1f ns%s | %.1f times as fast",
                    csound, saw ? alias(Peers.csoundOscillator(ALIAS_HERTZ)) : "", csound / many);
        }
    }

    private static void notes() throws IOException, InterruptedException, RunnerException {
        for (Path patch : List.of(Patches.SWEPT_SAW, Patches.BOWED_STRING)) {
            String name = nameOf(patch);
            for (int notes : List.of(1, 4, 8)) {
                double ours = cost(PlayingBenchmark.class, patch, notes);
                double faust = Peers.faust(name, notes);
                row(
                        "`%s`, live, %s | %.1f ns | Faust %.1f ns | %.2f of its speed",
                        name, notes == 1 ? "one note" : notes + " notes", ours, faust, faust / ours);
            }
        }
    }

    /** What is bound by memory: a wavetable and a convolution. */
    private static void tables() throws IOException, InterruptedException, RunnerException {
        for (int voices : List.of(MANY, 1)) {
            double ours = cost(Patches.MORPHING_TABLE, voices);
            double faust = Peers.faust("morphing-table", voices);
            row(
                    "`morphing-table`, %s | %.2f ns | Faust %.1f ns | %.2f of its speed",
                    voices == 1 ? "one voice" : voices + " voices", ours, faust, faust / ours);
        }
        double load = EvennessBenchmark.convolverLoad();
        double csound = Peers.csoundConvolution(EvennessBenchmark.RESPONSE_SECONDS, CSOUND_LATENCY);
        row(
                "`convolver`, %.0f s in stereo | %.1f %% of real time, no latency | Csound %.1f %%, %d"
                        + " frames late | %.2f of its speed",
                EvennessBenchmark.RESPONSE_SECONDS, 100 * load, 100 * csound, CSOUND_LATENCY, csound / load);
    }

    private static void sizes() throws IOException, RunnerException {
        for (boolean loop : List.of(false, true)) {
            double large = costOfAFilter(200, loop);
            double small = costOfAFilter(20, loop);
            row(
                    "A filter among 200 in a %s | %.2f ns | among 20, %.2f ns | %.2f of the cost",
                    loop ? "loop" : "chain", large, small, large / small);
        }
        for (Path patch : List.of(Patches.SWEPT_SAW, Patches.BOWED_STRING)) {
            double large = cost(patch, MOST);
            double small = cost(patch, 100);
            row(
                    "`%s`, 1,024 voices | %.2f ns | 100 voices, %.2f ns | %.2f of the cost",
                    nameOf(patch), large, small, large / small);
        }
    }

    private static void song(Path song) throws IOException, InterruptedException, InvalidMidiDataException {
        Tool.Usage ours = Tool.time(3, ROSIN, "render", "general-midi", song, "-o", "song.wav");
        Tool.Usage theirs = Tool.time(
                3,
                "fluidsynth",
                "-ni",
                "-r",
                Chords.RATE,
                "-F",
                "song.wav",
                "/usr/share/sounds/sf2/TimGM6mb.sf2",
                song);
        row(
                "`general-midi`, the whole command | %.1f s | FluidSynth %.1f s | %.2f of its time",
                ours.seconds(), theirs.seconds(), ours.seconds() / theirs.seconds());
        Tool.Usage light = Tool.time(3, ROSIN, "render", "general-midi-light", song, "-o", "song.wav");
        row(
                "`general-midi-light`, the same | %.1f s | FluidSynth %.1f s | %.2f of its time",
                light.seconds(), theirs.seconds(), light.seconds() / theirs.seconds());
        Path tenfold = MidiFiles.repeated(MidiFile.read(song, warning -> {}), 10);
        Tool.Usage longer = Tool.time(1, ROSIN, "render", "general-midi", tenfold, "-o", "song.wav");
        Files.delete(Tool.SCRATCH.resolve("song.wav"));
        row(
                "`general-midi`, the song ten times over | %.0f MB resident | once, %.0f MB | %.2f of the memory",
                longer.megabytes(), ours.megabytes(), longer.megabytes() / ours.megabytes());
    }

    private static void threads() throws IOException, InterruptedException, InvalidMidiDataException {
        Path chords = MidiFiles.repeated(Chords.one(MOST, Chords.SECONDS_DOWN), 100);
        threads("`supersaw`, chords", "supersaw", chords);
        threads("`bowed-string`, chords", Patches.BOWED_STRING, chords);
        threads("`swept-saw`, chords", Patches.SWEPT_SAW, chords);
        threads("`bowed-string`, scattered notes", Patches.BOWED_STRING, MidiFiles.repeated(Chords.scattered(56), 1));
    }

    /** Starting and warming cancel out of the difference between the whole song and its first seconds. */
    private static void threads(String name, Object patch, Path song) throws IOException, InterruptedException {
        double[] whole = new double[2];
        double[] rest = new double[2];
        for (int i = 0; i < whole.length; i++) {
            List<Object> command = List.of(
                    ROSIN, "render", patch, song, "--bits", 32, "--set", "notes.voices=" + MOST, "--threads", i + 1);
            whole[i] = Tool.time(2, command, "-o", i + ".wav").seconds();
            rest[i] = whole[i]
                    - Tool.time(2, command, "-o", "start.wav", "--seconds", 8).seconds();
        }
        boolean same = Files.mismatch(Tool.SCRATCH.resolve("0.wav"), Tool.SCRATCH.resolve("1.wav")) < 0;
        row(
                "%s, `--threads 2` | %.1f s, %s bytes | one thread, %.1f s | %.2f times as fast; %.2f once warm",
                name, whole[1], same ? "the same" : "OTHER", whole[0], whole[0] / whole[1], rest[0] / rest[1]);
    }

    /** What the filters add to a voice that has none. */
    private static double costOfAFilter(int count, boolean loop) throws IOException, RunnerException {
        Path with = Files.writeString(Tool.SCRATCH.resolve("filters.rosin"), Patches.filters(count, loop));
        Path without = Files.writeString(Tool.SCRATCH.resolve("bare.rosin"), Patches.filters(0, false));
        return (cost(with, 64) - cost(without, 64)) / count;
    }

    private static double cost(Path patch, int voices) throws RunnerException {
        return cost(VoiceBenchmark.class, patch, voices);
    }

    /** Nanoseconds for a voice and a sample, in the quickest chord of three seconds, as Faust is timed too. */
    private static double cost(Class<?> benchmark, Path patch, int voices) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .param("patch", patch.toString())
                        .param("voices", String.valueOf(voices))
                        .param("engine", Backend.AUTO.name())
                        .jvmArgsAppend("-D" + VoiceBenchmark.ALLOCATION_FILE + "=" + ALLOCATION)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        return result.getPrimaryResult().getStatistics().getMin() / Plan.FRAMES / voices;
    }

    /** The swept saw's oscillator alone. */
    private static Wave oscillator() {
        String patch = """
                {"modules": {"notes": {"type": "scheduler"}, "core": {"type": "saw-core", "set": {"frequency": %s}},
                  "window": {"type": "window"}, "output": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "core.out", "to": "window.saw"}, {"from": "window.out", "to": "output.left"}]}
                """.formatted(String.valueOf(ALIAS_HERTZ));
        return new Rig()
                .play(Patches.compile(Patches.parse(patch), 1), new Song.Builder().build(), 1)
                .left();
    }

    private static String alias(Wave tone) {
        return String.format(
                Locale.ROOT, " (alias %.0f dB)", tone.from(0.1).spectrum().alias(ALIAS_HERTZ));
    }

    private static String nameOf(Path patch) {
        return patch.getFileName().toString().replace(".rosin", "");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
