package dev.rosin.wiring;

import dev.rosin.api.Control;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Nearest;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A port as a patch sees it. A plain module's leads to that module; a subpatch's leads to all that it stands for.
 *
 * @param port its kind, unit and range
 */
record Socket(Port port, List<Target> targets) {
    /**
     * A port of an instance, with that instance's settings while they are being gathered.
     *
     * @param scalings those of the macros on the way to it, the outermost first
     */
    record Target(String instance, Port port, Map<String, Instance.Setting> settings, List<Scaling> scalings) {
        Jack jack() {
            return new Jack(instance, port.name());
        }

        /** What it gets of a value that its socket is given. */
        Object scaled(Object value) {
            Object scaled = value;
            for (Scaling scaling : scalings) {
                scaled = scaling.toTarget((Double) scaled);
            }
            return scaled;
        }

        Wire scaled(Wire wire) {
            Wire scaled = wire;
            for (Scaling scaling : scalings) {
                scaled = scaling.scale(scaled);
            }
            return scaled;
        }

        /** The value of its socket that its setting stands for, unless the socket's own default does. */
        Optional<Object> setting() {
            Optional<Object> value =
                    Optional.ofNullable(settings.get(port.name())).map(Instance.Setting::value);
            for (int i = scalings.size() - 1; i >= 0; i--) {
                value = Optional.of(scalings.get(i)
                        .toMacro((Double) value.orElse(((Control) port).range().initial())));
            }
            return value;
        }

        private Target behind(Optional<Scaling> outer) {
            return new Target(
                    instance,
                    port,
                    settings,
                    Stream.concat(outer.stream(), scalings.stream()).toList());
        }
    }

    private static final Port UNKNOWN = Output.audio("unknown");

    /** A port of a missing module, which may be of any kind. As an output it leads to {@code silence}. */
    static Socket unknown(Socket silence) {
        return new Socket(UNKNOWN, silence.targets());
    }

    boolean isUnknown() {
        return port.equals(UNKNOWN);
    }

    /** This socket for a use that needs some kind of port. What is cabled into an unknown one goes nowhere. */
    Socket usedAs(Class<? extends Port> kind) {
        return isUnknown() && kind == Control.class ? new Socket(Input.audio("unknown"), List.of()) : this;
    }

    /** Joins sockets of one kind into an exported one, with the unit and range that the export gives. */
    static Socket exporting(Export export, List<Socket> all) {
        List<Socket> inner = all.stream().filter(socket -> !socket.isUnknown()).toList();
        if (inner.isEmpty()) {
            return all.get(0);
        }
        Port first = inner.get(0).port();
        if (inner.stream().anyMatch(socket -> !kindOf(socket.port()).equals(kindOf(first)))) {
            throw new Failure("its targets must be all outputs, all options, or all inputs and knobs");
        }
        if (inner.stream().anyMatch(socket -> socket.port().carriesNotes() != first.carriesNotes())) {
            throw new Failure("its targets must all carry notes, or all carry signals");
        }
        Port own = first instanceof Control control ? withOwnRange(export, control) : first;
        for (String ranged : JsonObjects.object(export.details(), Export.RANGES).keySet()) {
            if (!(own instanceof Control)
                    || Jack.parse(ranged)
                            .filter(jack -> export.targets().stream().anyMatch(jack::isSame))
                            .isEmpty()) {
                throw new Failure("it has a range for '" + ranged + "', which is not among the knobs that it leads to");
            }
        }
        List<Target> targets = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Optional<Scaling> scaling =
                    own instanceof Control macro && all.get(i).port() instanceof Control target
                            ? Scaling.of(
                                    export,
                                    macro.range(),
                                    export.targets().get(i),
                                    target.range().unit())
                            : Optional.empty();
            if (!all.get(i).isUnknown()) {
                all.get(i).targets().forEach(target -> targets.add(target.behind(scaling)));
            }
        }
        return new Socket(own, List.copyOf(targets));
    }

    /** "an output", "an option" or "an input or knob". */
    static String kindOf(Port port) {
        return port instanceof Output ? "an output" : port instanceof Option ? "an option" : "an input or knob";
    }

    static Control withOwnRange(Export export, Control target) {
        Range inherited = target.range();
        Unit unit = export.detail("unit").map(name -> unit(name.asText())).orElse(inherited.unit());
        if ((unit == Unit.NOTES) != target.carriesNotes()) {
            throw new Failure("its unit cannot turn notes into a signal, or a signal into notes");
        }
        Function<Value, Double> number = value -> Quantities.parse(value.asText(), unit);
        double min = export.detail("min").map(number).orElse(inherited.min());
        double max = export.detail("max").map(number).orElse(inherited.max());
        if (min > max) {
            throw new Failure("its min is above its max");
        }
        double initial = Math.max(min, Math.min(max, inherited.initial()));
        return target instanceof Knob
                ? Knob.of(export.name(), unit, min, max, initial)
                : Input.of(export.name(), unit, min, max, initial);
    }

    private static Unit unit(String name) {
        return Arrays.stream(Unit.values())
                .filter(unit ->
                        unit.name().equalsIgnoreCase(name) || unit.symbol().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Failure("there is no unit '" + name + "'."
                        + Nearest.hint(
                                name,
                                Arrays.stream(Unit.values())
                                        .map(unit -> unit.name().toLowerCase(Locale.ROOT))
                                        .toList())));
    }
}
