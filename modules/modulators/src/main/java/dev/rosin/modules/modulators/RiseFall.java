package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Position;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * A function generator. Its height is an integer, so a slow ramp keeps its speed, and a new trigger rises from where it
 * is.
 */
@Component
public final class RiseFall implements ModuleType {
    private static final int TOP = 1 << 29;

    static final Input TRIGGER =
            Input.gate("trigger").help("Opening it starts a rise. Set to 1, it starts with each voice.");
    static final Input HOLD = Input.gate("hold").help("While this is open it rises, and stays at the top.");
    static final Input CYCLE = Input.gate("cycle").help("While this is open it rises again after each fall.");
    static final Knob RISE = Knob.seconds("rise", 0, 60, 0.01).help("The time from 0 to 1.");
    static final Knob FALL = Knob.seconds("fall", 0, 60, 0.5).help("The time from 1 to 0.");
    static final Knob CURVE =
            Knob.number("curve", -1, 1, -0.5).help("Below 0 it is a sharp peak, and above 0 a round one.");
    static final Output OUT = Output.number("out").help("The slope, from 0 to 1.");
    static final Output FALLING = Output.gate("falling").help("Opens at the top, and so delays a trigger by the rise.");
    static final Output DONE = Output.gate("done").help("Open while it is at the bottom.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "rise-fall",
                        Family.MODULATION,
                        "Rises and falls, once or over and over: an envelope, an LFO or a delay for gates.")
                .alsoCalled("function generator", "ad", "ar", "slope", "eg", "maths")
                .ports(TRIGGER, HOLD, CYCLE, RISE, FALL, CURVE, OUT, FALLING, DONE)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        IntState height = c.intState("height");
        State rising = c.state("rising");
        Condition rises = rising.value()
                .isHigh()
                .or(Rhythm.rises(c, "trigger", c.read(TRIGGER)))
                .or(c.read(CYCLE).isHigh().and(height.value().equalTo(0)));
        Condition up = rises.or(c.read(HOLD).isHigh());
        IntSignal now = height.next(
                up.select(height.value().plus(step(c, RISE)), height.value().minus(step(c, FALL)))
                        .clamp(0, TOP));
        rising.next(rises.and(now.lessThan(TOP)).toGate());
        c.write(OUT, bent(now.toFloat().over(TOP), c.read(CURVE)));
        c.write(FALLING, up.not().and(now.atLeast(1)).toGate());
        c.write(DONE, now.equalTo(0).toGate());
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        double rise = Math.max(1e-4, settings.value(RISE));
        double fall = Math.max(1e-4, settings.value(FALL));
        Plot.Curve curve = Plot.Curve.of(
                "",
                0,
                rise + fall,
                time -> bent(
                        time.over(rise).min(time.subtractedFrom(rise + fall).over(fall)),
                        Signal.of(settings.value(CURVE))));
        return Optional.of(new Plot("seconds", "out", List.of(curve), List.of())
                .within(new Plot.Axes(0, 1.1 * (rise + fall), 0, 1, false))
                .withHandles(List.of(
                        Plot.Handle.at(rise, 1).across(Plot.Drag.of(RISE)),
                        Plot.Handle.at(rise + fall, 0).across(Plot.Drag.of(FALL)))));
    }

    /** A line from 0 to 1, bowed upwards by a curve above 0. */
    static Signal bent(Signal along, Signal curve) {
        Signal steepness = Maths.exp2(curve.times(4));
        return along.times(steepness).over(along.timesPlus(steepness.minus(1), Signal.of(1)));
    }

    private static IntSignal step(Circuit c, Knob time) {
        return Position.of(Signal.of(TOP)
                        .over(c.read(time).times(c.sampleRate()).max(1))
                        .plus(0.5))
                .whole();
    }
}
