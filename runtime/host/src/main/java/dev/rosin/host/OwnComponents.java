package dev.rosin.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;

/**
 * Reads which components a built-in bundle declares. Each is a module type that depends on no service, and is named
 * for its type: as {@code SallenKey} is by its class for {@code sallen-key}, or else in its annotation. A wrong guess
 * at a name only costs time.
 */
public final class OwnComponents {
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation class=\"([^\"]+)\"");

    private OwnComponents() {}

    /** The jars that seem to provide some types, if all of those are found. */
    public static Optional<List<Path>> jarsFor(Set<String> types, List<Path> jars) {
        Set<String> lacking = bare(types);
        List<Path> needed = new ArrayList<>();
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                if (lacking.removeAll(
                        descriptionsIn(file).stream().map(OwnComponents::nameOf).toList())) {
                    needed.add(jar);
                }
            } catch (IOException toldWhenAllAreInstalled) {
                return Optional.empty();
            }
        }
        return lacking.isEmpty() ? Optional.of(needed) : Optional.empty();
    }

    /** Picks the descriptions of the components that seem to be some types. */
    static Predicate<String> of(Set<String> types) {
        Set<String> names = bare(types);
        return description -> names.contains(nameOf(description));
    }

    /** The classes of a jar's components, for those of their descriptions that are wanted. */
    static List<String> classesIn(Path jar, Predicate<String> wanted) throws IOException {
        List<String> classes = new ArrayList<>();
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            for (String description : descriptionsIn(file)) {
                if (wanted.test(description)) {
                    classes.add(classIn(file, description));
                }
            }
        }
        return classes;
    }

    private static String classIn(JarFile file, String description) throws IOException {
        ZipEntry entry = file.getEntry(description);
        try (InputStream in = entry == null ? InputStream.nullInputStream() : file.getInputStream(entry)) {
            Matcher named = IMPLEMENTATION.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            if (!named.find()) {
                throw new IOException(description + " names no class");
            }
            return named.group(1);
        }
    }

    private static List<String> descriptionsIn(JarFile file) throws IOException {
        Manifest manifest = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new);
        String header = manifest.getMainAttributes().getValue("Service-Component");
        return header == null ? List.of() : List.of(header.split(",", -1));
    }

    private static String nameOf(String description) {
        String name = description.replace(".xml", "");
        return bare(name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1));
    }

    private static Set<String> bare(Set<String> types) {
        Set<String> names = new HashSet<>();
        types.forEach(type -> names.add(bare(type)));
        return names;
    }

    private static String bare(String name) {
        return name.replace("-", "").toLowerCase(Locale.ROOT);
    }
}
