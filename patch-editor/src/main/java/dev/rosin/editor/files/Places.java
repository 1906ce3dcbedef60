package dev.rosin.editor.files;

import java.nio.file.Path;

/**
 * Where the editor finds and keeps things.
 *
 * @param factory the folder of the patches that come with Rosin, which is never written to
 * @param home the user's own folder
 */
public record Places(Path factory, Path home) {
    public Places {
        factory = factory.toAbsolutePath().normalize();
        home = home.toAbsolutePath().normalize();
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
}
