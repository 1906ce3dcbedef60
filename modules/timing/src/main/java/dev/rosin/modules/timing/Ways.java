package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Port;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.List;
import java.util.stream.IntStream;

/** What a switch and a distributor share: which of their ways is open. */
final class Ways {
    static final int MOST = 16;
    static final Option<Integer> WAYS = Option.count("ways", 2, MOST, 4).help("How many ways it has.");
    static final Knob SELECT = Knob.number("select", 1, MOST, 1)
            .help("The way that is open. A clock's pulses count on from it, round and round.");
    static final Knob FADE =
            Knob.seconds("fade", 0, 2, 0.003).help("The time of a change. Set it to 0 for pitches and gates.");

    private Ways() {}

    /** A declaration with the shared ports, and one port more for each way. */
    static Declaration declare(Declaration start, List<? extends Port> ways) {
        Declaration declaration = start.ports(Pulses.CLOCK, Pulses.RESET, SELECT, FADE, WAYS);
        for (int way = 0; way < MOST; way++) {
            declaration = declaration.portsFrom(WAYS, way + 1, ways.get(way));
        }
        return declaration;
    }

    /** How far each way is open. They add up to 1, also in a fade that is cut short. */
    static List<Signal> gains(Circuit c) {
        int ways = c.get(WAYS);
        IntSignal counted = new Pulses(c)
                .step("step", IntSignal.of(ways))
                .plus(c.read(SELECT).toInt().min(ways).minus(1));
        IntSignal open = counted.lessThan(ways).select(counted, counted.minus(ways));
        Signal step = c.isFirstSample()
                .select(Signal.of(1), c.read(FADE).times(c.sampleRate()).max(1).reciprocal());
        List<Signal> levels = IntStream.range(0, ways)
                .mapToObj(way -> {
                    State level = c.state("way-" + way);
                    return level.next(level.value()
                            .plus(open.equalTo(way).select(step, step.negate()))
                            .clamp(0, 1));
                })
                .toList();
        Signal total = levels.stream().reduce(Signal::plus).orElseThrow();
        return levels.stream().map(level -> level.over(total)).toList();
    }
}
