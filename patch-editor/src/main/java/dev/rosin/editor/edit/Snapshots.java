package dev.rosin.editor.edit;

import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Unit;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Readout;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Presets;
import dev.rosin.patch.Value;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The settings of a patch's modules as a preset holds them: all but files, which a preset cannot name. */
public final class Snapshots {
    private Snapshots() {}

    /** By {@code module.port}. Inputs that carry sound or gates count only if they are set. */
    public static Map<String, Value> take(Patch patch, Faces faces) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (PatchModule module : patch.modules()) {
            for (FacePort port : faces.of(module).ports()) {
                Optional<Value> set = JsonObjects.get(module.settings(), port.name());
                if (!port.isOutput() && !Relocation.isFile(port) && !port.port().carriesNotes()) {
                    set.or(() -> initial(patch, module, port))
                            .ifPresent(value -> values.put(module.id() + "." + port.name(), value));
                }
            }
        }
        return values;
    }

    /** Sets what a preset holds, its macros first. What the patch lacks, or cannot take, is left out. */
    public static Patch apply(Patch patch, Map<String, Value> values, Faces faces) {
        Patch changed = patch;
        for (Export export : patch.ports()) {
            Optional<Value> value = JsonObjects.get(values, export.name());
            if (value.isPresent()
                    && export.targets().stream()
                            .allMatch(jack -> faces.port(patch, jack)
                                    .filter(Snapshots::canBeSet)
                                    .isPresent())) {
                changed = Exports.set(changed, export, value.get(), faces);
            }
        }
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            Patch before = changed;
            changed = Jack.parse(entry.getKey())
                    .flatMap(jack -> faces.port(before, jack)
                            .filter(Snapshots::canBeSet)
                            .map(port ->
                                    set(before, before.module(jack.module()).orElseThrow(), port, entry.getValue())))
                    .orElse(before);
        }
        return changed;
    }

    /** The ports that some preset sets to another value than they have now. */
    static List<Jack> varied(Patch patch, Faces faces) {
        Map<String, Value> now = take(patch, faces);
        Set<String> names = new LinkedHashSet<>();
        for (String preset : Presets.names(patch)) {
            take(apply(patch, Presets.values(patch, preset), faces), faces).forEach((name, value) -> {
                if (!value.equals(now.get(name))) {
                    names.add(name);
                }
            });
        }
        return names.stream().flatMap(name -> Jack.parse(name).stream()).toList();
    }

    private static boolean canBeSet(FacePort port) {
        return !port.isOutput() && !Relocation.isFile(port);
    }

    /** A value that is the port's default is not written, so that a preset does not fill the patch with them. */
    private static Patch set(Patch patch, PatchModule module, FacePort port, Value value) {
        PatchModule wanted = module.withSettings(Map.of(port.name(), value));
        Function<PatchModule, Object> read =
                one -> port.port() instanceof Option ? port.option(one) : (Object) port.value(one);
        if (read.apply(wanted).equals(read.apply(module))) {
            return patch;
        }
        boolean usual = read.apply(wanted).equals(read.apply(module.withSettings(Map.of())));
        return Modules.set(patch, new Jack(module.id(), port.name()), usual ? null : value);
    }

    private static Optional<Value> initial(Patch patch, PatchModule module, FacePort port) {
        if (port.port() instanceof Option) {
            return Optional.of(new Value.Text(Readout.ofOption(port, module)));
        }
        Jack jack = new Jack(module.id(), port.name());
        boolean counts = port.port() instanceof Knob
                || (port.range().unit() != Unit.AUDIO
                        && port.range().unit() != Unit.GATE
                        && !Cables.feeds(patch, jack));
        return counts ? Optional.of(Value.of(port.initial())) : Optional.empty();
    }
}
