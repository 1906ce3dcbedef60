package dev.rosin.modules.maths;

import dev.rosin.api.SettingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula's words, numbers and signs, one after another, with their places for messages. */
final class FormulaText {
    private static final int LONGEST = 10_000;

    /** How much of a line a message shows, to either side of the fault. */
    private static final int SHOWN = 30;

    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?|[a-z_]\\w*+|[<>=!]=|&&|\\|\\||\\*\\*|[\\s\\S]",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern GAP = Pattern.compile("(?:[\\h\\r\\uFEFF]|(?://|#)[^\\n]*+)*+");

    /** What a word processor or another language would have in their place. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "\u00D7", "*", "\u00B7", "*", "\u00F7", "/", "\u2212", "-", "\u2013", "-", "\u03C0", "pi", "\u2264", "<=",
            "\u2265", ">=", "**", "^");

    /** A word is in lower case. The text's end is an empty token. */
    record Token(String text, int at) {
        boolean isName() {
            return text.matches("[a-z_]\\w*");
        }

        boolean isNumber() {
            return text.matches("\\.?\\d.*");
        }
    }

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int next;

    FormulaText(String text) {
        this.text = text;
        if (text.length() > LONGEST) {
            throw new SettingException(
                    FormulaModule.EXPRESSION, "it is longer than the limit of " + LONGEST + " characters");
        }
        Matcher gap = GAP.matcher(text);
        Matcher token = TOKEN.matcher(text);
        int depth = 0;
        for (int at = 0;
                gap.region(at, text.length()).lookingAt()
                        && token.region(gap.end(), text.length()).lookingAt();
                at = token.end()) {
            String word = SPELLINGS.getOrDefault(token.group(), token.group().toLowerCase(Locale.ROOT));
            depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
            // A line ends a statement, unless that is plainly not over.
            if (!word.equals("\n") || (depth == 0 && endsInValue())) {
                tokens.add(new Token(word.equals("\n") ? ";" : word, token.start()));
            }
        }
        tokens.add(new Token("", text.length()));
    }

    /** The token so many after the next. */
    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        next++;
        return peek(-1);
    }

    /** Takes the next token if it is this one. */
    boolean takes(String wanted) {
        boolean found = peek(0).text().equals(wanted);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String wanted) {
        if (!takes(wanted)) {
            throw unexpected("'" + wanted + "'");
        }
    }

    SettingException unexpected(String wanted) {
        Token found = peek(0);
        return fault(
                found, wanted + " is due here, not " + (found.text().isEmpty() ? "the end" : "'" + found.text() + "'"));
    }

    /** A message that gives the column, and shows the place. */
    SettingException fault(Token token, String why) {
        int lineStart = text.lastIndexOf('\n', token.at() - 1) + 1;
        long line = 1
                + text.substring(0, lineStart)
                        .chars()
                        .filter(letter -> letter == '\n')
                        .count();
        String before = text.substring(Math.max(lineStart, token.at() - SHOWN), token.at());
        String after = text.substring(token.at(), Math.min(text.length(), token.at() + SHOWN))
                .lines()
                .findFirst()
                .orElse("");
        return new SettingException(
                FormulaModule.EXPRESSION,
                (text.strip().contains("\n") ? "line " + line + ", " : "") + "column " + (token.at() - lineStart + 1)
                        + ": " + why + ": " + before + ">>>" + after);
    }

    private boolean endsInValue() {
        Token last = tokens.isEmpty() ? new Token("", 0) : tokens.get(tokens.size() - 1);
        return last.isName() || last.isNumber() || last.text().equals(")");
    }
}
