package dev.rosin.plugin;

import dev.rosin.editor.files.ProjectFiles;
import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import dev.rosin.io.InputFiles;
import dev.rosin.io.Installation;
import dev.rosin.io.PropertyFile;
import dev.rosin.io.TempFolder;
import dev.rosin.wiring.Gathering;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Copies the native plug-ins to where hosts look, and takes them away again. Each binary is stamped with the paths of
 * this Rosin's launcher and Java, so it finds them wherever it is moved.
 *
 * @param environment the user's, for the folders that hosts search
 */
public record PluginInstaller(Installation installation, Path home, Map<String, String> environment) {
    private static final List<String> PRODUCTS = List.of("Rosin", "RosinFX");
    private static final List<String> FORMATS = List.of("clap", "vst3", "lv2");

    /** In a binary this starts a blank of {@link #STAMP_BYTES}. The native Server.cpp reads it. */
    private static final String MARK = "ROSIN-INSTALLATION:";

    private static final int STAMP_BYTES = 4096;
    private static final int MOST_MEGABYTES = 64;
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** Installs all of them in one folder, or else each in the user's folder for its format. Returns their paths. */
    public List<Path> install(Optional<Path> folder) {
        Path built = built();
        if (!Files.isDirectory(built)) {
            throw new Failure("this Rosin was built without the plug-in for " + built.getFileName()
                    + ". Building it needs g++, make, patch and Debian's dpf-source 1.6; see docs/plugin.md.");
        }
        List<Path> bundles = bundles(folder);
        if (bundles.stream().anyMatch(bundle -> bundle.startsWith(built))) {
            throw new Failure(built + ": this is where Rosin keeps the plug-ins; choose another folder");
        }
        Map<String, String> known = new HashMap<>(PropertyFile.read(record()));
        for (Path bundle : bundles) {
            Path source = built.resolve(bundle.getFileName());
            Gathering.filesIn(source).forEach(file -> copy(file, bundle.resolve(source.relativize(file))));
        }
        folder.ifPresent(own -> {
            known.put(own.toAbsolutePath().normalize().toString(), "");
            ProjectFiles.makeFolder(record().resolveSibling(""));
            PropertyFile.write(record(), known);
        });
        return bundles;
    }

    /** Removes them from one folder, or else from everywhere that they were put. Returns what was there. */
    public List<Path> remove(Optional<Path> folder) {
        Map<String, String> known = new HashMap<>(PropertyFile.read(record()));
        Stream<Optional<Path>> others = folder.isPresent()
                ? Stream.empty()
                : known.keySet().stream().sorted().map(own -> Optional.of(Path.of(own)));
        List<Path> there = Stream.concat(Stream.of(folder), others)
                .flatMap(place -> bundles(place).stream())
                .distinct()
                .filter(bundle -> Files.exists(bundle) && !bundle.startsWith(built()))
                .toList();
        for (Path bundle : there) {
            TempFolder.discard(bundle);
            if (Files.exists(bundle)) {
                throw new Failure(bundle + ": cannot remove it. Is it yours, and has every host ended?");
            }
        }
        if (known.keySet()
                .removeIf(own -> bundles(Optional.of(Path.of(own))).stream().noneMatch(Files::exists))) {
            PropertyFile.write(record(), known);
        }
        return there;
    }

    private List<Path> bundles(Optional<Path> folder) {
        return PRODUCTS.stream()
                .flatMap(product -> FORMATS.stream()
                        .map(format ->
                                folder.orElseGet(() -> usersFolder(format)).resolve(product + "." + format)))
                .map(bundle -> bundle.toAbsolutePath().normalize())
                .toList();
    }

    /** As each format's specification has it. */
    private Path usersFolder(String format) {
        Path user = variable(WINDOWS ? "USERPROFILE" : "HOME").orElse(Path.of(System.getProperty("user.home")));
        if (!WINDOWS) {
            return user.resolve("." + format);
        }
        return format.equals("lv2")
                ? variable("APPDATA").orElse(user.resolve("AppData/Roaming")).resolve("LV2")
                : variable("LOCALAPPDATA")
                        .orElse(user.resolve("AppData/Local"))
                        .resolve("Programs/Common/" + format.toUpperCase(Locale.ROOT));
    }

    private Optional<Path> variable(String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    private Path built() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceFirst(" .*", "");
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        return installation
                .folder()
                .resolve("plugins/" + system + "-" + processor)
                .toAbsolutePath()
                .normalize();
    }

    /** Lists the folders that the user has named. */
    private Path record() {
        return home.resolve("plugin/folders.properties");
    }

    /** A host may have the old file loaded, so that is replaced and not written over. */
    private void copy(Path from, Path to) {
        byte[] bytes = InputFiles.bytes(from, MOST_MEGABYTES);
        int mark = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(MARK);
        if (mark >= 0) {
            Path launcher = installation.folder().resolve(WINDOWS ? "bin/rosin.cmd" : "bin/rosin");
            byte[] stamp = (MARK + launcher.toAbsolutePath().normalize() + "\0" + System.getProperty("java.home"))
                    .getBytes(StandardCharsets.UTF_8);
            if (stamp.length >= STAMP_BYTES) {
                throw new Failure(launcher + ": this path is too long for the plug-in to remember");
            }
            System.arraycopy(Arrays.copyOf(stamp, STAMP_BYTES), 0, bytes, mark, STAMP_BYTES);
        }
        ProjectFiles.makeFolder(to.resolveSibling(""));
        Draft.save(to, bytes);
    }
}
