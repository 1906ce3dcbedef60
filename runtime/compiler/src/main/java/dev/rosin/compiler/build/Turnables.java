package dev.rosin.compiler.build;

import dev.rosin.api.Control;
import dev.rosin.api.Knob;
import dev.rosin.api.Range;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.wiring.Instance;
import dev.rosin.wiring.Wire;
import dev.rosin.wiring.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names and values of all that can be turned while a patch plays: set values and the amounts of cables. */
public final class Turnables {
    private static final String ADDS = " > ";

    private Turnables() {}

    /** The values that a wiring gives to the parameters of a graph that was built from one of the same shape. */
    public static float[] values(Wiring wiring, List<Stores.Parameter> parameters) {
        Map<String, Float> byName = new HashMap<>();
        of(wiring.wires()).forEach(amount -> byName.put(amount.name(), amount.value()));
        for (Instance instance : wiring.instances()) {
            for (Control port : instance.declaration().ports(Control.class)) {
                Stores.Parameter set = of(instance, port);
                byName.put(set.name(), set.value());
            }
        }
        float[] values = new float[parameters.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = byName.getOrDefault(
                    parameters.get(i).name(), parameters.get(i).value());
        }
        return values;
    }

    /** A scheduler's knobs, in the order in which they are declared. */
    public static List<Float> knobsOf(Instance scheduler) {
        return scheduler.declaration().ports(Knob.class).stream()
                .map(knob -> of(scheduler, knob).value())
                .toList();
    }

    public static float[] array(List<Float> values) {
        float[] array = new float[values.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = values.get(i);
        }
        return array;
    }

    /** Whether it is the amount of a cable that passes its signal as it is. */
    public static boolean isPlainCable(Stores.Parameter parameter) {
        return parameter.value() == 1 && parameter.name().contains(ADDS);
    }

    static Stores.Parameter of(Instance instance, Control port) {
        Range range = port.range();
        double value = instance.value(port);
        double held = port instanceof Knob ? Math.max(range.min(), Math.min(range.max(), value)) : value;
        return new Stores.Parameter(instance.id() + "." + port.name(), (float) held);
    }

    /** The amount of each wire. Wires between the same two ports are numbered. */
    static List<Stores.Parameter> of(List<Wire> wires) {
        Map<String, Integer> twins = new HashMap<>();
        List<Stores.Parameter> amounts = new ArrayList<>();
        for (Wire wire : wires) {
            String name = wire.from() + (wire.semitones() ? " ^ " : ADDS) + wire.to();
            amounts.add(new Stores.Parameter(name + " " + twins.merge(name, 1, Integer::sum), (float) wire.amount()));
        }
        return amounts;
    }
}
