package dev.rosin.editor.edit;

import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.io.FileNames;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.wiring.Catalog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which subpatches belong to the patch that uses them, and so are copied when it or their module is. Those are the ones
 * in a folder named {@code parts}, unless their module says {@code "shared": true}.
 */
public final class Ownership {
    private static final String PARTS = "parts";
    private static final String SHARED = "shared";

    /** A project with some more subpatches, and a piece that uses those. */
    public record Copies(Project project, Patch piece) {}

    private Ownership() {}

    /** Whether the user has chosen to share a module's file with other modules and patches. */
    public static boolean isShared(PatchModule module) {
        return JsonObjects.isTrue(module.others(), SHARED);
    }

    public static PatchModule share(PatchModule module, boolean shared) {
        return module.withOthers(JsonObjects.withTruth(module.others(), SHARED, shared));
    }

    public static boolean isInParts(Path part) {
        return part.resolveSibling("").endsWith(PARTS);
    }

    /** The subpatches that a project uses through a shared module, at any depth. */
    public static Set<Path> shared(Project project) {
        Set<Path> shared = new LinkedHashSet<>();
        for (Path sheet : project.reach(project.root())) {
            project.patch(sheet).modules().stream()
                    .filter(Ownership::isShared)
                    .flatMap(module -> project.part(sheet, module).stream())
                    .forEach(part -> shared.addAll(project.reach(part)));
        }
        shared.remove(project.root());
        return shared;
    }

    /** A path for a subpatch, beside a root, that is neither taken nor on the disk. */
    public static Path freePart(Path root, String stem, Predicate<Path> taken) {
        Function<String, Path> file = name -> root.resolveSibling(PARTS).resolve(FileNames.portable(name + ".rosin"));
        return file.apply(
                Modules.freeName(stem, name -> taken.test(file.apply(name)) || Files.exists(file.apply(name))));
    }

    /**
     * Gives a piece that is about to be added to a patch its own copy of each subpatch that belongs to other modules.
     *
     * @param mayKeep whether a subpatch has no other owner, as after it was cut
     */
    public static Copies copyParts(Project project, Path sheet, Patch piece, Predicate<Path> mayKeep, Catalog catalog) {
        Map<Path, Path> copies = new LinkedHashMap<>();
        Deque<Path> wanted = new ArrayDeque<>(
                owned(project, sheet, piece).filter(mayKeep.negate()).toList());
        while (!wanted.isEmpty()) {
            Path part = wanted.remove();
            if (!copies.containsKey(part)) {
                copies.put(
                        part,
                        freePart(
                                project.root(),
                                Project.stem(part),
                                path -> copies.containsValue(path)
                                        || project.patches().containsKey(path)));
                owned(project, part, project.patch(part)).forEach(wanted::add);
            }
        }
        Project copied = project;
        for (Map.Entry<Path, Path> copy : copies.entrySet()) {
            Path from = copy.getKey();
            copied = copied.with(
                    copy.getValue(),
                    Relocation.rebase(
                            project.patch(from), from, copy.getValue(), copies, new Faces(catalog, project, from)));
        }
        return new Copies(copied, Relocation.rebase(piece, sheet, sheet, copies, new Faces(catalog, project, sheet)));
    }

    private static Stream<Path> owned(Project project, Path sheet, Patch patch) {
        return patch.modules().stream()
                .filter(module -> !isShared(module))
                .flatMap(module -> project.part(sheet, module).stream())
                .filter(Ownership::isInParts);
    }
}
