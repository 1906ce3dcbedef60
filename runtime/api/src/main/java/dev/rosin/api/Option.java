package dev.rosin.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A setting that is fixed while a patch runs, so that it can decide what a module builds.
 *
 * @param <T> what {@link Circuit#get} gives for it
 */
public final class Option<T> implements Port {
    /** What an option holds. */
    public enum Kind {
        CHOICE,
        TOGGLE,
        COUNT,
        NUMBER,
        NUMBERS,
        SELECTION,
        TEXT,
        FILE
    }

    private static final Range NO_RANGE = new Range(Unit.NUMBER, 0, 0, 0);

    private final String name;
    private final Kind kind;
    private final T initial;
    private final Range range;
    private final Map<String, T> choices;
    private final String help;
    private final OptionalInt zeroKey;

    private Option(
            String name, Kind kind, T initial, Range range, Map<String, T> choices, String help, OptionalInt zeroKey) {
        this.name = name;
        this.kind = kind;
        this.initial = initial;
        this.range = range;
        this.choices = Collections.unmodifiableMap(choices);
        this.help = help;
        this.zeroKey = zeroKey;
    }

    /** One of an enum's constants. Patches spell {@code EQUAL_POWER} as {@code equal-power}. */
    public static <E extends Enum<E>> Option<E> choice(String name, E initial) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E choice : initial.getDeclaringClass().getEnumConstants()) {
            choices.put(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'), choice);
        }
        return new Option<>(name, Kind.CHOICE, initial, NO_RANGE, choices, "", OptionalInt.empty());
    }

    /** True or false. */
    public static Option<Boolean> toggle(String name, boolean initial) {
        return of(name, Kind.TOGGLE, initial, NO_RANGE);
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Option<Integer> count(String name, int min, int max, int initial) {
        return of(name, Kind.COUNT, initial, new Range(Unit.NUMBER, min, max, initial));
    }

    /** One of a few whole numbers, such as 1, 2 or 4. It is a {@link Kind#COUNT} that has {@link #choices}. */
    public static Option<Integer> oneOf(String name, int initial, int... values) {
        Map<String, Integer> choices = new LinkedHashMap<>();
        Arrays.stream(values).sorted().forEach(value -> choices.put(Integer.toString(value), value));
        if (!choices.containsValue(initial)) {
            throw new IllegalArgumentException("the default " + initial + " is not one of " + choices.keySet());
        }
        Range range =
                new Range(Unit.NUMBER, Collections.min(choices.values()), Collections.max(choices.values()), initial);
        return new Option<>(name, Kind.COUNT, initial, range, choices, "", OptionalInt.empty());
    }

    /** A number that the musician may leave unset. */
    public static Option<OptionalDouble> number(String name, Unit unit, double min, double max) {
        return of(name, Kind.NUMBER, OptionalDouble.empty(), new Range(unit, min, max, min));
    }

    /** A list of numbers, each from {@code min} to {@code max}. */
    public static Option<List<Double>> numbers(String name, Unit unit, double min, double max, double... initial) {
        return of(name, Kind.NUMBERS, Arrays.stream(initial).boxed().toList(), new Range(unit, min, max, min));
    }

    /** Some of the whole numbers from {@code min} to {@code max}, written {@code [1, 2]} or {@code "1-4, 10"}. */
    public static Option<Set<Integer>> selection(String name, int min, int max) {
        return of(name, Kind.SELECTION, Set.of(), new Range(Unit.NUMBER, min, max, min));
    }

    /** Text that the module reads itself. It is empty unless set. */
    public static Option<String> text(String name) {
        return of(name, Kind.TEXT, "", NO_RANGE);
    }

    /** A file. The patch names it relative to itself, and the module gets a path that it can open. */
    public static Option<Optional<Path>> file(String name) {
        return of(name, Kind.FILE, Optional.empty(), NO_RANGE);
    }

    private static <T> Option<T> of(String name, Kind kind, T initial, Range range) {
        return new Option<>(name, kind, initial, range, Map.of(), "", OptionalInt.empty());
    }

    /** This option with its help. */
    public Option<T> help(String text) {
        return new Option<>(name, kind, initial, range, choices, text, zeroKey);
    }

    /** This list of semitones, which also takes the names of notes. They count from a key, with middle C at 60. */
    public Option<T> notesFrom(int key) {
        return new Option<>(name, kind, initial, range, choices, help, OptionalInt.of(key));
    }

    /** The key whose name stands for 0, if it takes the names of notes. */
    public OptionalInt zeroKey() {
        return zeroKey;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** The value in a patch that sets none. */
    public T initial() {
        return initial;
    }

    /** The unit and bounds of an option that holds numbers. */
    public Range range() {
        return range;
    }

    /** The values of a choice, or of {@link #oneOf}, by their spelling in patches. Other options have none. */
    public Map<String, T> choices() {
        return choices;
    }
}
