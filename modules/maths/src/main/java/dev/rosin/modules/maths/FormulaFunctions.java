package dev.rosin.modules.maths;

import dev.rosin.api.Maths;
import dev.rosin.api.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The functions that a formula can call, under the API's names. */
final class FormulaFunctions {
    /** A function, and how many values it takes. */
    record Callable(String name, int arity, Function<List<Signal>, Signal> body) {}

    private static final List<Callable> ALL = List.of(
            of("abs", Signal::abs),
            of("atan", Maths::atan),
            new Callable("clamp", 3, x -> x.get(0).max(x.get(1)).min(x.get(2))),
            of("cos", Maths::cos),
            of("cosCycles", Maths::cosCycles),
            new Callable("cubic", 5, x -> Maths.cubic(x.get(0), x.get(1), x.get(2), x.get(3), x.get(4))),
            of("decibelsToGain", Maths::decibelsToGain),
            of("exp", Maths::exp),
            of("exp2", Maths::exp2),
            of("floor", Signal::floor),
            of("gainToDecibels", Maths::gainToDecibels),
            new Callable("lerp", 3, x -> Maths.lerp(x.get(0), x.get(1), x.get(2))),
            of("log", Maths::log),
            of("log2", Maths::log2),
            new Callable("max", 2, x -> x.get(0).max(x.get(1))),
            new Callable("min", 2, x -> x.get(0).min(x.get(1))),
            new Callable("pow", 2, x -> power(x.get(0), x.get(1))),
            of("reciprocal", Signal::reciprocal),
            of("round", Signal::round),
            of("semitonesToRatio", Maths::semitonesToRatio),
            of("sin", Maths::sin),
            of("sinCycles", Maths::sinCycles),
            of("sqrt", Signal::sqrt),
            of("squared", Signal::squared),
            of("tan", x -> Maths.sin(x).over(Maths.cos(x))),
            of("tanPi", Maths::tanPi),
            of("tanh", Maths::tanh));

    private FormulaFunctions() {}

    static Optional<Callable> find(String name) {
        return ALL.stream()
                .filter(function -> function.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** For a name that is none: the function with the same letters, or else all of them. */
    static String hint(String name) {
        return ALL.stream()
                .map(Callable::name)
                .filter(known -> Arrays.equals(letters(known), letters(name)))
                .findFirst()
                .map(known -> "did you mean " + known + "?")
                .orElse("there are " + ALL.stream().map(Callable::name).collect(Collectors.joining(", ")) + ", noise");
    }

    /** A base below 0 has its sign where the exponent is odd, and else counts by its magnitude. */
    static Signal power(Signal base, Signal exponent) {
        Signal size = base.equalTo(0).select(exponent.equalTo(0).toGate(), Maths.pow(base.abs(), exponent));
        Signal half = exponent.times(0.5);
        return base.lessThan(0).and(half.minus(half.floor()).equalTo(0.5)).select(size.negate(), size);
    }

    private static int[] letters(String name) {
        return name.toLowerCase(Locale.ROOT).chars().sorted().toArray();
    }

    private static Callable of(String name, UnaryOperator<Signal> function) {
        return new Callable(name, 1, x -> function.apply(x.get(0)));
    }
}
