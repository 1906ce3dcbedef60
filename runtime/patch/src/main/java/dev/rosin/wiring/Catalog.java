package dev.rosin.wiring;

import dev.rosin.api.Declaration;
import dev.rosin.api.ModuleType;
import dev.rosin.patch.Nearest;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The module types that are at hand at one moment. Immutable. */
public final class Catalog {
    /** A type, and the bundle that it comes from. */
    public record Listing(ModuleType type, Declaration declaration, String bundle, String version) {}

    private static final String INSTALL_HINT = " 'rosin install --for PATCH' looks for it in your sources.";

    private final SortedMap<String, Listing> listings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Function<String, Optional<String>> absence;

    /** Of two listings with one name, the first counts. */
    public Catalog(Collection<Listing> all) {
        this(all, type -> Optional.empty());
    }

    /** {@code absence} gives a sentence on why a type is not here, where that is known. */
    public Catalog(Collection<Listing> all, Function<String, Optional<String>> absence) {
        all.forEach(listing -> listings.putIfAbsent(listing.declaration().type(), listing));
        this.absence = absence;
    }

    public Optional<Listing> find(String type) {
        return Optional.ofNullable(listings.get(type));
    }

    /** All of them, by name. */
    public List<Listing> listings() {
        return List.copyOf(listings.values());
    }

    /** The types that some words find, best first: by name or alias, then by family or help. No words find all. */
    public List<Listing> search(String words) {
        String typed = words.strip().toLowerCase(Locale.ROOT).replace('-', ' ');
        IdentityHashMap<Listing, Integer> ranks = new IdentityHashMap<>();
        listings.values().forEach(listing -> ranks.put(listing, rank(listing.declaration(), typed)));
        return listings().stream()
                .filter(listing -> ranks.getOrDefault(listing, -1) >= 0)
                .sorted(Comparator.<Listing>comparingInt(ranks::get)
                        .thenComparing(listing -> listing.declaration().family()))
                .toList();
    }

    /** Says that there is no type of this name, and what to do about it. */
    public String lacks(String type) {
        return lacks(type, Optional.empty());
    }

    String lacks(String type, Optional<Requirements.Origin> origin) {
        return "there is no module type '" + type + "'."
                + absence.apply(type)
                        .or(() -> origin.map(
                                from -> "Install the bundle " + (from.bundle() + " " + from.version()).strip()
                                        + ", which provides it." + INSTALL_HINT))
                        .map(sentence -> " " + sentence)
                        .or(() -> listings().stream()
                                .filter(listing ->
                                        listing.declaration().aliases().contains(type.toLowerCase(Locale.ROOT)))
                                .map(listing -> "'" + listing.declaration().type() + "'")
                                .reduce((some, more) -> some + " or " + more)
                                .map(names -> " Did you mean " + names + "?"))
                        .orElseGet(() -> Nearest.hint(type, listings.keySet())
                                + (type.contains(".") ? INSTALL_HINT : " 'rosin modules' lists them."));
    }

    private static int rank(Declaration declaration, String typed) {
        String name = declaration.type().replace('-', ' ');
        List<String> aliases = declaration.aliases().stream()
                .map(word -> word.replace('-', ' '))
                .toList();
        String about = declaration.family().name().replace("_", " and ") + " "
                + declaration.help().replace('-', ' ');
        return List.of(
                        name.equals(typed),
                        name.startsWith(typed),
                        aliases.contains(typed),
                        aliases.stream().anyMatch(word -> word.startsWith(typed)),
                        name.contains(typed),
                        about.toLowerCase(Locale.ROOT).contains(typed))
                .indexOf(true);
    }
}
