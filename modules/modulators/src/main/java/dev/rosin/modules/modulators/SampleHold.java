package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Holds a value from one trigger to the next. */
@Component
public final class SampleHold implements ModuleType {
    /** When the input gets through. */
    enum Mode {
        SAMPLE,
        TRACK
    }

    static final Input IN = Input.of("in", Unit.NUMBER, -1, 1, 0)
            .help("The signal to sample. With no cable, each trigger draws a random value from -1 to 1.");
    static final Input TRIGGER = Input.gate("trigger").help("Takes a new value as it opens.");
    static final Option<Mode> MODE = Option.choice("mode", Mode.SAMPLE)
            .help("Track follows the input for as long as the trigger is open, and holds while it is closed.");
    static final Output OUT = Output.number("out").help("The held value, which is 0 before the first trigger.");

    @Override
    public Declaration declaration() {
        return Declaration.of("sample-hold", Family.MODULATION, "Turns a signal, or chance, into steps.")
                .alsoCalled("s&h", "sample and hold", "random")
                .ports(IN, TRIGGER, MODE, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        Condition opens = Rhythm.rises(c, "trigger", c.read(TRIGGER));
        IntState draws = c.intState("draws");
        IntSignal draw = draws.next(opens.select(draws.value().plus(1), draws.value()));
        Signal in = c.isConnected(IN) ? c.read(IN) : Chance.draw(c, draw);
        Condition takes = c.get(MODE) == Mode.SAMPLE ? opens : c.read(TRIGGER).isHigh();
        State held = c.state("held");
        c.write(OUT, held.next(takes.select(in, held.value())));
    }
}
