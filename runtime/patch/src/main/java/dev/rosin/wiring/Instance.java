package dev.rosin.wiring;

import dev.rosin.api.Control;
import dev.rosin.api.Declaration;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Port;
import dev.rosin.patch.Place;
import dev.rosin.patch.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A module with its type and its settings.
 *
 * @param id in lower case; inside a subpatch it is a path, such as {@code voice/tone}
 * @param bundle the name and version of the third party's bundle that its type comes from, if one does
 */
public record Instance(
        String id,
        ModuleType type,
        Declaration declaration,
        Optional<String> bundle,
        Map<String, Setting> settings,
        boolean bypass,
        boolean perVoice,
        Place place) {
    /** A value in its port's own type, and where it was set. */
    public record Setting(Object value, Place place) {}

    public double value(Control port) {
        Setting setting = settings.get(port.name());
        return setting == null ? port.range().initial() : (Double) setting.value();
    }

    @SuppressWarnings("unchecked") // Settings gives each kind of option a value of that kind's type.
    public <T> T get(Option<T> option) {
        Setting setting = settings.get(option.name());
        return setting == null ? option.initial() : (T) setting.value();
    }

    /** The values of its options, in the order in which they are declared. */
    public List<Object> options() {
        return declaration.ports(Option.class).stream()
                .map(option -> (Object) get((Option<?>) option))
                .toList();
    }

    /** Whether its options give it a port of its type. */
    public boolean has(Port port) {
        return declaration.has(port, this::get);
    }

    /** Whether its type's own code builds it. */
    public boolean isActive() {
        return !bypass && !(type instanceof Silent);
    }

    /** The files that its options name. */
    public Stream<Path> files() {
        return settings.values().stream()
                .flatMap(setting -> setting.value() instanceof Optional<?> file ? file.stream() : Stream.empty())
                .map(Path.class::cast);
    }

    /** The same module with all its outputs at 0, and none of its own code. */
    Instance silenced() {
        return new Instance(id, new Silent(declaration), declaration, bundle, settings, false, perVoice, place);
    }

    /** A problem with one port, at the line that sets it or else at the module's. */
    public Problem problem(String port, String message) {
        Setting setting = settings.get(port);
        return (setting == null ? place : setting.place()).problem(id + "." + port + ": " + message);
    }
}
