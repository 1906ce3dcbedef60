package dev.rosin.modules.mixing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** A multiplier. */
@Component
public final class Vca implements ModuleType {
    static final Input IN = Input.audio("in").help("The signal to scale.");
    static final Input GAIN =
            Input.of("gain", Unit.NUMBER, 0, 2, 1).help("The factor: an envelope, or audio for ring modulation.");
    static final Output OUT = Output.audio("out").help("The signal times the gain.");

    @Override
    public Declaration declaration() {
        return Declaration.of("vca", Family.LEVEL, "An amplifier: it multiplies one signal by another.")
                .alsoCalled("amplifier", "amp", "gain", "volume", "attenuator")
                .ports(IN, GAIN, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        c.write(OUT, c.read(IN).times(c.read(GAIN)));
    }
}
