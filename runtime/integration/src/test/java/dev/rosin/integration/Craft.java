package dev.rosin.integration;

import dev.rosin.api.ModuleType;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.osgi.framework.BundleActivator;

/** Compiles a third party's bundle from source, and writes it as a real jar. */
final class Craft {
    private static final String MODULE = """
            public final class %s implements ModuleType {
                enum Mode { PLAIN, ODD }
                static final Input IN = Input.audio("in");
                static final Knob GAIN = Knob.number("gain", 0, 4, 1);
                static final Option<Mode> MODE = Option.choice("mode", Mode.PLAIN);
                static final Output OUT = Output.audio("out");
                %s
                public Declaration declaration() {
                    return Declaration.of("%s", Family.EFFECT, "A test's own.").ports(IN, GAIN, MODE, OUT)%s;
                }
                public void build(Circuit c) { %s }
            }""";
    private static final String COMPONENT = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
              <implementation class="%1$s"/>
              <service><provide interface="dev.rosin.api.ModuleType"/></service>
            </scr:component>""";

    private final String name;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final List<String> components = new ArrayList<>();
    private final List<Path> classPath = new ArrayList<>(List.of(home(ModuleType.class), home(BundleActivator.class)));
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private UnaryOperator<byte[]> tampering = bytes -> bytes;

    /** The bundle's name is also its package. */
    Craft(String name, String version) {
        this.name = name;
        headers.putAll(Map.of(
                "Manifest-Version", "1.0",
                "Bundle-ManifestVersion", "2",
                "Bundle-SymbolicName", name,
                "Bundle-Version", version,
                "Bundle-Vendor", "Acme",
                "Import-Package", "dev.rosin.api;version=\"[1.0,2)\",org.osgi.framework"));
    }

    /** The bundle {@code com.acme.NAME} with the type {@code acme.NAME}, whose output is an expression. */
    static Craft giving(String name, String version, String expression) {
        return new Craft("com.acme." + name, version).type("acme." + name, "c.write(OUT, " + expression + ");");
    }

    /** A type with the ports in, gain, mode and out. */
    Craft type(String type, String build) {
        return type(type, "", "", build);
    }

    Craft type(String type, String members, String declaring, String build) {
        String simple = "Type" + components.size();
        return component(simple, MODULE.formatted(simple, members, type, declaring, build));
    }

    Craft component(String simple, String code) {
        components.add(name + "." + simple);
        return source(simple, code);
    }

    Craft source(String simple, String code) {
        sources.put(simple, "package " + name + "; import dev.rosin.api.*; import org.osgi.framework.*; " + code);
        return this;
    }

    Craft activator(String start) {
        return header("Bundle-Activator", name + ".Starter").source("Starter", """
                        public class Starter implements BundleActivator {
                            public void start(BundleContext context) throws Exception { %s }
                            public void stop(BundleContext context) {}
                        }""".formatted(start));
    }

    Craft header(String key, String value) {
        headers.put(key, value);
        return this;
    }

    Craft importing(String clause, Path... from) {
        classPath.addAll(List.of(from));
        return header("Import-Package", headers.get("Import-Package") + "," + clause);
    }

    Craft file(String path, byte[] content) {
        files.put(path, content);
        return this;
    }

    /** Marks its classes as compiled for a Java. */
    Craft forJava(int release) {
        tampering = bytes ->
                ByteBuffer.wrap(bytes).putShort(6, (short) (release + 44)).array();
        return this;
    }

    Path jar(Path folder) {
        try {
            Path classes = compile(Files.createTempDirectory(folder, "craft"));
            Manifest manifest = new Manifest();
            Attributes main = manifest.getMainAttributes();
            headers.forEach(main::putValue);
            if (!components.isEmpty()) {
                main.putValue("Service-Component", "OSGI-INF/*.xml");
            }
            Path jar = folder.resolve(name + "-" + headers.get("Bundle-Version") + ".jar");
            try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                    Stream<Path> files = Files.walk(classes)) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    out.putNextEntry(
                            new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
                    out.write(tampering.apply(Files.readAllBytes(file)));
                }
                for (Map.Entry<String, byte[]> file : this.files.entrySet()) {
                    out.putNextEntry(new JarEntry(file.getKey()));
                    out.write(file.getValue());
                }
                for (String component : components) {
                    out.putNextEntry(new JarEntry("OSGI-INF/" + component + ".xml"));
                    out.write(COMPONENT.formatted(component).getBytes(StandardCharsets.UTF_8));
                }
            }
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles files into a folder, with nothing on the class path but what is given. */
    static void javac(List<Path> files, List<Path> classPath, Path output) {
        String joined = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of(
                                "-proc:none", "-source", "17", "-target", "17", "-cp", joined, "-d", output.toString()),
                        files.stream().map(Path::toString))
                .toArray(String[]::new);
        if (ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments) != 0) {
            throw new AssertionError(said.toString(StandardCharsets.UTF_8));
        }
    }

    /** The jar or folder that a class was loaded from. */
    static Path home(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private Path compile(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            files.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
        }
        if (!files.isEmpty()) {
            javac(files, classPath, folder);
        }
        return folder;
    }
}
