package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** A lag with its own times up and down. */
@Component
public final class Slew implements ModuleType {
    /** The course from one value to the next. */
    enum Curve {
        EXPONENTIAL,
        LINEAR
    }

    /** Where the output is on the first sample. */
    enum Start {
        ZERO,
        INPUT
    }

    static final Input IN = Input.of("in", Unit.NUMBER, -1, 1, 0).help("The signal to slow down.");
    static final Knob RISE = Knob.seconds("rise", 0, 30, 0.1).help("The time that it takes on the way up.");
    static final Knob FALL = Knob.seconds("fall", 0, 30, 0.1).help("The time that it takes on the way down.");
    static final Option<Curve> CURVE = Option.choice("curve", Curve.EXPONENTIAL)
            .help("In its time, exponential closes any gap by 60 dB, and linear moves by 1.");
    static final Option<Start> START = Option.choice("start", Start.ZERO)
            .help("Where each note begins: at zero, to fade in, or at the input, as suits a pitch.");
    static final Output OUT = Output.number("out").help("The slowed signal.");

    @Override
    public Declaration declaration() {
        return Declaration.of("slew", Family.MODULATION, "Turns jumps into glides.")
                .alsoCalled("glide", "portamento", "lag", "smooth")
                .ports(IN, RISE, FALL, CURVE, START, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal in = c.read(IN);
        State lastIn = c.state("in");
        // It keeps the gap and not the output: a slow step would be lost in rounding beside a large value.
        State lastGap = c.state("gap");
        Signal gap = lastGap.value().plus(lastIn.next(in).minus(lastIn.value()));
        if (c.get(START) == Start.INPUT) {
            gap = c.isFirstSample().select(Signal.of(0), gap);
        }
        Signal move = switch (c.get(CURVE)) {
            case EXPONENTIAL ->
                gap.times(gap.greaterThan(0).select(Decay.share(c, c.read(RISE)), Decay.share(c, c.read(FALL))));
            case LINEAR ->
                gap.min(mostInASample(c, RISE)).max(mostInASample(c, FALL).negate());
        };
        c.write(OUT, in.minus(lastGap.next(gap.minus(move))));
    }

    private static Signal mostInASample(Circuit c, Knob time) {
        return c.read(time).times(c.sampleRate()).max(1e-9).reciprocal();
    }
}
