package dev.rosin.cli;

import dev.rosin.editor.Editor;
import dev.rosin.io.Failure;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rosin edit}. */
@Command(
        name = "edit",
        description = "Opens the editor on a patch or a pack, or on an empty canvas.",
        footer = {"  rosin edit lead", "  rosin edit my-patch.rosin"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class EditCommand extends CommandWithModules implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "PATCH", description = PatchOptions.PATCH_HELP)
    @Nullable
    Path patch;

    @Override
    public Integer call() throws InterruptedException {
        Optional<Path> file = Optional.ofNullable(patch).map(rosin()::findPatch);
        if (!Editor.hasDisplay()) {
            throw new Failure(
                    "the editor needs a display, and there is none. 'rosin play' and 'rosin render' work without.");
        }
        Editor.open(rosin(), file).awaitClosing();
        return CommandLine.ExitCode.OK;
    }
}
