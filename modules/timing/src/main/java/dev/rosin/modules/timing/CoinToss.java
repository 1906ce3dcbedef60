package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Noise;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import org.osgi.service.component.annotations.Component;

/** Tosses by a hash of the pulse's number, so the same side comes up at any rate, and again after a reset. */
@Component
public final class CoinToss implements ModuleType {
    static final Knob CHANCE = Knob.number("chance", 0, 1, 0.5).help("How likely heads is.");
    static final Output HEADS = Output.gate("heads").help("The pulses that came up heads.");
    static final Output TAILS = Output.gate("tails").help("The others.");

    @Override
    public Declaration declaration() {
        return Declaration.of("coin-toss", Family.MODULATION, "Sends each pulse one way or the other by chance.")
                .alsoCalled("bernoulli", "probability", "chance", "random gate")
                .ports(Pulses.CLOCK, Pulses.RESET, CHANCE, HEADS, TAILS)
                .bypass(Pulses.CLOCK, HEADS);
    }

    @Override
    public void build(Circuit c) {
        Pulses pulses = new Pulses(c);
        IntSignal toss = Noise.hash(c.seed().plus(pulses.step("count", IntSignal.of(Integer.MAX_VALUE))));
        Condition heads = Phase.fraction(toss).lessThan(c.read(CHANCE));
        c.write(HEADS, pulses.gate("heads", heads));
        c.write(TAILS, pulses.gate("tails", heads.not()));
    }
}
