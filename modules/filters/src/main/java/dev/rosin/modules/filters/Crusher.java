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
import dev.rosin.api.State;
import org.osgi.service.component.annotations.Component;

/**
 * A coarse converter. It samples between the patch's samples, and each step is shared between two of them, so its own
 * rate gives the only aliases.
 */
@Component
public final class Crusher implements ModuleType {
    static final Input IN = Input.audio("in").help("The sound to crush.");
    static final Knob BITS = Knob.number("bits", 1, 16, 8).help("How many bits a sample keeps.");
    static final Knob RATE = Knob.hertz("rate", 100, 44_100, 8000).help("How many samples a second are kept.");
    static final Knob MIX = Knob.number("mix", 0, 1, 1).help("From the clean sound to the crushed one.");
    static final Output OUT = Output.audio("out").help("The crushed sound.");

    @Override
    public Declaration declaration() {
        return Declaration.of("crusher", Family.FILTER, "Takes bits and samples away, for grit and aliasing.")
                .alsoCalled("bit crusher", "bitcrusher", "decimator", "lo-fi", "downsample")
                .ports(IN, BITS, RATE, MIX, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        State last = c.state("last");
        State held = c.state("held");
        Signal in = last.next(c.read(IN));
        Signal rate = c.read(RATE).min(0.999 * c.sampleRate());
        Signal ago = Phase.fraction(Phase.running(c, "phase", rate))
                .times(Signal.of(c.sampleRate()).over(rate));
        Signal steps = Maths.exp2(c.read(BITS).minus(1));
        Signal taken = Maths.lerp(in, last.value(), ago)
                .clamp(-64, 64)
                .times(steps)
                .round()
                .times(steps.reciprocal());
        Signal now = held.next(ago.lessThan(1).select(taken, held.value()));
        c.write(OUT, Maths.lerp(in, Maths.lerp(held.value(), now, ago.min(1)), c.read(MIX)));
    }
}
