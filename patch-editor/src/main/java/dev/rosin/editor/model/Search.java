package dev.rosin.editor.model;

import dev.rosin.api.Family;
import dev.rosin.patch.Nearest;
import dev.rosin.wiring.Catalog;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds module types by what is typed. */
public final class Search {
    private Search() {}

    /** The types that match, best first, and then those whose name is nearly that. With no query, all by family. */
    public static List<Catalog.Listing> types(Catalog catalog, String query) {
        String dashed = query.strip().replace(' ', '-');
        return Stream.concat(
                        catalog.search(query).stream(),
                        catalog.search("").stream()
                                .filter(listing -> Nearest.of(
                                                dashed,
                                                List.of(listing.declaration().type()))
                                        .isPresent()))
                .distinct()
                .toList();
    }

    /** Whether a text has each word of a query, in any letter case. */
    public static boolean matches(String query, String text) {
        return Stream.of(query.toLowerCase(Locale.ROOT).split("\\s+", -1))
                .allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /** A family's name in a list. */
    public static String title(Family family) {
        String words = family.name().replace("_", " and ");
        return words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
    }
}
