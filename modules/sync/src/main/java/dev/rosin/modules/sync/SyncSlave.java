package dev.rosin.modules.sync;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** A raw saw that a master restarts. It jumps at its own wraps and at the master's, so it needs a window for each. */
@Component
public final class SyncSlave implements ModuleType {
    static final Input FREQUENCY = Input.hertz("frequency", 440)
            .help("Sets the tone colour while a master sets the pitch. Give the slave's window the same cables.");
    static final Input RESET =
            Input.of("reset", Unit.SAMPLES, 0, 1, 0).help("A master's reset. With no cable the saw runs free.");
    static final Knob PHASE = Knob.of("phase", Unit.CYCLES, -1, 1, 0)
            .help("Where in its cycle the saw restarts: 0 is the middle of the ramp, and 0.5 its foot.");
    static final Output OUT = Output.audio("out").help("The raw synced saw, from -1 up to 1.");

    @Override
    public Declaration declaration() {
        return Declaration.of("sync-slave", Family.SOURCE, "A raw sawtooth that a sync master restarts.")
                .alsoCalled("hard sync", "osc")
                .ports(FREQUENCY, RESET, PHASE, OUT);
    }

    @Override
    public void build(Circuit c) {
        IntSignal phase = Phase.synced(c, "phase", c.read(FREQUENCY), c.read(RESET));
        c.write(OUT, Phase.saw(phase.plus(Phase.ofCycles(c.read(PHASE)))));
    }
}
