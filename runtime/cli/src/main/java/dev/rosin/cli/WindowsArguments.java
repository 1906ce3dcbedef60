package dev.rosin.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arguments as they were typed on Windows. Java reads its command line in the ANSI code page, which lacks most of
 * the world's letters, so {@code rosin.cmd} hands them over in the environment.
 */
final class WindowsArguments {
    private static final String VARIABLE = "ROSIN_COMMAND_LINE";

    private WindowsArguments() {}

    /** Those from the launcher, if it left any, or else Java's own. */
    static String[] or(String[] own) {
        String line = System.getenv(VARIABLE);
        return line == null || own.length > 0 ? own : split(line).toArray(String[]::new);
    }

    /** Splits a line as Microsoft's C library does. Words without quotes have their wildcards filled. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inQuotes = false;
        boolean hadQuotes = false;
        for (int i = 0; i <= line.length(); i++) {
            char next = i < line.length() ? line.charAt(i) : ' ';
            if (next == '"') {
                int slashes = 0;
                while (slashes < i && line.charAt(i - 1 - slashes) == '\\') {
                    slashes++;
                }
                word.setLength(word.length() - (slashes + 1) / 2);
                boolean doubled = slashes % 2 == 0 && inQuotes && line.startsWith("\"", i + 1);
                if (slashes % 2 == 1 || doubled) {
                    word.append('"');
                    i += doubled ? 1 : 0;
                } else {
                    inQuotes = !inQuotes;
                    hadQuotes = true;
                }
            } else if (i == line.length() || (!inQuotes && (next == ' ' || next == '\t'))) {
                if (hadQuotes || !word.isEmpty()) {
                    words.addAll(hadQuotes ? List.of(word.toString()) : matches(word.toString()));
                }
                word.setLength(0);
                hadQuotes = false;
            } else {
                word.append(next);
            }
        }
        return words;
    }

    /** The files that a word with wildcards in its last name stands for, or else the word. */
    private static List<String> matches(String word) {
        int name = 1 + Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/'));
        if (!word.substring(name).matches(".*[*?].*")) {
            return List.of(word);
        }
        String pattern = "(?iu)"
                + Pattern.quote(word.substring(name)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        String[] names = new File(word.substring(0, name) + ".").list();
        List<String> found = Stream.ofNullable(names)
                .flatMap(Stream::of)
                .filter(file -> file.matches(pattern))
                .sorted()
                .map(file -> word.substring(0, name) + file)
                .toList();
        return found.isEmpty() ? List.of(word) : found;
    }
}
