package dev.rosin.cli;

import dev.rosin.io.Installation;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rosin new-module}. */
@Command(
        name = "new-module",
        description = "Writes a Maven project with one working effect and its test, to make your own module from.",
        footer = {"  rosin new-module acme.fold fold", "  cd fold && mvn package && rosin install target/*.jar"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class NewModuleCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "VENDOR.NAME", description = "Your name or your firm's, and the module's.")
    String type;

    @Parameters(index = "1", paramLabel = "DIR", description = "A folder that is new or empty.")
    Path folder;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        Starter starter = new Starter(type, Installation.current().kit());
        starter.write(folder);
        Terminal terminal = Terminal.of(spec);
        terminal.say("Wrote " + folder.resolve(starter.source()) + ", its test and a pom.xml. In " + folder + ", run:");
        terminal.say("  mvn package");
        terminal.say("  rosin install " + starter.jar());
        terminal.say("Or run 'rosin develop' there, which does both on each save.");
    }
}
