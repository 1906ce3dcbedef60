package dev.rosin.io;

/** Makes a stranger's text safe to show. */
public final class PlainText {

    private static final int MOST_CHARACTERS = 1000;

    private PlainText() {}

    /** The text as one line of a bounded length. */
    public static String line(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (steers(characters[i])) {
                characters[i] = ' ';
            }
        }
        String plain = new String(characters).strip();
        return plain.codePointCount(0, plain.length()) <= MOST_CHARACTERS
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }

    /** Whether it steers a terminal, starts a line, or turns the direction of writing. */
    private static boolean steers(char character) {
        return Character.isISOControl(character)
                || (character >= 0x2028 && character <= 0x202E)
                || (character >= 0x2066 && character <= 0x2069);
    }
}
