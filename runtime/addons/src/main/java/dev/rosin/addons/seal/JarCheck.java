package dev.rosin.addons.seal;

import dev.rosin.host.BundleManifest;
import dev.rosin.io.Failure;
import dev.rosin.io.PlainText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;

/**
 * What one jar's own bytes can do beyond describing modules. None of its code is run to find that.
 *
 * @param waysOut in words; none if it is sealed as far as it goes itself
 * @param imports the packages that it takes from other add-ons
 */
public record JarCheck(List<String> waysOut, List<String> imports, List<String> exports) {
    private static final String API = "dev.rosin.api";

    /** The packages that Java or the framework may supply, in place of a harmless class of the same name. */
    private static final Pattern PLATFORM =
            Pattern.compile("(javax?|jdk|sun|com\\.sun|org\\.osgi|org\\.apache\\.felix|dev\\.rosin\\.api)(\\..*)?");

    /** Each maker's Java has some more of its own. */
    private static final Set<String> IN_THIS_JAVA = ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream())
            .collect(Collectors.toSet());

    /** Each has code run, or classes loaded, that the check does not see. */
    private static final List<String> HEADERS = List.of(
            Constants.BUNDLE_ACTIVATOR,
            Constants.BUNDLE_CLASSPATH,
            Constants.BUNDLE_NATIVECODE,
            Constants.DYNAMICIMPORT_PACKAGE,
            Constants.REQUIRE_BUNDLE,
            Constants.FRAGMENT_HOST,
            "Multi-Release");

    private static final Pattern COMPONENTS = Pattern.compile("(\\s*+OSGI-INF/[\\p{L}\\w.$*-]+\\.xml\\s*+(,|$))*+");
    private static final Pattern COMPONENT = Pattern.compile("(?is).*OSGI-INF/.*\\.xml/?");
    private static final Pattern CLASS = Pattern.compile("(?s)(.*)\\.class/?");
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_WAYS = 100;

    public static JarCheck of(Path jar) {
        Set<String> found = new LinkedHashSet<>();
        Consumer<String> note = way -> {
            if (found.size() < MOST_WAYS) {
                found.add(PlainText.line(way));
            }
        };
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            BundleManifest manifest = BundleManifest.of(jar);
            List<String> imports = readManifest(manifest, note);
            readEntries(zip, Stream.concat(Stream.of(API), imports.stream()).collect(Collectors.toSet()), note);
            return new JarCheck(List.copyOf(found), imports, manifest.exports());
        } catch (IOException | IllegalArgumentException | Failure e) {
            return new JarCheck(
                    List.of(PlainText.line("it cannot be checked: " + e.getMessage())), List.of(), List.of());
        }
    }

    /** Whether a package is Rosin's own and no part of its API, so that any release may change it. */
    public static boolean isPrivate(String name) {
        return name.startsWith("dev.rosin.") && !name.equals(API);
    }

    private static boolean isPlatform(String name) {
        return PLATFORM.matcher(name).matches() || IN_THIS_JAVA.contains(name);
    }

    /** Returns the packages that it imports from other add-ons. */
    private static List<String> readManifest(BundleManifest manifest, Consumer<String> found) {
        HEADERS.stream()
                .filter(header -> !manifest.header(header).matches("\\.?"))
                .forEach(header -> found.accept("its manifest has " + header));
        if (!COMPONENTS.matcher(manifest.header("Service-Component")).matches()) {
            found.accept("its Service-Component names more than XML files in OSGI-INF");
        }
        manifest.exports().stream()
                .filter(JarCheck::isPlatform)
                .forEach(name -> found.accept("it exports the package " + name));
        List<String> imports = new ArrayList<>();
        for (String name : manifest.imports()) {
            if (isPrivate(name)) {
                found.accept("it imports Rosin's private package " + name);
            } else if (!isPlatform(name) && !name.contains("*")) {
                imports.add(name);
            } else if (!name.equals(API) && !name.startsWith("java.")) {
                found.accept("it imports the package " + name);
            }
        }
        return imports;
    }

    private static void readEntries(ZipFile zip, Set<String> imported, Consumer<String> found) throws IOException {
        Set<String> names = new HashSet<>();
        Set<String> own = new HashSet<>();
        List<? extends ZipEntry> entries = zip.stream().toList();
        for (ZipEntry entry : entries) {
            if (!names.add(entry.getName().replaceFirst("/$", ""))) {
                found.accept("it holds " + entry.getName() + " twice");
            }
            className(entry).ifPresent(own::add);
        }
        own.stream()
                .map(CodeCheck::packageOf)
                .filter(JarCheck::isPlatform)
                .forEach(name -> found.accept("it has classes in the package " + name));
        CodeCheck code = new CodeCheck(own, imported, found);
        int left = MOST_BYTES;
        for (ZipEntry entry : entries) {
            Optional<String> name = className(entry);
            if (name.isPresent() || COMPONENT.matcher(entry.getName()).matches()) {
                byte[] content = zip.getInputStream(entry).readNBytes(left + 1);
                left -= content.length;
                if (left < 0) {
                    throw new IOException("it has more than " + (MOST_BYTES >> 20) + " MB of code");
                }
                name.ifPresentOrElse(
                        type -> code.read(type, content),
                        () -> ComponentCheck.read(entry.getName(), content, own, found));
            }
        }
        code.finish();
    }

    /** A zip also gives out the content of {@code A.class/} for {@code A.class}. */
    private static Optional<String> className(ZipEntry entry) {
        return Optional.of(CLASS.matcher(entry.getName()))
                .filter(Matcher::matches)
                .map(name -> name.group(1))
                .filter(name -> !name.equals("module-info"));
    }
}
