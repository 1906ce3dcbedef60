package dev.rosin.modules.fbfm;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * A sine that modulates its own phase: {@code y = -sin(pi (saw + feedback lowpass(y)))}. Feedback steepens the sine
 * where the saw jumps, until it is a saw itself. Half a cycle away the loop's gain is negative, and would ring at half
 * the sample rate without the low-pass.
 */
@Component(name = "fbfm")
public final class FeedbackFm implements ModuleType {
    /**
     * The depth at a feedback of 1, in radians. The edge is upright from 1 on. This much gives the first ten harmonics
     * of a saw within 7 dB on low keys, and keeps the aliasing under -40 dB up to key 108.
     */
    private static final double DEPTH = 1.25;

    /** The loop's mean delay with no damping, in seconds: the one sample that it cannot avoid at 44.1 kHz. */
    private static final double SHORTEST_LAG = 1 / 44_100.0;

    /** How many times full damping doubles that delay. */
    private static final double DAMPING_OCTAVES = 3;

    static final Input FREQUENCY =
            Input.hertz("frequency", 440).help("The pitch. It may be negative, and modulated at audio rate.");
    static final Input RESET = Input.of("reset", Unit.SAMPLES, 0, 1, 0)
            .help("A sync master's reset. Multiply the output by the gain of a window on that master.");
    static final Knob FEEDBACK =
            Knob.number("feedback", 0, 2, 0).help("0 is a sine and 1 is near a saw. Above 1 it grows harsh.");
    static final Knob DAMPING = Knob.number("damping", 0, 1, 0.5)
            .help("Darkens the feedback. Well below the middle, strong feedback rings and aliases.");
    static final Knob PHASE = Knob.of("phase", Unit.CYCLES, -16, 16, 0)
            .help("Cable another operator here to stack them. An amount of 0.16 is a modulation index of 1.");
    static final Output OUT = Output.audio("out").help("The operator's wave, from -1 to 1.");

    @Override
    public Declaration declaration() {
        return Declaration.of("fbfm", Family.SOURCE, "An FM operator, which feedback turns from a sine into a saw.")
                .alsoCalled("fm", "operator", "sine", "dx", "osc")
                .ports(FREQUENCY, RESET, FEEDBACK, DAMPING, PHASE, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal saw = Phase.saw(Phase.synced(c, "phase", c.read(FREQUENCY), c.read(RESET)));
        State fedBack = c.state("fed-back");
        Signal depth = c.read(FEEDBACK).times(DEPTH / (2 * Math.PI));
        Signal plain = saw.timesPlus(0.5, c.read(PHASE));
        Signal cycles = fedBack.value().timesPlus(depth, plain);
        if (!c.isConnected(FEEDBACK)) {
            // With the knob at 0 there is then no loop, and no sample has to wait for the one before.
            cycles = depth.equalTo(0).select(plain, cycles);
        }
        Signal out = Maths.sinCycles(cycles).negate();

        // The lag counts the loop's own sample of delay, so that the tone is the same at any rate.
        Signal samplesOfLag = Maths.exp2(c.read(DAMPING).times(DAMPING_OCTAVES)).times(SHORTEST_LAG * c.sampleRate());
        fedBack.next(Maths.lerp(fedBack.value(), out, samplesOfLag.max(1).reciprocal()));
        c.write(OUT, out);
    }
}
