package dev.rosin.editor.files;

import dev.rosin.editor.edit.Fragments;
import dev.rosin.editor.edit.Grouping;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Ownership;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The edits that add subpatch files to a project, or change who owns one. The files are written with the next save. */
public final class PartEdits {

    private final Document document;
    private final Filing filing;

    public PartEdits(Document document, Filing filing) {
        this.document = document;
        this.filing = filing;
    }

    /** Adds a piece to the shown patch, once the subpatches that it uses have been read. */
    public void insert(String name, Patch piece, Point2D at) {
        filing.readParts(piece, (project, shown) -> add(name, project, shown, at));
    }

    /** Adds a copy of the selection, in the first free place below it. */
    public void duplicate() {
        Patch piece = Fragments.copy(document.patch(), document.selection());
        add("Duplicate", document.project(), piece, Fragments.corner(piece));
    }

    /** Marks a subpatch's file as shared, or else gives the module a copy of its own. */
    public void toggleShared(PatchModule module) {
        Project project = document.project();
        Path sheet = document.sheet();
        PatchModule toggled = Ownership.share(module, !Ownership.isShared(module));
        Ownership.Copies own = Ownership.copyParts(
                project, sheet, Project.EMPTY.withModules(List.of(toggled)), part -> false, document.catalog());
        Patch changed = Modules.change(
                document.patch(),
                Selection.ofModule(module.id()),
                old -> own.piece().modules().get(0));
        document.replace(
                Ownership.isShared(module) ? "Stop Sharing" : "Share Subpatch",
                own.project().with(sheet, changed),
                Map.of());
    }

    /** Turns the selection into a subpatch. */
    public void group() {
        Project project = document.project();
        Path part = Ownership.freePart(
                project.root(), Project.stem(project.root()) + "-group", project.patches()::containsKey);
        Grouping grouping = Grouping.of(project, document.sheet(), document.selection(), part, document.catalog());
        document.replace("Make Subpatch", grouping.project(), grouping.renamed());
        document.select(Selection.ofModule(grouping.id()));
    }

    /** {@code project} is the open one, with any subpatches that were read for the piece. */
    private void add(String name, Project project, Patch piece, Point2D at) {
        Project before = document.project();
        List<Path> used = before.reach(before.root());
        Ownership.Copies own = Ownership.copyParts(
                project,
                document.sheet(),
                piece,
                part -> before.patches().containsKey(part) && !used.contains(part),
                document.catalog());
        Patch old = document.patch();
        Patch pasted = Fragments.paste(old, own.piece(), at);
        Faces faces = new Faces(document.catalog(), own.project(), document.sheet());
        document.replace(
                name,
                own.project().with(document.sheet(), Placing.clear(pasted, faces, Selection.added(old, pasted))),
                Map.of());
        document.select(Selection.added(old, document.patch()));
    }
}
