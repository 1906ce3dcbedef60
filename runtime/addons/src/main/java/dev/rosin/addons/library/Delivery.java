package dev.rosin.addons.library;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.pack.PackWriter;
import dev.rosin.addons.seal.JarCheck;
import dev.rosin.addons.seal.Rights;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.addons.source.Progress;
import dev.rosin.addons.source.Release;
import dev.rosin.host.BundleJar;
import dev.rosin.io.Failure;
import dev.rosin.io.FileNames;
import dev.rosin.io.PlainText;
import dev.rosin.io.TempFolder;
import dev.rosin.patch.PatchFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some add-ons that have been fetched and checked. None of their code has run yet. Closing it deletes the files. */
public final class Delivery implements AutoCloseable {
    /** {@code file} is where it now lies: a jar, the library's subpatch, or a pack's patch. */
    public record Installed(Offer offer, Rights rights, Path file) {}

    private final AddOns addOns;
    private final Receipts receipts;
    private final Path patches;
    private final TempFolder temp = new TempFolder();
    private final List<Offer> offers;
    private final Map<String, Path> files = new HashMap<>();
    private final Map<String, Rights> rights = new HashMap<>();

    Delivery(List<Offer> offers, AddOns addOns, Receipts receipts, Path patches) {
        this.offers = offers;
        this.addOns = addOns;
        this.receipts = receipts;
        this.patches = patches;
    }

    public List<Offer> offers() {
        return offers;
    }

    /** A sentence for each bundle that is not sealed, by its own bytes and those of all that it needs. */
    public List<String> unsealed() {
        return offers.stream()
                .filter(offer -> !rightsOf(offer).isSealed())
                .map(offer -> offer + " " + rightsOf(offer).inWords())
                .toList();
    }

    /**
     * Installs all of them or none.
     *
     * @param trusted whether the user has said yes to the {@link #unsealed} ones
     */
    public List<Installed> install(boolean trusted) {
        if (!trusted && !unsealed().isEmpty()) {
            throw new Failure(String.join("\n", unsealed()) + "\n" + AddOn.CAUTION + " If you do, add --trust");
        }
        Deque<Runnable> undo = new ArrayDeque<>();
        try {
            Map<String, Path> places = new HashMap<>();
            List<Offer> bundles = ofKind(Release.Kind.BUNDLE).toList();
            Runnable restore = restoring(bundles);
            addOns.install(bundles.stream()
                            .collect(Collectors.toMap(
                                    this::file,
                                    offer -> "the source " + offer.source().name())))
                    .forEach(addOn -> places.putIfAbsent(addOn.name(), addOn.file()));
            undo.push(restore);
            ofKind(Release.Kind.SUBPATCH).forEach(offer -> places.put(offer.name(), save(offer, undo)));
            ofKind(Release.Kind.PACK)
                    .forEach(offer ->
                            places.put(offer.name(), Pack.open(file(offer)).unpack(patches)));
            List<Installed> all = offers.stream()
                    .map(offer ->
                            new Installed(offer, rightsOf(offer), Objects.requireNonNull(places.get(offer.name()))))
                    .toList();
            all.forEach(one -> receipts.write(one.offer(), one.file()));
            return all;
        } catch (Failure e) {
            undo.forEach(Runnable::run);
            throw e;
        }
    }

    @Override
    public void close() {
        temp.close();
    }

    void fetch(Fetcher fetcher, Progress progress) {
        double total = 1.0
                + offers.stream()
                        .mapToLong(offer -> offer.newest().file().size())
                        .sum();
        long before = 0;
        for (Offer offer : offers) {
            Release release = offer.newest();
            boolean bundle = release.kind() == Release.Kind.BUNDLE;
            Path file = temp.newFolder()
                    .resolve(FileNames.portable(release.name() + (bundle ? BundleJar.ENDING : Pack.ENDING)));
            long start = before;
            try {
                if (bundle && release.file().size() > (long) BundleJar.MOST_MEGABYTES << 20) {
                    throw new Failure("it is larger than the limit of " + BundleJar.MOST_MEGABYTES + " MB");
                }
                fetcher.fetch(
                        offer.source().location(),
                        release.file(),
                        file,
                        done -> progress.goesOn(
                                release.toString(),
                                (start + done * release.file().size()) / total));
                check(release, file);
            } catch (Fetcher.Cancelled e) {
                throw e;
            } catch (Failure e) {
                String types = release.kind() == Release.Kind.BUNDLE
                                && !release.types().isEmpty()
                        ? " ("
                                + PlainText.line(
                                        String.join(", ", release.types().keySet())) + ")"
                        : "";
                throw new Failure(
                        offer + types + ": " + PlainText.line(String.valueOf(e.getMessage()))
                                + ". Nothing was installed",
                        e);
            }
            files.put(offer.name(), file);
            before += release.file().size();
        }
        rights.putAll(addOns.rights(ofKind(Release.Kind.BUNDLE).map(this::file).toList()));
    }

    private void check(Release release, Path file) {
        if (release.kind() != Release.Kind.BUNDLE) {
            Pack.open(file);
            return;
        }
        AddOn stated = addOns.inspect(file);
        if (!stated.toString().equals(release.toString())) {
            throw new Failure("the file holds another bundle, " + stated);
        }
        Rights own = new Rights(JarCheck.of(file).waysOut());
        if (release.sealed() && !own.isSealed()) {
            throw new Failure("the index claims that it is sealed, which is false: " + own.why());
        }
    }

    /** The bundles in a pack are not looked at: what it needs comes from the index, like all code. */
    private Path save(Offer offer, Deque<Runnable> undo) {
        boolean isNew = addOns.list().stream().noneMatch(addOn -> addOn.name().equals(offer.name()));
        Path folder = temp.newFolder();
        PatchFile patch = PatchFile.read(Pack.open(file(offer)).unpack(folder));
        for (PackWriter.Item item : addOns.pack(patch).items()) {
            // Saving copies what a subpatch names, and a later pack would then carry one of the user's files away.
            if (!item.isBundle()
                    && !item.source()
                            .toAbsolutePath()
                            .normalize()
                            .startsWith(folder.toAbsolutePath().normalize())) {
                throw new Failure(offer + ": it names " + item.source() + ", and that path leaves the source");
            }
        }
        AddOn saved = addOns.save(offer.name(), patch);
        if (isNew) {
            undo.push(() -> addOns.remove(saved.name()));
        }
        return saved.file();
    }

    /** What brings back the bundles that these are about to replace. */
    private Runnable restoring(List<Offer> bundles) {
        Set<String> names = bundles.stream().map(Offer::name).collect(Collectors.toSet());
        List<Path> old = new ArrayList<>();
        for (AddOn addOn : addOns.list()) {
            if (addOn.state() != AddOn.State.FAILED && names.remove(addOn.name())) {
                old.add(BundleJar.copy(addOn.file(), addOn.file().toString(), temp.newFolder())
                        .copy());
            }
        }
        return () -> {
            names.forEach(addOns::remove);
            addOns.install(old);
        };
    }

    private Stream<Offer> ofKind(Release.Kind kind) {
        return offers.stream().filter(offer -> offer.newest().kind() == kind);
    }

    private Rights rightsOf(Offer offer) {
        return offer.newest().kind() == Release.Kind.BUNDLE
                ? Objects.requireNonNull(rights.get(offer.name()))
                : Rights.SEALED;
    }

    private Path file(Offer offer) {
        return Objects.requireNonNull(files.get(offer.name()));
    }
}
