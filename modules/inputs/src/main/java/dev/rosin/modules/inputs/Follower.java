package dev.rosin.modules.inputs;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * A decoupled peak detector: the release acts first and the attack smooths it, so that a steady tone reads its peak
 * whatever the two times are. The gate times the sound itself, since a click can hold the envelope up for long.
 */
@Component
public final class Follower implements ModuleType {
    /** A sound has stopped once it has been under the threshold for half a cycle of 20 Hz. */
    private static final double GAP_SECONDS = 0.025;

    /** The gate closes 6 dB under the level at which it opens, so that it does not chatter. */
    private static final double CLOSING_RATIO = 0.5;

    /** Counts of samples stop here, well short of overflow. */
    private static final int LONGEST_COUNT = 1 << 30;

    static final Input IN = Input.audio("in").help("The sound to follow.");
    static final Knob ATTACK =
            Knob.seconds("attack", 0, 5, 0.02).help("The time in which the gap to a louder sound falls by 60 dB.");
    static final Knob RELEASE =
            Knob.seconds("release", 0, 30, 0.5).help("The time in which it falls by 60 dB after the sound stops.");
    static final Knob THRESHOLD =
            Knob.of("threshold", Unit.DECIBELS, -80, 0, -30).help("The peak level at which a sound counts.");
    static final Knob DURATION = Knob.seconds("duration", 0, 5, 0.02)
            .help("How long a sound must last to open the gate. Knocks and clicks that are shorter do not.");
    static final Output OUT = Output.number("out").help("The sound's peak level; full scale is 1.");
    static final Output GATE = Output.gate("gate")
            .help("Opens once a sound has lasted, and closes when the level is 6 dB under the threshold.");

    @Override
    public Declaration declaration() {
        return Declaration.of("follower", Family.MODULATION, "Turns a sound's loudness into an envelope and a gate.")
                .alsoCalled("envelope follower", "noise gate")
                .ports(IN, ATTACK, RELEASE, THRESHOLD, DURATION, OUT, GATE);
    }

    @Override
    public void build(Circuit c) {
        Signal magnitude = c.read(IN).abs();
        State peak = c.state("peak");
        State level = c.state("level");
        Signal fallen = peak.value().timesPlus(Decay.share(c, c.read(RELEASE)).negate(), peak.value());
        Signal held = peak.next(magnitude.max(fallen));
        c.write(OUT, level.next(Maths.lerp(level.value(), held, Decay.share(c, c.read(ATTACK)))));
        c.write(GATE, gate(c, magnitude, held));
    }

    private static Signal gate(Circuit c, Signal magnitude, Signal peak) {
        Signal threshold = Maths.decibelsToGain(c.read(THRESHOLD));
        Condition loud = magnitude.greaterThan(threshold);
        IntState grace = c.intState("grace");
        IntSignal gap = IntSignal.of((int) (GAP_SECONDS * c.sampleRate()));
        Condition sounding =
                grace.next(loud.select(gap, grace.value().minus(1).max(0))).atLeast(1);
        IntState age = c.intState("age");
        IntSignal lasted = age.next(sounding.select(age.value().plus(1).min(LONGEST_COUNT), IntSignal.of(0)));

        State gate = c.state("gate");
        Condition opens = loud.and(lasted.toFloat().atLeast(c.read(DURATION).times(c.sampleRate())));
        Condition stays = sounding.or(peak.greaterThan(threshold.times(CLOSING_RATIO)));
        return gate.next(opens.select(Signal.of(1), stays.select(gate.value(), Signal.of(0))));
    }
}
