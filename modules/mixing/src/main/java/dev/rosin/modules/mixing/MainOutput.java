package dev.rosin.modules.mixing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Side;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import org.osgi.service.component.annotations.Component;

/**
 * The way out. Its limiter looks ahead, so the gain is down before a peak comes. Below its ceiling it changes nothing.
 */
@Component(name = "output")
public final class MainOutput implements ModuleType {
    private static final double CEILING = 0.98;
    private static final double DC_CORNER_HERTZ = 5;

    /** Long enough for the gain to fall with no click, and too short for a player to feel. */
    private static final double LOOK_AHEAD_SECONDS = 0.0014;

    /** The steps of the gain. They are whole numbers, so that their running sum never drifts. */
    private static final int UNITY = 1 << 20;

    /** A peak that comes this near to the last holds it too. The release falls less than that in the look-ahead. */
    private static final double NEAR_MISS = 0.98;

    /** A peak is held for a cycle of the lowest bass, or the gain would ripple with the wave and distort it. */
    private static final double HOLD_SECONDS = 0.03;

    private static final double RELEASE_SECONDS = 0.1;

    /** Anything past +40 dB is clipped first, so that the limiter is soon back after a runaway. */
    private static final double LOUDEST = 100;

    static final Input LEFT = Input.mixing("left").help("The left side. Voices are summed here.");
    static final Input RIGHT = Input.mixing("right").help("The right side. With no cable it follows the left.");
    static final Knob LEVEL = Knob.number("level", 0, 4, 1).help("The overall gain.");
    static final Option<Boolean> SAFETY = Option.toggle("safety", true)
            .help("Blocks DC and limits peaks to just under full scale, 1.4 ms ahead. Off, samples pass untouched.");

    @Override
    public Declaration declaration() {
        return Declaration.of("output", Family.IN_OUT, "Sends the sound to the speakers or the file.")
                .alsoCalled("audio out", "speakers", "master")
                .ports(LEFT, RIGHT, LEVEL, SAFETY);
    }

    @Override
    public void build(Circuit c) {
        Signal left = c.mix(LEFT, Side.LEFT).times(c.read(LEVEL));
        Signal right = c.mix(c.isConnected(RIGHT) ? RIGHT : LEFT, Side.RIGHT).times(c.read(LEVEL));
        if (c.get(SAFETY)) {
            playLimited(
                    c,
                    Filters.blockDc(c, "dc-left", tamed(left), DC_CORNER_HERTZ),
                    Filters.blockDc(c, "dc-right", tamed(right), DC_CORNER_HERTZ));
        } else {
            c.play(left, right);
        }
    }

    /** The gain is the mean, over the look-ahead, of what the held peak needs. */
    private static void playLimited(Circuit c, Signal left, Signal right) {
        int ahead = (int) (LOOK_AHEAD_SECONDS * c.sampleRate());
        Signal needed =
                Signal.of(CEILING).over(peak(c, left.abs().max(right.abs())).max(CEILING));
        Signal cut = needed.subtractedFrom(1).times(UNITY);
        IntState sum = c.intState("cuts");
        IntSignal change = cut.toInt().minus(delayed(c, "cut", cut, ahead).toInt());
        Signal gain = sum.next(sum.value().plus(change)).toFloat().timesPlus(-1.0 / UNITY / ahead, 1);
        // The bounds catch only what rounding leaves.
        c.play(
                delayed(c, "left", left, ahead).times(gain).clamp(-CEILING, CEILING),
                delayed(c, "right", right, ahead).times(gain).clamp(-CEILING, CEILING),
                ahead);
    }

    private static Signal delayed(Circuit c, String name, Signal signal, int samples) {
        DelayLine line = c.delay(name, samples);
        line.write(signal);
        return line.read(samples);
    }

    private static Signal tamed(Signal x) {
        return x.equalTo(x).select(x.clamp(-LOUDEST, LOUDEST), Signal.of(0));
    }

    private static Signal peak(Circuit c, Signal magnitude) {
        State peak = c.state("peak");
        IntState hold = c.intState("hold");
        Signal fallen = peak.value().times(Filters.poleForTime(c, Signal.of(RELEASE_SECONDS)));
        Signal kept = hold.value().equalTo(0).select(fallen, peak.value());
        IntSignal fullHold = IntSignal.of((int) (HOLD_SECONDS * c.sampleRate()));
        hold.next(magnitude
                .atLeast(kept.times(NEAR_MISS))
                .select(fullHold, hold.value().minus(1).max(0)));
        return peak.next(magnitude.max(kept));
    }
}
