package dev.rosin.editor.files;

import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Project;
import dev.rosin.io.InputFiles;
import dev.rosin.wiring.Catalog;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.Timer;

/** Twice a second, writes down unsaved work and the preferences, and looks whether the open files have changed. */
final class Safeguard {
    private static final int MILLISECONDS = 500;
    private static final String TOPIC = "recovery";

    private final Filing filing;
    private final Document document;
    private final Recovery recovery;
    private final Preferences preferences;
    private final Background disk;
    private final Notices notices;
    private final Timer timer = new Timer(MILLISECONDS, event -> look());
    private Optional<Project> kept = Optional.empty();
    private boolean looking;
    private boolean keeps;

    Safeguard(
            Filing filing,
            Document document,
            Recovery recovery,
            Preferences preferences,
            Background disk,
            Notices notices) {
        this.filing = filing;
        this.document = document;
        this.recovery = recovery;
        this.preferences = preferences;
        this.disk = disk;
        this.notices = notices;
    }

    /** Starts to watch, and offers what a crash has left. A plug-in keeps its work itself, and does not recover. */
    void start(boolean recovers) {
        keeps = recovers;
        timer.start();
        if (recovers) {
            offerRemains();
        }
    }

    void stop() {
        timer.stop();
        disk.run(recovery::clear);
        disk.run(preferences::save);
    }

    private void look() {
        if (looking) {
            return;
        }
        Project project = document.project();
        Optional<Project> unsaved = Optional.of(project).filter(any -> keeps && filing.isModified());
        if (!unsaved.equals(kept)) {
            kept = unsaved;
            boolean titled = filing.isTitled();
            disk.run(() -> unsaved.ifPresentOrElse(work -> recovery.keep(work, titled), recovery::clear));
        }
        disk.run(preferences::save);
        looking = true;
        List<Path> sheets = project.reach(project.root());
        disk.run(() -> sheets.stream().collect(Collectors.toMap(sheet -> sheet, InputFiles::stamp)), stamps -> {
            looking = false;
            filing.notice(stamps);
        });
    }

    private void offerRemains() {
        disk.run(
                recovery::find,
                all -> all.stream()
                        .findFirst()
                        .ifPresent(remains -> notices.keep(
                                TOPIC,
                                "Rosin did not close properly, and has kept unsaved changes to "
                                        + remains.project().name() + ".",
                                new Notices.Offer("Recover", () -> filing.leave(() -> recover(remains))),
                                new Notices.Offer("Discard", () -> {
                                    disk.run(() -> recovery.discard(remains.file()));
                                    offerRemains();
                                }))));
    }

    /** The old copy goes only once this editor has its own. */
    private void recover(Recovery.Remains remains) {
        Catalog catalog = document.catalog();
        disk.run(
                () -> {
                    Map<Path, Stored> stored = new HashMap<>();
                    for (Path sheet : remains.project().patches().keySet()) {
                        ProjectFiles.tryReading(sheet)
                                .ifPresent(read -> stored.put(
                                        sheet,
                                        new Stored(
                                                read.written(),
                                                ProjectFiles.shown(
                                                        read.written(),
                                                        new Faces(catalog, remains.project(), sheet),
                                                        catalog),
                                                true,
                                                read.stamp())));
                    }
                    return new ProjectFiles(remains.project(), stored);
                },
                files -> {
                    filing.show(files, remains.titled());
                    kept = Optional.of(files.project());
                    disk.run(() -> {
                        recovery.keep(files.project(), remains.titled());
                        recovery.discard(remains.file());
                    });
                    offerRemains();
                });
    }
}
