package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Noise;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Rhythm;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Table;
import dev.rosin.api.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.osgi.service.component.annotations.Component;

/** A step sequencer. Its two lists go round on their own, so that different lengths make a long pattern. */
@Component
public final class Sequencer implements ModuleType {
    /** The order of the steps. */
    enum Direction {
        FORWARD,
        BACKWARD,
        PENDULUM,
        RANDOM
    }

    /** The key of the usual root. */
    private static final int ROOT_KEY = 57;

    static final Input CLOCK = Input.gate("clock").help("Each pulse plays the next step.");
    static final Input RESET =
            Input.gate("reset").help("Makes the next pulse, or one at the same time, the first step.");
    static final Input ROOT = Input.hertz("root", 220).help("The pitch of a step of 0. Try a key's frequency.");
    static final Option<List<Double>> STEPS = Option.numbers("steps", Unit.SEMITONES, -128, 128, 0, 3, 7, 12)
            .notesFrom(ROOT_KEY)
            .help("The value of each step: semitones, notes such as C4, or any number for another use."
                    + " Notes count from A3, so another root transposes them.");
    static final Option<List<Double>> LEVELS = Option.numbers("levels", Unit.NUMBER, 0, 1, 1)
            .help("How hard each step is played; 0 is a rest. The list repeats, and need not be as long as steps.");
    static final Option<Direction> DIRECTION = Option.choice("direction", Direction.FORWARD)
            .help("The order of the steps. Pendulum goes there and back, and plays the ends once.");
    static final Output VALUE = Output.of("value", Unit.SEMITONES).help("The step's value. A rest keeps the last.");
    static final Output FREQUENCY = Output.of("frequency", Unit.HERTZ).help("The root, transposed by the value.");
    static final Output LEVEL = Output.number("level").help("The step's level. A rest keeps the last.");
    static final Output GATE = Output.gate("gate").help("The clock's pulses, without the rests.");

    static final Output STEP =
            Output.number("step").help("Which step the last pulse played, from 1; 0 before the first.");

    @Override
    public Declaration declaration() {
        return Declaration.of("sequencer", Family.MODULATION, "Plays a list of steps, one for each pulse of a clock.")
                .alsoCalled("seq", "steps", "pattern")
                .ports(CLOCK, RESET, ROOT, STEPS, LEVELS, DIRECTION, VALUE, FREQUENCY, LEVEL, GATE, STEP)
                .onFace(STEPS, LEVELS, DIRECTION)
                .plotOnFace(STEP);
    }

    @Override
    public void build(Circuit c) {
        Condition pulse = Rhythm.rises(c, "clock", c.read(CLOCK));
        Condition reset = Rhythm.rises(c, "reset", c.read(RESET));
        IntSignal steps = count(c, STEPS, pulse, reset);
        Signal step = lastPlayed(c, STEPS, steps, c.get(STEPS)::get);
        Signal level = lastPlayed(c, LEVELS, count(c, LEVELS, pulse, reset), c.get(LEVELS)::get);
        c.write(STEP, steps.equalTo(0).select(Signal.of(0), lastPlayed(c, STEPS, steps, i -> i + 1)));
        Condition plays = pulse.and(level.greaterThan(0));
        Signal value = held(c, "value", step, plays);
        c.write(VALUE, value);
        c.write(FREQUENCY, c.read(ROOT).times(Maths.semitonesToRatio(value)));
        c.write(LEVEL, held(c, "level", level, plays));
        c.write(
                GATE,
                held(c, "sounds", level, pulse)
                        .greaterThan(0)
                        .and(c.read(CLOCK).isHigh())
                        .toGate());
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        List<Double> steps = settings.get(STEPS);
        List<Double> levels = settings.get(LEVELS);
        boolean whole = steps.stream().allMatch(step -> step == Math.rint(step));
        // Levels that go round on their own give a step no rest that could be shown.
        boolean inStep = !levels.isEmpty() && steps.size() % levels.size() == 0;
        List<Plot.Point> bars = new ArrayList<>();
        List<Plot.Handle> handles = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            double value = steps.get(i);
            if (!inStep || levels.get(i % levels.size()) > 0) {
                bars.addAll(List.of(
                        new Plot.Point(i + 0.55, value),
                        new Plot.Point(i + 1.45, value),
                        new Plot.Point(i + 1.5, Double.NaN)));
            }
            handles.add(Plot.Handle.at(i + 1, value).up(Plot.Drag.of(STEPS, i).inSteps(whole ? 1 : 0)));
        }
        double lowest = Math.min(0, Collections.min(steps));
        Plot.Axes axes = new Plot.Axes(
                0.5, steps.size() + 0.5, lowest, Math.max(Collections.max(steps), lowest + (whole ? 12 : 1)), false);
        return Optional.of(new Plot("step", "value", List.of(new Plot.Curve("", bars)), List.of())
                .within(axes)
                .withHandles(handles)
                .litBy(STEP));
    }

    /** How many pulses of a list's round have come, this sample's included. */
    private static IntSignal count(Circuit c, Option<List<Double>> list, Condition pulse, Condition reset) {
        if (c.get(list).isEmpty()) {
            throw new SettingException(list, "it needs at least one number");
        }
        IntState count = c.intState(list.name());
        IntSignal before = reset.select(IntSignal.of(0), count.value());
        IntSignal due = c.get(DIRECTION) == Direction.RANDOM
                ? before
                : before.lessThan(round(c, list)).select(before, IntSignal.of(0));
        return count.next(pulse.select(due.plus(1), before));
    }

    /** A function of the place in a list that the last of so many pulses played. */
    private static Signal lastPlayed(Circuit c, Option<List<Double>> list, IntSignal count, IntToDoubleFunction value) {
        int size = c.get(list).size();
        int round = round(c, list);
        IntSignal last = count.minus(1);
        IntSignal index = switch (c.get(DIRECTION)) {
            case RANDOM ->
                Noise.hash(c.seed().plus(last))
                        .shiftRightUnsigned(16)
                        .times(size)
                        .shiftRightUnsigned(16);
            case BACKWARD -> IntSignal.of(size - 1).minus(last);
            case FORWARD, PENDULUM -> last;
        };
        return Table.of(round, i -> value.applyAsDouble(i < size ? i : round - i))
                .at(index);
    }

    private static int round(Circuit c, Option<List<Double>> list) {
        int size = c.get(list).size();
        return c.get(DIRECTION) == Direction.PENDULUM ? Math.max(1, 2 * size - 2) : size;
    }

    private static Signal held(Circuit c, String name, Signal in, Condition takes) {
        State held = c.state(name);
        return held.next(takes.select(in, held.value()));
    }
}
