package dev.rosin.editor.model;

import dev.rosin.io.Failure;
import dev.rosin.patch.Cable;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.PatchWriter;
import dev.rosin.patch.Tempo;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A patch together with its subpatches, each under the absolute path that it has or will have. Immutable.
 *
 * @param patches the root's and every part's; it may also hold parts that are no longer used
 */
public record Project(Path root, Map<Path, Patch> patches) {
    public static final Patch EMPTY = new Patch("", List.of(), List.of(), List.of(), Map.of());

    public Project {
        patches = Map.copyOf(patches);
    }

    public static Project of(Path root, Patch patch) {
        return new Project(root, Map.of(root, patch));
    }

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** The file that a patch means by a path, unless that is no path at all. */
    public static Optional<Path> resolve(Path sheet, String path) {
        try {
            return Optional.of(Settings.path(sheet.resolveSibling(""), path)
                    .toAbsolutePath()
                    .normalize());
        } catch (Failure noPath) {
            return Optional.empty();
        }
    }

    /** How a patch spells the path of a file. */
    public static String relative(Path sheet, Path file) {
        boolean sameDrive = Objects.equals(sheet.getRoot(), file.getRoot());
        return (sameDrive ? sheet.resolveSibling("").relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }

    /** The files of the subpatches that a patch uses directly. */
    public static List<Path> partsOf(Path sheet, Patch patch) {
        return patch.modules().stream()
                .filter(PatchModule::subpatch)
                .flatMap(module -> resolve(sheet, module.source()).stream())
                .distinct()
                .toList();
    }

    public Patch patch(Path sheet) {
        return patches.getOrDefault(sheet, EMPTY);
    }

    public Project with(Path sheet, Patch patch) {
        Map<Path, Patch> changed = new HashMap<>(patches);
        changed.put(sheet, patch);
        return new Project(root, changed);
    }

    /** The file of a module that is a subpatch, if it could be read. */
    public Optional<Path> part(Path sheet, PatchModule module) {
        return module.subpatch() ? resolve(sheet, module.source()).filter(patches::containsKey) : Optional.empty();
    }

    /** Whether there is a module at a path of ids, such as {@code voice/filter}. */
    public boolean has(String path) {
        Optional<Path> sheet = Optional.of(root);
        for (String id : path.split("/", -1)) {
            Optional<PatchModule> module = sheet.flatMap(file -> patch(file).module(id));
            if (module.isEmpty()) {
                return false;
            }
            sheet = sheet.flatMap(file -> part(file, module.get()));
        }
        return true;
    }

    /** A patch's own file, and then those of all the parts that it uses at any depth. */
    public List<Path> reach(Path sheet) {
        List<Path> found = new ArrayList<>(List.of(sheet));
        for (int i = 0; i < found.size(); i++) {
            for (Path part : partsOf(found.get(i), patch(found.get(i)))) {
                if (patches.containsKey(part) && !found.contains(part)) {
                    found.add(part);
                }
            }
        }
        return found;
    }

    /** The root's own name, or else its file's. */
    public String name() {
        return patch(root).name().isBlank() ? stem(root) : patch(root).name();
    }

    /**
     * All that bears on the sound or on what the compiler says. Two projects with the same sound need no compilation
     * between them.
     */
    public Project sound() {
        Map<Path, Patch> bare = new HashMap<>();
        for (Path sheet : reach(root)) {
            Patch patch = patch(sheet);
            List<PatchModule> modules = patch.modules().stream()
                    .map(module -> module.withAt(List.of()).withOthers(Map.of()))
                    .toList();
            List<Cable> cables =
                    patch.cables().stream().map(CableStyle.PLAIN::applyTo).toList();
            Map<String, Value> others = JsonObjects.rekey(
                    patch.others(),
                    key -> Optional.of(key).filter(heard -> heard.strip().matches("(?i)requires|" + Tempo.KEY)));
            bare.put(sheet, new Patch("", modules, cables, patch.ports(), others));
        }
        return new Project(root, bare);
    }

    /** The project as the compiler takes it. Each module and cable has a line of its own, which problems point at. */
    public PatchFile file() {
        return file(root);
    }

    /** The same for one of its patches, with the parts of that. */
    public PatchFile file(Path top) {
        Map<Path, PatchFile> parts = new HashMap<>();
        reach(top).forEach(sheet -> parts.put(sheet, PatchFile.parse(sheet, PatchWriter.text(patch(sheet)))));
        return Objects.requireNonNull(parts.remove(top)).withParts(parts);
    }

    /** The project with every patch changed alike. What stays the same is still shared. */
    public Project map(UnaryOperator<Patch> change) {
        Map<Path, Patch> changed = new HashMap<>(patches);
        changed.replaceAll((sheet, patch) -> Optional.of(change.apply(patch))
                .filter(next -> !next.equals(patch))
                .orElse(patch));
        return new Project(root, changed);
    }
}
