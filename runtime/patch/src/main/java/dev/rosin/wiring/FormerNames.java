package dev.rosin.wiring;

import dev.rosin.api.Declaration;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.References;
import dev.rosin.patch.Value;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Brings a patch up to date with ports that were renamed. It sounds the same either way. */
public final class FormerNames {
    private final Map<String, Declaration> declarations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private FormerNames(Patch patch, Catalog catalog) {
        for (PatchModule module : patch.modules()) {
            catalog.find(module.source())
                    .filter(listing -> !module.subpatch())
                    .ifPresent(listing -> declarations.put(module.id(), listing.declaration()));
        }
    }

    /** The patch with each port's present name, wherever it names one. */
    public static Patch replace(Patch patch, Catalog catalog) {
        FormerNames names = new FormerNames(patch, catalog);
        return References.update(
                patch.withModules(patch.modules().stream().map(names::present).toList()),
                jack -> Optional.of(names.present(jack)));
    }

    private PatchModule present(PatchModule module) {
        Function<String, Optional<String>> name =
                port -> Optional.of(present(new Jack(module.id(), port)).port());
        Map<String, Value> learnt = JsonObjects.object(module.others(), PatchModule.MIDI);
        return module.withSettings(JsonObjects.rekey(module.settings(), name))
                .withOthers(
                        learnt.isEmpty()
                                ? module.others()
                                : JsonObjects.withObject(
                                        module.others(), PatchModule.MIDI, JsonObjects.rekey(learnt, name)));
    }

    private Jack present(Jack jack) {
        return Optional.ofNullable(declarations.get(jack.module()))
                .flatMap(declaration -> declaration.port(jack.port().strip()))
                .filter(port -> !port.name().equalsIgnoreCase(jack.port().strip()))
                .map(port -> new Jack(jack.module(), port.name()))
                .orElse(jack);
    }
}
