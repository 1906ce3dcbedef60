package dev.rosin.modules.filters;

import dev.rosin.api.Knob;
import dev.rosin.api.Plot;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The picture of a filter with a cutoff and a resonance, for a quiet sound. Its handle turns both. */
final class ResponsePlot {
    /** How far up the handle is dragged for all of the resonance. */
    private static final double DECIBELS_A_TURN = 36;

    private ResponsePlot() {}

    /** {@code gain} is given a frequency over the cutoff. */
    static Optional<Plot> of(Plot.Source settings, Knob cutoff, Knob resonance, DoubleUnaryOperator gain) {
        double corner = settings.value(cutoff);
        return Optional.of(Plot.response(
                hertz -> gain.applyAsDouble(hertz / corner),
                corner,
                Plot.Drag.of(cutoff),
                Plot.Drag.of(resonance).times(1 / DECIBELS_A_TURN)));
    }

    /** The gain of two poles alone, which is that of their low-pass. */
    static double twoPoles(double ratio, double damping) {
        return 1 / Math.hypot(1 - ratio * ratio, damping * ratio);
    }
}
