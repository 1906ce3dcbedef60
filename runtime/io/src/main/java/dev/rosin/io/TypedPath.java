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
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the file that a path means, whichever system it was typed on. */
public final class TypedPath {
    /** JSON takes the start of {@code \new} or {@code \tunings} for an escape. No path has those characters. */
    private static final Map<String, String> ESCAPES =
            Map.of("\b", "/b", "\f", "/f", "\n", "/n", "\r", "/r", "\t", "/t");

    /** A part or a sample in some installation of Rosin. */
    private static final Pattern FACTORY_FILE = Pattern.compile(".*/(patches/(?:parts|samples)/[^/]+)");

    private TypedPath() {}

    /**
     * The path from a folder. If there is no such file, but just one whose name is spelt otherwise, it is that. A
     * factory file that is gone, since Rosin was moved or upgraded, is the one in this installation.
     */
    public static Path resolve(Path folder, String typed) {
        String text = typed.strip().replace('\\', '/');
        for (Map.Entry<String, String> escape : ESCAPES.entrySet()) {
            text = text.replace(escape.getKey(), escape.getValue());
        }
        try {
            String whole = text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
            Path path = folder.resolve(whole.matches("(?s)(/|[A-Za-z]:).*") ? whole : FileNames.local(whole));
            if (Files.exists(path)) {
                return path;
            }
            // The system cannot step out of a folder that is not there yet, as an unsaved patch's may be.
            return respelt(path)
                    .or(() -> respelt(path.normalize()))
                    .or(() -> inThisInstallation(whole))
                    .orElse(path.normalize());
        } catch (InvalidPathException e) {
            throw new Failure("'" + typed + "' is not a path: " + e.getReason().toLowerCase(Locale.ROOT), e);
        }
    }

    /** Windows and macOS ignore letter case, and macOS also whether an accent is a character of its own. */
    private static Optional<Path> respelt(Path path) {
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
                    return Optional.empty();
                }
                next = found.resolve(alike.get(0));
            }
            found = next;
        }
        return Optional.of(found);
    }

    private static Optional<Path> inThisInstallation(String typed) {
        Matcher factory = FACTORY_FILE.matcher(typed);
        return factory.matches()
                ? Optional.of(Installation.current().folder().resolve(factory.group(1)))
                        .filter(Files::exists)
                : Optional.empty();
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
