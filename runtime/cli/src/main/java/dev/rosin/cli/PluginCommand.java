package dev.rosin.cli;

import dev.rosin.io.Installation;
import dev.rosin.io.UserFolder;
import dev.rosin.plugin.PluginInstaller;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rosin plugin}. */
@Command(
        name = "plugin",
        description = "Installs or removes the plug-ins for a DAW: Rosin and RosinFX, each as CLAP, VST3 and LV2.",
        footer = {"  rosin plugin install", "  rosin plugin install --to ~/plug-ins", "  rosin plugin remove"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PluginCommand implements Runnable {
    /** The first word. */
    enum Action {
        INSTALL,
        REMOVE
    }

    @Parameters(paramLabel = "install|remove", description = "Removing takes them from wherever they were put.")
    Action action;

    @Option(
            names = {"--to", "--from"},
            paramLabel = "DIR",
            description = "One folder for all of them, in place of your own for each format.")
    @Nullable
    Path folder;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        PluginInstaller installer = new PluginInstaller(Installation.current(), UserFolder.path(), System.getenv());
        Optional<Path> named = Optional.ofNullable(folder);
        List<Path> bundles = action == Action.INSTALL ? installer.install(named) : installer.remove(named);
        if (bundles.isEmpty()) {
            terminal.say("No plug-in of Rosin's is installed"
                    + named.map(own -> " in " + own).orElse("") + ".");
            return;
        }
        terminal.say(action == Action.INSTALL ? "Installed these. Have your DAW scan for plug-ins again." : "Removed:");
        bundles.forEach(bundle -> terminal.say("  " + bundle));
    }
}
