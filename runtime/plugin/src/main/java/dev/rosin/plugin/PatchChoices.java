package dev.rosin.plugin;

import dev.rosin.addons.pack.Pack;
import dev.rosin.editor.files.ProjectFiles;
import dev.rosin.editor.model.Project;
import dev.rosin.io.Draft;
import dev.rosin.io.FileNames;
import dev.rosin.io.InputFiles;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import dev.rosin.io.TempFolder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The patches that a plug-in's window offers, and the folder that keeps those which would otherwise be lost. */
record PatchChoices(Installation installation, Path home) {
    /** How many replaced or unsaved patches are kept. */
    static final int MOST_KEPT = 100;

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm.ss", Locale.ROOT);

    /** A patch or a pack. */
    record Choice(String group, Path file) {
        String name() {
            return Project.stem(file);
        }
    }

    Path userPatches() {
        return home.resolve("patches");
    }

    /** The user's own and the factory's, each by name. */
    List<Choice> patches() {
        return Stream.concat(
                        filesIn(userPatches())
                                .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                                .map(file -> new Choice("Yours", file)),
                        installation.factoryPatches().values().stream().map(file -> new Choice("Factory", file)))
                .toList();
    }

    /** Those, and then what was kept, the newest first. */
    List<Choice> all() {
        return Stream.concat(patches().stream(), kept().map(file -> new Choice("Replaced or unsaved", file)))
                .toList();
    }

    /** Keeps a state, which is a pack, unless it is kept already. */
    void keep(String name, byte[] state) {
        if (kept().anyMatch(file -> file.toFile().length() == state.length
                && Arrays.equals(state, InputFiles.bytes(file, 1 + (state.length >> 20))))) {
            return;
        }
        String stem = FileNames.portable(name) + " "
                + LocalDateTime.now(ZoneId.systemDefault()).format(WHEN);
        ProjectFiles.makeFolder(keptFolder());
        // All of a host's instances may end at once, with patches of one name.
        synchronized (PatchChoices.class) {
            Path file = keptFolder().resolve(stem + Pack.ENDING);
            for (int copy = 2; Files.exists(file); copy++) {
                file = keptFolder().resolve(stem + " " + copy + Pack.ENDING);
            }
            Draft.save(file, state);
            kept().skip(MOST_KEPT).forEach(TempFolder::discard);
        }
    }

    private Path keptFolder() {
        return home.resolve("plugin/kept");
    }

    private Stream<Path> kept() {
        return filesIn(keptFolder())
                .sorted(Comparator.comparingLong((Path file) -> file.toFile().lastModified())
                        .reversed());
    }

    private static Stream<Path> filesIn(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles(File::isFile))
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                .filter(file -> SharedFolder.hasEnding(file, Installation.PATCH_ENDING)
                        || SharedFolder.hasEnding(file, Pack.ENDING));
    }
}
