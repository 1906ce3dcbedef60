package dev.rosin.modules.filters;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** A delay of one period in a loop. The damping is a symmetric filter about the tap, so it does not detune. */
@Component
public final class Comb implements ModuleType {
    private static final double LOWEST = 20;

    static final Input IN = Input.audio("in").help("The sound to filter.");
    static final Input FREQUENCY = Input.hertz("frequency", 220).help("The distance between the peaks, from 20 Hz up.");
    static final Knob FEEDBACK = Knob.number("feedback", -0.999, 0.999, 0.8)
            .help("How sharp the peaks are. Below 0 they lie between the harmonics, and it sounds hollow.");
    static final Knob DAMPING = Knob.number("damping", 0, 1, 0.2).help("How much the higher peaks are flattened.");
    static final Output OUT = Output.audio("out").help("The filtered sound. Noise keeps its level.");

    @Override
    public Declaration declaration() {
        return Declaration.of("comb", Family.FILTER, "A row of resonant peaks at a pitch's harmonics.")
                .alsoCalled("resonator", "karplus", "feedback")
                .ports(IN, FREQUENCY, FEEDBACK, DAMPING, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        // The taps beside the main one lie as far off in time at any rate.
        int beside = (int) Math.max(1, Math.round(c.sampleRate() / 48_000));
        DelayLine line = c.delay("line", (int) (c.sampleRate() / LOWEST) + 3);
        Signal period = Signal.of(c.sampleRate()).over(c.read(FREQUENCY).max(LOWEST));
        Signal newer = line.cubic(period.minus(beside));
        DelayLine taps = c.delay("taps", 2 * beside);
        taps.write(newer);
        Signal damped = Maths.lerp(
                taps.read(beside),
                newer.plus(taps.read(2 * beside)).times(0.5),
                c.read(DAMPING).times(0.5));
        Signal ringing = damped.timesPlus(c.read(FEEDBACK), c.read(IN));
        line.write(ringing);
        c.write(OUT, ringing.times(c.read(FEEDBACK).squared().subtractedFrom(1).sqrt()));
    }
}
