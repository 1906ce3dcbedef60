package dev.rosin.modules.filters;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** A product at twice the rate, where the sums of two audible frequencies have room. */
@Component
public final class RingModulator implements ModuleType {
    static final Input IN = Input.audio("in").help("The sound.");
    static final Input CARRIER =
            Input.audio("carrier").help("What it is multiplied by. With no cable, a sine at the frequency.");
    static final Knob FREQUENCY = Knob.hertz("frequency", 0, 10_000, 300).help("The pitch of its own sine.");
    static final Knob MIX = Knob.number("mix", 0, 1, 1)
            .help("From the clean sound, through tremolo at a half, to the sidebands alone.");
    static final Output OUT = Output.audio("out").help("The sums and differences of the two sounds' frequencies.");

    @Override
    public Declaration declaration() {
        return Declaration.of("ring-modulator", Family.FILTER, "Multiplies two sounds, for bells and robots.")
                .alsoCalled("ring mod", "ringmod", "am", "tremolo")
                .ports(IN, CARRIER, FREQUENCY, MIX, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        c.oversample(2, () -> {
            Signal carrier = c.isConnected(CARRIER)
                    ? c.read(CARRIER)
                    : Maths.sinCycles(Phase.fraction(Phase.running(c, "phase", c.read(FREQUENCY))));
            c.write(OUT, c.read(IN).times(Maths.lerp(Signal.of(1), carrier, c.read(MIX))));
        });
    }
}
