package dev.rosin.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A jar that holds nothing, and puts another on the class path. */
public final class ClassPathJar {
    private ClassPathJar() {}

    public static void write(Path file, Path other) {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes()
                .putValue("Class-Path", other.toAbsolutePath().toUri().toASCIIString());
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try {
            new JarOutputStream(jar, manifest).close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Draft.save(file, jar.toByteArray());
    }
}
