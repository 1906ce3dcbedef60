package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** An envelope with the scheduler's curves. It always goes on from where it is, so a new attack never clicks. */
@Component
public final class Adsr implements ModuleType {
    static final Input GATE = Input.gate("gate")
            .help("Opening starts the attack, and closing the release. Set to 1, it starts with each voice.");
    static final Input RETRIGGER = Input.gate("retrigger").help("Starts the attack again while the gate is open.");
    static final Input LEVEL = Input.of("level", Unit.NUMBER, 0, 1, 1).help("Scales the envelope. Try velocity.");
    static final Knob ATTACK = Knob.seconds("attack", 0, 30, 0.005).help("The time of the straight rise to 1.");
    static final Knob DECAY =
            Knob.seconds("decay", 0, 60, 0.3).help("The time in which the gap to the sustain level falls by 60 dB.");
    static final Knob SUSTAIN = Knob.number("sustain", 0, 1, 0.5).help("The level while the gate stays open.");
    static final Knob RELEASE =
            Knob.seconds("release", 0, 60, 0.2).help("The time in which it falls by 60 dB once the gate closes.");
    static final Output OUT = Output.number("out").help("The envelope, from 0 to the level.");

    @Override
    public Declaration declaration() {
        return Declaration.of("adsr", Family.MODULATION, "An envelope that a gate plays, in a voice or alone.")
                .alsoCalled("envelope", "eg")
                .ports(GATE, RETRIGGER, LEVEL, ATTACK, DECAY, SUSTAIN, RELEASE, OUT)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        State envelope = c.state("envelope");
        // What is left of the decay, from 1 down; above 1 while the attack is still to be finished.
        State left = c.state("left");
        Signal before = envelope.value();
        Condition starts = Rhythm.rises(c, "gate", c.read(GATE));
        if (c.isConnected(RETRIGGER)) {
            starts = starts.or(Rhythm.rises(c, "retrigger", c.read(RETRIGGER)));
        }
        Signal remaining = starts.select(Signal.of(2), left.value());
        Condition attacking = remaining.greaterThan(1);

        Signal risen = before.plus(c.read(ATTACK).times(c.sampleRate()).max(1).reciprocal())
                .min(1);
        Signal decayed = fallen(c, remaining, DECAY);
        left.next(attacking.select(risen.lessThan(1).select(2, 1), decayed));
        Signal held = attacking.select(risen, Maths.lerp(c.read(SUSTAIN), Signal.of(1), decayed));
        Signal now = envelope.next(c.read(GATE).isHigh().select(held, fallen(c, before, RELEASE)));
        c.write(OUT, now.times(c.read(LEVEL)));
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        return Optional.of(Plot.envelope(settings, ATTACK, DECAY, SUSTAIN, RELEASE));
    }

    private static Signal fallen(Circuit c, Signal level, Knob time) {
        return level.timesPlus(Decay.share(c, c.read(time)).negate(), level);
    }
}
