package dev.rosin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rosin.io.Draft;
import dev.rosin.io.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** The Maven project that a new module starts from. Its files are this package's {@code starter/} resources. */
final class Starter {
    private static final Pattern TYPE = Pattern.compile("([a-z0-9][a-z0-9-]{0,63})\\.([a-z0-9][a-z0-9-]{0,63})");
    private static final Pattern BLANK = Pattern.compile("@([a-z]+)@");

    private final Map<String, String> words;
    private final Path kit;

    Starter(String type, Path kit) {
        Matcher parts = TYPE.matcher(type.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new Failure("'" + type + "' cannot name a type: write a vendor, a dot and a name, each of letters"
                    + " from a to z, digits and hyphens, as in acme.wave-folder");
        }
        String vendor = parts.group(1);
        String name = parts.group(2);
        String capitalized = Pattern.compile("(?:^|-+)(.?)")
                .matcher(name)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        words = Map.of(
                "vendor",
                vendor,
                "name",
                name,
                "package",
                "com." + identifier(vendor) + "." + identifier(name),
                // With its ending it cannot be the name of a class that it imports.
                "class",
                identifier(capitalized + "Module"));
        this.kit = kit;
    }

    Path source() {
        return java("main", "");
    }

    String jar() {
        return fill("target/@name@-1.0.0.jar");
    }

    /** Writes the project or, if that fails, leaves none of its files. */
    void write(Path folder) {
        requireEmpty(folder);
        Map<String, Path> files = Map.of(
                "pom.xml", Path.of("pom.xml"),
                "README.md", Path.of("README.md"),
                "gitignore", Path.of(".gitignore"),
                "try.rosin", Path.of("try.rosin"),
                "Module.java.txt", source(),
                "ModuleTest.java.txt", java("test", "Test"));
        Deque<Path> made = new ArrayDeque<>();
        try {
            files.forEach((template, file) -> write(template, folder.resolve(file), made));
            writeKit(new ProjectKit(folder, kit), made);
        } catch (Failure e) {
            made.forEach(path -> path.toFile().delete());
            throw e;
        }
    }

    private void write(String template, Path file, Deque<Path> made) {
        try (InputStream in = Objects.requireNonNull(Starter.class.getResourceAsStream("starter/" + template))) {
            makeFolder(file.toAbsolutePath().resolveSibling(""), made);
            Draft.save(file, fill(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
            made.push(file);
        } catch (IOException e) {
            throw Failure.cannot("write", file, e);
        }
    }

    private static void writeKit(ProjectKit kit, Deque<Path> made) {
        try {
            makeFolder(kit.api().toAbsolutePath().resolveSibling(""), made);
        } catch (IOException e) {
            throw Failure.cannot("write", kit.api(), e);
        }
        made.push(kit.api());
        kit.copyApi();
        kit.linkTestKit();
    }

    private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(folder.resolveSibling(""), made);
            made.push(Files.createDirectories(folder));
        }
    }

    /** A fresh repository counts as empty. */
    private static void requireEmpty(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            if (Files.isRegularFile(folder)
                    || files.anyMatch(file -> !file.endsWith(".git") && !file.endsWith(".DS_Store"))) {
                throw new Failure(folder + ": something is there already; choose a folder that is new or empty");
            }
        } catch (IOException e) {
            throw Failure.cannot("read", folder, e);
        }
    }

    private Path java(String part, String ending) {
        return Path.of("src", part, "java", fill("@package@").replace('.', '/'), fill("@class@") + ending + ".java");
    }

    private String fill(String template) {
        return BLANK.matcher(template)
                .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(words.get(blank.group(1)))));
    }

    private static String identifier(String word) {
        String joined = word.replace('-', '_');
        return SourceVersion.isName(joined) ? joined : "_" + joined;
    }
}
