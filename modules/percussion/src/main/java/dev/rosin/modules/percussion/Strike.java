package dev.rosin.modules.percussion;

import dev.rosin.api.Circuit;
import dev.rosin.api.Complex;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Noise;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.function.UnaryOperator;

/** The ports that every drum has, and the envelopes and tones that a hit starts. */
final class Strike {
    static final Input GATE = Input.gate("gate").help("Opening it strikes. Set to 1, each voice strikes once.");
    static final Input VELOCITY = Input.of("velocity", Unit.NUMBER, 0, 1, 1).help("How hard it is struck.");
    static final Output OUT = Output.audio("out").help("The sound.");

    /** Noise has this rate's power in each hertz, at any rate. */
    private static final double NOISE_RATE = 48_000;

    private final Circuit c;
    private final Condition now;

    Strike(Circuit c) {
        this.c = c;
        now = Rhythm.rises(c, "gate", c.read(GATE));
    }

    static Declaration declare(String type, String help, Port... settings) {
        return Declaration.of(type, Family.SOURCE, help)
                .alsoCalled("drum", "percussion")
                .ports(GATE, VELOCITY)
                .ports(settings)
                .ports(OUT);
    }

    /** The velocity on the sample of a hit, and else 0. */
    Signal impulse() {
        return now.select(c.read(VELOCITY), Signal.of(0));
    }

    /** Jumps to the velocity, and falls by 60 dB in a time. */
    Signal envelope(String name, Signal seconds) {
        State level = c.state(name);
        return level.next(now.select(
                c.read(VELOCITY),
                level.value().timesPlus(Decay.share(c, seconds).negate(), level.value())));
    }

    /** A decaying sine. A hit while it rings gives it the new velocity from where it is, with no click. */
    Signal tone(String name, Signal hertz, Signal seconds) {
        return ring(
                c,
                name,
                hertz,
                seconds,
                before -> new Complex(
                        now.select(
                                c.read(VELOCITY)
                                        .squared()
                                        .minus(before.imaginary().squared())
                                        .max(0)
                                        .sqrt(),
                                before.real()),
                        before.imaginary()));
    }

    Signal noise() {
        return Noise.white(c, "noise").times(Math.sqrt(c.sampleRate() / NOISE_RATE));
    }

    /** A complex number that turns and shrinks, after {@code excite} has had its way with it. Its sine comes out. */
    static Signal ring(Circuit c, String name, Signal hertz, Signal seconds, UnaryOperator<Complex> excite) {
        State real = c.state(name);
        State imaginary = c.state(name + "-imaginary");
        // The turn's own magnitude is not quite 1, which would tell in a long decay.
        Complex turn = Complex.turn(hertz.over(c.sampleRate()));
        Signal keep = Decay.share(c, seconds).subtractedFrom(1).over(turn.magnitude());
        Complex next =
                excite.apply(new Complex(real.value(), imaginary.value())).times(turn.times(keep));
        real.next(next.real());
        return imaginary.next(next.imaginary());
    }
}
