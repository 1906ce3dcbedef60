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
import dev.rosin.api.Rhythm;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Table;
import dev.rosin.api.Unit;
import java.util.List;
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

    static final Input CLOCK = Input.gate("clock").help("Each pulse plays the next step.");
    static final Input RESET =
            Input.gate("reset").help("Makes the next pulse, or one at the same time, the first step.");
    static final Input ROOT = Input.hertz("root", 220).help("The pitch of a step of 0. Try a key's frequency.");
    static final Option<List<Double>> STEPS = Option.numbers("steps", Unit.SEMITONES, -128, 128, 0, 3, 7, 12)
            .help("The value of each step: semitones for a melody, or any number for another use.");
    static final Option<List<Double>> LEVELS = Option.numbers("levels", Unit.NUMBER, 0, 1, 1)
            .help("How hard each step is played; 0 is a rest. The list repeats, and need not be as long as steps.");
    static final Option<Direction> DIRECTION = Option.choice("direction", Direction.FORWARD)
            .help("The order of the steps. Pendulum goes there and back, and plays the ends once.");
    static final Output VALUE = Output.of("value", Unit.SEMITONES).help("The step's value. A rest keeps the last.");
    static final Output FREQUENCY = Output.of("frequency", Unit.HERTZ).help("The root, transposed by the value.");
    static final Output LEVEL = Output.number("level").help("The step's level. A rest keeps the last.");
    static final Output GATE = Output.gate("gate").help("The clock's pulses, without the rests.");

    @Override
    public Declaration declaration() {
        return Declaration.of("sequencer", Family.MODULATION, "Plays a list of steps, one for each pulse of a clock.")
                .alsoCalled("seq", "steps", "pattern")
                .ports(CLOCK, RESET, ROOT, STEPS, LEVELS, DIRECTION, VALUE, FREQUENCY, LEVEL, GATE);
    }

    @Override
    public void build(Circuit c) {
        Condition pulse = Rhythm.rises(c, "clock", c.read(CLOCK));
        Condition reset = Rhythm.rises(c, "reset", c.read(RESET));
        Signal step = upcoming(c, STEPS, pulse, reset);
        Signal level = upcoming(c, LEVELS, pulse, reset);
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

    /** The entry of a list that a pulse on this sample plays. */
    private static Signal upcoming(Circuit c, Option<List<Double>> option, Condition pulse, Condition reset) {
        List<Double> list = c.get(option);
        if (list.isEmpty()) {
            throw new SettingException(option, "it needs at least one number");
        }
        Direction direction = c.get(DIRECTION);
        int size = list.size();
        int round = direction == Direction.PENDULUM ? Math.max(1, 2 * size - 2) : size;
        IntState count = c.intState(option.name());
        IntSignal now = reset.select(IntSignal.of(0), count.value());
        IntSignal index;
        if (direction == Direction.RANDOM) {
            index = Noise.hash(c.seed().plus(now))
                    .shiftRightUnsigned(16)
                    .times(size)
                    .shiftRightUnsigned(16);
        } else {
            now = now.lessThan(round).select(now, IntSignal.of(0));
            index = direction == Direction.BACKWARD ? IntSignal.of(size - 1).minus(now) : now;
        }
        count.next(pulse.select(now.plus(1), now));
        return Table.of(round, i -> list.get(i < size ? i : round - i)).at(index);
    }

    private static Signal held(Circuit c, String name, Signal in, Condition takes) {
        State held = c.state(name);
        return held.next(takes.select(in, held.value()));
    }
}
