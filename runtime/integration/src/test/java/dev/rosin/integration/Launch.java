package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.io.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A finished run of the built {@code rosin} command, as a user would start it. */
record Launch(int status, String out, String err) {
    static Launch of(Path folder, Object... arguments) {
        return finish(start(folder, Map.of(), arguments), folder);
    }

    /** Starts the command in a folder, with no display and a user folder of its own. */
    static Process start(Path folder, Map<String, String> environment, Object... arguments) {
        return through(List.of(), folder, environment, arguments);
    }

    /** The same, by way of a program that is given the command as its arguments. */
    static Process through(List<String> program, Path folder, Map<String, String> environment, Object... arguments) {
        List<String> command = new ArrayList<>(program);
        command.add(Installation.current().folder().resolve("bin/rosin").toString());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return run(command, folder, environment);
    }

    private static Process run(List<String> command, Path folder, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().put("ROSIN_HOME", folder.resolve(".home").toString());
        builder.environment().putAll(environment);
        try {
            return builder.redirectOutput(folder.resolve(".out").toFile())
                    .redirectError(folder.resolve(".err").toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a Java program in a folder, with the same user folder as the command has there. */
    static Launch java(Path folder, List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, ProcessHandle.current().info().command().orElseThrow());
        return finish(run(command, folder, Map.of()), folder);
    }

    static Launch finish(Process process, Path folder) {
        try {
            Await.until("the command ends", () -> !process.isAlive());
        } finally {
            process.destroyForcibly();
        }
        return new Launch(process.exitValue(), text(folder.resolve(".out")), text(folder.resolve(".err")));
    }

    /** Waits until a running command has said something on standard error. */
    static void awaitNotice(Path folder, String words) {
        Await.until("it says: " + words, () -> text(folder.resolve(".err")).contains(words));
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A field of the report that {@code --json} prints. */
    String field(String name) {
        Matcher field = Pattern.compile("\"" + name + "\": \"?([^,}\"]+)").matcher(out);
        assertThat(field.find()).as("%s in %s", name, this).isTrue();
        return field.group(1);
    }
}
