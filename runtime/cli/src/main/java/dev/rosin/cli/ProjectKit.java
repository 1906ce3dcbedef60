package dev.rosin.cli;

import dev.rosin.io.Draft;
import dev.rosin.io.InputFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * The {@code kit} folder of a module's project. Its copy of the API goes into git, so that anyone can build the
 * project. Its test kit only points to an installed Rosin, so git ignores it.
 */
record ProjectKit(Path project, Path installed) {
    private static final String API = "rosin-api.jar";
    private static final String TEST_KIT = "rosin-testkit.jar";

    Path api() {
        return project.resolve("kit").resolve(API);
    }

    Path testKit() {
        return api().resolveSibling(TEST_KIT);
    }

    void copyApi() {
        Draft.save(api(), InputFiles.bytes(installed.resolve(API), 16));
    }

    void linkTestKit() {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes()
                .putValue(
                        "Class-Path",
                        installed.resolve(TEST_KIT).toAbsolutePath().toUri().toASCIIString());
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try {
            new JarOutputStream(jar, manifest).close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Draft.save(testKit(), jar.toByteArray());
    }
}
