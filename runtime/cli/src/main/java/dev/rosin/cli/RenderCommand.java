package dev.rosin.cli;

import dev.rosin.app.CompiledPatch;
import dev.rosin.app.WavRender;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.process.RenderReport;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.patch.JsonWriter;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Tempo;
import dev.rosin.patch.Value;
import dev.rosin.song.Song;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rosin render}. */
@Command(
        name = "render",
        description = "Renders a song, or else a short phrase, to a WAV file, until its last sound has died away.",
        footer = {
            "  rosin render lead song.mid -o song.wav",
            "  rosin render lead -o dark.wav --set tone.cutoff=300 --seconds 2",
            "  rosin render my-patch.rosin song.mid -o song.wav --rate 96000 --bits 32"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RenderCommand extends CommandWithModules implements Runnable {
    @Mixin
    TakeOptions take = new TakeOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.wav",
            description = "The file to write.")
    Path output;

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "A WAV, AIFF, FLAC, Ogg or MP3 file for audio-in to hear.")
    @Nullable
    Path inputFile;

    @Option(names = "--midi-out", paramLabel = "OUT.mid", description = "Also writes the notes of midi-out modules.")
    @Nullable
    Path midiFile;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "${COMPLETION-CANDIDATES} (default: auto). All give the same bytes.")
    Backend engine = Backend.AUTO;

    @Option(
            names = "--lanes",
            paramLabel = "4|8|16",
            converter = Converters.LaneCount.class,
            description = "Voices in a vector (default: 8, or 16 for 64 voices or more, if the processor has them).")
    int lanes;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.Threads.class,
            description =
                    "The most threads to render on (default: one for each processor). Any number gives the same bytes.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Optional<Song> given = take.song(terminal);
        PatchFile file = rosin().read(take.patch);
        Song song = given.orElseGet(() -> Song.phrase().inTempo(Tempo.of(file.patch())));
        CompiledPatch compiled =
                rosin().compileFor(song, file, take.patchOptions.adjustmentsOf(file), take.patchOptions.rate);
        List<Path> read =
                Stream.concat(compiled.files(), Stream.ofNullable(inputFile)).toList();
        take.requireSeparate(output, read);
        if (midiFile != null) {
            take.requireSeparate(
                    midiFile, Stream.concat(read.stream(), Stream.of(output)).toList());
            TakeOptions.warnIfNoMidiOut(compiled.program(), terminal);
        }
        List<float[]> input =
                inputFile == null ? List.of() : AudioFile.stereo(inputFile, take.patchOptions.rate, terminal::warn);

        RenderReport report;
        try (PatchProcessor processor = PatchProcessor.offline(
                        compiled.program(),
                        engine,
                        lanes,
                        Math.min(threads, Runtime.getRuntime().availableProcessors()));
                ProgressBar progress = new ProgressBar(terminal.err(), ProgressBar.isTerminal())) {
            report = new WavRender(processor, song, take.length(), take.bits, input)
                    .to(output, Optional.ofNullable(midiFile), progress);
        }
        report.warnings().forEach(terminal::warn);
        terminal.say(
                take.json
                        ? JsonWriter.oneLine(new Value.Fields(Reports.fields(report)))
                        : "Wrote " + output + ": " + Reports.inWords(report) + ".");
    }
}
