package dev.rosin.addons.library;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.source.AddOnSource;
import dev.rosin.addons.source.Fetcher;
import dev.rosin.addons.source.Progress;
import dev.rosin.addons.source.Release;
import dev.rosin.addons.source.SourceFile;
import dev.rosin.addons.source.Sources;
import dev.rosin.io.Failure;
import dev.rosin.io.SharedFolder;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Requirements;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The add-ons that the user's sources offer, and the way to get them. Only {@link #download}, {@link #sound} and the
 * {@link Sources} ask a server anything. Any thread may call, but not an event thread. What cannot be done is a
 * {@link Failure}, and changes nothing.
 */
public final class Library {
    /**
     * What is installed of an add-on: its version, its file, and whether it came from the source that is asked about.
     */
    public record Holding(String version, Path file, boolean fromThere) {}

    private final Path home;
    private final AddOns addOns;
    private final Fetcher fetcher;
    private final Sources sources;
    private final Receipts receipts;
    private Offers offers = new Offers(List.of());

    public Library(Path home, AddOns addOns, Fetcher fetcher) {
        this.home = home;
        this.addOns = addOns;
        this.fetcher = fetcher;
        sources = new Sources(home, fetcher);
        receipts = new Receipts(home);
    }

    public Sources sources() {
        return sources;
    }

    /** As of the last indexes. */
    public synchronized Offers offers() {
        List<AddOnSource> now = sources.list();
        if (!now.equals(offers.sources())) {
            offers = new Offers(now);
        }
        return offers;
    }

    /** Tells, quickly, what is installed now of any offer. */
    public Function<Offer, Optional<Holding>> holdings() {
        List<AddOn> all = addOns.list();
        Map<String, Receipts.Receipt> known = receipts.among(all);
        return offer -> Optional.ofNullable(known.get(offer.name()))
                .map(receipt -> new Holding(
                        receipt.version(),
                        receipt.file(),
                        receipt.source().equals(offer.source().identity())))
                .or(() -> all.stream()
                        .filter(addOn -> addOn.name().equals(offer.name()))
                        .findFirst()
                        .map(addOn -> new Holding(addOn.version(), addOn.file(), false)));
    }

    /** The add-on that {@code NAME} or {@code NAME@VERSION} means. A name is its own, or one of its types. */
    public Offer find(String request, Optional<String> source) {
        String[] parts = request.strip().split("@", 2);
        Offer offer = planner().meant(parts[0], source.map(sources::find));
        return parts.length == 1 ? offer : offer.only(parts[1]);
    }

    /** The add-ons that a patch needs and the user lacks, or has in too old a version. */
    public List<Offer> neededBy(PatchFile patch) {
        try {
            return planner().providers(Requirements.all(patch, addOns.catalog()), Optional.empty());
        } catch (Failure e) {
            throw new Failure(
                    e.getMessage()
                            + suggestions(patch.patch()).stream()
                                    .map(address ->
                                            "\nThe patch suggests a source. If you trust it, run: rosin sources add "
                                                    + address)
                                    .collect(Collectors.joining()),
                    e);
        }
    }

    /** The sources that a patch suggests and the user has not added. */
    public List<String> suggestions(Patch patch) {
        Set<String> added = sources.list().stream()
                .map(source -> source.place().replaceFirst("/$", ""))
                .collect(Collectors.toSet());
        return Requirements.suggestedSources(patch).stream()
                .filter(address -> !added.contains(address.replaceFirst("/$", "")))
                .toList();
    }

    /** For each add-on that came from a source and is not disabled, the newer versions that are there. */
    public List<Offer> updates() {
        return updates(holdings());
    }

    /** The same for {@link #holdings} that are at hand, since finding them hashes each installed file. */
    public List<Offer> updates(Function<Offer, Optional<Holding>> held) {
        return offers().all()
                .flatMap(offer -> held
                        .apply(offer)
                        .filter(own -> own.fromThere() && !SharedFolder.isDisabled(own.file()))
                        .flatMap(own ->
                                offer.where(release -> Release.VERSIONS.compare(release.version(), own.version()) > 0))
                        .stream())
                .toList();
    }

    /**
     * The plan for the first of some {@link #updates} that fits, which leads it; or an empty one.
     *
     * @param unfit is left with why each that was passed over does not fit, by name
     */
    public List<Offer> nextUpdate(Predicate<Offer> among, Map<String, String> unfit) {
        unfit.clear();
        for (Offer offer : updates().stream().filter(among).toList()) {
            try {
                return plan(List.of(offer));
            } catch (Failure e) {
                unfit.put(offer.name(), offer + " does not fit. " + e.getMessage());
            }
        }
        return List.of();
    }

    /**
     * What to fetch for some offers: the newest version of each that fits, and all that it needs and the user lacks.
     */
    public List<Offer> plan(List<Offer> wanted) {
        return planner().plan(wanted);
    }

    /** Fetches and checks what was planned. The caller closes the result. */
    public Delivery download(List<Offer> plan, Progress progress) {
        Delivery delivery = new Delivery(plan, addOns, receipts, home.resolve("patches"));
        try {
            delivery.fetch(fetcher, progress);
            return delivery;
        } catch (RuntimeException e) {
            delivery.close();
            throw e;
        }
    }

    /** Fetches the sound of an offer's newest version to a file. */
    public void sound(Offer offer, Path target, Progress progress) {
        SourceFile sound = offer.newest().sound().orElseThrow(() -> new Failure(offer + " has no sound"));
        fetcher.fetch(
                offer.source().location(),
                sound,
                target,
                done -> progress.goesOn("the sound of " + offer.name(), done));
    }

    private InstallPlanner planner() {
        addOns.refresh();
        return new InstallPlanner(offers(), addOns, receipts.among(addOns.list()));
    }
}
