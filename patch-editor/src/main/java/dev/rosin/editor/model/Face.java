package dev.rosin.editor.model;

import dev.rosin.api.Control;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Value;
import dev.rosin.plan.Scheduler;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that the editor knows of a module, from its declaration alone, and the size at which it is drawn. Inputs and
 * outputs share the upper rows, and below them come its plot, the options on its face and its knobs.
 *
 * @param family none for a subpatch or a missing module
 * @param takesCables false for a scheduler, whose knobs act when a note is planned
 * @param options those of its ports that are options on its face
 */
public record Face(
        String type,
        Optional<Family> family,
        String help,
        List<FacePort> ports,
        boolean missing,
        boolean takesCables,
        List<FacePort> options,
        boolean plotted) {
    // In the units of a module's "at".
    public static final int WIDTH = 190;
    public static final int TITLE_HEIGHT = 30;
    public static final int ROW_HEIGHT = 22;
    public static final int MARGIN = 5;
    public static final int KNOB_HEIGHT = 28;
    public static final int PLOT_HEIGHT = 84;
    private static final int TEXT_HEIGHT = 62;

    /** A type's face with its options as they come. */
    public static Face of(Catalog.Listing listing) {
        return of(listing, Map.of());
    }

    /** The face of a module with some settings, which may count its ports. */
    static Face of(Catalog.Listing listing, Map<String, Value> settings) {
        Declaration declaration = listing.declaration();
        return new Face(
                declaration.type(),
                Optional.of(declaration.family()),
                declaration.help(),
                declaration.ports().stream()
                        .filter(port -> declaration.has(port, option -> count(option, settings)))
                        .map(FacePort::of)
                        .toList(),
                false,
                !(listing.type() instanceof Scheduler),
                declaration.faceOptions().stream().map(FacePort::of).toList(),
                declaration.hasPlotOnFace());
    }

    /** Whether a cable can be plugged into one of its ports. A scheduler takes only notes. */
    public boolean isPluggable(FacePort port) {
        return port.isOutput() || takesCables || port.port().carriesNotes();
    }

    /** Whether it can be marked as per-voice. */
    public boolean canBeInVoices() {
        return takesCables && ports.stream().noneMatch(port -> port.port().carriesNotes());
    }

    /** The ports of one kind, such as {@code Knob.class}. */
    public List<FacePort> ports(Class<? extends Port> kind) {
        return ports.stream().filter(port -> kind.isInstance(port.port())).toList();
    }

    public Optional<FacePort> port(String name) {
        return ports.stream().filter(port -> port.name().equalsIgnoreCase(name)).findFirst();
    }

    /** How many rows the inputs and outputs take. */
    public int jackRows() {
        return Math.max(ports(Input.class).size(), ports(Output.class).size());
    }

    public int height() {
        return knobsTop() + KNOB_HEIGHT * ports(Knob.class).size() + MARGIN;
    }

    /** From the module's top to that of its plot. */
    public int plotTop() {
        return TITLE_HEIGHT + MARGIN + ROW_HEIGHT * jackRows();
    }

    /** The same for a port's row. */
    public int top(FacePort port) {
        if (port.port() instanceof Option) {
            return optionsTop()
                    + options.subList(0, options.indexOf(port)).stream()
                            .mapToInt(Face::heightOf)
                            .sum();
        }
        return (port.port() instanceof Knob ? knobsTop() : TITLE_HEIGHT + MARGIN)
                + heightOf(port) * ports(port.port().getClass()).indexOf(port);
    }

    public static int heightOf(FacePort port) {
        if (port.port() instanceof Option<?> option) {
            return option.kind() == Option.Kind.TEXT ? TEXT_HEIGHT : KNOB_HEIGHT;
        }
        return port.port() instanceof Knob ? KNOB_HEIGHT : ROW_HEIGHT;
    }

    /** The output, or else the input or knob, that best suits a cable in some unit. */
    public Optional<FacePort> bestPort(boolean output, Unit unit) {
        List<FacePort> candidates = ports(output ? Output.class : Control.class).stream()
                .filter(port -> isPluggable(port) && port.port().carriesNotes() == (unit == Unit.NOTES))
                .toList();
        // Plain numbers are what any port may carry, so they say nothing about where a cable belongs.
        return candidates.stream()
                .filter(port -> unit != Unit.NUMBER && unitOf(port.port()) == unit)
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    /** The unit of a port that takes or gives cables. */
    public static Unit unitOf(Port port) {
        return port instanceof Output output
                ? output.unit()
                : ((Control) port).range().unit();
    }

    Face plus(FacePort port) {
        return new Face(
                type,
                family,
                help,
                Stream.concat(ports.stream(), Stream.of(port)).toList(),
                missing,
                takesCables,
                options,
                plotted);
    }

    /** This face with only some of its ports, and nothing else. */
    Face folded(Predicate<FacePort> kept) {
        return new Face(
                type, family, help, ports.stream().filter(kept).toList(), missing, takesCables, List.of(), false);
    }

    private int optionsTop() {
        return plotTop() + (plotted ? PLOT_HEIGHT : 0);
    }

    private int knobsTop() {
        return optionsTop() + options.stream().mapToInt(Face::heightOf).sum();
    }

    private static int count(Option<Integer> option, Map<String, Value> settings) {
        try {
            return JsonObjects.get(settings, option.name())
                    .map(value -> (Integer) Settings.read(option, value, Path.of("")))
                    .orElse(option.initial());
        } catch (Failure unreadable) {
            return option.initial();
        }
    }
}
