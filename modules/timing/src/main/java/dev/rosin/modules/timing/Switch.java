package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Many signals to one. */
@Component
public final class Switch implements ModuleType {
    static final List<Input> INS = IntStream.rangeClosed(1, Ways.MOST)
            .mapToObj(n -> Input.audio("in-" + n).help("Signal " + n + "."))
            .toList();
    static final Output OUT = Output.audio("out").help("The signal whose way is open.");

    @Override
    public Declaration declaration() {
        return Ways.declare(
                        Declaration.of("switch", Family.LEVEL, "Picks one of several signals, by a knob or in turn.")
                                .alsoCalled("sequential switch", "selector", "multiplexer", "mux", "mute"),
                        INS)
                .ports(OUT)
                .bypass(INS.get(0), OUT);
    }

    @Override
    public void build(Circuit c) {
        List<Signal> gains = Ways.gains(c);
        c.write(
                OUT,
                IntStream.range(0, gains.size())
                        .mapToObj(way -> c.read(INS.get(way)).times(gains.get(way)))
                        .reduce(Signal::plus)
                        .orElseThrow());
    }
}
