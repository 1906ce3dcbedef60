package dev.rosin.cli;

import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.SharedFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin develop}. */
@Command(
        name = "develop",
        description = "Builds a module's project with Maven and installs it, and again on each save, until"
                + " Ctrl-C. Running programs follow at once.",
        footer = {"  cd fold && rosin develop", "  rosin develop fold --once"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DevelopCommand extends CommandWithModules implements Runnable {
    private static final long LOOK_MILLISECONDS = 200;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The project (default: the current folder).")
    Path project = Path.of(".");

    @Option(names = "--once", description = "Ends after one build.")
    boolean once;

    private volatile boolean stopping;
    private volatile @Nullable Process maven;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        if (!Files.isRegularFile(project.resolve("pom.xml"))) {
            throw new Failure(project + ": there is no pom.xml in this folder. 'rosin new-module' starts a project");
        }
        ProjectKit kit = new ProjectKit(project, rosin().installation().kit());
        if (Files.exists(kit.api())) {
            kit.linkTestKit();
        }
        if (once) {
            swap(terminal);
            return;
        }
        Interruption.onInterrupt(() -> {
            stopping = true;
            Optional.ofNullable(maven).ifPresent(Process::destroy);
        });
        List<String> built = List.of();
        for (List<String> before = built;
                !stopping;
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOOK_MILLISECONDS))) {
            List<String> now = stamps();
            // Files are built only once they have stopped changing.
            if (now.equals(before) && !now.equals(built)) {
                built = now;
                try {
                    swap(terminal);
                } catch (Failure e) {
                    Terminal.report(terminal.err(), e);
                }
                terminal.say("Waiting for a save.");
            }
            before = now;
        }
    }

    private void swap(Terminal terminal) {
        terminal.say("Building...");
        String command = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
        ProcessBuilder build = new ProcessBuilder(command, "-B", "-q", "-Dmaven.test.skip", "package")
                .directory(project.toFile())
                .inheritIO();
        try {
            Process started = build.start();
            maven = started;
            if (started.onExit().join().exitValue() != 0) {
                throw new Failure("the build failed, and what is installed stays");
            }
        } catch (IOException e) {
            throw new Failure("Maven cannot be started: is '" + command + "' on the PATH?", e);
        }
        Path jar = new SharedFolder(project.resolve("target"), ".jar")
                .items().stream()
                        .filter(item -> !item.file().toString().matches(".*-(sources|javadoc|tests)\\.jar"))
                        .max(Comparator.comparing(SharedFolder.Item::modified))
                        .orElseThrow(() -> new Failure("the build has left no jar in " + project.resolve("target")))
                        .file();
        InstallCommand.report(rosin().addOns().install(List.of(jar)), rosin().addOns(), terminal);
    }

    /** Hidden files and those that end in a tilde are an editor's own. */
    private List<String> stamps() {
        try (Stream<Path> sources = Files.walk(project.resolve("src/main"))) {
            return Stream.concat(Stream.of(project.resolve("pom.xml")), sources)
                    .filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().matches("[.#].*|.*~"))
                    .sorted()
                    .map(file -> file + InputFiles.stamp(file))
                    .toList();
        } catch (IOException | UncheckedIOException changing) {
            return List.of(InputFiles.stamp(project.resolve("pom.xml")));
        }
    }
}
