package dev.rosin.cli;

import dev.rosin.addons.pack.PackWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin pack}. */
@Command(
        name = "pack",
        description = "Makes one file of a patch, its subpatches, samples, tunings and third-party bundles.",
        footer = "  rosin pack strings.rosin -o strings.rosinpack")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PackCommand extends CommandWithModules implements Runnable {
    @Parameters(paramLabel = "PATCH", description = PatchOptions.PATCH_HELP)
    Path patch;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.rosinpack",
            description = "The file to write.")
    Path output;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        // Compiling it shows that each file is what its module takes, and not just any file that a patch names.
        PackWriter packing =
                rosin().addOns().pack(new PatchOptions().compile(rosin(), patch).file());
        OutputFiles.requireSeparate(output, List.of(patch));
        packing.write(output);
        terminal.say(
                "Wrote " + output + ", with " + Terminal.count(packing.items().size(), "file") + ":");
        terminal.table(packing.items().stream()
                .map(item -> List.of(
                        item.name(),
                        Terminal.count(item.bytes(), "byte"),
                        "from " + item.source().normalize()))
                .toList());
    }
}
