package dev.rosin.cli;

import dev.rosin.app.Rosin;
import dev.rosin.editor.Editor;
import dev.rosin.io.Installation;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code rosin} itself: the options of every command, and the demo. {@link AllCommands} adds the commands. */
@Command(
        name = "rosin",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = RosinCommand.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "A modular synthesizer. With no command it opens the editor on a demo or, with no display,"
                + " renders that to rosin-demo.wav.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  rosin render lead song.mid -o song.wav",
            "  rosin play lead",
            "  rosin check my-patch.rosin",
            "  rosin modules window",
            "  rosin render --help"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
class RosinCommand implements Callable<Integer>, AutoCloseable {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Shows a failure's stack trace.")
    boolean debug;

    @Option(names = "--safe", scope = ScopeType.INHERIT, description = "Runs no third party's bundle.")
    boolean safe;

    @Spec
    CommandSpec spec;

    private @Nullable Rosin rosin;

    /** The one that a command belongs to. */
    static RosinCommand of(CommandSpec command) {
        return (RosinCommand) command.root().userObject();
    }

    /** The Rosin that all of this run uses. The first call starts it. */
    synchronized Rosin rosin() {
        if (rosin == null) {
            rosin = new Rosin(() -> safe, Terminal.STANDARD::warn);
        }
        return rosin;
    }

    @Override
    public synchronized void close() {
        if (rosin != null) {
            rosin.close();
        }
    }

    @Override
    public Integer call() {
        Installation installation = rosin().installation();
        String patch = String.valueOf(installation.factoryPatches().get("lead"));
        if (Editor.hasDisplay()) {
            return spec.commandLine().execute("edit", patch, "--debug=" + debug, "--safe=" + safe);
        }
        String[] demo = {
            "render",
            patch,
            installation.demoSong().toString(),
            "-o",
            "rosin-demo.wav",
            "--debug=" + debug,
            "--safe=" + safe
        };
        int status = spec.commandLine().execute(demo);
        if (status == CommandLine.ExitCode.OK) {
            Terminal.of(spec)
                    .say("There is no display for the editor, so that is the demo. 'rosin --help' shows the rest.");
        }
        return status;
    }

    /** Rosin's version and Java's. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version =
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
            return new String[] {"Rosin " + version + " on Java " + System.getProperty("java.version")};
        }
    }
}
