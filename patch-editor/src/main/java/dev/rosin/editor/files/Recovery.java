package dev.rosin.editor.files;

import dev.rosin.editor.model.Project;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work, for after a crash. Each running editor holds a lock beside its copy, which the system
 * lets go of when the process dies: so a copy that can be locked was left behind. One thread uses it.
 */
final class Recovery {
    private static final String ENDING = ".unsaved";
    private static final int MOST_MEGABYTES = 64;

    /** Work that was left behind. {@code titled} says whether its root's path is one that the user chose. */
    record Remains(Path file, Project project, boolean titled) {}

    private final Path folder;
    private final Path own;
    private @Nullable FileChannel lock;

    Recovery(Places places) {
        folder = places.home().resolve("recovery");
        own = folder.resolve(UUID.randomUUID() + ENDING);
    }

    void keep(Project project, boolean titled) {
        if (lock == null) {
            ProjectFiles.makeFolder(folder);
            try {
                lock = openLock(own);
                lock.lock();
            } catch (IOException e) {
                throw Failure.cannot("lock", lockOf(own), e);
            }
        }
        Properties copy = new Properties();
        copy.setProperty("root", project.root().toString());
        copy.setProperty("titled", String.valueOf(titled));
        project.reach(project.root())
                .forEach(sheet -> copy.setProperty("patch " + sheet, PatchWriter.text(project.patch(sheet))));
        Preferences.write(copy, own);
    }

    /** Removes this editor's copy, once there is nothing unsaved. */
    void clear() {
        if (lock != null) {
            try {
                Files.deleteIfExists(own);
                lock.close();
            } catch (IOException e) {
                throw Failure.cannot("remove", own, e);
            }
            lock = null;
            discard(own);
        }
    }

    /** What editors that no longer run have left, the newest first. */
    List<Remains> find() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ENDING) && !file.equals(own))
                    .sorted(Comparator.comparing((Path file) -> InputFiles.stamp(file))
                            .reversed())
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    void discard(Path file) {
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(lockOf(file));
        } catch (IOException e) {
            throw Failure.cannot("remove", file, e);
        }
    }

    private static Optional<Remains> read(Path file) {
        try (FileChannel channel = openLock(file);
                FileLock free = channel.tryLock()) {
            if (free == null) {
                return Optional.empty();
            }
            Properties copy = new Properties();
            copy.load(new StringReader(InputFiles.text(file, MOST_MEGABYTES)));
            Map<Path, Patch> patches = new HashMap<>();
            for (String key : copy.stringPropertyNames()) {
                if (key.startsWith("patch ")) {
                    patches.put(
                            Path.of(key.substring("patch ".length())),
                            PatchFile.parse(file, copy.getProperty(key, "")).patch());
                }
            }
            Project project = new Project(Path.of(copy.getProperty("root", "")), patches);
            return Optional.of(new Remains(file, project, Boolean.parseBoolean(copy.getProperty("titled"))))
                    .filter(remains -> patches.containsKey(project.root()));
        } catch (IOException | OverlappingFileLockException | Failure | IllegalArgumentException inUseOrDamaged) {
            return Optional.empty();
        }
    }

    private static FileChannel openLock(Path copy) throws IOException {
        return FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static Path lockOf(Path copy) {
        return Path.of(copy + ".lock");
    }
}
