package dev.rosin.modules.friction;

import dev.rosin.api.Knob;
import dev.rosin.api.Signal;
import java.util.function.Function;

/** Of a friction's four thresholds, the two for the way in which the bow moves against the string. */
record Thresholds(Signal breaking, Signal sticking) {
    static Thresholds facing(Signal relative, Function<Knob, Signal> knobs) {
        Signal force = knobs.apply(Friction.FORCE);
        Signal lower = force.times(knobs.apply(Friction.HYSTERESIS).subtractedFrom(1));
        return new Thresholds(
                scaled(force, relative, knobs.apply(Friction.BREAK_FORWARD), knobs.apply(Friction.BREAK_BACKWARD)),
                scaled(lower, relative, knobs.apply(Friction.STICK_FORWARD), knobs.apply(Friction.STICK_BACKWARD)));
    }

    /** While the two knobs are equal, a render does not look at the direction. */
    private static Signal scaled(Signal threshold, Signal relative, Signal forward, Signal backward) {
        Signal ahead = threshold.times(forward);
        return forward.equalTo(backward).select(ahead, relative.lessThan(0).select(threshold.times(backward), ahead));
    }
}
