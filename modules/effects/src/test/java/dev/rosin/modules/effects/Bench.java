package dev.rosin.modules.effects;

import dev.rosin.testkit.Rig;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** An effect with a sound at its input. */
final class Bench {
    static final DoubleUnaryOperator CLICK = t -> t == 0 ? 1 : 0;

    private Bench() {}

    static Rig fed(String type, DoubleUnaryOperator sound) {
        return new Rig()
                .source("sound", 4, sound)
                .add("it", type)
                .cable("sound.out", "it.in")
                .listen("it.left", "it.right");
    }

    /** Sines of one amplitude. */
    static DoubleUnaryOperator sines(double amplitude, double... hertz) {
        return t -> amplitude
                * Arrays.stream(hertz)
                        .map(one -> Math.sin(2 * Math.PI * one * t))
                        .sum();
    }

    static DoubleUnaryOperator during(double from, double to, DoubleUnaryOperator sound) {
        return t -> t >= from && t < to ? sound.applyAsDouble(t) : 0;
    }
}
