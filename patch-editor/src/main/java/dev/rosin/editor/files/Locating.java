package dev.rosin.editor.files;

import dev.rosin.editor.edit.Relocation;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Readout;
import dev.rosin.wiring.Catalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Timer;

/** Offers to find the files that a patch names and that are not there, and notices when one comes back by itself. */
public final class Locating implements AutoCloseable {
    private static final String TOPIC = "missing file";
    private static final int LOOK_MILLISECONDS = 1000;

    /** How far under the folder of a file that was found its neighbours are looked for. */
    private static final int DEPTH = 3;

    private final Document document;
    private final Monitor monitor;
    private final Notices notices;
    private final Runnable reload;
    private final Background disk;
    private final Timer timer = new Timer(LOOK_MILLISECONDS, event -> look());
    private List<Path> missing = List.of();
    private int opening;

    /** {@code reload} has the patch compiled again. */
    public Locating(Document document, Monitor monitor, Notices notices, Runnable reload) {
        this.document = document;
        this.monitor = monitor;
        this.notices = notices;
        this.reload = reload;
        disk = new Background("locating", notices::fail);
        monitor.onChange(this::look);
    }

    public boolean isNeeded() {
        return !missing.isEmpty();
    }

    /** Asks where the first missing file is, and looks for the others from there. */
    public void ask() {
        List<Path> lost = missing;
        int asked = document.openings();
        Choosers.open(notices.getRootPane(), "Locate", document.project().root().resolveSibling(""))
                .ifPresentOrElse(
                        found -> disk.run(() -> neighbours(lost, found), moves -> {
                            if (asked == document.openings()) {
                                document.replace(
                                        "Locate",
                                        Relocation.move(document.project(), moves, document.catalog()),
                                        Map.of());
                            }
                        }),
                        this::offer);
    }

    @Override
    public void close() {
        timer.stop();
        disk.close();
    }

    /**
     * Where each of some files is, given the first: as far from that as it was, or else the only one of its name near
     * it.
     */
    static Map<Path, Path> neighbours(List<Path> lost, Path first) {
        Path folder = first.resolveSibling("");
        Map<String, List<Path>> near = lost.size() == 1 ? Map.of() : byName(folder);
        Map<Path, Path> moves = new HashMap<>(Map.of(lost.get(0), first));
        for (Path file : lost.subList(1, lost.size())) {
            Optional.of(file)
                    .filter(any -> Objects.equals(file.getRoot(), lost.get(0).getRoot()))
                    .map(any -> folder.resolve(lost.get(0).resolveSibling("").relativize(file))
                            .normalize())
                    .filter(Files::isRegularFile)
                    .or(() -> Optional.ofNullable(near.get(nameOf(file)))
                            .filter(all -> all.size() == 1)
                            .map(all -> all.get(0)))
                    .ifPresent(found -> moves.put(file, found));
        }
        return moves;
    }

    private void look() {
        Project project = document.project();
        Catalog catalog = document.catalog();
        if (missing.isEmpty() && monitor.findings().anError().isEmpty()) {
            return;
        }
        disk.run(
                () -> project.reach(project.root()).stream()
                        .flatMap(sheet ->
                                Relocation.filesOf(project.patch(sheet), sheet, new Faces(catalog, project, sheet))
                                        .stream())
                        .distinct()
                        .filter(Files::notExists)
                        .toList(),
                found -> {
                    if (project.equals(document.project())
                            && (!found.equals(missing) || opening != document.openings())) {
                        if (opening == document.openings() && !found.containsAll(missing)) {
                            reload.run();
                        }
                        opening = document.openings();
                        missing = found;
                        offer();
                    }
                });
    }

    private void offer() {
        if (missing.isEmpty()) {
            timer.stop();
            notices.close(TOPIC);
        } else {
            timer.start();
            String more =
                    missing.size() == 1 ? " is" : " and " + Readout.count(missing.size() - 1L, "other file") + " are";
            String message = missing.get(0).getFileName() + more + " missing.";
            notices.show(TOPIC, message, new Notices.Offer("Locate…", this::ask));
        }
    }

    private static Map<String, List<Path>> byName(Path folder) {
        try (Stream<Path> files = Files.walk(folder, DEPTH)) {
            return files.filter(Files::isRegularFile).collect(Collectors.groupingBy(Locating::nameOf));
        } catch (IOException | UncheckedIOException unreadable) {
            return Map.of();
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
