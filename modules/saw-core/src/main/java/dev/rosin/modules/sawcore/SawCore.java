package dev.rosin.modules.sawcore;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** A wrapping phase accumulator. Its saw is raw: {@code window} takes the aliasing out. */
@Component
public final class SawCore implements ModuleType {
    /** Which way the ramp runs. */
    enum Direction {
        RISING,
        FALLING
    }

    static final Input FREQUENCY =
            Input.hertz("frequency", 440).help("The pitch. It may be negative, and modulated at audio rate.");
    static final Knob PHASE = Knob.of("phase", Unit.CYCLES, -1, 1, 0)
            .help("Shifts the saw along its cycle. At 0 a note starts in the middle of the ramp.");
    static final Option<Direction> DIRECTION =
            Option.choice("direction", Direction.RISING).help("Whether the ramp rises or falls.");
    static final Output OUT = Output.audio("out").help("The raw saw, from -1 up to 1.");

    @Override
    public Declaration declaration() {
        return Declaration.of("saw-core", Family.SOURCE, "A raw sawtooth. Follow it with a window for a clean tone.")
                .alsoCalled("vco", "osc", "phasor", "ramp")
                .ports(FREQUENCY, PHASE, DIRECTION, OUT);
    }

    @Override
    public void build(Circuit c) {
        IntSignal phase = Phase.running(c, "phase", c.read(FREQUENCY)).plus(Phase.ofCycles(c.read(PHASE)));
        c.write(
                OUT,
                Phase.saw(
                        c.get(DIRECTION) == Direction.RISING
                                ? phase
                                : IntSignal.of(0).minus(phase)));
    }
}
