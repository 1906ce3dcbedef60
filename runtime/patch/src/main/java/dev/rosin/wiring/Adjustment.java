package dev.rosin.wiring;

import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Place;
import dev.rosin.patch.Presets;
import dev.rosin.patch.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A setting from outside the patch, such as {@code --set tone.cutoff=800}. Its paths start in the current folder.
 *
 * @param port a module's port or, with no module, a macro
 * @param preset where it is written, if it is one of a preset's values
 */
public record Adjustment(Jack port, String value, Optional<Place> preset) {
    public Adjustment(Jack port, String value) {
        this(port, value, Optional.empty());
    }

    /** Reads {@code module.port=value} or {@code macro=value}. */
    public static Adjustment parse(String text) {
        int equals = text.indexOf('=');
        return port(text.substring(0, Math.max(equals, 0)))
                .map(port -> new Adjustment(port, text.substring(equals + 1)))
                .orElseThrow(() -> new Failure("'" + text + "' is not of the form MODULE.PORT=VALUE or MACRO=VALUE"));
    }

    /**
     * The values of one of a patch's presets, those of macros first.
     *
     * @throws PatchException if it has none of that name
     */
    public static List<Adjustment> ofPreset(PatchFile file, String name) {
        try {
            List<Adjustment> all = new ArrayList<>();
            Presets.values(file.patch(), name)
                    .forEach((key, value) -> all.add(new Adjustment(
                            port(key)
                                    .orElseThrow(() -> new Failure(
                                            "preset '" + name + "': '" + key + "' is no macro or module.port")),
                            value.asItems().stream().map(Value::asText).collect(Collectors.joining(", ")),
                            Optional.of(file.place(
                                    Presets.KEY,
                                    Presets.find(file.patch(), name).orElseThrow(),
                                    key)))));
            return all.stream()
                    .sorted(Comparator.comparing(one -> !one.isOfMacro()))
                    .toList();
        } catch (Failure e) {
            throw new PatchException(file.place(Presets.KEY).problem(String.valueOf(e.getMessage())));
        }
    }

    /** The patch with this setting written into it, if that names one of a wiring's files. */
    public Optional<PatchFile> fileInto(PatchFile file, Wiring wiring) {
        Patch patch = file.patch();
        return wiring.stamps().keySet().stream()
                .filter(this::names)
                .findFirst()
                .<Value>map(path -> new Value.Text(path.toAbsolutePath().toString()))
                .map(path -> patch.withModules(patch.modules().stream()
                                .map(module -> module.id().equalsIgnoreCase(port.module())
                                        ? module.withSettings(JsonObjects.with(module.settings(), port.port(), path))
                                        : module)
                                .toList())
                        .withPorts(patch.ports().stream()
                                .map(export -> isOfMacro() && export.name().equalsIgnoreCase(name())
                                        ? export.withDetails(JsonObjects.with(export.details(), "default", path))
                                        : export)
                                .toList()))
                .map(changed -> new PatchFile(file.path(), changed, file.lines(), file.warnings(), file.parts()));
    }

    private boolean names(Path file) {
        try {
            return Settings.path(Path.of(""), value).equals(file);
        } catch (Failure noPath) {
            return false;
        }
    }

    boolean isOfMacro() {
        return port.module().isEmpty();
    }

    String name() {
        return isOfMacro() ? port.port() : port.toString();
    }

    @Override
    public String toString() {
        return name() + "=" + value;
    }

    private static Optional<Jack> port(String name) {
        return name.contains(".")
                ? Jack.parse(name)
                : Jack.parse("macro." + name).map(jack -> new Jack("", jack.port()));
    }
}
