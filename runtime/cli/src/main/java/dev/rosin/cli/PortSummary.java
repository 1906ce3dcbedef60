package dev.rosin.cli;

import dev.rosin.api.Control;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.patch.Quantities;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A port in words, for listings and the reference.
 *
 * @param values its range or its choices
 * @param initial its default, if it has one
 */
record PortSummary(String name, String kind, String values, String initial, String help) {
    static PortSummary of(Port port) {
        if (port instanceof Control control) {
            Range range = control.range();
            String values = control instanceof Knob ? Quantities.format(range) : unit(range.unit());
            String initial = port.carriesNotes() ? "" : Quantities.format(range.initial(), range.unit());
            return new PortSummary(port.name(), port instanceof Knob ? "knob" : "input", values, initial, port.help());
        }
        if (port instanceof Option<?> option) {
            return new PortSummary(port.name(), "option", values(option), initial(option), port.help());
        }
        return new PortSummary(port.name(), "output", unit(((Output) port).unit()), "", port.help());
    }

    List<String> cells() {
        return List.of(name, kind, values, initial, help);
    }

    private static String unit(Unit unit) {
        return unit.name().toLowerCase(Locale.ROOT);
    }

    private static String values(Option<?> option) {
        String range = Quantities.format(option.range());
        return switch (option.kind()) {
            case CHOICE -> String.join(", ", option.choices().keySet());
            case TOGGLE -> "true, false";
            case COUNT, NUMBER ->
                option.choices().isEmpty()
                        ? range
                        : String.join(", ", option.choices().keySet());
            case NUMBERS, SELECTION -> "a list, each " + range;
            case TEXT -> "text";
            case FILE -> "a file";
        };
    }

    private static String initial(Option<?> option) {
        return switch (option.kind()) {
            case CHOICE ->
                option.choices().entrySet().stream()
                        .filter(choice -> choice.getValue().equals(option.initial()))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.joining());
            case TOGGLE, COUNT -> option.initial().toString();
            case NUMBERS ->
                ((List<?>) option.initial())
                        .stream()
                                .map(number -> Quantities.plain((Double) number))
                                .collect(Collectors.joining(", "));
            default -> "";
        };
    }
}
