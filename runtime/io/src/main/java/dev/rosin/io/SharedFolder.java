package dev.rosin.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder of add-ons that several processes share. The files are the whole truth: one is installed by being there,
 * and disabled by a further ending. Readers need no lock, because each change is one rename.
 */
public record SharedFolder(Path path, String ending) {
    /** A file as it was at one moment. Once it changes, it is another item. */
    public record Item(Path file, FileTime modified, long size, String identity) {
        public boolean isDisabled() {
            return SharedFolder.isDisabled(file);
        }
    }

    private static final String DISABLED = ".disabled";

    /** A file's lock is held by a whole process, so its threads take turns here. */
    private static final Object TURN = new Object();

    public static boolean hasEnding(Path file, String ending) {
        return lowerName(file).endsWith(ending) || lowerName(file).endsWith(ending + DISABLED);
    }

    public static boolean isDisabled(Path file) {
        return lowerName(file).endsWith(DISABLED);
    }

    /** What is there now, by name. Hidden files are drafts, or a file system's own. */
    public List<Item> items() {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        List<Item> items = new ArrayList<>();
        for (Path file : files()) {
            if (hasEnding(file, ending) && !lowerName(file).startsWith(".")) {
                item(file).ifPresent(items::add);
            }
        }
        return items;
    }

    /** Makes changes while no other process does. */
    public void change(Runnable changes) {
        synchronized (TURN) {
            try {
                Files.createDirectories(path);
                try (FileChannel lock =
                        FileChannel.open(path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    lock.lock();
                    // Only the lock's holder writes here, so any draft is that of a process that was killed.
                    files().stream().filter(Draft::isDraft).forEach(TempFolder::discard);
                    changes.run();
                }
            } catch (IOException e) {
                throw Failure.cannot("write in", path, e);
            }
        }
    }

    public static void enable(Path file, boolean on) {
        String name = file.getFileName().toString();
        if (on != lowerName(file).endsWith(DISABLED)) {
            return;
        }
        Path renamed = file.resolveSibling(on ? name.substring(0, name.length() - DISABLED.length()) : name + DISABLED);
        if (on && Files.exists(renamed)) {
            throw new Failure(file + ": cannot enable it, because " + renamed.getFileName() + " is there too");
        }
        try {
            Files.move(file, renamed, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Failure.cannot("rename", file, e);
        }
    }

    public static void remove(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw Failure.cannot("remove", file, e);
        }
    }

    public static Path disabled(Path file) {
        return file.resolveSibling(file.getFileName() + DISABLED);
    }

    public List<Path> files() {
        try (Stream<Path> files = Files.list(path)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw Failure.cannot("read", path, e);
        } catch (UncheckedIOException e) {
            throw Failure.cannot("read", path, Objects.requireNonNull(e.getCause()));
        }
    }

    private static Optional<Item> item(Path file) {
        try {
            BasicFileAttributes is = Files.readAttributes(file, BasicFileAttributes.class);
            // Reading a pipe might never end.
            return is.isOther()
                    ? Optional.empty()
                    : Optional.of(new Item(file, is.lastModifiedTime(), is.size(), String.valueOf(is.fileKey())));
        } catch (NoSuchFileException removedMeanwhile) {
            return Optional.empty();
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }

    private static String lowerName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
