package dev.rosin.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A temporary folder of one process's own. It is removed on closing or, failing that, when the program ends. */
public final class TempFolder implements AutoCloseable {
    private final Path folder;
    private final Thread cleanup = new Thread(this::remove, "rosin-scratch");
    private final AtomicInteger parts = new AtomicInteger();

    public TempFolder() {
        try {
            folder = create();
        } catch (IOException e) {
            throw Failure.cannot("write in", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        Runtime.getRuntime().addShutdownHook(cleanup);
    }

    /** A new and empty folder inside this one. */
    public Path newFolder() {
        try {
            return Files.createDirectory(folder.resolve(String.valueOf(parts.incrementAndGet())));
        } catch (IOException e) {
            throw Failure.cannot("write in", folder, e);
        }
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanup);
        } catch (IllegalStateException exiting) {
            // The hook is running already, and has nothing left to do.
        }
    }

    /** Removes a file or a folder with all that is in it, as far as that is possible. */
    public static void discard(Path path) {
        try (Stream<Path> files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException gone) {
            // What is left is of no use to anyone, and in nobody's way.
        }
    }

    /** Java's own way first starts its cryptography, which is slow. Here too, a name that is taken is never used. */
    private static Path create() throws IOException {
        String name = "rosin-" + Long.toUnsignedString(new SplittableRandom().nextLong());
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), name);
        try {
            return Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException | UnsupportedOperationException takenOrNotPosix) {
            return Files.createTempDirectory("rosin-");
        }
    }

    private void remove() {
        discard(folder);
    }
}
