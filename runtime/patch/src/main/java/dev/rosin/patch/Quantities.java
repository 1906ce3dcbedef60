package dev.rosin.patch;

import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as musicians write them: {@code 440}, {@code A4}, {@code 20 ms}, {@code 1,5 kHz}, {@code 3/16}. */
public final class Quantities {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:e[-+]?\\d++)?)(?: ?/ ?(\\d++))? *(\\D*)");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /** Groups of thousands that cannot be a fraction: they are parted by spaces, or the other mark follows them. */
    private static final Pattern GROUPED = Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(?:(?: \\d{3}){1,9}(?![\\d/])|(?:,\\d{3}){1,9}(?=\\.)|(?:\\.\\d{3}){1,9}(?=,))");

    private static final Pattern NOTE = Pattern.compile("([a-g])([#\u266Fb\u266D]?)(-1|\\d)");

    /** The white keys, each at its semitone above C. */
    private static final String WHITE_KEYS = "c d ef g a b";

    /** For each unit, what may follow a number and the power of ten that it stands for. */
    private static final Map<Unit, Map<String, Integer>> SUFFIXES = Map.of(
            Unit.NUMBER, Map.of("%", -2),
            Unit.HERTZ, Map.of("khz", 3, "k", 3),
            Unit.SECONDS, Map.of("ms", -3, "sec", 0),
            Unit.SEMITONES, Map.of("semitones", 0, "cents", -2, "ct", -2));

    private Quantities() {}

    /**
     * Reads a number in a port's unit, the same in every locale. A plain number may be a gain in decibels.
     *
     * @throws Failure if it is not one, or could mean two
     */
    public static double parse(String text, Unit unit) {
        String typed =
                text.replace('\u2212', '-').replaceAll("\\h", " ").strip().toLowerCase(Locale.ROOT);
        if (unit == Unit.HERTZ && key(typed).isPresent()) {
            return 440 * StrictMath.pow(2, (key(typed).getAsInt() - 69) / 12.0);
        }
        Matcher number = NUMBER.matcher(ungrouped(typed));
        if (!number.matches()) {
            throw new Failure("'" + text + "' is not a number");
        }
        String digits = number.group(1);
        if (THOUSANDS_OR_DECIMAL.matcher(digits).matches()) {
            throw new Failure("'" + text + "' could mean " + digits.replace(",", "") + " or " + digits.replace(',', '.')
                    + "; write one of those");
        }
        double value = Double.parseDouble(digits.replace(',', '.'));
        value /= number.group(2) == null ? 1 : Double.parseDouble(number.group(2));
        if (unit == Unit.HERTZ && number.group(3).equals("bpm")) {
            return finite(text, value / 60);
        }
        boolean isLevel = number.group(3).equals("db") && (unit == Unit.NUMBER || unit == Unit.AUDIO);
        value = isLevel ? StrictMath.pow(10, value / 20) : value;
        int power = isLevel ? 0 : powerOfTen(text, number.group(3), unit);
        return finite(text, power < 0 ? value / Math.pow(10, -power) : value * Math.pow(10, power));
    }

    /** The key that a name such as {@code C#4} stands for, with middle C at 60. */
    public static OptionalInt key(String text) {
        Matcher note = NOTE.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!note.matches()) {
            return OptionalInt.empty();
        }
        int accidental = note.group(2).isEmpty() ? 0 : "#\u266F".contains(note.group(2)) ? 1 : -1;
        return OptionalInt.of(
                12 * (Integer.parseInt(note.group(3)) + 1) + WHITE_KEYS.indexOf(note.group(1)) + accidental);
    }

    /** A key's name. */
    public static String name(int key) {
        int step = Math.floorMod(key, 12);
        String letter = WHITE_KEYS.charAt(step) == ' '
                ? WHITE_KEYS.charAt(step - 1) + "#"
                : WHITE_KEYS.substring(step, step + 1);
        return letter.toUpperCase(Locale.ROOT) + (Math.floorDiv(key, 12) - 1);
    }

    /** Reads a cable's amount: a factor, a gain in decibels, or how far it moves a frequency or a time. */
    public static double amount(String text, boolean semitones) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        if (!semitones && typed.matches(".*(st|semitones|cents|ct)")) {
            throw new Failure("'" + text + "' transposes, so the cable also needs \"scale\": \"semitones\"");
        }
        Unit unit = typed.endsWith("hz") ? Unit.HERTZ : typed.matches(".*(s|sec)") ? Unit.SECONDS : Unit.NUMBER;
        return parse(text, semitones && !typed.endsWith("%") ? Unit.SEMITONES : unit);
    }

    /** Reads true or false, in any of their usual spellings. */
    public static boolean truth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new Failure("'" + text + "' is neither true nor false");
        };
    }

    /** The shortest spelling that reads back as the same number, with no exponent. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** A number with its unit's symbol. */
    public static String format(double number, Unit unit) {
        return (plain(number) + " " + unit.symbol()).strip();
    }

    /** A range's bounds, as in "20 to 20000 Hz". */
    public static String format(Range range) {
        return plain(range.min()) + " to " + format(range.max(), range.unit());
    }

    private static String ungrouped(String typed) {
        Matcher groups = GROUPED.matcher(typed);
        return groups.lookingAt() ? groups.group().replaceAll("[ ,.]", "") + typed.substring(groups.end()) : typed;
    }

    private static int powerOfTen(String text, String suffix, Unit unit) {
        if (suffix.isEmpty() || suffix.equalsIgnoreCase(unit.symbol())) {
            return 0;
        }
        Integer power = SUFFIXES.getOrDefault(unit, Map.of()).get(suffix);
        if (power == null) {
            String wanted = unit.symbol().isEmpty() ? "a plain number" : "a number in " + unit.symbol();
            throw new Failure("'" + text + "' is not " + wanted);
        }
        return power;
    }

    private static double finite(String text, double value) {
        if (!Float.isFinite((float) value)) {
            throw new Failure("'" + text + "' is too large");
        }
        return value;
    }
}
