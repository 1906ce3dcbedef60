package dev.rosin.modules.inputs;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import org.osgi.service.component.annotations.Component;

/** One MIDI controller as a signal. It needs no note, so it can turn a module that exists once. */
@Component
public final class MidiCc implements ModuleType {
    /** More samples than any smoothing lasts. */
    private static final double LONG_AGO = 1 << 23;

    static final Knob LOW = Knob.number("low", -20_000, 20_000, 0).help("The output with the controller at 0.");
    static final Knob HIGH = Knob.number("high", -20_000, 20_000, 1).help("The output with the controller at 127.");
    static final Knob INITIAL =
            Knob.number("initial", 0, 1, 0).help("Where the controller is taken to be until it first moves.");
    static final Knob SMOOTHING = Knob.seconds("smoothing", 0, 2, 0.05)
            .help("The time in which a jump is closed by 60 dB, so that the controller's steps are not heard.");
    static final Option<Integer> CONTROLLER =
            Option.count("controller", 0, 127, 1).help("The controller's number. The mod wheel is 1.");
    static final Option<Integer> CHANNEL = Option.count("channel", 0, 16, 0).help("The MIDI channel, or 0 for any.");
    static final Output OUT = Output.number("out").help("The controller's position, from low to high.");

    @Override
    public Declaration declaration() {
        return Declaration.of("midi-cc", Family.IN_OUT, "A MIDI controller, to turn any knob with.")
                .alsoCalled("controller", "cc", "pedal")
                .ports(LOW, HIGH, INITIAL, SMOOTHING, CONTROLLER, CHANNEL, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal sent = c.controller(c.get(CHANNEL), c.get(CONTROLLER));
        Signal position = joined(c, sent.lessThan(0).select(c.read(INITIAL), sent));
        State last = c.state("position");
        Signal share = c.isFirstSample().select(Signal.of(1), Decay.share(c, c.read(SMOOTHING)));
        c.write(OUT, Maths.lerp(c.read(LOW), c.read(HIGH), last.next(Maths.lerp(last.value(), position, share))));
    }

    /** A step that follows another within the smoothing's time becomes a straight line, as long as their gap. */
    private static Signal joined(Circuit c, Signal steps) {
        State before = c.state("step");
        State age = c.state("age", LONG_AGO);
        State gap = c.state("gap");
        State speed = c.state("speed");
        Signal step = before.next(steps).minus(before.value());
        Condition rests = step.equalTo(0).or(c.isFirstSample());
        age.next(rests.select(age.value().plus(1).min(LONG_AGO), Signal.of(1)));
        Signal samples =
                age.value().atMost(c.read(SMOOTHING).times(c.sampleRate())).select(age.value(), Signal.of(1));
        Signal left = rests.select(gap.value(), gap.value().minus(step));
        Signal pace = speed.next(rests.select(speed.value(), left.abs().over(samples)));
        return steps.plus(gap.next(left.minus(left.min(pace).max(pace.negate()))));
    }
}
