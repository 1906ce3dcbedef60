package dev.rosin.cli;

import dev.rosin.app.CompiledPatch;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.io.Failure;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.Presets;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code rosin check}. */
@Command(
        name = "check",
        description = "Validates and compiles patches, without sound.",
        footer = {"  rosin check my-patch.rosin", "  rosin check patches/*.rosin"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CheckCommand extends CommandWithModules implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PATCH", description = PatchOptions.PATCH_HELP)
    List<Path> patches;

    @Mixin
    PatchOptions options = new PatchOptions();

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        int status = ExitCode.OK;
        for (Path patch : patches) {
            try {
                CompiledPatch compiled = options.compile(rosin(), patch);
                new PatchProcessor(compiled.program(), Backend.SCALAR, 0).close();
                for (String preset : Presets.names(compiled.file().patch())) {
                    try {
                        Wiring.of(compiled.file(), rosin().catalog(), Adjustment.ofPreset(compiled.file(), preset));
                    } catch (PatchException e) {
                        e.problems().forEach(terminal::warn);
                    }
                }
                terminal.say(patch + ": ok, "
                        + Terminal.count(compiled.wiring().instances().size(), "module") + " and "
                        + Terminal.count(compiled.wiring().wires().size(), "cable"));
            } catch (Failure e) {
                Terminal.report(terminal.err(), e);
                status = ExitCode.SOFTWARE;
            }
        }
        return status;
    }
}
