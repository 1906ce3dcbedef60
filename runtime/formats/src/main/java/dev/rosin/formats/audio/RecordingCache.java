package dev.rosin.formats.audio;

import dev.rosin.api.Recording;
import dev.rosin.io.Failure;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The recordings that patches name. An unchanged file gives the same object, until nothing else holds it and memory
 * runs short. Any thread but the audio thread may ask.
 */
public final class RecordingCache {
    /** A file that is saved by renaming has a new identity, even within one tick of the clock. */
    private record Version(@Nullable Object identity, long size, FileTime modified) {}

    private record Entry(Version version, SoftReference<Recording> recording) {}

    private final Map<Path, Entry> entries = new HashMap<>();

    /** A way to read files through this cache. {@code warnings} hears of a damaged file, each time that it is read. */
    public Function<Path, Recording> reader(Consumer<String> warnings) {
        return file -> read(file, warnings);
    }

    private synchronized Recording read(Path file, Consumer<String> warnings) {
        try {
            Path real = file.toRealPath();
            BasicFileAttributes now = Files.readAttributes(real, BasicFileAttributes.class);
            if (now.isOther()) {
                // Opening a pipe would wait for a writer.
                throw new Failure(file + ": this is a device or a pipe, not a file");
            }
            Version version = new Version(now.fileKey(), now.size(), now.lastModifiedTime());
            Entry entry = entries.get(real);
            Recording recording = entry != null && entry.version().equals(version)
                    ? entry.recording().get()
                    : null;
            if (recording == null) {
                recording = AudioFile.read(file, warnings);
                entries.values().removeIf(old -> old.recording().refersTo(null));
                entries.put(real, new Entry(version, new SoftReference<>(recording)));
            }
            return recording;
        } catch (IOException e) {
            throw Failure.cannot("read", file, e);
        }
    }
}
