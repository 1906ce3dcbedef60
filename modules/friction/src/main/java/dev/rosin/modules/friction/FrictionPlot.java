package dev.rosin.modules.friction;

import dev.rosin.api.Knob;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import java.util.List;
import java.util.function.Function;

/**
 * The push for each speed of the bow against the string, on the way out from rest and on the way back. Both are in
 * units of the force, which scales the whole curve and mostly comes from a cable.
 */
final class FrictionPlot {
    private static final double REACH = 2.5;

    private FrictionPlot() {}

    static Plot of(Plot.Source settings) {
        boolean reverse = settings.get(Friction.REVERSE);
        return new Plot(
                "relative speed / force",
                "push / force",
                List.of(
                        branch("faster", reverse ? Thresholds::sticking : Thresholds::breaking, settings),
                        branch("slower", reverse ? Thresholds::breaking : Thresholds::sticking, settings)),
                List.of());
    }

    private static Plot.Curve branch(String name, Function<Thresholds, Signal> threshold, Plot.Source settings) {
        Function<Knob, Signal> knobs = knob -> Signal.of(knob.equals(Friction.FORCE) ? 1 : settings.value(knob));
        return Plot.Curve.of(name, -REACH, REACH, relative -> {
            Signal limit = threshold.apply(Thresholds.facing(relative, knobs));
            return Friction.push(relative, relative.abs().greaterThan(limit), knobs);
        });
    }
}
