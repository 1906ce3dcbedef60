package dev.rosin.modules.samplers;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A number for each of MIDI's 128 values. */
record Response(List<Double> values) {
    static final int HIGHEST = Criterion.MIDI_VALUES - 1;
    static final Response FLAT = of(x -> 1);
    static final Response SQUARE = of(x -> x * x);

    /** From a function of the value's share of the highest. */
    static Response of(DoubleUnaryOperator function) {
        return new Response(IntStream.rangeClosed(0, HIGHEST)
                .mapToObj(value -> function.applyAsDouble((double) value / HIGHEST))
                .toList());
    }

    /** Straight lines through some points, from 0 at the lowest value and to 1 at the highest unless they say so. */
    static Response through(Map<Integer, Double> given) {
        TreeMap<Integer, Double> points = new TreeMap<>(Map.of(0, 0.0, HIGHEST, 1.0));
        points.putAll(given);
        return of(x -> {
            int value = (int) Math.round(x * HIGHEST);
            Map.Entry<Integer, Double> below = points.floorEntry(value);
            Map.Entry<Integer, Double> above = points.ceilingEntry(value);
            double share = (double) (value - below.getKey()) / Math.max(1, above.getKey() - below.getKey());
            return below.getValue() + share * (above.getValue() - below.getValue());
        });
    }

    double at(int value) {
        return values.get(value);
    }
}
