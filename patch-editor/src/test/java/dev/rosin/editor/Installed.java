package dev.rosin.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.io.Installation;
import dev.rosin.io.TempFolder;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** An installation made of the tests' class path, since the real one is built after the editor; and a bundle for it. */
final class Installed {
    private static final Installation ROSIN = new Installation(new TempFolder().newFolder());

    private static boolean made;

    private Installed() {}

    static synchronized Installation rosin() throws IOException {
        if (!made) {
            made = true;

            List<Path> entries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of)
                    .toList();
            for (Path entry : entries) {
                String path = entry.toString().replace('\\', '/');
                String part = path.matches(".*/modules/(?!.*test-classes).*")
                        ? "modules"
                        : path.matches(".*/(org.osgi.(service.component-|util)|org.apache.felix.scr)[^/]*")
                                ? "osgi"
                                : "";
                if (!part.isEmpty()) {
                    copy(entry, ROSIN.folder().resolve(part).resolve(entries.indexOf(entry) + ".jar"));
                }
            }
            try (Stream<Path> files = Files.walk(Patches.FACTORY)) {
                for (Path file : files.toList()) {
                    Files.copy(file, ROSIN.folder().resolve("patches").resolve(Patches.FACTORY.relativize(file)));
                }
            }
            // A bundle's trial finds the installation by the place of the class Installation.
            copy(
                    entries.stream()
                            .filter(entry -> entry.toString().matches(".*(rosin-io[^/]*|io.target.classes)"))
                            .findFirst()
                            .orElseThrow(),
                    ROSIN.folder().resolve("lib/io.jar"));
            String classPath = entries.stream()
                    .map(entry -> " " + entry.toAbsolutePath().toUri())
                    .collect(Collectors.joining());
            write(ROSIN.folder().resolve("lib/rosin.jar"), Map.of("Class-Path", "io.jar" + classPath), Map.of());
        }
        return ROSIN;
    }

    /** Builds the bundle com.acme.gain. Its type acme.gain multiplies by a knob, and has whatever else is declared. */
    static Path bundle(Path folder, String version, String knob, String declared) throws IOException {
        Path work = Files.createDirectories(folder.resolve(version));
        Path source = Files.writeString(work.resolve("Gain.java"), """
                package acme;
                import dev.rosin.api.*;
                public class Gain implements ModuleType {
                    static final Input IN = Input.audio("in").help("In.");
                    static final Knob KNOB = Knob.number("%s", 0, 2, 1).help("Gain.");
                    static final Output OUT = Output.audio("out").help("Out.");
                    public Declaration declaration() {
                        return Declaration.of("acme.gain", Family.LEVEL, "A gain.").ports(IN, KNOB, OUT)%s;
                    }
                    public void build(Circuit c) { c.write(OUT, c.read(IN).times(c.read(KNOB))); }
                }""".formatted(knob, declared));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", work.toString(), source.toString()))
                .isZero();
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="acme.Gain">
                  <service><provide interface="dev.rosin.api.ModuleType"/></service>
                  <implementation class="acme.Gain"/>
                </scr:component>""";
        return write(
                work.resolve("gain.jar"),
                Map.of(
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "com.acme.gain",
                        "Bundle-Version",
                        version,
                        "Bundle-Vendor",
                        "<html><b>Acme",
                        "Import-Package",
                        "dev.rosin.api",
                        "Service-Component",
                        "OSGI-INF/gain.xml"),
                Map.of(
                        "acme/Gain.class",
                        Files.readAllBytes(work.resolve("acme/Gain.class")),
                        "OSGI-INF/gain.xml",
                        component.getBytes(StandardCharsets.UTF_8)));
    }

    /** Until they are packaged, the reactor's modules are folders. */
    private static void copy(Path entry, Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        if (Files.isDirectory(entry)) {
            Path manifest = entry.resolve(JarFile.MANIFEST_NAME);
            List<String> options = new ArrayList<>(List.of("--create", "--file", jar.toString()));
            options.addAll(Files.exists(manifest) ? List.of("--manifest", manifest.toString()) : List.of());
            options.addAll(List.of("-C", entry.toString(), "."));
            assertThat(java.util.spi.ToolProvider.findFirst("jar")
                            .orElseThrow()
                            .run(System.out, System.err, options.toArray(String[]::new)))
                    .isZero();
        } else {
            Files.copy(entry, jar);
        }
    }

    private static Path write(Path jar, Map<String, String> headers, Map<String, byte[]> files) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return jar;
    }
}
