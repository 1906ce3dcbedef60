package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/**
 * Spreads hits evenly over steps as a line is drawn on pixels: a step is a hit where hits times its number passes a
 * multiple of the steps.
 */
@Component
public final class Euclid implements ModuleType {
    static final Knob STEPS = Knob.number("steps", 1, 64, 16).help("Steps in the pattern.");
    static final Knob HITS = Knob.number("hits", 0, 64, 5).help("How many of them sound.");
    static final Knob ROTATE = Knob.number("rotate", 0, 64, 0).help("Makes the pattern so many steps late.");
    static final Output GATE = Output.gate("gate").help("The clock's pulses on the hits.");
    static final Output REST = Output.gate("rest").help("Those on the other steps.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "euclid",
                        Family.MODULATION,
                        "Spreads a number of hits as evenly as can be over a number of steps.")
                .alsoCalled("euclidean", "rhythm", "pattern")
                .ports(Pulses.CLOCK, Pulses.RESET, STEPS, HITS, ROTATE, GATE, REST);
    }

    @Override
    public void build(Circuit c) {
        Pulses pulses = new Pulses(c);
        Signal steps = c.read(STEPS).round();
        Signal hits = c.read(HITS).round();
        Signal product = pulses.step("step", steps.toInt())
                .toFloat()
                .minus(c.read(ROTATE).round())
                .times(hits);
        Condition hit = product.minus(product.plus(0.5).over(steps).floor().times(steps))
                .lessThan(hits);
        c.write(GATE, pulses.gate("hit", hit));
        c.write(REST, pulses.gate("rest", hit.not()));
    }
}
