package dev.rosin.modules.timing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Passes one pulse in so many. All its outputs fire together on the first. */
@Component
public final class Divider implements ModuleType {
    private static final List<Integer> FIXED = List.of(2, 4, 8, 16);

    static final Knob BY = Knob.number("by", 1, 256, 3).help("How many pulses make one at out.");
    static final Output OUT = Output.gate("out").help("One pulse in so many.");
    static final List<Output> OUTS = FIXED.stream()
            .map(by -> Output.gate("by-" + by).help("One pulse in " + by + "."))
            .toList();

    @Override
    public Declaration declaration() {
        return Declaration.of("divider", Family.MODULATION, "Makes slower clocks from a fast one.")
                .alsoCalled("clock divider", "divide")
                .ports(Pulses.CLOCK, Pulses.RESET, BY, OUT)
                .ports(OUTS.toArray(Output[]::new))
                .bypass(Pulses.CLOCK, OUT);
    }

    @Override
    public void build(Circuit c) {
        Pulses pulses = new Pulses(c);
        c.write(OUT, pulses.gate("out", pulses.step("step", c.read(BY).toInt()).equalTo(0)));
        IntSignal count = pulses.step("count", IntSignal.of(FIXED.get(FIXED.size() - 1)));
        for (int i = 0; i < FIXED.size(); i++) {
            c.write(
                    OUTS.get(i),
                    pulses.gate(OUTS.get(i).name(), count.and(FIXED.get(i) - 1).equalTo(0)));
        }
    }
}
