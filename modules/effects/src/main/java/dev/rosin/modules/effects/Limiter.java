package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.function.BinaryOperator;
import org.osgi.service.component.annotations.Component;

/**
 * It delays the sound by a short window. The gain is the mean over that window of the least that any of it needs, so it
 * is down before a peak and has no corner.
 */
@Component
public final class Limiter implements ModuleType {
    /** The window is the power of two that is nearest to this. */
    private static final double WINDOW_SECONDS = 0.0015;

    /** A peak is held for half a cycle of the lowest bass, or the gain would ripple with the wave. */
    private static final double HOLD_SECONDS = 0.026;

    static final Knob GAIN = Knob.of("gain", Unit.DECIBELS, -12, 36, 0).help("The gain into it.");
    static final Knob CEILING = Knob.of("ceiling", Unit.DECIBELS, -36, 0, -1).help("The level that no sample passes.");
    static final Knob RELEASE =
            Knob.seconds("release", 0.02, 10, 1).help("The time in which the level that it hears falls by 60 dB.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "limiter",
                        Family.EFFECT,
                        "Holds peaks under a ceiling with no distortion, 1.5 ms late.",
                        GAIN,
                        CEILING,
                        RELEASE)
                .alsoCalled("dynamics", "maximizer", "brickwall");
    }

    @Override
    public void build(Circuit c) {
        int window = Integer.highestOneBit((int) (Math.sqrt(2) * WINDOW_SECONDS * c.sampleRate()));
        Signal gain = Maths.decibelsToGain(c.read(GAIN));
        Signal ceiling = Maths.decibelsToGain(c.read(CEILING));
        Signal peak = held(c, over(c, "peak", window, Stereo.peak(c).times(gain), Signal::max));
        Signal cut = over(
                c,
                "cut",
                window,
                ceiling.over(peak.max(ceiling)).subtractedFrom(1),
                (a, b) -> a.plus(b).times(0.5));
        // The bounds catch only what rounding leaves, and a ceiling that is being turned down.
        Stereo.eachSide(
                c,
                (side, in) -> delayed(c, side, in.times(gain), window - 1)
                        .times(cut.subtractedFrom(1))
                        .min(ceiling)
                        .max(ceiling.negate()));
    }

    private static Signal held(Circuit c, Signal magnitude) {
        State peak = c.state("held");
        IntState hold = c.intState("hold");
        Signal fallen = peak.value().timesPlus(Decay.share(c, c.read(RELEASE)).negate(), peak.value());
        // Samples seldom meet a wave's very top, so a near miss holds too.
        Condition renews = magnitude.atLeast(peak.value().times(0.98));
        hold.next(renews.select(
                IntSignal.of((int) (HOLD_SECONDS * c.sampleRate())),
                hold.value().minus(1).max(0)));
        return peak.next(magnitude.max(hold.value().equalTo(0).select(fallen, peak.value())));
    }

    /** Joins all samples of a window, by joining each half with the half before. */
    private static Signal over(Circuit c, String name, int window, Signal signal, BinaryOperator<Signal> join) {
        Signal joined = signal;
        for (int span = 1; span < window; span *= 2) {
            joined = join.apply(joined, delayed(c, name + "-" + span, joined, span));
        }
        return joined;
    }

    private static Signal delayed(Circuit c, String name, Signal signal, int samples) {
        DelayLine line = c.delay(name, samples);
        line.write(signal);
        return line.read(samples);
    }
}
