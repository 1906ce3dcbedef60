package dev.rosin.addons.source;

import dev.rosin.io.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that a source offers.
 *
 * @param key the publisher's public key
 * @param serial greater with each publishing
 */
public record Index(String name, String key, long serial, List<Release> releases) {
    public static final String FILE = "index.json";
    public static final int MOST_MEGABYTES = 32;
    public static final int MOST_RELEASES = 50_000;

    /** Some text as a source's name, which is also a file's. */
    public static String nameFrom(String text) {
        String words =
                text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return words.isEmpty() ? "source" : words.substring(0, Math.min(words.length(), 40));
    }

    /** The versions of each add-on, the newest first. */
    public SortedMap<String, List<Release>> byName() {
        SortedMap<String, List<Release>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        releases.forEach(release ->
                all.computeIfAbsent(release.name(), any -> new ArrayList<>()).add(release));
        all.values().forEach(versions -> versions.sort(Release.NEWEST_FIRST));
        return all;
    }

    /** Throws a {@link Failure} unless this may take the place of the one that was seen before. */
    void requireFollows(Index last) {
        if (!key.equals(last.key)) {
            throw new Failure("its index is signed with another key, " + Signing.fingerprint(key) + " and not "
                    + Signing.fingerprint(last.key)
                    + ". If its publisher confirms the new one, remove the source and add it again");
        }
        if (!name.equals(last.name)) {
            throw new Failure("its index is that of another source, '" + name + "'");
        }
        if (serial < last.serial) {
            throw new Failure("its index is older than the last one seen, and may hide updates");
        }
        Map<String, String> hashes = new HashMap<>();
        last.releases.forEach(
                release -> hashes.put(release.toString(), release.file().sha256()));
        for (Release release : releases) {
            if (!release.file()
                    .sha256()
                    .equals(hashes.getOrDefault(
                            release.toString(), release.file().sha256()))) {
                throw new Failure("its index has changed " + release + ", and a published version never changes");
            }
        }
    }
}
