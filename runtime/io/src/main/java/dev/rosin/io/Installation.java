package dev.rosin.io;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The folder that Rosin was built or unpacked into. */
public record Installation(Path folder) {
    public static final String PATCH_ENDING = ".rosin";

    /** The one that this class was loaded from, unless the system property {@code rosin.install} names another. */
    public static Installation current() {
        String named = System.getProperty("rosin.install");
        if (named != null) {
            return new Installation(Path.of(named));
        }
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Installation(jar.resolveSibling("..").normalize());
        } catch (URISyntaxException e) {
            throw new Failure("Rosin cannot tell where it is installed; set the property rosin.install", e);
        }
    }

    /** The jars of Declarative Services, and then those of the built-in modules. */
    public List<Path> bundles() {
        return Stream.concat(services().stream(), modules().stream()).toList();
    }

    /** The jars of the built-in modules. */
    public List<Path> modules() {
        return list("modules", ".jar");
    }

    /** The jars of Declarative Services. */
    public List<Path> services() {
        return list("osgi", ".jar");
    }

    /** The archive of classes that the launcher prepares for a quicker start. It may not exist. */
    public Path parsedClasses() {
        return folder.toAbsolutePath()
                .resolve("lib/classes-" + Runtime.version().feature() + ".jsa");
    }

    /** The jar that starts Rosin, and names all the rest of its class path. */
    public Path program() {
        return folder.resolve("lib/rosin.jar");
    }

    /** The factory patches, by name. */
    public SortedMap<String, Path> factoryPatches() {
        return patchesIn("");
    }

    /** The patches that need a file of the user's, each under a name such as {@code templates/soundfont-song}. */
    public SortedMap<String, Path> templates() {
        return patchesIn("templates/");
    }

    /** What a module's author builds against. */
    public Path kit() {
        return folder.resolve("kit");
    }

    public Path demoSong() {
        return folder.resolve("patches/demo.mid");
    }

    private List<Path> list(String part, String ending) {
        try (Stream<Path> files = Files.list(folder.resolve(part))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Failure("Rosin's installation is not whole: " + folder.resolve(part) + " cannot be read", e);
        }
    }

    private SortedMap<String, Path> patchesIn(String subfolder) {
        SortedMap<String, Path> patches = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Path file : list("patches/" + subfolder, PATCH_ENDING)) {
            String name = file.getFileName().toString();
            patches.put(subfolder + name.substring(0, name.length() - PATCH_ENDING.length()), file);
        }
        return patches;
    }
}
