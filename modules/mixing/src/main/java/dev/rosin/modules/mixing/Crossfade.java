package dev.rosin.modules.mixing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** A fade between two signals. */
@Component
public final class Crossfade implements ModuleType {
    /** What the two gains keep constant: their sum, or that of their squares. */
    enum Curve {
        LINEAR,
        EQUAL_POWER
    }

    static final Input A = Input.audio("a").help("The signal that is heard at 0.");
    static final Input B = Input.audio("b").help("The signal that is heard at 1.");
    static final Knob MIX = Knob.number("mix", 0, 1, 0.5).help("From all a to all b.");
    static final Option<Curve> CURVE = Option.choice("curve", Curve.LINEAR)
            .help("Linear keeps the level of signals that are alike, and equal-power that of unrelated sounds.");
    static final Output OUT = Output.audio("out").help("The blend.");

    @Override
    public Declaration declaration() {
        return Declaration.of("crossfade", Family.LEVEL, "Blends two signals, or switches between them.")
                .alsoCalled("fade", "blend", "xfade")
                .ports(A, B, MIX, CURVE, OUT)
                .bypass(A, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal mix = c.read(MIX);
        c.write(
                OUT,
                c.read(A).timesPlus(gain(c, mix.subtractedFrom(1)), c.read(B).times(gain(c, mix))));
    }

    private static Signal gain(Circuit c, Signal share) {
        return c.get(CURVE) == Curve.LINEAR ? share : Maths.sinCycles(share.times(0.25));
    }
}
