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

/** One signal to many. */
@Component
public final class Distributor implements ModuleType {
    static final Input IN = Input.audio("in").help("The signal to send.");
    static final List<Output> OUTS = IntStream.rangeClosed(1, Ways.MOST)
            .mapToObj(n -> Output.audio("out-" + n).help("Way " + n + "."))
            .toList();

    @Override
    public Declaration declaration() {
        return Ways.declare(
                        Declaration.of(
                                        "distributor",
                                        Family.LEVEL,
                                        "Sends a signal down one of several ways, by a knob or in turn.")
                                .alsoCalled("sequential switch", "router", "demultiplexer", "demux")
                                .ports(IN),
                        OUTS)
                .bypass(IN, OUTS.get(0));
    }

    @Override
    public void build(Circuit c) {
        List<Signal> gains = Ways.gains(c);
        for (int way = 0; way < gains.size(); way++) {
            c.write(OUTS.get(way), c.read(IN).times(gains.get(way)));
        }
    }
}
