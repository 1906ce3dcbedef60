package dev.rosin.editor.model;

import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.FormerNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The project that is open, the patch in it that is shown, and the selection. It belongs to the event thread. */
public final class Document {
    private final List<Runnable> listeners = new ArrayList<>();
    private Catalog catalog;
    private History history;
    private List<String> trail = List.of();
    private Path sheet;
    private Faces faces;
    private Faces rootFaces;
    private Selection selection = Selection.NOTHING;
    private Map<String, String> renamed = Map.of();
    private int openings;

    public Document(Catalog catalog, Project project) {
        this.catalog = catalog;
        history = new History(project);
        sheet = project.root();
        faces = new Faces(catalog, project, sheet);
        rootFaces = faces;
    }

    /** Calls a listener after every change of any kind. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Catalog catalog() {
        return catalog;
    }

    public Project project() {
        return history.present().project();
    }

    /** The file of the patch that is shown. */
    public Path sheet() {
        return sheet;
    }

    /** The patch that is shown. */
    public Patch patch() {
        return project().patch(sheet);
    }

    public Faces faces() {
        return faces;
    }

    /** The outermost patch, whose macros and presets are played. */
    public Patch root() {
        return project().patch(project().root());
    }

    public Faces rootFaces() {
        return rootFaces;
    }

    public List<Macro> macros() {
        return Macro.in(root(), rootFaces);
    }

    public Selection selection() {
        return selection;
    }

    /** The ids of the subpatches that were stepped into, from the outermost. */
    public List<String> trail() {
        return trail;
    }

    /** The path by which the compiler knows a module of the shown patch. */
    public String pathOf(String id) {
        return (trail.stream().map(outer -> outer + "/").collect(Collectors.joining()) + id).toLowerCase(Locale.ROOT);
    }

    /** The name by which the compiler knows a port of the shown patch. */
    public Jack pathOf(Jack port) {
        return new Jack(pathOf(port.module()), port.port().toLowerCase(Locale.ROOT));
    }

    /** The new path of each module that the last change renamed, by its old one. */
    public Map<String, String> renamed() {
        return renamed;
    }

    /** How many projects have been opened. It tells a new one from an edit. */
    public int openings() {
        return openings;
    }

    /** Starts afresh, with no history. */
    public void open(Project project) {
        history = new History(project);
        openings++;
        selection = Selection.NOTHING;
        show(List.of(), Project.EMPTY, Map.of());
    }

    /** Takes the module types that are installed now, and the present names of their ports. */
    public void use(Catalog installed) {
        catalog = installed;
        rewrite(project -> project.map(patch -> FormerNames.replace(patch, installed)));
    }

    public void select(Selection chosen) {
        if (!chosen.equals(selection)) {
            selection = chosen;
            announce(Map.of());
        }
    }

    /** Edits the shown patch, as one step. */
    public void edit(String name, UnaryOperator<Patch> edit) {
        edit(name, null, edit);
    }

    /** Edits the shown patch. Edits in a row with an equal {@code gesture} are one step. */
    public void edit(String name, @Nullable Object gesture, UnaryOperator<Patch> edit) {
        Patch before = patch();
        Patch after = edit.apply(before);
        if (!after.equals(before)) {
            history.add(new History.Step(name, project().with(sheet, after), trail, Map.of()), gesture);
            selection = selection.after(before, after);
            announce(Map.of());
        }
    }

    /** Edits the shown patch, and selects what that adds. */
    public void add(String name, UnaryOperator<Patch> edit) {
        Patch before = patch();
        edit(name, edit);
        select(Selection.added(before, patch()));
    }

    /** Makes an edit that may touch several patches, or that renames modules of the shown one. */
    public void replace(String name, Project next, Map<String, String> renamedIds) {
        Patch before = patch();
        Map<String, String> paths = new HashMap<>();
        renamedIds.forEach((old, id) -> paths.put(pathOf(old), pathOf(id)));
        history.add(new History.Step(name, next, trail, paths), null);
        show(trail, before, paths);
    }

    /** Turns knobs in any of the patches. Turns in a row with an equal {@code gesture} are one step. */
    public void turn(String name, @Nullable Object gesture, Project next) {
        if (!next.equals(project())) {
            history.add(new History.Step(name, next, trail, Map.of()), gesture);
            show(trail, patch(), Map.of());
        }
    }

    /** Edits the outermost patch, whichever is shown. */
    public void editRoot(String name, @Nullable Object gesture, UnaryOperator<Patch> edit) {
        turn(name, gesture, project().with(project().root(), edit.apply(root())));
    }

    /** Changes every step of the history alike, as when the files move. It is no edit. */
    public void rewrite(UnaryOperator<Project> change) {
        history.rewrite(change);
        show(trail, patch(), Map.of());
    }

    /** The name of the edit that can be undone. */
    public Optional<String> toUndo() {
        return history.toUndo().map(History.Step::name);
    }

    public Optional<String> toRedo() {
        return history.toRedo().map(History.Step::name);
    }

    /** Takes the last edit back, and shows the patch in which it was made. */
    public void undo() {
        history.toUndo().ifPresent(step -> {
            Patch before = patch();
            Map<String, String> back = new HashMap<>();
            step.renamed().forEach((old, path) -> back.put(path, old));
            history.move(-1);
            show(step.trail(), before, back);
        });
    }

    public void redo() {
        history.toRedo().ifPresent(step -> {
            Patch before = patch();
            history.move(1);
            show(step.trail(), before, step.renamed());
        });
    }

    public boolean canStepInto(String id) {
        return patch().module(id)
                .flatMap(module -> project().part(sheet, module))
                .isPresent();
    }

    public void stepInto(String id) {
        show(Stream.concat(trail.stream(), Stream.of(id)).toList(), patch(), Map.of());
    }

    /** Steps out until only so many subpatches are left in the trail. */
    public void stepOutTo(int depth) {
        show(trail.subList(0, depth), patch(), Map.of());
    }

    /** Follows a trail as far as it still leads. */
    private void show(List<String> wanted, Patch before, Map<String, String> paths) {
        List<String> followed = new ArrayList<>();
        sheet = project().root();
        for (String id : wanted) {
            Optional<Path> part = patch().module(id).flatMap(module -> project().part(sheet, module));
            if (part.isEmpty()) {
                break;
            }
            sheet = part.get();
            followed.add(id);
        }
        selection = followed.equals(trail) ? selection.after(before, patch()) : Selection.NOTHING;
        trail = List.copyOf(followed);
        faces = faces.in(catalog, project(), sheet);
        announce(paths);
    }

    private void announce(Map<String, String> paths) {
        renamed = paths;
        rootFaces = trail.isEmpty()
                ? faces
                : rootFaces.in(catalog, project(), project().root());
        listeners.forEach(Runnable::run);
    }
}
