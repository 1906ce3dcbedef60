package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;

/** The clock and reset inputs of the modules that count. */
final class Pulses {
    static final Input CLOCK = Input.gate("clock").help("Each pulse is one step.");
    static final Input RESET =
            Input.gate("reset").help("Makes the next pulse, or one at the same time, the first step.");

    private final Circuit c;
    private final Condition pulse;
    private final Condition reset;

    Pulses(Circuit c) {
        this.c = c;
        pulse = Rhythm.rises(c, "clock", c.read(CLOCK));
        reset = Rhythm.rises(c, "reset", c.read(RESET));
    }

    /** Which step of a round the last pulse was, from 0. */
    IntSignal step(String name, IntSignal round) {
        IntState next = c.intState(name + "-next");
        IntState last = c.intState(name);
        IntSignal due = reset.not().and(next.value().lessThan(round)).select(next.value(), IntSignal.of(0));
        next.next(pulse.select(due.plus(1), due));
        return last.next(pulse.select(due, last.value()));
    }

    /** The clock's pulses, where a condition held as they began. */
    Signal gate(String name, Condition plays) {
        State playing = c.state(name);
        return playing.next(pulse.select(plays.toGate(), playing.value()))
                .isHigh()
                .and(c.read(CLOCK).isHigh())
                .toGate();
    }
}
