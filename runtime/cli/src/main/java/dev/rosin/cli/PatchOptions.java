package dev.rosin.cli;

import dev.rosin.app.CompiledPatch;
import dev.rosin.app.Rosin;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Adjustment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that compiles a patch. */
final class PatchOptions {
    static final String PATCH_HELP = "A .rosin or .rosinpack file, or the name of a factory patch.";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            converter = Converters.Setting.class,
            description = "Overrides a macro, or a setting as MODULE.PORT=VALUE. It can be repeated.")
    List<Adjustment> adjustments = new ArrayList<>();

    @Option(names = "--preset", paramLabel = "NAME", description = "Starts from one of the patch's presets.")
    @Nullable
    String preset;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            converter = Converters.SampleRate.class,
            description = "The sample rate (default: 48000).")
    int rate = 48_000;

    /** The preset's values, and then those that were set. */
    List<Adjustment> adjustmentsOf(PatchFile file) {
        return Stream.concat(
                        Stream.ofNullable(preset).flatMap(name -> Adjustment.ofPreset(file, name).stream()),
                        adjustments.stream())
                .toList();
    }

    CompiledPatch compile(Rosin rosin, Path patch) {
        PatchFile file = rosin.read(patch);
        return rosin.compile(file, adjustmentsOf(file), rate);
    }
}
