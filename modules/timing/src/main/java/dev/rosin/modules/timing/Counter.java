package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import org.osgi.service.component.annotations.Component;

/** Counts pulses round and round. */
@Component
public final class Counter implements ModuleType {
    static final Knob STEPS = Knob.number("steps", 1, 1024, 8).help("How many pulses make a round.");
    static final Output COUNT = Output.number("count").help("Which pulse of the round the last was, from 0.");
    static final Output RAMP =
            Output.number("ramp").help("The same as a staircase, from 0 at the first to 1 at the last.");
    static final Output FIRST = Output.gate("first").help("The first pulse of each round.");

    @Override
    public Declaration declaration() {
        return Declaration.of("counter", Family.MODULATION, "Counts a clock's pulses, for a switch or a staircase.")
                .alsoCalled("count", "staircase", "steps")
                .ports(Pulses.CLOCK, Pulses.RESET, STEPS, COUNT, RAMP, FIRST);
    }

    @Override
    public void build(Circuit c) {
        Pulses pulses = new Pulses(c);
        IntSignal step = pulses.step("step", c.read(STEPS).toInt());
        c.write(COUNT, step.toFloat());
        c.write(RAMP, step.toFloat().over(c.read(STEPS).round().minus(1).max(1)).min(1));
        c.write(FIRST, pulses.gate("first", step.equalTo(0)));
    }
}
