package dev.rosin.modules.samplers;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The opcodes that act on one region. Each is taken as it is used, so those that are left were not understood. */
final class SfzOpcodes {
    private static final Pattern NOTE = Pattern.compile("(?i)([a-g])([#\u266Fb\u266D]?)(-1|\\d)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,3})");

    /** The white keys, each at its semitone above C. */
    private static final String WHITE_KEYS = "c d ef g a b";

    private final Map<String, SfzText.Opcode> left;
    private final Remarks remarks;

    SfzOpcodes(Map<String, SfzText.Opcode> opcodes, Remarks remarks) {
        left = new TreeMap<>(opcodes);
        this.remarks = remarks;
    }

    Optional<SfzText.Opcode> take(String name) {
        return Optional.ofNullable(left.remove(name));
    }

    /** Takes an opcode if it has some value. */
    boolean takeIf(String name, String value) {
        return left.containsKey(name)
                && left.get(name).value().equalsIgnoreCase(value)
                && take(name).isPresent();
    }

    /** In lower case. */
    String word(String name, String otherwise) {
        return take(name).map(opcode -> opcode.value().toLowerCase(Locale.ROOT)).orElse(otherwise);
    }

    /** A number, or a note's name as its key. Middle C is c4. */
    Optional<Double> number(String name) {
        return take(name).flatMap(opcode -> {
            Matcher note = NOTE.matcher(opcode.value());
            Matcher number = NUMBER.matcher(opcode.value().replace('\u2212', '-'));
            if (note.matches()) {
                int accidental = note.group(2).isEmpty() ? 0 : "#\u266F".contains(note.group(2)) ? 1 : -1;
                return Optional.of(12.0 * (Integer.parseInt(note.group(3)) + 1)
                        + WHITE_KEYS.indexOf(note.group(1).toLowerCase(Locale.ROOT))
                        + accidental);
            }
            if (number.lookingAt()) {
                return Optional.of(Math.max(
                        -1e10, Math.min(1e10, Double.parseDouble(number.group().replace(',', '.')))));
            }
            remarks.add(opcode.place() + ": " + name + " is '" + opcode.value()
                    + "', which is no number, so it is skipped");
            return Optional.empty();
        });
    }

    int whole(String name, int otherwise) {
        return number(name).map(Double::intValue).orElse(otherwise);
    }

    /** The opcodes that are a stem and a number from 0 to 127, such as {@code locc64}, by that number. */
    SortedMap<Integer, Double> numbered(String stem) {
        SortedMap<Integer, Double> found = new TreeMap<>();
        for (String name :
                left.keySet().stream().filter(key -> key.startsWith(stem)).toList()) {
            Matcher parts = NUMBERED.matcher(name);
            if (parts.matches()
                    && parts.group(1).equals(stem)
                    && Integer.parseInt(parts.group(2)) <= Response.HIGHEST) {
                number(name).ifPresent(value -> found.put(Integer.parseInt(parts.group(2)), value));
            }
        }
        return found;
    }

    boolean hasAny(Pattern names) {
        return left.keySet().stream().anyMatch(name -> names.matcher(name).matches());
    }

    /** Names some of those that were not taken. Labels change no sound. */
    void leaveOut(Predicate<String> which) {
        left.keySet().stream()
                .filter(which)
                .filter(name -> !name.contains("label"))
                .forEach(remarks::leaveOut);
    }
}
