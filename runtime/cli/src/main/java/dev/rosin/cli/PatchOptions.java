package dev.rosin.cli;

import dev.rosin.app.CompiledPatch;
import dev.rosin.app.Rosin;
import dev.rosin.song.Song;
import dev.rosin.wiring.Adjustment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command that compiles a patch. */
final class PatchOptions {
    static final String PATCH_HELP = "A .rosin or .rosinpack file, or the name of a factory patch.";

    @Option(
            names = "--set",
            paramLabel = "MODULE.PORT=VALUE",
            converter = Converters.Setting.class,
            description = "Overrides a setting. It can be repeated.")
    List<Adjustment> adjustments = new ArrayList<>();

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            converter = Converters.SampleRate.class,
            description = "The sample rate (default: 48000).")
    int rate = 48_000;

    CompiledPatch compile(Rosin rosin, Path patch) {
        return rosin.compile(rosin.read(patch), adjustments, rate);
    }

    CompiledPatch compileFor(Song song, Rosin rosin, Path patch) {
        return rosin.compileFor(song, rosin.read(patch), adjustments, rate);
    }
}
