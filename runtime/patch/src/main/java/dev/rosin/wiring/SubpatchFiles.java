package dev.rosin.wiring;

import dev.rosin.io.Failure;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of one patch's subpatches. Each is found and read once: asking again for each copy would be slow. */
final class SubpatchFiles {
    /** More than any ensemble has. The rest are read as they are bound, within the limits of a patch. */
    private static final int MOST_READ_AHEAD = 100;

    private final Map<Path, PatchFile> standIns;
    private final Map<Path, PatchFile> read = new HashMap<>();
    private final Map<List<Object>, Path> paths = new HashMap<>();
    private final Set<String> types = new HashSet<>();
    private final Map<Path, Path> identities = new HashMap<>();

    SubpatchFiles(PatchFile top) {
        standIns = top.parts();
    }

    /** Reads the files that a patch names, and theirs, which takes no module types. */
    void readAhead(PatchFile file) {
        for (PatchModule module : file.patch().modules()) {
            try {
                if (!module.subpatch()) {
                    types.add(module.source());
                } else if (read.size() < MOST_READ_AHEAD) {
                    Path path = pathOf(file, module);
                    if (!isKnown(path)) {
                        readAhead(read(path));
                    }
                }
            } catch (Failure namedWhenItIsBound) {
                return;
            }
        }
    }

    /** The types of the modules in what was read ahead. */
    Set<String> typesSeen() {
        return types;
    }

    Path pathOf(PatchFile file, PatchModule module) {
        return paths.computeIfAbsent(
                List.of(file.path(), module.source()), key -> Settings.path(file.folder(), module.source()));
    }

    boolean isMissing(Path path) {
        return !isKnown(path) && Files.notExists(path);
    }

    PatchFile read(Path path) {
        PatchFile standIn = standIn(path);
        return standIn != null ? standIn : read.computeIfAbsent(identityOf(path), known -> PatchFile.read(path));
    }

    Path identityOf(Path path) {
        return identities.computeIfAbsent(path, SubpatchFiles::identity);
    }

    static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notOnDisk) {
            return path.toAbsolutePath().normalize();
        }
    }

    private boolean isKnown(Path path) {
        return standIn(path) != null || read.containsKey(identityOf(path));
    }

    private @Nullable PatchFile standIn(Path path) {
        return standIns.isEmpty() ? null : standIns.get(path.toAbsolutePath().normalize());
    }
}
