package dev.rosin.editor.files;

import dev.rosin.addons.pack.Pack;
import dev.rosin.editor.edit.Ownership;
import dev.rosin.editor.edit.Relocation;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.io.Failure;
import dev.rosin.patch.Patch;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.FormerNames;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Ties the document to its files: opens, saves, and asks before anything unsaved is dropped. It belongs to the event
 * thread.
 */
public final class Filing implements AutoCloseable {
    private static final String CHANGED_ON_DISK = "changed on disk";

    private final Document document;
    private final Places places;
    private final Preferences preferences;
    private final Notices notices;
    private final Background disk;
    private final Safeguard safeguard;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<Path, Stored> stored = new HashMap<>();
    private boolean titled;
    private Consumer<Pack> packs = pack -> {};

    /** Starts on a document that holds the first files' project. */
    public Filing(Document document, ProjectFiles first, Places places, Preferences preferences, Notices notices) {
        this.document = document;
        this.places = places;
        this.preferences = preferences;
        this.notices = notices;
        disk = new Background("files", notices::fail);
        safeguard = new Safeguard(this, document, new Recovery(places), preferences, disk, notices);
        adopt(first, isUsersFile(first));
        safeguard.start(places.states().isEmpty());
    }

    /** Calls a listener whenever a file has been opened or saved, or has changed on the disk. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public boolean isModified() {
        return !files().changed().isEmpty();
    }

    /** Whether the patch has a file of the user's own to be saved to. */
    public boolean isTitled() {
        return titled;
    }

    /** Takes the module types that are installed now. A port that has a new name is no change of the user's. */
    public void use(Catalog catalog) {
        if (!catalog.equals(document.catalog())) {
            stored.replaceAll((sheet, old) ->
                    new Stored(old.written(), FormerNames.replace(old.shown(), catalog), old.current(), old.stamp()));
            document.use(catalog);
        }
    }

    /** Tells a listener of each pack that is opened. */
    public void onPack(Consumer<Pack> listener) {
        packs = listener;
    }

    /** Starts a new patch: a copy of a template, or an empty one. {@code then} follows once it is shown. */
    public void create(Optional<Path> template, Runnable then) {
        Catalog catalog = document.catalog();
        disk.run(
                () -> template.map(file -> ProjectFiles.like(file, places.untitled(), catalog))
                        .orElseGet(() -> ProjectFiles.blank(places.untitled())),
                files -> leave(() -> {
                    show(files, false);
                    then.run();
                }));
    }

    public void open() {
        Choosers.open(notices.getRootPane(), "Open", folder(), Choosers.PATCHES_AND_PACKS)
                .ifPresent(this::open);
    }

    /** Opens a patch or a pack. */
    public void open(Path file) {
        open(file, () -> {}, () -> {});
    }

    /** The same, with what follows once it is shown, and what does if it is not. */
    public void open(Path file, Runnable then, Runnable otherwise) {
        Catalog catalog = document.catalog();
        // Reading first spares a question about a file that cannot be opened. The open file may be saved in between.
        disk.run(
                orElse(otherwise, () -> Opened.read(file, places, catalog)),
                opened -> leave(
                        () -> {
                            ProjectFiles files = opened.files();
                            if (files.project().root().equals(document.project().root())) {
                                load(files.project().root());
                            } else {
                                show(files, isUsersFile(files));
                            }
                            opened.pack().ifPresent(packs);
                            then.run();
                        },
                        otherwise));
    }

    public void save() {
        save(false, () -> {}, () -> {});
    }

    public void saveAs() {
        save(true, () -> {}, () -> {});
    }

    /** Goes on once the work is saved, or the user has said to drop it. */
    public void leave(Runnable then) {
        leave(then, () -> {});
    }

    /** The same, with what to do if the user stays, or the work cannot be saved. */
    public void leave(Runnable then, Runnable otherwise) {
        if (!isModified()) {
            then.run();
            return;
        }
        int answer = Choosers.ask(
                notices.getRootPane(),
                "Unsaved Changes",
                "Save the changes to " + document.project().name() + "?",
                "Save",
                "Don't Save",
                "Cancel");
        if (answer == 0) {
            save(false, () -> leave(then, otherwise), otherwise);
        } else if (answer == 1) {
            then.run();
        } else {
            otherwise.run();
        }
    }

    /** The folder in which a file chooser starts. */
    public Path folder() {
        return titled ? document.project().root().resolveSibling("") : places.userPatches();
    }

    /** Finishes what is being written, and removes the copy that is kept for a crash. */
    @Override
    public void close() {
        safeguard.stop();
        disk.close();
    }

    ProjectFiles files() {
        return new ProjectFiles(document.project(), stored);
    }

    /** Reads the subpatches that a piece uses, then hands over the project with those, and the piece as it is shown. */
    void readParts(Patch piece, BiConsumer<Project, Patch> then) {
        ProjectFiles before = files();
        Path sheet = document.sheet();
        Catalog catalog = document.catalog();
        int opening = document.openings();
        disk.run(
                () -> {
                    ProjectFiles read = before.withParts(sheet, piece, catalog);
                    Faces faces = new Faces(catalog, read.project(), sheet);
                    return Map.entry(
                            read, ProjectFiles.shown(Relocation.relative(piece, sheet, faces), faces, catalog));
                },
                done -> {
                    if (document.openings() == opening && document.sheet().equals(sheet)) {
                        Map<Path, Patch> parts =
                                new HashMap<>(done.getKey().project().patches());
                        parts.putAll(document.project().patches());
                        done.getKey().stored().entrySet().stream()
                                .filter(entry -> !before.stored().containsKey(entry.getKey()))
                                .forEach(entry -> stored.put(entry.getKey(), entry.getValue()));
                        then.accept(new Project(document.project().root(), parts), done.getValue());
                    }
                });
    }

    /** Compares the files' stamps with those that they had when they were read. */
    void notice(Map<Path, String> stamps) {
        stamps.forEach((sheet, stamp) -> {
            Stored old = stored.get(sheet);
            if (old != null
                    && !(old.current() && old.stamp().isEmpty())
                    && !old.stamp().equals(stamp)) {
                Path root = document.project().root();
                // What is shown is now in no file. A subpatch that was not edited here is left to the other program.
                stored.put(
                        sheet, new Stored(old.written(), old.shown(), !sheet.equals(root) && !stamp.isEmpty(), stamp));
                if (stamp.isEmpty()) {
                    notices.show(
                            CHANGED_ON_DISK,
                            sheet.getFileName() + " has been removed from the disk. Saving puts it back.");
                } else {
                    notices.show(
                            CHANGED_ON_DISK,
                            sheet.getFileName() + " has been changed by another program.",
                            new Notices.Offer(
                                    document.toUndo().isPresent() ? "Reload, and Drop My Edits" : "Reload",
                                    () -> load(root)),
                            new Notices.Offer("Keep Mine", () -> {}));
                }
                listeners.forEach(Runnable::run);
            }
        });
    }

    void show(ProjectFiles files, boolean usersFile) {
        adopt(files, usersFile);
        notices.leavePatch();
        document.open(files.project());
        listeners.forEach(Runnable::run);
    }

    private void load(Path file) {
        Catalog catalog = document.catalog();
        disk.run(() -> ProjectFiles.read(file, catalog), files -> show(files, isUsersFile(files)));
    }

    private void adopt(ProjectFiles files, boolean usersFile) {
        stored.clear();
        stored.putAll(files.stored());
        titled = usersFile;
        if (titled) {
            preferences.remember(files.project().root());
        }
    }

    private boolean isUsersFile(ProjectFiles files) {
        Path root = files.project().root();
        return !places.isLent(root)
                && !Objects.requireNonNull(files.stored().get(root)).stamp().isEmpty();
    }

    private void save(boolean elsewhere, Runnable then, Runnable otherwise) {
        Path root = document.project().root();
        Optional<Path> chosen = titled && !elsewhere
                ? Optional.of(root)
                : Choosers.save(
                        notices.getRootPane(),
                        "Save As",
                        (titled ? folder() : Choosers.lastFolder(notices, "Save As", folder()))
                                .resolve(Project.stem(root) + ".rosin"),
                        Choosers.PATCHES,
                        null);
        if (chosen.isEmpty()) {
            otherwise.run();
            return;
        }
        ProjectFiles before = files();
        int opening = document.openings();
        Catalog catalog = document.catalog();
        if (!chosen.get().equals(root) && before.project().reach(root).contains(chosen.get())) {
            notices.fail(new Failure(chosen.get() + " is a subpatch of this patch; choose another name"));
            otherwise.run();
            return;
        }
        disk.run(
                orElse(otherwise, () -> {
                    Map<Path, Path> moves = before.moves(chosen.get(), places, catalog);
                    return Map.entry(moves, before.commented(moves));
                }),
                plan -> {
                    if (mayDropComments(plan.getValue(), plan.getKey())) {
                        write(before, plan.getKey(), opening, then, otherwise);
                    } else {
                        otherwise.run();
                    }
                });
    }

    private void write(ProjectFiles before, Map<Path, Path> moves, int opening, Runnable then, Runnable otherwise) {
        Catalog catalog = document.catalog();
        disk.run(orElse(otherwise, () -> before.write(moves, catalog)), saved -> {
            if (document.openings() == opening) {
                adopt(saved, true);
                List<String> shared = before.changed().stream()
                        .filter(Ownership.shared(before.project())::contains)
                        .filter(part -> !moves.containsKey(part))
                        .map(part -> String.valueOf(part.getFileName()))
                        .toList();
                if (!shared.isEmpty()) {
                    notices.show(
                            Notices.ABOUT_THE_PATCH,
                            "Saved the shared " + String.join(", ", shared) + " too, for every patch that uses it.");
                }
                notices.close(CHANGED_ON_DISK);
                if (!moves.isEmpty()) {
                    document.rewrite(project -> Relocation.move(project, moves, catalog));
                }
                listeners.forEach(Runnable::run);
                then.run();
            }
        });
    }

    /** A job that also has the event thread do something if it fails. */
    private static <T> Supplier<T> orElse(Runnable otherwise, Supplier<T> job) {
        return () -> {
            try {
                return job.get();
            } catch (RuntimeException e) {
                EventQueue.invokeLater(otherwise);
                throw e;
            }
        };
    }

    private boolean mayDropComments(List<Path> commented, Map<Path, Path> moves) {
        String question = commented.stream()
                .map(file -> file.getFileName() + " has comments, and "
                        + (moves.containsKey(file) ? "its copy will not." : "saving drops them."))
                .collect(Collectors.joining("\n"));
        return commented.isEmpty()
                || Choosers.ask(
                                notices.getRootPane(),
                                "Comments",
                                question + "\nNotes on the canvas are kept.",
                                "Save Without Comments",
                                "Cancel")
                        == 0;
    }
}
