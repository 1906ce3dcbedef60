package dev.rosin.editor.model;

import dev.rosin.api.Control;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.io.Failure;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Quantities;
import dev.rosin.wiring.Exported;
import dev.rosin.wiring.Settings;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A port on a module's face.
 *
 *
 * @param preset what a subpatch sets it to, in place of its declared default
 * @param stray whether it is known only from a cable that is plugged into it
 */
public record FacePort(String name, Port port, String help, Optional<Object> preset, boolean stray) {
    static FacePort of(Port port) {
        return new FacePort(port.name(), port, port.help(), Optional.empty(), false);
    }

    static FacePort of(Exported port) {
        return new FacePort(port.name(), port.port(), port.help(), port.initial(), false);
    }

    static FacePort stray(Port port) {
        return new FacePort(
                port.name(),
                port,
                "The module does not declare this port. Its cables are kept.",
                Optional.empty(),
                true);
    }

    public boolean isOutput() {
        return port instanceof Output;
    }

    /** The range of an input or knob. */
    public Range range() {
        return ((Control) port).range();
    }

    /** The value of an input or knob while the module sets none. */
    public double initial() {
        return preset.map(Double.class::cast).orElse(range().initial());
    }

    /** The value of an input or knob in a module. One that cannot be read counts as the default. */
    public double value(PatchModule module) {
        try {
            return JsonObjects.get(module.settings(), name)
                    .map(value -> Quantities.parse(value.asText(), range().unit()))
                    .orElse(initial());
        } catch (Failure noNumber) {
            return initial();
        }
    }

    /** An option's value in a module, in the option's own type. One that cannot be read counts as the default. */
    public Object option(PatchModule module) {
        Object initial = preset.orElse(((Option<?>) port).initial());
        try {
            return JsonObjects.get(module.settings(), name)
                    .map(value -> Settings.read(port, value, Path.of("")))
                    .orElse(initial);
        } catch (Failure unreadable) {
            return initial;
        }
    }
}
