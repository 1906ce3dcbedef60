package dev.rosin.editor.files;

import dev.rosin.wiring.Gathering;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where the editor finds and keeps things.
 *
 * @param factory the folder of the patches that come with Rosin, which is never written to
 * @param home the user's own folder
 */
public record Places(Path factory, Path home, Optional<Path> states) {
    public Places {
        factory = factory.toAbsolutePath().normalize();
        home = home.toAbsolutePath().normalize();
    }

    /** For an editor that stands alone. In a plug-in, {@code states} is where the instance's patch is unpacked. */
    public Places(Path factory, Path home) {
        this(factory, home, Optional.empty());
    }

    public Path userPatches() {
        return home.resolve("patches");
    }

    /** The path that a new patch has until it is saved. */
    public Path untitled() {
        return userPatches().resolve("Untitled.rosin");
    }

    public Path demoSong() {
        return factory.resolve("demo.mid");
    }

    public Path template(String name) {
        return factory.resolve("templates").resolve(name + ".rosin");
    }

    /** Where recordings go. */
    public Path takes() {
        return home.resolve("takes");
    }

    public boolean isFactory(Path file) {
        return file.startsWith(factory);
    }

    /** Whether a file is the factory's or a plug-in's. The user's own patch gets a copy of it. */
    boolean isLent(Path file) {
        return isFactory(file) || states.filter(file::startsWith).isPresent();
    }

    /** The files that must be copied together with one of a plug-in's, by their paths within their folder's parent. */
    Map<Path, Path> together(Path file) {
        return states.flatMap(folder -> Gathering.ownFolder(folder, file)).stream()
                .flatMap(own -> Gathering.filesIn(own).stream()
                        .map(each -> Map.entry(each, own.resolveSibling("").relativize(each))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
