package dev.rosin.testkit;

import dev.rosin.api.ModuleType;
import dev.rosin.io.Installation;
import dev.rosin.wiring.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the module types of the bundles that are on the class path, by their Declarative Services descriptions. */
public final class ClassPathTypes {
    private static final Pattern DESCRIPTION = Pattern.compile("OSGI-INF/[\\w.$-]+\\.xml");
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation\\s+class=\"([^\"]+)\"");
    private static final List<Catalog.Listing> FOUND = find();

    private ClassPathTypes() {}

    public static List<Catalog.Listing> listings() {
        return FOUND;
    }

    /** Lists a type that is in no bundle. */
    public static Catalog.Listing listing(ModuleType type) {
        return new Catalog.Listing(type, type.declaration(), "test", "0");
    }

    /** In an installed kit, Rosin's own bundles count as being on the class path. */
    private static ClassLoader loader() {
        ClassLoader own = ClassPathTypes.class.getClassLoader();
        Installation installation = Installation.current();
        try {
            URI self = ClassPathTypes.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            if (!Path.of(self).startsWith(installation.kit())) {
                return own;
            }
            List<URL> jars = new ArrayList<>();
            for (Path jar : installation.bundles()) {
                jars.add(jar.toUri().toURL());
            }
            return new URLClassLoader(jars.toArray(URL[]::new), own);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the test kit cannot tell where it is", e);
        }
    }

    private static List<Catalog.Listing> find() {
        ClassLoader loader = loader();
        List<Catalog.Listing> found = new ArrayList<>();
        for (URL url : loader.resources("META-INF/MANIFEST.MF").toList()) {
            try (InputStream in = url.openStream()) {
                Attributes headers = new Manifest(in).getMainAttributes();
                Matcher component = DESCRIPTION.matcher(String.valueOf(headers.getValue("Service-Component")));
                while (component.find()) {
                    Class<?> type = loader.loadClass(classOf(url, component.group()));
                    if (ModuleType.class.isAssignableFrom(type)) {
                        ModuleType module = type.asSubclass(ModuleType.class)
                                .getConstructor()
                                .newInstance();
                        String bundle = String.valueOf(headers.getValue("Bundle-SymbolicName"));
                        String version = String.valueOf(headers.getValue("Bundle-Version"));
                        found.add(new Catalog.Listing(module, module.declaration(), bundle, version));
                    }
                }
            } catch (IOException | ReflectiveOperationException e) {
                throw new IllegalStateException("the modules of " + url + " cannot be loaded", e);
            }
        }
        return List.copyOf(found);
    }

    /** A component may have another name than its class. */
    private static String classOf(URL manifest, String description) throws IOException {
        URI place = URI.create(manifest.toString().replace(JarFile.MANIFEST_NAME, description));
        try (InputStream in = place.toURL().openStream()) {
            Matcher named = IMPLEMENTATION.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            if (!named.find()) {
                throw new IOException(description + " names no class");
            }
            return named.group(1);
        }
    }
}
