package com.example.bell;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A sine for each row of {@code partials.tsv}, which lies in the bundle beside this class. */
@Component
public final class Bell implements ModuleType {
    static final Input FREQUENCY = Input.hertz("frequency", 440).help("The note that is heard.");
    static final Input GATE = Input.gate("gate").help("Strikes the bell as it opens.");
    static final Knob DECAY = Knob.seconds("decay", 0.1, 8, 1.5).help("The time in which the hum falls to 1/e.");
    static final Output OUT = Output.audio("out").help("The bell.");

    @Override
    public Declaration declaration() {
        return Declaration.of("example.bell", Family.SOURCE, "A church bell, with its minor third.")
                .ports(FREQUENCY, GATE, DECAY, OUT);
    }

    @Override
    public void build(Circuit c) {
        List<String> rows = c.bundled(Bell.class, "partials.tsv")
                .text()
                .lines()
                .filter(row -> !row.startsWith("#"))
                .toList();
        State gate = c.state("gate");
        Condition struck = c.read(GATE).greaterThan(0.5).and(gate.value().atMost(0.5));
        gate.next(c.read(GATE));

        Signal sum = Signal.of(0);
        for (int i = 0; i < rows.size(); i++) {
            String[] cells = rows.get(i).split("\t", -1);
            Signal hertz = c.read(FREQUENCY).times(Double.parseDouble(cells[1]));
            Signal pole = Filters.poleForTime(c, c.read(DECAY).times(Double.parseDouble(cells[3])));
            State level = c.state("level-" + i);
            level.next(struck.select(Signal.of(Double.parseDouble(cells[2])), level.value().times(pole)));
            Signal audible = hertz.abs().lessThan(c.sampleRate() / 2).select(level.value(), Signal.of(0));
            Signal sine = Maths.sinCycles(Phase.fraction(Phase.running(c, "phase-" + i, hertz)));
            sum = sum.plus(sine.times(Filters.smooth(c, "attack-" + i, audible, 0.001)));
        }
        c.write(OUT, sum.times(0.25));
    }
}
