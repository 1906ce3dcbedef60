package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.addons.pack.Pack;
import dev.rosin.api.Option;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.compiler.Program;
import dev.rosin.engine.Backend;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import dev.rosin.plan.Scheduler;
import dev.rosin.song.Song;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Each reader of files, with what must hold of anything that it accepts. */
enum Reader {
    MIDI(Reader::song),
    WAV(Reader::sample),
    AIFF(Reader::sample),
    FLAC(Reader::sample),
    OGG(Reader::sample),
    MP3(Reader::sample),
    SFZ(Reader::instrument),
    SF2(Reader::instrument),
    FORMULA(Reader::formula),
    TABLE(Reader::table),
    SCALA(Reader::tuning),
    PATCH(Reader::patch),
    PACK(Reader::pack);

    private static final Catalog CATALOG = new Catalog(ClassPathTypes.listings());

    /** A path that leaves the patch's folder. Such a patch is read but not wired, so that no other file is opened. */
    private static final Pattern ELSEWHERE = Pattern.compile("\"[^\"\\w]*[/\\\\]|\\.\\.|\\w:[/\\\\]");

    private static final Pattern OUTSIDE_INCLUDE = Pattern.compile("(?i)#include[^\\n]*[/\\\\$~]");

    private final Consumer<Path> reading;

    Reader(Consumer<Path> reading) {
        this.reading = reading;
    }

    /** Our own examples of its format, and the inputs that once broke it. */
    Path seeds() {
        return Path.of(System.getProperty("rosin.root"), "runtime/integration/src/test/resources/fuzz")
                .resolve(name().toLowerCase(Locale.ROOT));
    }

    /** Whether it accepts some content, which is put in a folder. All that it may throw is a clear refusal. */
    boolean accepts(byte[] content, Path folder) throws IOException {
        try {
            reading.accept(Files.write(folder.resolve("input"), content));
            return true;
        } catch (Failure | SettingException refusal) {
            String message = String.valueOf(refusal.getMessage());
            assertThat(message).contains(folder.toString()).doesNotContain("a fault of its own");
            return false;
        }
    }

    private static void song(Path file) {
        Song song = MidiFile.read(file, warning -> {});
        double time = 0;
        for (int i = 0; i < song.size(); i++) {
            require(song.time(i) >= time, "the messages are in order");
            time = song.time(i);
        }
        require(song.seconds() >= time && Double.isFinite(song.seconds()), "the song ends after its last message");
        require(Double.isFinite(song.tempo().at(time).beatAt(time)), "the beat is finite");
    }

    private static void sample(Path file) {
        Recording recording = AudioFile.read(file, warning -> {});
        require(recording.rate() > 0 && Float.isFinite(recording.peak()), "the rate and samples are numbers");
        require(recording.root().orElse(1) > 0, "the root is a pitch");
        recording
                .loop()
                .ifPresent(loop -> require(
                        0 <= loop.first() && loop.first() < loop.last() && loop.last() < recording.frames(),
                        "the loop lies within the sound"));
    }

    /** Every sample is one short ramp, so no other file is opened for it. */
    private static void instrument(Path file) {
        if (!OUTSIDE_INCLUDE.matcher(InputFiles.text(file, 16)).find()) {
            Recording ramp = new Recording(
                    44_100, new float[][] {{0, 0.5f, 1, -1}, {1, 0, 0, 1}}, OptionalDouble.empty(), Optional.empty());
            plays(file, "multisample", Map.of("file", file.toString()), sample -> ramp);
        }
    }

    private static void formula(Path file) {
        plays(
                file,
                "formula",
                Map.of("expression", InputFiles.text(file, 1)),
                new RecordingCache().reader(warning -> {}));
    }

    private static void table(Path file) {
        plays(
                file,
                "lookup",
                Map.of("file", file.toString(), "columns", "level"),
                new RecordingCache().reader(warning -> {}));
    }

    private static void plays(
            Path file, String type, Map<String, String> options, Function<Path, Recording> recordings) {
        PatchFile patch = PatchFile.parse(file, """
                {"modules": {"notes": {"type": "scheduler"}, "it": {"type": "%s", "per-voice": true},
                  "amp": {"type": "vca"}, "out": {"type": "output"}},
                 "cables": [{"from": "it.%s", "to": "amp.in"}, {"from": "notes.gate", "to": "amp.gain"},
                  {"from": "amp.out", "to": "out.left"}]}""".formatted(type, type.equals("lookup") ? "out-1" : "out"));
        List<Adjustment> settings = options.entrySet().stream()
                .map(set -> new Adjustment(new Jack("it", set.getKey()), set.getValue()))
                .toList();
        Program program;
        try {
            program = Program.compile(Wiring.of(patch, CATALOG, settings), 48_000, recordings);
        } catch (PatchException refusal) {
            throw new Failure(file + ": " + refusal.getMessage(), refusal);
        }
        Take take = new Rig()
                .engine(Backend.INTERPRETER, 0)
                .play(program, new Song.Builder().note(0, 0.001, 60, 100).build(), 0.002);
        require(!type.equals("multisample") || take.warnings().isEmpty(), "an instrument never runs away");
    }

    /** What is no scale may be a keyboard mapping. */
    private static void tuning(Path file) {
        try {
            schedulerWith("tuning", file);
        } catch (SettingException notAScale) {
            schedulerWith("mapping", file);
        }
    }

    private static void schedulerWith(String port, Path file) {
        Scheduler.Options options = new Scheduler.Options() {
            @Override
            @SuppressWarnings("unchecked")
            public <T> T get(Option<T> option) {
                return option.name().equals(port) ? (T) Optional.of(file) : option.initial();
            }
        };
        ((Scheduler) CATALOG.find("scheduler").orElseThrow().type()).part(options, 48_000);
    }

    private static void patch(Path path) {
        PatchFile file = PatchFile.read(path);
        String saved = PatchWriter.text(file.patch());
        try {
            Path again = path.resolveSibling("saved");
            Files.write(again, saved.getBytes(StandardCharsets.UTF_8));
            assertThat(PatchWriter.text(PatchFile.read(again).patch())).isEqualTo(saved);
        } catch (Failure | IOException e) {
            throw new AssertionError("what was saved cannot be read: " + saved, e);
        }
        if (!ELSEWHERE.matcher(saved).find()) {
            Program.compile(
                    Wiring.of(file, CATALOG, List.of()).whole(), 48_000, new RecordingCache().reader(warning -> {}));
        }
    }

    private static void pack(Path file) {
        Path parent = file.resolveSibling("unpacked");
        try {
            require(Pack.open(file).unpack(parent).toRealPath().startsWith(parent.toRealPath()), "it stays inside");
        } catch (IOException e) {
            throw new AssertionError("the unpacked patch is not there", e);
        } finally {
            remove(parent.toFile());
        }
    }

    private static void remove(File file) {
        Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(Reader::remove);
        file.delete();
    }

    private static void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError("it is not so that " + promise);
        }
    }
}
