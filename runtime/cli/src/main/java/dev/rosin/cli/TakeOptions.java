package dev.rosin.cli;

import dev.rosin.compiler.Program;
import dev.rosin.formats.midi.MidiFile;
import dev.rosin.io.Failure;
import dev.rosin.song.Song;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code render} and {@code play} have in common: a patch, a song, a length and a format. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class TakeOptions {
    /** A day. */
    static final int LONGEST_SECONDS = 24 * 60 * 60;

    @Parameters(index = "0", paramLabel = "PATCH", description = PatchOptions.PATCH_HELP)
    Path patch;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SONG.mid", description = "A MIDI file.")
    @Nullable
    Path songFile;

    @Mixin
    PatchOptions patchOptions = new PatchOptions();

    @Option(
            names = "--seconds",
            paramLabel = "S",
            converter = Converters.Seconds.class,
            description = "An exact length.")
    @Nullable
    Double seconds;

    @Option(
            names = "--bits",
            paramLabel = "16|24|32",
            converter = Converters.Bits.class,
            description = "The file's sample format; 32 is float (default: 24).")
    int bits = 24;

    @Option(names = "--json", description = "Prints the report as one JSON object.")
    boolean json;

    Optional<Song> song(Terminal terminal) {
        Optional<Song> song = Optional.ofNullable(songFile).map(file -> MidiFile.read(file, terminal::warn));
        if (seconds == null && song.map(Song::seconds).orElse(0.0) > LONGEST_SECONDS) {
            throw new Failure(songFile + ": the song is longer than the limit of a day; --seconds takes its start");
        }
        return song;
    }

    OptionalDouble length() {
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }

    static void warnIfNoMidiOut(Program program, Terminal terminal) {
        if (program.blueprint().notes().midiOut().isEmpty()) {
            terminal.warn("--midi-out gets no notes: the patch has no midi-out module");
        }
    }

    /** Refuses an output that is the patch, the song or one of some other inputs. */
    void requireSeparate(Path output, Collection<Path> others) {
        OutputFiles.requireSeparate(
                output,
                Stream.concat(others.stream(), Stream.concat(Stream.of(patch), Stream.ofNullable(songFile)))
                        .toList());
    }
}
