package dev.rosin.addons.library;

import dev.rosin.addons.source.AddOnSource;
import dev.rosin.addons.source.Release;
import dev.rosin.io.Failure;
import dev.rosin.patch.Nearest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** All that some sources offer, to search and to look up. Immutable, and it asks no server. */
public final class Offers {
    /** An offer, with the text that a search looks at, in lower case. */
    private record Listed(Offer offer, List<String> names, String about) {}

    private final List<AddOnSource> sources;
    private final List<Listed> listed;

    public Offers(List<AddOnSource> sources) {
        this.sources = sources;
        listed = sources.stream()
                .flatMap(source ->
                        source.index().byName().values().stream().map(versions -> new Offer(source, versions)))
                .sorted(Comparator.comparing(Offer::name, String.CASE_INSENSITIVE_ORDER))
                .map(Offers::list)
                .toList();
    }

    public List<AddOnSource> sources() {
        return sources;
    }

    /** Those that have each of some words, with the best names first. No words find all. */
    public List<Offer> search(String words) {
        String typed = words.strip().toLowerCase(Locale.ROOT);
        List<String> each = List.of(typed.split("\\s+", -1));
        return listed.stream()
                .filter(one -> each.stream().allMatch(one.about()::contains))
                .sorted(Comparator.comparing((Listed one) -> one.names().stream()
                                .noneMatch(name -> name.equals(typed) || name.endsWith("." + typed)))
                        .thenComparing(one -> one.names().stream().noneMatch(name -> name.contains(typed))))
                .map(Listed::offer)
                .toList();
    }

    /** Those of this name or, if there are none, the versions of any that provide a type of this name. */
    public List<Offer> called(String name) {
        List<Offer> named = all().filter(offer ->
                        offer.name().equalsIgnoreCase(name) && offer.newest().kind() != Release.Kind.PACK)
                .toList();
        return named.isEmpty()
                ? all().flatMap(offer -> offer.where(release -> release.answersTo(name)).stream())
                        .toList()
                : named;
    }

    Stream<Offer> all() {
        return listed.stream().map(Listed::offer);
    }

    /** Says that nothing has this name. */
    Failure lacks(String name) {
        if (sources.isEmpty()) {
            return new Failure("you have no source to get " + name + " from. Add one with 'rosin sources add URL'");
        }
        return new Failure("none of your sources offers " + name + "."
                + Nearest.of(
                                name,
                                listed.stream()
                                        .flatMap(one -> one.names().stream())
                                        .toList())
                        .map(near -> " Did you mean '" + near + "'?")
                        .orElse(" 'rosin search' lists what they do."));
    }

    private static Listed list(Offer offer) {
        Release newest = offer.newest();
        List<String> names = new ArrayList<>(newest.types().keySet());
        names.add(newest.name().toLowerCase(Locale.ROOT));
        List<String> texts = new ArrayList<>(names);
        texts.addAll(newest.types().values());
        texts.addAll(newest.about().tags());
        texts.add(newest.about().description());
        texts.add(newest.about().author());
        return new Listed(offer, names, String.join("\n", texts).toLowerCase(Locale.ROOT));
    }
}
