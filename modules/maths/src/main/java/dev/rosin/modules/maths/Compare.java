package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** A Schmitt trigger. */
@Component
public final class Compare implements ModuleType {
    static final Input A = Input.of("a", Unit.NUMBER, -20_000, 20_000, 0).help("The signal to watch.");
    static final Input B = Input.of("b", Unit.NUMBER, -20_000, 20_000, 0).help("The threshold.");
    static final Knob HYSTERESIS = Knob.number("hysteresis", 0, 2, 0)
            .help("The width of a band around b in which the answer stays as it was, so that it does not chatter.");
    static final Output ABOVE = Output.gate("above").help("1 while a is above b.");
    static final Output BELOW = Output.gate("below").help("1 while it is not.");

    @Override
    public Declaration declaration() {
        return Declaration.of("compare", Family.MATH, "Opens a gate while one signal is above another.")
                .alsoCalled("comparator", "threshold")
                .ports(A, B, HYSTERESIS, ABOVE, BELOW);
    }

    @Override
    public void build(Circuit c) {
        State above = c.state("above");
        Signal threshold = above.value().subtractedFrom(0.5).timesPlus(c.read(HYSTERESIS), c.read(B));
        Signal now = above.next(c.read(A).greaterThan(threshold).toGate());
        c.write(ABOVE, now);
        c.write(BELOW, now.subtractedFrom(1));
    }
}
