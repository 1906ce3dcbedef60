package dev.rosin.wiring;

import dev.rosin.api.Control;
import dev.rosin.api.Option;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.io.Failure;
import dev.rosin.io.TypedPath;
import dev.rosin.patch.Nearest;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Value;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a patch's values as what their ports hold. A value that does not suit is a {@link Failure}. */
public final class Settings {
    private static final Pattern SPAN = Pattern.compile("(\\d++)-(\\d++)");

    private Settings() {}

    /** The value for an input, knob or option. Paths start in {@code folder}. */
    public static Object read(Port port, Value value, Path folder) {
        String text = value.asText();
        if (port instanceof Control && port.carriesNotes()) {
            throw new Failure("this input takes note cables, and cannot be set");
        }
        if (port instanceof Control control) {
            return Quantities.parse(text, control.range().unit());
        }
        if (!(port instanceof Option<?> option)) {
            throw new Failure("this is an output, and cannot be set");
        }
        Range range = option.range();
        return switch (option.kind()) {
            case CHOICE -> choice(option.choices(), text);
            case TOGGLE -> Quantities.truth(text);
            case COUNT -> among(option.choices(), count(text, range));
            case NUMBER -> text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number(text, range));
            case NUMBERS -> words(value).map(word -> entry(word, option)).toList();
            case SELECTION -> selection(value, range);
            case TEXT -> value.asItems().stream().map(Value::asText).collect(Collectors.joining(", "));
            case FILE -> text.isBlank() ? Optional.empty() : Optional.of(path(folder, text));
        };
    }

    /** A path as a patch from any system spells it. */
    public static Path path(Path folder, String text) {
        return TypedPath.resolve(folder, text);
    }

    private static Object choice(Map<String, ?> choices, String text) {
        Object chosen = choices.get(text.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-"));
        if (chosen == null) {
            throw new Failure("there is no choice '" + text + "'." + Nearest.hint(text, choices.keySet()));
        }
        return chosen;
    }

    private static double number(String text, Range range) {
        double number = Quantities.parse(text, range.unit());
        if (!range.contains(number)) {
            throw new Failure(text + " is outside its range, " + Quantities.format(range));
        }
        return number;
    }

    private static double entry(String word, Option<?> list) {
        OptionalInt key = list.zeroKey().isPresent() ? Quantities.key(word) : OptionalInt.empty();
        return number(
                key.isPresent() ? String.valueOf(key.getAsInt() - list.zeroKey().getAsInt()) : word, list.range());
    }

    private static int count(String text, Range range) {
        double number = number(text, range);
        if (number != Math.rint(number)) {
            throw new Failure(text + " is not a whole number");
        }
        return (int) number;
    }

    private static int among(Map<String, ?> choices, int count) {
        if (!choices.isEmpty() && !choices.containsValue(count)) {
            throw new Failure(count + " is not one of " + String.join(", ", choices.keySet()));
        }
        return count;
    }

    private static Set<Integer> selection(Value value, Range range) {
        Set<Integer> chosen = new TreeSet<>();
        words(value).forEach(word -> {
            Matcher span = SPAN.matcher(word);
            int one = count(span.matches() ? span.group(1) : word, range);
            int other = span.matches() ? count(span.group(2), range) : one;
            IntStream.rangeClosed(Math.min(one, other), Math.max(one, other)).forEach(chosen::add);
        });
        return Collections.unmodifiableSet(chosen);
    }

    /** The items of an array, or of a list that was typed as one string. */
    private static Stream<String> words(Value value) {
        if (value instanceof Value.Items array) {
            return array.items().stream().map(item -> item.asText().strip());
        }
        String list = value.asText().replaceAll("[\\[\\]]", "").replaceAll("(?<=\\d) *(\u2013|- ) *", "-");
        return Pattern.compile("[,;\\s]+").splitAsStream(list).filter(word -> !word.isEmpty());
    }
}
