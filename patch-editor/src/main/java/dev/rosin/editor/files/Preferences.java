package dev.rosin.editor.files;

import dev.rosin.editor.look.Choosers;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.PropertyFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the editor remembers between runs. Any thread may use it. */
public final class Preferences implements Choosers.Memory {
    private static final int MOST_RECENT = 10;
    private static final String RECENT = "recent";

    private final Path file;
    private final AtomicBoolean changed = new AtomicBoolean();
    private final Properties values = new Properties();

    /** Reads them. A file that is missing or damaged gives the defaults. */
    public Preferences(Places places) {
        file = places.home().resolve("editor.properties");
        try {
            values.load(new StringReader(InputFiles.text(file, 1)));
        } catch (Failure | IOException | IllegalArgumentException unusable) {
            values.clear();
        }
    }

    /** A value, without the spaces or quotes that a hand may have put around it. */
    public String text(String key, String otherwise) {
        return values.getProperty(key, otherwise).strip().replaceFirst("^\"(.*)\"$", "$1");
    }

    public boolean truth(String key, boolean otherwise) {
        return Boolean.parseBoolean(text(key, String.valueOf(otherwise)));
    }

    /** A whole number, which counts as unset unless it is within bounds. */
    public int number(String key, int least, int most, int otherwise) {
        String text = text(key, "");
        int number = text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : otherwise;
        return number >= least && number <= most ? number : otherwise;
    }

    public void put(String key, Object value) {
        if (!value.toString().equals(values.setProperty(key, value.toString()))) {
            changed.set(true);
        }
    }

    /** The files that were opened or saved, the last one first. */
    public List<Path> recent() {
        try {
            return text(RECENT, "").lines().map(Path::of).toList();
        } catch (InvalidPathException damaged) {
            return List.of();
        }
    }

    @Override
    public Optional<Path> folder(String title) {
        try {
            return Optional.of(text(folderKey(title), ""))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    @Override
    public void keepFolder(String title, Path folder) {
        put(folderKey(title), folder);
    }

    void remember(Path patch) {
        put(
                RECENT,
                Stream.concat(Stream.of(patch), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    /** Writes them, if any has changed since the last time. */
    void save() {
        if (changed.getAndSet(false)) {
            write(values, file);
        }
    }

    static void write(Properties values, Path file) {
        ProjectFiles.makeFolder(file.resolveSibling(""));
        PropertyFile.write(file, values);
    }

    private static String folderKey(String title) {
        return "folder." + title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
