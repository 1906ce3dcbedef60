package dev.rosin.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/**
 * Tells from their manifests which built-in bundles a patch needs. Each of their components is named for its type: as
 * {@code SallenKey} is by its class for {@code sallen-key}, or else in its annotation. A wrong guess only costs time.
 */
public final class ComponentNames {
    private ComponentNames() {}

    /** The jars that seem to provide some types, if all of those are found. */
    public static Optional<List<Path>> jarsFor(Set<String> types, List<Path> jars) {
        Set<String> lacking = types.stream().map(ComponentNames::bare).collect(Collectors.toCollection(HashSet::new));
        List<Path> needed = new ArrayList<>();
        for (Path jar : jars) {
            if (lacking.removeAll(namesIn(jar))) {
                needed.add(jar);
            }
        }
        return lacking.isEmpty() ? Optional.of(needed) : Optional.empty();
    }

    private static Set<String> namesIn(Path jar) {
        Set<String> names = new HashSet<>();
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new);
            for (String path : Objects.toString(manifest.getMainAttributes().getValue("Service-Component"), "")
                    .split(",", -1)) {
                String name = path.replace(".xml", "");
                names.add(bare(name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1)));
            }
        } catch (IOException toldWhenAllAreStarted) {
            names.clear();
        }
        return names;
    }

    private static String bare(String name) {
        return name.replace("-", "").toLowerCase(Locale.ROOT);
    }
}
