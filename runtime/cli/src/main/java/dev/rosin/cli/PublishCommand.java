package dev.rosin.cli;

import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.Signing;
import dev.rosin.app.Publisher;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code rosin publish}. */
@Command(
        name = "publish",
        description = "Adds bundles, packs and subpatches to a source: a folder with a signed index and a"
                + " page, for any web host to serve. It runs them, to list their types and render a sound.",
        footer = {
            "  rosin publish target/fold-1.0.0.jar strings.rosinpack --to site",
            "  rosin publish parts/voice.rosin --as me.voice --to site"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PublishCommand extends CommandWithModules implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Jars, .rosinpack files, or a .rosin file.")
    List<Path> files;

    @Option(names = "--to", required = true, paramLabel = "DIR", description = "The source's folder, which may be new.")
    Path folder;

    @Option(
            names = "--as",
            paramLabel = "VENDOR.NAME",
            description = "The type that a subpatch becomes, or a pack's name.")
    @Nullable
    String type;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What a new source is called (default: its first author).")
    @Nullable
    String name;

    @Option(
            names = "--demo",
            paramLabel = "PATCH",
            description = "A patch to render as the sound of a bundle or subpatch.")
    @Nullable
    Path demo;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        List<Path> named = files.stream()
                .filter(file -> files.size() == 1 || SharedFolder.hasEnding(file, Installation.PATCH_ENDING))
                .toList();
        if (type != null && named.size() != 1) {
            throw new ParameterException(spec.commandLine(), "--as names one subpatch or pack");
        }
        if (rosin().isSafe()) {
            throw new ParameterException(spec.commandLine(), "publishing runs what it publishes, which --safe forbids");
        }
        Path key = Signing.file(rosin().home());
        boolean hadKey = Files.exists(key);
        try (Publisher publisher = new Publisher(rosin(), folder, terminal::warn)) {
            files.forEach(file -> publisher.add(file, Optional.ofNullable(type).filter(any -> named.contains(file))));
            List<Release> added = publisher.publish(Optional.ofNullable(name), Optional.ofNullable(demo));
            added.forEach(release -> terminal.say("Published " + release.name() + " " + release.summary() + "."));
            terminal.say(
                    added.isEmpty()
                            ? "All of that is published already."
                            : "Put " + folder + " on a web host. People get it with: rosin sources add ITS_ADDRESS");
        }
        if (!hadKey && Files.exists(key)) {
            terminal.say("Your new key is in " + key
                    + ". Keep it secret, and keep a copy: only it can publish there again.");
        }
    }
}
