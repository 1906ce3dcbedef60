package dev.rosin.editor.model;

import dev.rosin.api.Control;
import dev.rosin.api.Input;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.patch.About;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Exported;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the faces of the modules in one patch of a project, and remembers them. One thread uses it. */
public final class Faces {
    private final Catalog catalog;
    private final Project project;
    private final Path sheet;
    private final IdentityHashMap<PatchModule, Face> types = new IdentityHashMap<>();
    private final Map<String, Face> parts = new HashMap<>();

    public Faces(Catalog catalog, Project project, Path sheet) {
        this.catalog = catalog;
        this.project = project;
        this.sheet = sheet;
    }

    /** A module's declared face. */
    public Face of(PatchModule module) {
        return module.subpatch()
                ? parts.computeIfAbsent(
                        module.source(),
                        source ->
                                project.part(sheet, module).map(this::subpatch).orElseGet(() -> missing(source)))
                : types.computeIfAbsent(
                        module,
                        same -> catalog.find(module.source())
                                .map(listing -> Face.of(listing, module.settings()))
                                .orElseGet(() -> missing(module.source())));
    }

    public Optional<FacePort> port(Patch patch, Jack jack) {
        return patch.module(jack.module()).flatMap(module -> of(module).port(jack.port()));
    }

    /**
     * The faces of one patch of a later project. Those of subpatches, which are slow to find, are kept if they can be.
     */
    public Faces in(Catalog types, Project later, Path shown) {
        Faces next = new Faces(types, later, shown);
        if (types.equals(catalog)
                && shown.equals(sheet)
                && later.with(sheet, Project.EMPTY).equals(project.with(sheet, Project.EMPTY))) {
            next.parts.putAll(parts);
        }
        return next;
    }

    /** The face of each module by its id, in any letter case, as it is drawn: with a port for each of its cables. */
    public Map<String, Face> in(Patch patch) {
        Map<String, Face> faces = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        patch.modules().forEach(module -> faces.put(module.id(), of(module)));
        for (Cable cable : patch.cables()) {
            faces.computeIfPresent(
                    cable.from().module(),
                    (id, face) ->
                            having(face, Output.class, Output.audio(cable.from().port())));
            faces.computeIfPresent(
                    cable.to().module(),
                    (id, face) ->
                            having(face, Control.class, Input.audio(cable.to().port())));
        }
        for (PatchModule module : patch.modules()) {
            if (ModuleStyle.isFolded(module)) {
                faces.computeIfPresent(
                        module.id(), (id, face) -> face.folded(port -> isPlugged(patch, new Jack(id, port.name()))));
            }
        }
        return faces;
    }

    private static Face having(Face face, Class<? extends Port> kind, Port wanted) {
        boolean has = face.ports().stream()
                .anyMatch(port -> kind.isInstance(port.port()) && port.name().equalsIgnoreCase(wanted.name()));
        return has ? face : face.plus(FacePort.stray(wanted));
    }

    private Face subpatch(Path part) {
        Map<Path, PatchFile> files = new HashMap<>();
        project.reach(part)
                .forEach(path -> files.put(path, new PatchFile(path, project.patch(path), Map.of(), List.of())));
        PatchFile file = Objects.requireNonNull(files.get(part)).withParts(files);
        String help = Optional.of(About.of(file.patch()).description())
                .filter(text -> !text.isEmpty())
                .orElse("A subpatch. Double-click its title to step into it.");
        return new Face(
                Project.stem(part),
                Optional.empty(),
                help,
                Exported.of(file, catalog).stream().map(FacePort::of).toList(),
                false,
                true,
                List.of(),
                false);
    }

    private static Face missing(String source) {
        return new Face(
                source,
                Optional.empty(),
                "This module is missing. Its settings and cables are kept, and it is silent.",
                List.of(),
                true,
                true,
                List.of(),
                false);
    }

    private static boolean isPlugged(Patch patch, Jack jack) {
        return patch.cables().stream()
                .anyMatch(cable -> cable.from().isSame(jack) || cable.to().isSame(jack));
    }
}
