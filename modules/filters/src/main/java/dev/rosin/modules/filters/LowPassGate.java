package dev.rosin.modules.filters;

import dev.rosin.api.Circuit;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** A filter and an amplifier under one photocell, which opens at once and closes ever more slowly. */
@Component
public final class LowPassGate implements ModuleType {
    private static final double OPENING_SECONDS = 0.008;

    /** A strike lights the cell for about this long. */
    private static final double FLASH_SECONDS = 0.08;

    /** Below -120 dB it is shut, since the product of two dying tails would be denormal. */
    private static final double SHUT = 1e-6;

    private static final double SHUT_HERTZ = 30;
    private static final double OCTAVES = 9;

    static final Input IN = Input.audio("in").help("The sound.");
    static final Input STRIKE =
            Input.gate("strike").help("Opening it flashes the gate open, for a plucked or drummed note.");
    static final Input VELOCITY = Input.of("velocity", Unit.NUMBER, 0, 1, 1).help("How far a strike opens it.");
    static final Knob LEVEL = Knob.number("level", 0, 1, 0).help("How far it stands open. Cable an envelope here.");
    static final Knob DECAY = Knob.seconds("decay", 0.03, 8, 0.8).help("About the time in which it closes.");
    static final Knob COLOUR =
            Knob.number("colour", 0, 1, 0.8).help("From an amplifier alone to one that darkens as it closes.");
    static final Output OUT = Output.audio("out").help("The gated sound.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "low-pass-gate", Family.FILTER, "Fades and darkens a sound together, as a struck thing does.")
                .alsoCalled("lpg", "vactrol", "pluck", "vca")
                .ports(IN, STRIKE, VELOCITY, LEVEL, DECAY, COLOUR, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        State flash = c.state("flash");
        Signal faded = flash.value().times(1 - StrictMath.log(1000) / (FLASH_SECONDS * c.sampleRate()));
        Signal light = flash.next(Rhythm.rises(c, "strike", c.read(STRIKE))
                        .select(c.read(VELOCITY).times(1.25), faded))
                .max(c.read(LEVEL))
                .min(1);
        State cell = c.state("cell");
        Signal closing = Decay.share(c, c.read(DECAY)).times(cell.value().timesPlus(1.2, 0.5));
        Signal share = light.greaterThan(cell.value()).select(Decay.share(c, Signal.of(OPENING_SECONDS)), closing);
        Signal open = cell.next(Maths.lerp(cell.value(), light, share));
        Signal cutoff = Maths.exp2(
                        Maths.lerp(Signal.of(1), open.sqrt(), c.read(COLOUR)).times(OCTAVES))
                .times(SHUT_HERTZ);
        Signal gain = open.lessThan(SHUT).select(Signal.of(0), open);
        c.write(
                OUT,
                Filters.stateVariable(c, "filter", c.read(IN), cutoff, Signal.of(1.6))
                        .low()
                        .times(gain));
    }
}
