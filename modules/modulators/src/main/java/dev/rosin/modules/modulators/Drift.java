package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import org.osgi.service.component.annotations.Component;

/** A random walk that glides from value to value. It turns back at its ends, so it favours no part of its range. */
@Component
public final class Drift implements ModuleType {
    static final Knob RATE = Knob.hertz("rate", 0, 200, 1).help("New values a second.");
    static final Knob STEP =
            Knob.number("step", 0, 1, 0.5).help("How far each may lie from the last. At 1 it may be anywhere.");
    static final Knob SMOOTH = Knob.number("smooth", 0, 1, 1).help("The share of the time that it takes to get there.");
    static final Knob DEPTH = Knob.number("depth", 0, 1, 1).help("The size of the swing.");
    static final Output OUT = Output.number("out").help("The value, from -depth to depth.");
    static final Output UNIPOLAR = Output.number("unipolar").help("The same, from 0 to depth.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "drift",
                        Family.MODULATION,
                        "Wanders smoothly by chance. Mark it per-voice to give each note its own way.")
                .alsoCalled("random", "smooth random", "random walk", "drunk", "chance")
                .ports(RATE, STEP, SMOOTH, DEPTH, OUT, UNIPOLAR);
    }

    @Override
    public void build(Circuit c) {
        Signal along = Phase.fraction(Phase.running(c, "phase", c.read(RATE)));
        State lastAlong = c.state("along", 1);
        Condition moves = lastAlong.next(along).lessThan(lastAlong.value());
        IntState count = c.intState("count");
        State from = c.state("from");
        State to = c.state("to");
        Signal here = c.isFirstSample().select(Chance.draw(c, IntSignal.of(-1)), to.value());
        Signal walked = Chance.draw(c, count.value()).timesPlus(c.read(STEP).times(2), here);
        count.next(moves.select(count.value().plus(1), count.value()));
        Signal goal = to.next(moves.select(walked.clamp(-1, 1).timesPlus(2, walked.negate()), here));
        Signal share = along.over(c.read(SMOOTH).max(1e-6)).min(1);
        Signal out = Maths.lerp(
                        from.next(moves.select(here, from.value())),
                        goal,
                        share.squared().times(share.timesPlus(-2, 3)))
                .times(c.read(DEPTH));
        c.write(OUT, out);
        c.write(UNIPOLAR, out.plus(c.read(DEPTH)).times(0.5));
    }
}
