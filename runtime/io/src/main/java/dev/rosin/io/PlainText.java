package dev.rosin.io;

import java.util.regex.Pattern;

/** Makes a stranger's text safe to show. */
public final class PlainText {
    /** What steers a terminal, starts a line, or turns the direction of writing. */
    private static final Pattern STEERING = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");

    private static final int MOST_CHARACTERS = 1000;

    private PlainText() {}

    /** The text as one line of a bounded length. */
    public static String line(String text) {
        String plain = STEERING.matcher(text).replaceAll(" ").strip();
        return plain.codePointCount(0, plain.length()) <= MOST_CHARACTERS
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }
}
