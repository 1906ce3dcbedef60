package dev.rosin.editor.files;

import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.edit.Origins;
import dev.rosin.editor.edit.Ownership;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.edit.Relocation;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.FormerNames;
import dev.rosin.wiring.Requirements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A project, and how each of its patches stands on the disk. Immutable; its methods that say so touch files. */
public final class ProjectFiles {
    private static final int MOST_SAMPLE_MEGABYTES = 256;

    private final Project project;
    private final Map<Path, Stored> stored;

    ProjectFiles(Project project, Map<Path, Stored> stored) {
        this.project = project;
        this.stored = Map.copyOf(stored);
    }

    /** Reads a patch and its subpatches. A subpatch that cannot be read becomes a placeholder. */
    public static ProjectFiles read(Path file, Catalog catalog) {
        Path root = file.toAbsolutePath().normalize();
        Stored own = Stored.read(root);
        ProjectFiles files = new ProjectFiles(Project.of(root, own.written()), Map.of(root, own))
                .withParts(root, own.written(), catalog);
        return files.tidied(List.of(root), catalog);
    }

    /** A new patch, which will be offered this path when it is saved. */
    public static ProjectFiles blank(Path file) {
        return new ProjectFiles(
                Project.of(file, Project.EMPTY), Map.of(file, new Stored(Project.EMPTY, Project.EMPTY, true, "")));
    }

    /** The same for a copy of a template that names no file. */
    static ProjectFiles like(Path template, Path file, Catalog catalog) {
        Patch patch = PatchFile.read(template).patch().withName("");
        return new ProjectFiles(Project.of(file, patch), Map.of(file, new Stored(patch, patch, true, "")))
                .tidied(List.of(file), catalog);
    }

    public Project project() {
        return project;
    }

    Map<Path, Stored> stored() {
        return stored;
    }

    /** Reads the subpatches that a patch in some file would use, but for those that are at hand. */
    ProjectFiles withParts(Path sheet, Patch patch, Catalog catalog) {
        Map<Path, Patch> patches = new HashMap<>(project.patches());
        Map<Path, Stored> all = new HashMap<>(stored);
        List<Path> added = new ArrayList<>();
        Deque<Path> wanted = new ArrayDeque<>(Project.partsOf(sheet, patch));
        while (!wanted.isEmpty()) {
            Path part = wanted.remove();
            if (!patches.containsKey(part)) {
                tryReading(part).ifPresent(read -> {
                    patches.put(part, read.written());
                    all.put(part, read);
                    added.add(part);
                    wanted.addAll(Project.partsOf(part, read.written()));
                });
            }
        }
        return new ProjectFiles(new Project(project.root(), patches), all).tidied(added, catalog);
    }

    /** The patches in use that differ from their files. */
    List<Path> changed() {
        return project.reach(project.root()).stream()
                .filter(sheet -> !isUnchanged(sheet))
                .toList();
    }

    /**
     * Where files go when the root is saved to one. Under a new name it takes copies of its {@linkplain Ownership own}
     * subpatches, and of any other that was changed and is not shared, so the old patch stays as it is. What it uses of
     * the factory's is always copied, samples too, so that it needs nothing of this installation. It looks at the disk.
     */
    Map<Path, Path> moves(Path target, Places places, Catalog catalog) {
        Path root = project.root();
        Map<Path, Path> moves = new HashMap<>(target.equals(root) ? Map.of() : Map.of(root, target));
        Predicate<Path> taken =
                path -> moves.containsValue(path) || project.patches().containsKey(path);
        Set<Path> shared = Ownership.shared(project);
        List<Path> changed = changed();
        // Those that are no longer used move too, since Undo can bring them back.
        for (Path part : new TreeSet<>(project.patches().keySet())) {
            boolean own =
                    Ownership.isInParts(part) || project.reach(part).stream().anyMatch(changed::contains);
            boolean overtaken = !stored.containsKey(part) && Files.exists(part);
            if (!part.equals(root)
                    && (places.isLent(part) || overtaken || (own && !shared.contains(part) && !target.equals(root)))) {
                String stem = Project.stem(part)
                        .replaceFirst(
                                "^" + Pattern.quote(Project.stem(root)) + "(?=-)",
                                Matcher.quoteReplacement(Project.stem(target)));
                moves.put(part, Ownership.freePart(target, stem, taken));
            }
        }
        FactorySamples.place(
                project.reach(root).stream()
                        .flatMap(sheet ->
                                Relocation.filesOf(project.patch(sheet), sheet, new Faces(catalog, project, sheet))
                                        .stream())
                        .filter(file -> places.isLent(file) && Files.isRegularFile(file))
                        .toList(),
                target.resolveSibling("samples"),
                places,
                moves);
        return moves;
    }

    /** The files with comments, among those whose patches {@link #write} would write. It looks at the disk. */
    List<Path> commented(Map<Path, Path> moves) {
        return project.reach(project.root()).stream()
                .filter(sheet -> (moves.containsKey(sheet)
                                || !isUnchanged(sheet)
                                || Project.partsOf(sheet, project.patch(sheet)).stream()
                                        .anyMatch(moves::containsKey))
                        && Stored.hasComments(sheet))
                .toList();
    }

    /** Writes what has changed or moves. The root comes last, so that it never names a part which is not there. */
    ProjectFiles write(Map<Path, Path> moves, Catalog catalog) {
        moves.forEach((from, to) -> {
            if (!project.patches().containsKey(from) && !Files.exists(to)) {
                makeFolder(to.resolveSibling(""));
                Draft.save(to, InputFiles.bytes(from, MOST_SAMPLE_MEGABYTES));
            }
        });
        Map<Path, Patch> verbatim = new HashMap<>(project.patches());
        verbatim.replaceAll((sheet, patch) -> toWrite(sheet, patch, catalog));
        Project written = Relocation.move(new Project(project.root(), verbatim), moves, catalog);
        ProjectFiles moved = new ProjectFiles(Relocation.move(project, moves, catalog), stored);
        Map<Path, Stored> all = new HashMap<>(stored);
        List<Path> sheets = new ArrayList<>(written.reach(written.root()));
        Collections.reverse(sheets);
        for (Path sheet : sheets) {
            if (moves.containsValue(sheet) || !moved.isUnchanged(sheet) || !Files.exists(sheet)) {
                makeFolder(sheet.resolveSibling(""));
                PatchWriter.save(written.patch(sheet), sheet);
                all.put(
                        sheet,
                        new Stored(written.patch(sheet), moved.project.patch(sheet), true, InputFiles.stamp(sheet)));
            }
        }
        return new ProjectFiles(moved.project, all);
    }

    public static void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw Failure.cannot("make", folder, e);
        }
    }

    static Optional<Stored> tryReading(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Stored.read(file)) : Optional.empty();
        } catch (Failure unreadable) {
            // The compiler tries too, and its problem is shown on the module.
            return Optional.empty();
        }
    }

    /** A file's patch with its ports' present names, its defaults on their knobs, and every module in a free place. */
    static Patch shown(Patch written, Faces faces, Catalog catalog) {
        return Placing.tidy(Exports.withoutDefaults(FormerNames.replace(written, catalog), faces), faces);
    }

    /** What is written for a patch: what its file says if it is unchanged, and else with what it requires. */
    private Patch toWrite(Path sheet, Patch patch, Catalog catalog) {
        Patch before =
                Optional.ofNullable(stored.get(sheet)).map(Stored::written).orElse(Project.EMPTY);
        return isUnchanged(sheet) ? before : Requirements.record(Origins.inherit(patch, before), catalog);
    }

    private boolean isUnchanged(Path sheet) {
        Stored old = stored.get(sheet);
        return old != null && old.current() && old.shown().equals(project.patch(sheet));
    }

    private ProjectFiles tidied(List<Path> sheets, Catalog catalog) {
        Map<Path, Stored> all = new HashMap<>(stored);
        Project tidy = project;
        for (Path sheet : sheets) {
            Patch shown = shown(project.patch(sheet), new Faces(catalog, project, sheet), catalog);
            all.computeIfPresent(sheet, (path, old) -> new Stored(old.written(), shown, old.current(), old.stamp()));
            tidy = tidy.with(sheet, shown);
        }
        return new ProjectFiles(tidy, all);
    }
}
