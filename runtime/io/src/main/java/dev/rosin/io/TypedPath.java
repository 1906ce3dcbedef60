package dev.rosin.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the file that a path means, whichever system it was typed on. */
public final class TypedPath {
    /** JSON takes the start of {@code \new} or {@code \tunings} for an escape. No path has those characters. */
    private static final Map<String, String> ESCAPES =
            Map.of("\b", "/b", "\f", "/f", "\n", "/n", "\r", "/r", "\t", "/t");

    private TypedPath() {}

    /** The path from a folder. If there is no such file, but just one whose name is spelt otherwise, it is that. */
    public static Path resolve(Path folder, String typed) {
        String text = typed.strip().replace('\\', '/');
        for (Map.Entry<String, String> escape : ESCAPES.entrySet()) {
            text = text.replace(escape.getKey(), escape.getValue());
        }
        try {
            Path path =
                    folder.resolve(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
            return Files.exists(path) ? path : respelt(path);
        } catch (InvalidPathException e) {
            throw new Failure("'" + typed + "' is not a path: " + e.getReason().toLowerCase(Locale.ROOT), e);
        }
    }

    /** Windows and macOS ignore letter case, and macOS also whether an accent is a character of its own. */
    private static Path respelt(Path path) {
        Path found =
                Objects.requireNonNullElse(path.getRoot(), path.getFileSystem().getPath(""));
        for (Path name : path) {
            Path next = found.resolve(name);
            if (!Files.exists(next)) {
                String wanted = composed(name.toString());
                List<String> alike = Stream.ofNullable(
                                found.toAbsolutePath().toFile().list())
                        .flatMap(Arrays::stream)
                        .filter(entry -> composed(entry).equalsIgnoreCase(wanted))
                        .toList();
                if (alike.size() != 1) {
                    return path;
                }
                next = found.resolve(alike.get(0));
            }
            found = next;
        }
        return found;
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
