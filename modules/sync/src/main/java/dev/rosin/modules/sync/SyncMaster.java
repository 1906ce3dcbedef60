package dev.rosin.modules.sync;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Tells slaves when its saw wraps, to a fraction of a sample. */
@Component
public final class SyncMaster implements ModuleType {
    /** Stands for a wrap that falls exactly on a sample, in samples, since 0 means that there was none. */
    private static final double JUST_NOW = 1e-6;

    static final Input FREQUENCY =
            Input.hertz("frequency", 440).help("The pitch that is heard. It has no say while saw has a cable.");
    static final Input SAW =
            Input.audio("saw").help("A raw saw from -1 to 1 to follow, rising or falling, in place of its own.");
    static final Output OUT =
            Output.audio("out").help("The raw saw. Give it to a window, and multiply the slave by that window's gain.");
    static final Output RESET = Output.of("reset", Unit.SAMPLES)
            .help("For a slave's reset: the time since the saw wrapped, on the sample after it did, and otherwise 0.");

    @Override
    public Declaration declaration() {
        return Declaration.of("sync-master", Family.SOURCE, "Sets the pitch of hard sync, by restarting its slaves.")
                .alsoCalled("hard sync", "osc")
                .ports(FREQUENCY, SAW, OUT, RESET)
                .bypass(SAW, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal saw = c.isConnected(SAW) ? c.read(SAW) : Phase.saw(Phase.running(c, "phase", c.read(FREQUENCY)));
        State last = c.state("last");
        Signal jump = last.next(saw).minus(last.value()).abs();

        // A saw spans 2, so a wrap falls short of that by one step, whichever way the saw runs.
        Signal step = jump.subtractedFrom(2);
        Signal sinceWrap = saw.abs().subtractedFrom(1).over(step).clamp(JUST_NOW, 1);
        c.write(OUT, saw);
        c.write(RESET, jump.greaterThan(1).select(sinceWrap, Signal.of(0)));
    }
}
