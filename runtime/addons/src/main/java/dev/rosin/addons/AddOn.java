package dev.rosin.addons;

import dev.rosin.addons.seal.Rights;
import dev.rosin.host.BundleJar;
import dev.rosin.io.Installation;
import dev.rosin.io.SharedFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that the user has added to Rosin: a third party's bundle, or a subpatch in the library. All of its text
 * comes from outside, so show it as plain text.
 *
 * @param name a bundle's symbolic name or a subpatch's type; for a file that is neither, the file's name
 * @param vendor empty if it states none, as is {@code version}
 * @param types the module types that it provides, as far as they are known
 * @param problems why it is not in use, or why its update is not
 */
public record AddOn(
        String name, String vendor, String version, List<String> types, State state, List<String> problems, Path file) {
    /** Whether its types can be used. */
    public enum State {
        ACTIVE,
        DISABLED,
        FAILED,
        /** Left out by {@code --safe}, or because a newer version of it is there too. */
        SKIPPED
    }

    /** What to tell anyone who is about to install a bundle that may not be sealed. */
    public static final String CAUTION = "A bundle is a program. Unless it is sealed it runs with your rights, and can"
            + " read, change and send your files, so install only what you trust.";

    public AddOn {
        types = List.copyOf(types);
        problems = List.copyOf(problems);
    }

    static AddOn of(BundleJar jar, List<String> types, State state, List<String> problems, Path file) {
        return new AddOn(jar.name(), jar.vendor(), jar.version().toString(), types, state, problems, file);
    }

    /** Whether it is a subpatch, which holds no code. */
    public boolean isSubpatch() {
        return SharedFolder.hasEnding(file, Installation.PATCH_ENDING);
    }

    /** Whether this is its own name, its file's or that of one of its types, in any letter case. */
    public boolean answersTo(String given) {
        return Stream.concat(Stream.of(name, file.getFileName().toString()), types.stream())
                .anyMatch(given.strip()::equalsIgnoreCase);
    }

    /** In a word or two, what it can do. Nothing for a file that is no bundle. */
    public String rightsAmong(Map<String, Rights> bundles) {
        return isSubpatch()
                ? "no code"
                : Optional.ofNullable(bundles.get(name))
                        .map(own -> Rights.label(own.isSealed()))
                        .orElse("");
    }

    @Override
    public String toString() {
        return (name + " " + version).strip();
    }
}
