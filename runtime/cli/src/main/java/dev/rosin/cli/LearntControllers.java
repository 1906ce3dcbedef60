package dev.rosin.cli;

import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.edit.MidiMap;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Catalog;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A patch that is played from the command line, as the controllers that it learnt in the editor have turned it. */
final class LearntControllers {
    private final PatchFile saved;
    private @Nullable Project turned;
    private PatchFile current;

    LearntControllers(PatchFile saved) {
        this.saved = saved;
        current = saved;
    }

    synchronized PatchFile patch() {
        return current;
    }

    /** Returns whether the controller has moved any knob. It throws a {@link Failure} if a subpatch is gone. */
    synchronized boolean turn(Catalog catalog, int controller, int value) {
        Project before = turned == null ? withoutDefaults(withParts(), catalog) : turned;
        turned = MidiMap.turn(before, catalog, controller, value);
        boolean moved = !turned.equals(before);
        current = moved ? turned.file() : current;
        return moved;
    }

    private Project withParts() {
        Project project = Project.of(saved.path().toAbsolutePath().normalize(), saved.patch());
        Deque<Path> pending = new ArrayDeque<>(Project.partsOf(project.root(), saved.patch()));
        while (!pending.isEmpty()) {
            Path part = pending.remove();
            if (!project.patches().containsKey(part)) {
                project = project.with(part, PatchFile.read(part).patch());
                pending.addAll(Project.partsOf(part, project.patch(part)));
            }
        }
        return project;
    }

    private static Project withoutDefaults(Project project, Catalog catalog) {
        Project plain = project;
        for (Path sheet : project.reach(project.root())) {
            plain = plain.with(
                    sheet, Exports.withoutDefaults(project.patch(sheet), new Faces(catalog, project, sheet)));
        }
        return plain;
    }
}
