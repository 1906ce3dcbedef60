package dev.rosin.cli;

import dev.rosin.api.Recording;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.io.Failure;
import dev.rosin.patch.JsonWriter;
import dev.rosin.patch.Value;
import dev.rosin.song.Song;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rosin info}. */
@Command(
        name = "info",
        description = "Shows what Rosin reads in songs and samples.",
        footer = {"  rosin info song.mid", "  rosin info samples/*.wav --json"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InfoCommand implements Runnable {
    private static final Pattern SAMPLE_NAME = Pattern.compile("(?i).*\\.(wave?|aif[fc]?|flac|og[ga]|mp3)");

    /** One file, for a person and for a script. */
    private record Facts(String words, Map<String, Value> fields) {}

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "MIDI, WAV, AIFF, FLAC, Ogg or MP3 files.")
    List<Path> files;

    @Option(names = "--json", description = "Prints an array with an object for each file.")
    boolean json;

    @Spec
    CommandSpec spec;

    /** A file that cannot be read does not hide the others. It keeps its place in the array, with an error. */
    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        List<Value> objects = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (Path file : files) {
            Map<String, Value> fields = new LinkedHashMap<>(Map.of("file", new Value.Text(file.toString())));
            try {
                Facts facts = read(file, terminal);
                fields.putAll(facts.fields());
                if (!json) {
                    terminal.say(file + ": " + facts.words());
                }
            } catch (Failure e) {
                errors.add(String.valueOf(e.getMessage()));
                fields.put("error", new Value.Text(String.valueOf(e.getMessage())));
            }
            objects.add(new Value.Fields(fields));
        }
        if (json && errors.size() < files.size()) {
            terminal.say(JsonWriter.memberPerLine(new Value.Items(objects), ""));
        }
        if (!errors.isEmpty()) {
            throw new Failure(String.join("\n", errors));
        }
    }

    /** The content decides. The name only chooses the message for a file that is neither a song nor a sample. */
    private static Facts read(Path file, Terminal terminal) {
        if (!Files.isRegularFile(file) || !AudioFile.isAudio(file)) {
            try {
                return song(MidiFile.read(file, terminal::warn));
            } catch (Failure e) {
                if (!SAMPLE_NAME.matcher(file.toString()).matches()) {
                    throw e;
                }
            }
        }
        return sample(AudioFile.read(file, terminal::warn));
    }

    private static Facts song(Song song) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("notes", Value.of((double) song.notes()));
        fields.put("seconds", Value.of(song.seconds()));
        return new Facts(
                String.format(
                        Locale.ROOT, "a song of %s, %.2f s", Terminal.count(song.notes(), "note"), song.seconds()),
                fields);
    }

    private static Facts sample(Recording recording) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("rate", Value.of(recording.rate()));
        fields.put("channels", Value.of(recording.channels()));
        fields.put("frames", Value.of(recording.frames()));
        fields.put("peak", Value.of(Double.parseDouble(Float.toString(recording.peak()))));
        recording.root().ifPresent(root -> fields.put("root", Value.of(root)));
        recording
                .loop()
                .ifPresent(loop ->
                        fields.put("loop", new Value.Items(List.of(Value.of(loop.first()), Value.of(loop.last())))));
        return new Facts(inWords(recording), fields);
    }

    static String inWords(Recording recording) {
        float peak = recording.peak();
        StringJoiner words = new StringJoiner(", ")
                .add(String.format(Locale.ROOT, "%.2f s", recording.frames() / recording.rate()))
                .add(Terminal.count(recording.frames(), "frame") + " at "
                        + Value.of(recording.rate()).asText() + " Hz")
                .add(Terminal.count(recording.channels(), "channel"))
                .add(peak > 0 ? String.format(Locale.ROOT, "peak %.1f dB", 20 * Math.log10(peak)) : "silent");
        recording.root().ifPresent(root -> words.add(String.format(Locale.ROOT, "root %.2f Hz", root)));
        recording.loop().ifPresent(loop -> words.add("loop from frame " + loop.first() + " to " + loop.last()));
        return words.toString();
    }
}
