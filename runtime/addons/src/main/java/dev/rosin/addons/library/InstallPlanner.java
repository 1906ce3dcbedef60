package dev.rosin.addons.library;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.source.AddOnSource;
import dev.rosin.addons.source.Release;
import dev.rosin.host.BundleManifest;
import dev.rosin.io.Failure;
import dev.rosin.wiring.Requirements;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what to fetch for a request. It reads no server and changes nothing. One thread uses it, once. */
final class InstallPlanner {
    private static final int MOST_TRIES = 100;

    private final Offers offers;
    private final AddOns addOns;
    private final Map<String, Receipts.Receipt> receipts;
    private final IdentityHashMap<Release, BundleManifest> manifests = new IdentityHashMap<>();
    private int tries;

    InstallPlanner(Offers offers, AddOns addOns, Map<String, Receipts.Receipt> receipts) {
        this.offers = offers;
        this.addOns = addOns;
        this.receipts = receipts;
    }

    /**
     * The one add-on that a name means. Where sources disagree, the one that it came from counts, or else the user
     * says.
     */
    Offer meant(String name, Optional<AddOnSource> from) {
        List<Offer> all = offers.called(name).stream()
                .filter(offer -> from.map(
                                source -> source.name().equals(offer.source().name()))
                        .orElse(true))
                .toList();
        if (all.isEmpty()) {
            throw from.map(source -> new Failure("the source " + source.name() + " does not offer " + name))
                    .orElseGet(() -> offers.lacks(name));
        }
        List<Offer> own = all.stream().filter(this::isOrigin).toList();
        List<Offer> meant = own.isEmpty() ? all : own;
        if (meant.size() > 1) {
            throw new Failure(name + " is offered more than once: "
                    + meant.stream().map(Offer::toString).collect(Collectors.joining(", "))
                    + ". Choose one by its name, with --from SOURCE");
        }
        return meant.get(0);
    }

    /** The add-ons that provide some types, in the versions that will do. */
    List<Offer> providers(Map<String, String> types, Optional<AddOnSource> preferred) {
        Map<String, Offer> found = new LinkedHashMap<>();
        Requirements.unmet(types, addOns.catalog()).forEach((type, least) -> {
            List<Offer> providing = offers.called(type);
            Offer offer = meant(
                    type,
                    preferred.filter(source -> providing.stream().noneMatch(this::isOrigin)
                            && providing.stream()
                                    .anyMatch(one -> one.source().name().equals(source.name()))));
            found.put(
                    offer.name(),
                    found.getOrDefault(offer.name(), offer)
                            .where(release ->
                                    release.answersTo(type) && Release.VERSIONS.compare(release.version(), least) >= 0)
                            .filter(any -> mayReplace(offer))
                            .orElseThrow(() -> new Failure(type + " is needed in version " + least + " or later, which "
                                    + (mayReplace(offer)
                                            ? "its source does not have"
                                            : "would replace what you have from elsewhere; uninstall that first"))));
        });
        return List.copyOf(found.values());
    }

    /**
     * The newest version of each that fits this Rosin, with all that it needs. What is installed already is left out.
     */
    List<Offer> plan(List<Offer> wanted) {
        wanted.forEach(this::requireFree);
        return choose(List.of(), wanted).stream()
                .filter(offer -> !isInstalled(offer))
                .toList();
    }

    private List<Offer> choose(List<Offer> chosen, List<Offer> open) {
        if (open.isEmpty()) {
            return withLibraries(chosen);
        }
        Offer next = open.get(0);
        List<Failure> refusals = new ArrayList<>();
        for (Release release : next.versions()) {
            try {
                List<Offer> more = Stream.concat(chosen.stream(), Stream.of(next.only(release.version())))
                        .toList();
                Set<String> settled = Stream.concat(more.stream(), open.stream())
                        .map(Offer::name)
                        .collect(Collectors.toSet());
                Stream<Offer> needed = providers(release.needs(), Optional.of(next.source())).stream()
                        .filter(offer -> !settled.contains(offer.name()));
                return choose(more, Stream.concat(open.stream().skip(1), needed).toList());
            } catch (Failure e) {
                refusals.add(e);
                if (++tries > MOST_TRIES) {
                    break;
                }
            }
        }
        throw refusals.get(0);
    }

    private List<Offer> withLibraries(List<Offer> chosen) {
        List<BundleManifest> wanted = chosen.stream()
                .map(Offer::newest)
                .filter(InstallPlanner::isBundle)
                .map(this::manifest)
                .toList();
        if (wanted.isEmpty()) {
            return chosen;
        }
        Set<String> near = chosen.stream().map(offer -> offer.source().name()).collect(Collectors.toSet());
        Map<BundleManifest, Offer> pool = new LinkedHashMap<>();
        offers.all()
                .filter(this::mayReplace)
                .sorted(Comparator.comparing(
                        offer -> !near.contains(offer.source().name())))
                .forEach(offer -> offer.versions().stream()
                        .filter(InstallPlanner::isBundle)
                        .forEach(release -> {
                            try {
                                pool.put(manifest(release), new Offer(offer.source(), List.of(release)));
                            } catch (Failure invalid) {
                                // It says so when it is asked for.
                            }
                        }));
        List<BundleManifest> all = addOns.resolver().of(wanted, addOns.manifests(), List.copyOf(pool.keySet()));
        return Stream.concat(
                        chosen.stream(),
                        all.stream()
                                .filter(one -> !wanted.contains(one))
                                .map(pool::get)
                                .filter(Objects::nonNull))
                .toList();
    }

    private BundleManifest manifest(Release release) {
        return manifests.computeIfAbsent(release, unread -> {
            BundleManifest manifest = new BundleManifest(release.manifest());
            if (!manifest.toString().equals(release.toString())) {
                throw new Failure("the index gives " + release + " the manifest of another bundle");
            }
            return manifest;
        });
    }

    /** A bundle from a file gives way when the user asks for it by name. Their own subpatch never does. */
    private void requireFree(Offer offer) {
        Receipts.Receipt receipt = receipts.get(offer.name());
        if (receipt != null && !isOrigin(offer)) {
            throw new Failure(offer.name() + " came from another source than "
                    + offer.source().name() + ", and updates only from there. To change that, uninstall it first");
        }
        if (receipt == null && installed(offer).anyMatch(AddOn::isSubpatch)) {
            throw new Failure(
                    "your library has a subpatch of its own called " + offer.name() + "; uninstall that first");
        }
    }

    private boolean mayReplace(Offer offer) {
        return isOrigin(offer) || installed(offer).findAny().isEmpty();
    }

    private boolean isOrigin(Offer offer) {
        Receipts.Receipt receipt = receipts.get(offer.name());
        return receipt != null && receipt.source().equals(offer.source().identity());
    }

    private boolean isInstalled(Offer offer) {
        return isOrigin(offer)
                && Objects.requireNonNull(receipts.get(offer.name()))
                        .version()
                        .equals(offer.newest().version())
                && installed(offer)
                        .allMatch(addOn -> addOn.state() == AddOn.State.ACTIVE || addOn.state() == AddOn.State.SKIPPED);
    }

    private Stream<AddOn> installed(Offer offer) {
        return addOns.list().stream().filter(addOn -> addOn.name().equalsIgnoreCase(offer.name()));
    }

    private static boolean isBundle(Release release) {
        return release.kind() == Release.Kind.BUNDLE;
    }
}
