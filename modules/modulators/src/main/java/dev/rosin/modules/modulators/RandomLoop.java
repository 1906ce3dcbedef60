package dev.rosin.modules.modulators;

import dev.rosin.api.Buffer;
import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Noise;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/**
 * A loop of random values. Each step holds how often it has changed, and its value is a hash of that, so a fresh buffer
 * is already a tune.
 */
@Component
public final class RandomLoop implements ModuleType {
    private static final int LONGEST = 64;

    /** A step's count of changes goes round where a float still holds it. */
    private static final int COUNT_MASK = (1 << 20) - 1;

    static final Input CLOCK = Input.gate("clock").help("Each pulse plays the next step.");
    static final Knob LENGTH = Knob.number("length", 1, LONGEST, 8).help("Steps in the loop.");
    static final Knob CHANGE =
            Knob.number("change", 0, 1, 0.1).help("The chance that a step gets a new value. At 0 the loop is locked.");
    static final Knob DENSITY = Knob.number("density", 0, 1, 1).help("The share of the steps that open the gate.");
    static final Option<Integer> SEED = Option.count("seed", 0, 9999, 0).help("Each number starts with another loop.");
    static final Output OUT = Output.number("out").help("The step's value, from 0 to 1.");
    static final Output GATE = Output.gate("gate").help("The clock's pulses, without the rests.");

    @Override
    public Declaration declaration() {
        return Declaration.of("random-loop", Family.MODULATION, "A loop of random steps that slowly rewrites itself.")
                .alsoCalled("turing machine", "shift register", "random", "chance", "generative")
                .ports(CLOCK, LENGTH, CHANGE, DENSITY, SEED, OUT, GATE);
    }

    @Override
    public void build(Circuit c) {
        Condition pulse = Rhythm.rises(c, "clock", c.read(CLOCK));
        IntState pulses = c.intState("pulses");
        IntState next = c.intState("next");
        IntSignal step = next.value().lessThan(c.read(LENGTH).toInt()).select(next.value(), IntSignal.of(0));
        next.next(pulse.select(step.plus(1), step));
        pulses.next(pulse.select(pulses.value().plus(1), pulses.value()));

        Buffer changes = c.buffer("changes", LONGEST);
        IntSignal before = changes.at(step).toInt();
        IntSignal changed = share(c, pulses.value())
                .lessThan(c.read(CHANGE))
                .select(before.plus(1).and(COUNT_MASK), before);
        changes.write(step, changed.toFloat(), pulse);
        IntState held = c.intState("held");
        IntSignal now = held.next(pulse.select(Noise.hash(changed.times(LONGEST).plus(step)), held.value()));
        c.write(OUT, share(c, now));
        c.write(
                GATE,
                share(c, now.plus(1))
                        .lessThan(c.read(DENSITY))
                        .and(c.read(CLOCK).isHigh())
                        .toGate());
    }

    private static Signal share(Circuit c, IntSignal number) {
        return Chance.draw(c, number.plus(Noise.hash(IntSignal.of(c.get(SEED)))))
                .timesPlus(0.5, 0.5);
    }
}
