package dev.rosin.editor.model;

import dev.rosin.api.Control;
import dev.rosin.api.Range;
import dev.rosin.io.Failure;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Macros;
import dev.rosin.wiring.Scaling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A macro of a patch. Its value is no more than what its first knob is set to. */
public record Macro(Export export, Range range, double value, List<Link> links) {
    /** A knob that it turns: as it is itself turned, or over a range of the knob's own. */
    public record Link(Jack jack, FacePort port, Optional<Scaling> scaling) {}

    /** Those of a patch, in order. One that leads nowhere, or whose ranges cannot be read, is left out. */
    public static List<Macro> in(Patch patch, Faces faces) {
        return patch.ports().stream()
                .flatMap(export -> of(export, patch, faces).stream())
                .toList();
    }

    public static Optional<Macro> of(Export export, Patch patch, Faces faces) {
        Map<Jack, FacePort> ports = new LinkedHashMap<>();
        export.targets()
                .forEach(jack -> faces.port(patch, jack)
                        .filter(port -> port.port() instanceof Control)
                        .ifPresent(port -> ports.put(jack, port)));
        try {
            return ports.values().stream()
                    .findFirst()
                    .flatMap(first -> Macros.rangeOf(export, first.port()))
                    .map(range -> {
                        List<Link> links = new ArrayList<>();
                        ports.forEach((jack, port) -> links.add(new Link(
                                jack,
                                port,
                                Scaling.of(export, range, jack, port.range().unit()))));
                        Link first = links.get(0);
                        double set = first.port()
                                .value(patch.module(first.jack().module()).orElseThrow());
                        return new Macro(
                                export,
                                range,
                                first.scaling()
                                        .map(scaling -> scaling.toMacro(set))
                                        .orElse(set),
                                links);
                    });
        } catch (Failure namedByTheCompiler) {
            return Optional.empty();
        }
    }

    public String name() {
        return export.name();
    }

    public String help() {
        return export.detail("help")
                .map(Value::asText)
                .orElse(links.get(0).port().help());
    }

    /** The MIDI controller that turns it. */
    public Optional<String> controller() {
        return export.detail(PatchModule.MIDI).map(Value::asText);
    }
}
