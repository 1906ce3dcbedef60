package dev.rosin.addons.library;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.SourceFile;
import dev.rosin.addons.source.SourceFolder;
import dev.rosin.host.BundleJar;
import dev.rosin.host.BundleManifest;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.patch.About;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Requirements;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A file that is to be published.
 *
 * @param version empty for a patch that states none
 * @param needs see {@link Release#needs}
 * @param brought whether it is a bundle that came in a pack, and was not itself asked for
 */
public record Submission(
        Release.Kind kind,
        String name,
        String version,
        Path file,
        About about,
        Map<String, String> needs,
        Map<String, String> manifest,
        boolean brought) {
    /** Reads what a bundle says of itself. Its tags are its {@code Bundle-Category}. */
    public static Submission ofBundle(AddOn stated, boolean brought) {
        BundleManifest manifest = BundleManifest.of(stated.file());
        About about = new About(
                manifest.header(Constants.BUNDLE_DESCRIPTION),
                About.tags(new Value.Text(manifest.header(Constants.BUNDLE_CATEGORY))),
                stated.vendor(),
                manifest.header(Constants.BUNDLE_LICENSE).replaceAll(";\\s*\\w+=(\"[^\"]*\"|[^;,]*)|\"", ""));
        return new Submission(
                Release.Kind.BUNDLE,
                stated.name(),
                stated.version(),
                stated.file(),
                about,
                Map.of(),
                manifest.wiring(),
                brought);
    }

    /** {@code patch} is the one in the pack. */
    public static Submission ofPack(Release.Kind kind, String name, Path pack, PatchFile patch) {
        String version = JsonObjects.text(patch.patch().others(), "version");
        return new Submission(
                kind,
                name,
                version.isEmpty() ? "" : Release.version(version),
                pack,
                About.of(patch.patch()),
                Requirements.all(patch, new Catalog(List.of())),
                Map.of(),
                false);
    }

    /**
     * This with the version that it gets among what is published, or nothing if it is there already. A patch that
     * states no version gets the next minor one.
     */
    public Optional<Submission> among(List<Release> published) {
        List<Release> earlier = published.stream()
                .filter(release -> release.name().equalsIgnoreCase(name))
                .sorted(Release.NEWEST_FIRST)
                .toList();
        if (earlier.stream().anyMatch(release -> release.kind() != kind)) {
            throw new Failure(
                    "the name " + name + " is taken by a " + earlier.get(0).kind() + " in this source");
        }
        Optional<Release> rival = earlier.stream()
                .filter(release -> version.isEmpty() || release.version().equalsIgnoreCase(version))
                .findFirst();
        if (rival.isPresent() && (brought || rival.get().file().sha256().equals(SourceFile.hash(file)))) {
            return Optional.empty();
        }
        if (rival.isPresent() && !version.isEmpty()) {
            throw SourceFolder.changed(rival.get().toString());
        }
        String next = rival.map(last -> Version.parseVersion(last.version()))
                .map(last -> last.getMajor() + "." + (last.getMinor() + 1) + ".0")
                .orElse("1.0.0");
        return Optional.of(
                new Submission(kind, name, version.isEmpty() ? next : version, file, about, needs, manifest, brought));
    }

    /** The jars of some bundles and of all that they need: from those beside them, a source, or else the user's own. */
    public static List<Path> jarsFor(
            List<Submission> wanted, List<Submission> beside, SourceFolder source, AddOns own) {
        Map<BundleManifest, Path> files = new LinkedHashMap<>();
        Consumer<Submission> take = one -> {
            if (one.kind == Release.Kind.BUNDLE) {
                files.put(new BundleManifest(one.manifest), one.file);
            }
        };
        wanted.forEach(take);
        List<BundleManifest> roots = List.copyOf(files.keySet());
        beside.forEach(take);
        source.index().stream()
                .flatMap(index -> index.releases().stream())
                .filter(release -> release.kind() == Release.Kind.BUNDLE)
                .sorted(Release.NEWEST_FIRST)
                .forEach(release -> files.put(new BundleManifest(release.manifest()), source.file(release.file())));
        own.list().stream()
                .filter(addOn -> !addOn.isSubpatch() && addOn.state() == AddOn.State.ACTIVE)
                .forEach(addOn -> files.put(BundleManifest.of(addOn.file()), addOn.file()));
        return own.resolver().of(roots, List.of(), List.copyOf(files.keySet())).stream()
                .map(files::get)
                .toList();
    }

    /** Its entry in an index. {@code contents} is given the files that this names. */
    public Release release(
            Map<String, String> types, boolean sealed, Optional<Path> sound, Map<SourceFile, Path> contents) {
        String stem = "files/" + FileNames.portable(name + "-" + version);
        BiFunction<String, Path, SourceFile> list = (ending, content) -> {
            SourceFile listed = SourceFile.of(stem + ending, content);
            contents.put(listed, content);
            return listed;
        };
        About told = about.description().isEmpty() && types.size() == 1
                ? new About(types.values().iterator().next(), about.tags(), about.author(), about.license())
                : about;
        return new Release(
                kind,
                name,
                version,
                told,
                types,
                needs,
                manifest,
                sealed,
                list.apply(kind == Release.Kind.BUNDLE ? BundleJar.ENDING : Pack.ENDING, file),
                sound.map(wav -> list.apply(".wav", wav)));
    }
}
