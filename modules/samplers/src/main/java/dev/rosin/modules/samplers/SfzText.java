package dev.rosin.modules.samplers;

import dev.rosin.api.DataFile;
import dev.rosin.api.SettingException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An SFZ's text as headers and opcodes, with its comments gone, its variables filled in and its includes read. */
final class SfzText {
    private static final int DEEPEST_INCLUDE = 32;
    private static final int MOST_INCLUDES = 100_000;
    private static final int MOST_CHARACTERS = 64 << 20;
    private static final int LONGEST_VALUE = 1000;
    private static final int LONGEST_VARIABLE = 64;

    private static final String QUOTES = "\"\u201C\u201D";

    /** A header, a definition's name, an include's path, or an opcode's name. A value runs on to the next of these. */
    private static final Pattern START = Pattern.compile(
            "<\\h*+(\\w++)\\h*+>|#define\\h++(\\$\\w++)|#include\\h*+[" + QUOTES + "]([^" + QUOTES + "]*+)[" + QUOTES
                    + "]|(?<![^\\h>\"])([\\w$]++)\\h*+=",
            Pattern.CASE_INSENSITIVE);

    /** Hears the parts in their order. Names are in lower case. */
    interface Listener {
        void header(String name);

        void opcode(String name, Opcode opcode);
    }

    /** An opcode's value, and the file and line that have it. */
    record Opcode(String value, String file, int line) {
        String place() {
            return file + ":" + line;
        }
    }

    private final DataFile root;
    private final Remarks remarks;
    private final Listener listener;
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> included = new HashMap<>();
    private int includes;
    private long characters;

    SfzText(DataFile root, Remarks remarks, Listener listener) {
        this.root = root;
        this.remarks = remarks;
        this.listener = listener;
    }

    void read() {
        read(root.name(), root.text(), 0);
    }

    private void read(String file, String text, int depth) {
        int number = 0;
        for (String line : withoutComments(text).lines().toList()) {
            Opcode here = new Opcode("", file, ++number);
            count(line.length() + 1, here);
            Matcher start = START.matcher(line);
            boolean found = start.find();
            stray(line.substring(0, found ? start.start() : line.length()), here);
            while (found) {
                MatchResult part = start.toMatchResult();
                found = start.find();
                take(part, line.substring(part.end(), found ? start.start() : line.length()), here, depth);
            }
        }
    }

    private void take(MatchResult part, String rest, Opcode here, int depth) {
        if (part.group(1) != null) {
            listener.header(part.group(1).toLowerCase(Locale.ROOT));
            stray(rest, here);
        } else if (part.group(2) != null) {
            variables.put(part.group(2), filledIn(rest, here));
        } else if (part.group(3) != null) {
            include(filledIn(part.group(3), here), here, depth);
            stray(rest, here);
        } else {
            listener.opcode(
                    filledIn(part.group(4), here).toLowerCase(Locale.ROOT),
                    new Opcode(filledIn(rest, here), here.file(), here.line()));
        }
    }

    private void include(String path, Opcode here, int depth) {
        if (depth == DEEPEST_INCLUDE || ++includes > MOST_INCLUDES) {
            throw fault(
                    here,
                    depth == DEEPEST_INCLUDE
                            ? "includes are nested more than " + DEEPEST_INCLUDE + " deep. Does a file include itself?"
                            : "there are more than the limit of " + MOST_INCLUDES + " includes");
        }
        String text;
        try {
            text = included.computeIfAbsent(path, root::include);
        } catch (SettingException unreadable) {
            throw fault(here, String.valueOf(unreadable.getMessage()));
        }
        read(root.name().replaceFirst("[^/\\\\]*$", "") + path, text, depth + 1);
    }

    /** Of two variables whose names start alike, the longer is meant. One that is not defined stays as it is. */
    private String filledIn(String typed, Opcode here) {
        StringBuilder text = new StringBuilder(typed);
        for (int at = text.indexOf("$"); at >= 0 && text.length() <= LONGEST_VALUE; at = text.indexOf("$", at + 1)) {
            for (int end = Math.min(text.length(), at + LONGEST_VARIABLE); end > at + 1; end--) {
                String value = variables.get(text.substring(at, end));
                if (value != null) {
                    text.replace(at, end, value);
                    count(value.length(), here);
                    at += value.length() - 1;
                    break;
                }
            }
        }
        String value = text.toString().replaceAll("\\h", " ").strip();
        if (value.length() > LONGEST_VALUE) {
            throw fault(here, "a value is longer than the limit of " + LONGEST_VALUE + " characters");
        }
        return value.matches("(?s)\".*\"") ? value.substring(1, value.length() - 1) : value;
    }

    private void count(int more, Opcode here) {
        characters += more;
        if (characters > MOST_CHARACTERS) {
            throw fault(here, "with its includes it is longer than the limit of " + (MOST_CHARACTERS >> 20) + " MB");
        }
    }

    private void stray(String text, Opcode here) {
        if (!text.matches("[\\h\\p{Cntrl}\\uFEFF/]*+")) {
            remarks.add(here.place() + ": text that is no header and no opcode is skipped");
        }
    }

    /** The lines keep their numbers. */
    private static String withoutComments(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        boolean inLine = false;
        boolean inBlock = false;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == '\n' || letter == '\r') {
                inLine = false;
                plain.append(letter);
            } else if (!inLine && text.startsWith(inBlock ? "*/" : "/*", at)) {
                inBlock = !inBlock;
                plain.append(' ');
                at++;
            } else if (!inBlock) {
                inLine |= text.startsWith("//", at);
                plain.append(inLine ? ' ' : letter);
            }
        }
        return plain.toString();
    }

    private static SettingException fault(Opcode here, String why) {
        return new SettingException(Multisample.FILE, here.place() + ": " + why);
    }
}
