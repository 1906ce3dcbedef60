package dev.rosin.addons.library;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.SourceFile;
import dev.rosin.io.FileNames;
import dev.rosin.io.PropertyFile;
import dev.rosin.io.SharedFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Which source each add-on came from, in a file for each in {@code receipts/}. One counts while the installed file is
 * the one that came. What the user has put in its place is their own, and no source updates it.
 */
final class Receipts {
    /**
     * What was installed.
     *
     * @param source the source's {@link AddOnSource#identity}
     * @param file the jar, the library's subpatch, or a pack's patch
     */
    record Receipt(String name, String version, String source, Path file) {}

    private final Path home;
    private final SharedFolder folder;

    Receipts(Path home) {
        this.home = home.toAbsolutePath();
        folder = new SharedFolder(home.resolve("receipts"), ".properties");
    }

    /** Those that still count among the add-ons that there are, by name. */
    Map<String, Receipt> among(List<AddOn> addOns) {
        Map<String, Receipt> valid = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (SharedFolder.Item item : folder.items()) {
            Map<String, String> fields = PropertyFile.read(item.file());
            UnaryOperator<String> field = key -> fields.getOrDefault(key, "");
            String name = field.apply("name");
            (fields.containsKey("patch")
                            ? Stream.of(home.resolve(field.apply("patch"))).filter(Files::exists)
                            : addOns.stream()
                                    .filter(addOn -> addOn.name().equals(name))
                                    .map(AddOn::file)
                                    .filter(file -> Files.exists(file)
                                            && SourceFile.hash(file).equals(field.apply("sha256"))))
                    .forEach(file ->
                            valid.put(name, new Receipt(name, field.apply("version"), field.apply("source"), file)));
        }
        return valid;
    }

    void write(Offer offer, Path installed) {
        Release release = offer.newest();
        Map<String, String> fields = new HashMap<>(Map.of(
                "name",
                release.name(),
                "version",
                release.version(),
                "source",
                offer.source().identity()));
        if (release.kind() == Release.Kind.PACK) {
            fields.put("patch", home.relativize(installed.toAbsolutePath()).toString());
        } else {
            fields.put("sha256", SourceFile.hash(installed));
        }
        folder.change(() -> PropertyFile.write(
                folder.path().resolve(FileNames.portable(release.name() + folder.ending())), fields));
    }
}
