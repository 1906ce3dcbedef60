package dev.rosin.cli;

import dev.rosin.plugin.PluginServer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code rosin plugin-server}, which the plug-in runs. Installed plug-ins rely on its name and its arguments. */
@Command(name = "plugin-server", hidden = true, description = "Plays a host's instances of the plug-in.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PluginServerCommand extends CommandWithModules implements Runnable {
    @Parameters(index = "0", paramLabel = "DIR", description = "A private folder for the socket.")
    Path folder;

    @Parameters(index = "1", paramLabel = "PID", description = "The host's process.")
    long host;

    @Override
    public void run() {
        Optional<ProcessHandle> process = ProcessHandle.of(host);
        AtomicBoolean interrupted = new AtomicBoolean();
        Interruption.onInterrupt(() -> interrupted.set(true));
        try (PluginServer server = new PluginServer(rosin(), folder)) {
            server.awaitEnd(() ->
                    !interrupted.get() && process.filter(ProcessHandle::isAlive).isPresent());
        }
    }
}
