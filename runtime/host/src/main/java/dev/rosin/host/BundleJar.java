package dev.rosin.host;

import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.io.InputFiles;
import dev.rosin.io.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A private copy of a third party's bundle, with what its manifest says. What was tried is thus what is loaded,
 * whatever happens to the original. Reading one runs none of its code.
 */
public record BundleJar(Path copy, String digest, String name, Version version, String vendor, boolean exports) {
    public static final String ENDING = ".jar";
    public static final int MOST_MEGABYTES = 128;

    private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]{0,199}");
    private static final Pattern OWN_PACKAGE = Pattern.compile("(^|,)\\s*dev\\.rosin\\.");

    /**
     * Copies a jar into an empty folder, and reads it.
     *
     * @param file what messages call it
     * @throws Failure if it is no bundle
     */
    public static BundleJar copy(Path original, String file, Path folder) {
        try {
            byte[] content = InputFiles.bytes(original, MOST_MEGABYTES);
            Path copy = folder.resolve("bundle" + ENDING);
            try {
                Files.write(copy, content);
            } catch (IOException e) {
                throw Failure.cannot("write", copy, e);
            }
            return read(file, copy, content);
        } catch (Failure e) {
            TempFolder.discard(folder);
            throw e;
        }
    }

    /** The name of its file in a user's folder, or in a pack. */
    public String fileName() {
        return FileNames.portable(name + ENDING);
    }

    public String refusal(String why) {
        return "the bundle " + this + " cannot be used: " + why;
    }

    /** Removes the copy. */
    public void discard() {
        TempFolder.discard(copy.resolveSibling(""));
    }

    @Override
    public String toString() {
        return name + " " + version;
    }

    private static BundleJar read(String file, Path copy, byte[] content) {
        Attributes headers = headers(file, copy, content);
        Function<String, String> header =
                key -> Objects.requireNonNullElse(headers.getValue(key), "").strip();
        String name = header.apply(Constants.BUNDLE_SYMBOLICNAME).replaceFirst("\\s*;.*", "");
        String exports = header.apply(Constants.EXPORT_PACKAGE).replaceAll("\"[^\"]*\"", "");
        if (name.isEmpty()) {
            throw new Failure(file + ": this jar is not a bundle: its manifest has no Bundle-SymbolicName");
        }
        if (!NAME.matcher(name).matches()) {
            throw new Failure(file + ": a bundle's symbolic name is made of letters, digits, dots, - and _");
        }
        if (name.startsWith("dev.rosin.") || OWN_PACKAGE.matcher(exports).find()) {
            throw new Failure(file + ": the bundle " + name + " takes a name or exports a package under dev.rosin,"
                    + " which is Rosin's own");
        }
        if (!header.apply(Constants.FRAGMENT_HOST).isEmpty()) {
            throw new Failure(file + ": the bundle " + name + " is a fragment, which would change another bundle");
        }
        try {
            Version version = Version.parseVersion(header.apply(Constants.BUNDLE_VERSION));
            return new BundleJar(
                    copy,
                    Digests.of(content),
                    name,
                    version,
                    header.apply(Constants.BUNDLE_VENDOR),
                    !exports.isEmpty());
        } catch (IllegalArgumentException e) {
            throw new Failure(file + ": the bundle " + name + " needs a Bundle-Version such as 1.2.0", e);
        }
    }

    private static Attributes headers(String file, Path copy, byte[] content) {
        if (content.length >= 2 && (content[0] != 'P' || content[1] != 'K')) {
            throw new Failure(file + ": this is not a bundle, nor any kind of jar");
        }
        try (JarFile jar = new JarFile(copy.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest == null ? new Attributes() : manifest.getMainAttributes();
        } catch (IOException | IllegalArgumentException e) {
            throw new Failure(file + ": this jar is damaged, or only a part of it was copied", e);
        }
    }
}
