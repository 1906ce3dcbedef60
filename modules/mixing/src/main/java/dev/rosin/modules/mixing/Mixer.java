package dev.rosin.modules.mixing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Faders and their sum. */
@Component
public final class Mixer implements ModuleType {
    static final Option<Integer> INPUTS = Option.count("inputs", 2, 16, 4).help("How many signals it takes.");
    static final List<Input> INS = IntStream.rangeClosed(1, (int) INPUTS.range().max())
            .mapToObj(n -> Input.audio("in-" + n).help("Signal " + n + "."))
            .toList();
    static final List<Knob> LEVELS = IntStream.rangeClosed(1, INS.size())
            .mapToObj(
                    n -> Knob.number("level-" + n, -2, 2, 1).help("The gain of signal " + n + ". Below 0 inverts it."))
            .toList();
    static final Knob LEVEL = Knob.number("level", 0, 4, 1).help("The gain of the sum.");
    static final Output OUT = Output.audio("out").help("The sum.");

    @Override
    public Declaration declaration() {
        Declaration declaration = Declaration.of(
                        "mixer", Family.LEVEL, "Adds from 2 to 16 signals, each at its own level.")
                .alsoCalled("mix", "sum")
                .ports(INPUTS);
        for (int i = 0; i < INS.size(); i++) {
            declaration = declaration.portsFrom(INPUTS, i + 1, INS.get(i), LEVELS.get(i));
        }
        return declaration.ports(LEVEL, OUT).bypass(INS.get(0), OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal sum = Signal.of(0);
        for (int i = 0; i < c.get(INPUTS); i++) {
            sum = c.read(INS.get(i)).timesPlus(c.read(LEVELS.get(i)), sum);
        }
        c.write(OUT, sum.times(c.read(LEVEL)));
    }
}
