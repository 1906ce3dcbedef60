package dev.rosin.modules.oscillators;

import dev.rosin.api.IntSignal;
import dev.rosin.api.Signal;

/**
 * A phase's way through a sample, or through the part of one before or after a restart.
 *
 * @param ago how many samples ago it ended
 * @param length how many samples it took
 */
record Sweep(IntSignal from, IntSignal to, Signal ago, Signal length) {
    /**
     * What happened at one phase.
     *
     * @param direction 1 if it was passed forwards, -1 if backwards, and else 0
     */
    record Crossing(Signal direction, Signal ago) {}

    Crossing crossing(int phase) {
        IntSignal travel = to.minus(from);
        IntSignal past = to.minus(phase);
        Signal direction = past.lessThan(0)
                .select(
                        past.atLeast(travel).select(-1, 0),
                        past.lessThan(travel).toGate());
        return new Crossing(
                direction, past.toFloat().over(travel.toFloat()).clamp(0, 1).timesPlus(length, ago));
    }

    /** The way of a phase that lags this one, by so much at its start and so much at its end. */
    Sweep lagging(IntSignal atStart, IntSignal atEnd) {
        return new Sweep(from.minus(atStart), to.minus(atEnd), ago, length);
    }
}
