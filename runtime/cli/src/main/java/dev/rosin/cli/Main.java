package dev.rosin.cli;

import dev.rosin.app.Rosin;
import dev.rosin.io.Failure;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. The exit status is 0 when done, 1 for bad input or a failure, and 2 for wrong usage. */
public final class Main {
    private Main() {}

    public static void main(String[] given) {
        Rosin.tuneOwnProcess();
        // Else picocli would load these types, which no option has, and search every jar for Groovy.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        String[] args = WindowsArguments.or(given);
        List<Class<?>> needed = AllCommands.neededBy(args);
        int status;
        // Reading the options of every command is slow, so only those that can run are read.
        try (RosinCommand root = needed.isEmpty() ? new AllCommands() : new RosinCommand()) {
            if (needed.stream().anyMatch(CommandWithModules.class::isAssignableFrom)) {
                root.rosin();
            }
            CommandLine commands = new CommandLine(root);
            needed.forEach(commands::addSubcommand);
            status = configured(commands).execute(args);
        }
        Interruption.exit(status);
    }

    private static CommandLine configured(CommandLine commands) {
        return commands.setOut(Terminal.STANDARD.out())
                .setErr(Terminal.STANDARD.err())
                .registerConverter(Path.class, Converters::path)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, given) -> misused(wrong))
                .setExecutionExceptionHandler(Main::failed)
                .setExecutionStrategy(Main::run);
    }

    private static int run(ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError e) {
            Failure failure = new Failure("Java ran out of memory. To give it more, set ROSIN_JAVA_OPTIONS=-Xmx8g", e);
            return failed(failure, parsed.commandSpec().commandLine(), parsed);
        }
    }

    private static int misused(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("rosin: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Exception fault, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        if (((RosinCommand) parsed.commandSpec().userObject()).debug) {
            fault.printStackTrace(err);
        } else if (fault instanceof Failure failure) {
            Terminal.report(err, failure);
        } else {
            err.println(
                    "rosin: a fault in Rosin itself: " + fault.getMessage() + ". Run again with --debug to see where.");
        }
        err.flush();
        return CommandLine.ExitCode.SOFTWARE;
    }
}
