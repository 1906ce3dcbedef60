package dev.rosin.modules.mixing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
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

/** The way out. Its limiter does not look ahead, so it adds no latency, and below its ceiling it changes nothing. */
@Component
public final class MainOutput implements ModuleType {
    private static final double CEILING = 0.98;
    private static final double DC_CORNER_HERTZ = 5;

    /** A peak is held for a cycle of the lowest bass, or the gain would ripple with the wave and distort it. */
    private static final double HOLD_SECONDS = 0.03;

    private static final double RELEASE_SECONDS = 0.1;

    /** Anything past +40 dB is clipped first, so that the limiter is soon back after a runaway. */
    private static final double LOUDEST = 100;

    static final Input LEFT = Input.mixing("left").help("The left side. Voices are summed here.");
    static final Input RIGHT = Input.mixing("right").help("The right side. With no cable it follows the left.");
    static final Knob LEVEL = Knob.number("level", 0, 4, 1).help("The overall gain.");
    static final Option<Boolean> SAFETY = Option.toggle("safety", true)
            .help("Blocks DC and limits peaks to just under full scale. Without it, samples pass untouched.");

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
            left = Filters.blockDc(c, "dc-left", tamed(left), DC_CORNER_HERTZ);
            right = Filters.blockDc(c, "dc-right", tamed(right), DC_CORNER_HERTZ);
            Signal gain =
                    Signal.of(CEILING).over(peak(c, left.abs().max(right.abs())).max(CEILING));
            left = left.times(gain);
            right = right.times(gain);
        }
        c.play(left, right);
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
        hold.next(magnitude.atLeast(kept).select(fullHold, hold.value().minus(1).max(0)));
        return peak.next(magnitude.max(kept));
    }
}
