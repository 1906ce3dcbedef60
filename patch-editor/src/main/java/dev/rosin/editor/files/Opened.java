package dev.rosin.editor.files;

import dev.rosin.addons.pack.Pack;
import dev.rosin.wiring.Catalog;
import java.nio.file.Path;
import java.util.Optional;

/** A patch that was read, and the pack that it came out of. */
public record Opened(ProjectFiles files, Optional<Pack> pack) {
    /** Reads a patch. A pack is first unpacked among the user's patches; its bundles stay in it. */
    public static Opened read(Path file, Places places, Catalog catalog) {
        Optional<Pack> pack = Optional.of(file).filter(Pack::is).map(Pack::open);
        return new Opened(
                ProjectFiles.read(
                        pack.map(zip -> zip.unpack(places.userPatches())).orElse(file), catalog),
                pack);
    }
}
