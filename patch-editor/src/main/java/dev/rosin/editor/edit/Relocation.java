package dev.rosin.editor.edit;

import dev.rosin.api.Option;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Catalog;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Moves patches to other files, and keeps the paths in them valid. */
public final class Relocation {
    private Relocation() {}

    /** The project with some of its patches under new paths, given by their old ones. */
    public static Project move(Project project, Map<Path, Path> moves, Catalog catalog) {
        Map<Path, Patch> moved = new HashMap<>();
        project.patches().forEach((sheet, patch) -> {
            Path target = moves.getOrDefault(sheet, sheet);
            if (moves.containsKey(sheet) || !moves.containsValue(sheet)) {
                moved.put(target, rebase(patch, sheet, target, moves, new Faces(catalog, project, sheet)));
            }
        });
        return new Project(moves.getOrDefault(project.root(), project.root()), moved);
    }

    /** A patch that was written for one file, with its subpatches and file options spelt for another. */
    static Patch rebase(Patch patch, Path from, Path to, Map<Path, Path> moves, Faces faces) {
        UnaryOperator<String> respell = text -> Project.resolve(from, text)
                .map(file -> moves.getOrDefault(file, file))
                .filter(file -> !text.isBlank() && !Project.resolve(to, text).equals(Optional.of(file)))
                .map(file -> Project.relative(to, file))
                .orElse(text);
        return respell(patch, faces, respell);
    }

    /** A piece whose paths do not depend on where its patch is. */
    public static Patch anchored(Patch piece, Path sheet, Faces faces) {
        return respell(
                piece,
                faces,
                text -> Project.resolve(sheet, text)
                        .filter(file -> !text.isBlank())
                        .map(Path::toString)
                        .orElse(text));
    }

    /** A piece whose paths all start from the patch that it goes into. */
    public static Patch relative(Patch piece, Path sheet, Faces faces) {
        return respell(
                piece,
                faces,
                text -> Project.resolve(sheet, text)
                        .filter(file -> !text.isBlank())
                        .map(file -> Project.relative(sheet, file))
                        .orElse(text));
    }

    /** The files that a patch's options name, such as samples and tunings. */
    public static Set<Path> filesOf(Patch patch, Path sheet, Faces faces) {
        Set<Path> files = new LinkedHashSet<>();
        respell(patch, faces, text -> {
            Project.resolve(sheet, text).filter(file -> !text.isBlank()).ifPresent(files::add);
            return text;
        });
        files.removeAll(Project.partsOf(sheet, patch));
        return files;
    }

    private static Patch respell(Patch patch, Faces faces, UnaryOperator<String> respell) {
        List<Export> ports = patch.ports().stream()
                .map(export -> {
                    Jack target = export.targets().get(0);
                    boolean namesFile = patch.module(target.module())
                            .flatMap(module -> faces.of(module).port(target.port()))
                            .filter(Relocation::isFile)
                            .isPresent();
                    return export.detail("default")
                            .filter(value -> namesFile)
                            .map(value -> new Export(
                                    export.name(),
                                    export.targets(),
                                    JsonObjects.with(
                                            export.details(),
                                            "default",
                                            new Value.Text(respell.apply(value.asText())))))
                            .orElse(export);
                })
                .toList();
        return Modules.change(patch.withPorts(ports), Selection.all(patch), module -> {
            Map<String, Value> settings = new LinkedHashMap<>(module.settings());
            settings.replaceAll((name, value) ->
                    faces.of(module).port(name).filter(Relocation::isFile).isPresent()
                            ? new Value.Text(respell.apply(value.asText()))
                            : value);
            return module.withSettings(settings)
                    .withSource(module.subpatch() ? respell.apply(module.source()) : module.source());
        });
    }

    public static boolean isFile(FacePort port) {
        return port.port() instanceof Option<?> option && option.kind() == Option.Kind.FILE;
    }
}
