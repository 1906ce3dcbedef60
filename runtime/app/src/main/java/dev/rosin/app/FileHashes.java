package dev.rosin.app;

import dev.rosin.addons.source.SourceFile;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The SHA-256 of files, each read once for as long as it does not change. One thread at a time uses it. */
final class FileHashes {
    private record Known(String stamp, String hash) {}

    private final Map<Path, Known> known = new HashMap<>();

    /** Notes what a file held when a state was saved, to be given for as long as the file is not there. */
    void expect(Path file, String hash) {
        known.putIfAbsent(file, new Known("", hash));
    }

    /** A file's hash, or else the last that it had, or else nothing. */
    String of(Path file) {
        String stamp = InputFiles.stamp(file);
        Known last = known.getOrDefault(file, new Known("", ""));
        if (last.stamp().equals(stamp) || !Files.isRegularFile(file)) {
            return last.hash();
        }
        try {
            String hash = SourceFile.hash(file);
            known.put(file, new Known(stamp, hash));
            return hash;
        } catch (Failure unreadable) {
            return last.hash();
        }
    }
}
