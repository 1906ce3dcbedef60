package dev.rosin.cli;

import dev.rosin.io.Failure;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** Where a command's words go. */
record Terminal(PrintWriter out, PrintWriter err) {
    static final Terminal STANDARD =
            new Terminal(ConsoleWriter.of(System.out, "stdout"), ConsoleWriter.of(System.err, "stderr"));

    static Terminal of(CommandSpec command) {
        return new Terminal(
                command.commandLine().getOut(), command.commandLine().getErr());
    }

    static void report(PrintWriter err, Failure failure) {
        String.valueOf(failure.getMessage()).lines().forEach(line -> err.println("rosin: " + line));
    }

    void say(String line) {
        out.println(line);
    }

    void warn(Object warning) {
        err.println("rosin: warning: " + warning);
    }

    /** "1 note", "2 notes". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Prints rows with their columns lined up. */
    void table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append("  ").append(cell).append(" ".repeat(widths[column] - cell.length()));
            }
            say(line.toString().stripTrailing());
        }
    }
}
