package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Position;
import dev.rosin.api.Rhythm;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Lines between points, as a sum of ramps over an exact time. Where that time jumps, the step is let out over a few
 * milliseconds.
 */
@Component(name = "envelope")
public final class DrawnEnvelope implements ModuleType {
    private static final int MOST_POINTS = 64;
    private static final double GLIDE_SECONDS = 0.02;

    static final Input GATE =
            Input.gate("gate").help("Opening it starts from the first point. Set to 1, it starts with each voice.");
    static final Knob SPEED = Knob.number("speed", 0.05, 20, 1).help("How much faster than its times it runs.");
    static final Knob CURVE =
            Knob.number("curve", -1, 1, 0).help("Above 0 each line starts fast and settles; below 0 it starts slowly.");
    static final Option<List<Double>> TIMES = Option.numbers("times", Unit.SECONDS, 0, 3600, 0, 0.01, 0.3, 1)
            .help("The time of each point, in rising order.");
    static final Option<List<Double>> LEVELS =
            Option.numbers("levels", Unit.NUMBER, -1000, 1000, 0, 1, 0.4, 0).help("The value of each point.");
    static final Option<Integer> SUSTAIN = Option.count("sustain", 0, MOST_POINTS, 0)
            .help("The point, from 1, at which it waits while the gate is open, and from which it goes on"
                    + " once that closes; 0 for none.");
    static final Option<Boolean> LOOP =
            Option.toggle("loop", false).help("While the gate is open, it starts again in place of waiting or ending.");
    static final Output OUT = Output.number("out").help("The envelope.");

    @Override
    public Declaration declaration() {
        return Declaration.of("envelope", Family.MODULATION, "An envelope or LFO of any shape, drawn through points.")
                .alsoCalled("mseg", "breakpoint", "drawn", "curve", "eg")
                .ports(GATE, SPEED, CURVE, TIMES, LEVELS, SUSTAIN, LOOP, OUT)
                .onFace(LOOP)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        List<Double> times = c.get(TIMES);
        List<Double> levels = c.get(LEVELS);
        check(times, levels, c.get(SUSTAIN));
        boolean sustains = c.get(SUSTAIN) > 0;
        Position end = Position.of(times.get(times.size() - 1) * c.sampleRate() + 1);
        Position turn = sustains
                ? Position.of(times.get(c.get(SUSTAIN) - 1) * c.sampleRate())
                : Position.of(times.get(times.size() - 1) * c.sampleRate());
        Condition open = c.read(GATE).isHigh();
        Condition starts = Rhythm.rises(c, "gate", c.read(GATE));
        Condition releases = sustains
                ? Rhythm.rises(c, "release", c.read(GATE).isHigh().select(0, 1))
                : Condition.always().not();
        State begun = c.state("begun");
        Condition runs = begun.next(starts.select(Signal.of(1), begun.value())).isHigh();
        Position time = Position.moving(c, "time", last -> {
            Position next = last.plus(Position.of(c.read(SPEED)));
            Position turned =
                    c.get(LOOP) ? next.plus(IntSignal.of(0).minus(turn.whole().max(1))) : turn;
            next = Position.select(open.and(next.whole().atLeast(turn.whole())), turned, next);
            next = Position.select(releases, turn, Position.select(next.whole().lessThan(end.whole()), next, end));
            return Position.select(starts.or(runs.not()), Position.of(0), next);
        });
        Signal drawn = shape(
                times,
                levels,
                c.read(CURVE),
                time.whole().toFloat().plus(time.fraction()).over(c.sampleRate()));
        State out = c.state("out");
        State step = c.state("step");
        Condition jumps = starts.or(releases).and(c.isFirstSample().not());
        Signal left = jumps.select(
                out.value().minus(drawn),
                step.value().timesPlus(Decay.share(c, Signal.of(GLIDE_SECONDS)).negate(), step.value()));
        c.write(OUT, out.next(drawn.plus(step.next(left))));
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        List<Double> times = settings.get(TIMES);
        List<Double> levels = settings.get(LEVELS);
        check(times, levels, settings.get(SUSTAIN));
        Plot.Curve curve = Plot.Curve.of(
                "",
                0,
                Math.max(0.001, times.get(times.size() - 1)),
                time -> shape(times, levels, Signal.of(settings.value(CURVE)), time));
        int last = times.size() - 1;
        List<Plot.Handle> points = IntStream.rangeClosed(0, last)
                .mapToObj(i -> Plot.Handle.at(times.get(i), levels.get(i))
                        .across(Plot.Drag.of(TIMES, i)
                                .within(
                                        i == 0 ? 0 : times.get(i - 1),
                                        i == last ? TIMES.range().max() : times.get(i + 1)))
                        .up(Plot.Drag.of(LEVELS, i)))
                .toList();
        return Optional.of(new Plot("seconds", "out", List.of(curve), List.of()).withHandles(points));
    }

    private static Signal shape(List<Double> times, List<Double> levels, Signal curve, Signal seconds) {
        Signal value = Signal.of(levels.get(0));
        for (int i = 1; i < times.size(); i++) {
            double length = Math.max(times.get(i) - times.get(i - 1), 1e-6);
            Signal along = seconds.minus(times.get(i) - length).over(length).clamp(0, 1);
            value = RiseFall.bent(along, curve).timesPlus(levels.get(i) - levels.get(i - 1), value);
        }
        return value;
    }

    private static void check(List<Double> times, List<Double> levels, int sustain) {
        if (times.size() < 2
                || times.size() > MOST_POINTS
                || !times.stream().sorted().toList().equals(times)) {
            throw new SettingException(TIMES, "it needs from 2 to " + MOST_POINTS + " times, in rising order");
        }
        if (levels.size() != times.size()) {
            throw new SettingException(
                    LEVELS, "it needs one for each of the " + times.size() + " times, and has " + levels.size());
        }
        if (sustain > times.size()) {
            throw new SettingException(SUSTAIN, "there are only " + times.size() + " points");
        }
    }
}
