package dev.rosin.wiring;

import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A patch's "requires": the bundle and version that each type of a third party's came from. */
public final class Requirements {
    /** Where a type came from. Either part is empty if the patch does not say. */
    record Origin(String bundle, String version) {
        /** Whether this has a higher major or minor version, and so may use what the other lacks. */
        boolean isNewerThan(String other) {
            return Arrays.compare(numbers(version), numbers(other)) > 0;
        }

        private static int[] numbers(String version) {
            Matcher start = VERSION.matcher(version);
            return start.lookingAt()
                    ? new int[] {Integer.parseInt(start.group(1)), Integer.parseInt(start.group(2))}
                    : new int[0];
        }
    }

    private static final String KEY = "requires";
    private static final Pattern VERSION = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");

    private static final int MOST_SUGGESTIONS = 5;

    private Requirements() {}

    /**
     * The patch with a record for each such type that it uses, and for no other. A record changes only when a newer
     * bundle is at hand, so a missing type keeps its own. A "requires" of another shape is left alone.
     */
    public static Patch record(Patch patch, Catalog catalog) {
        if (JsonObjects.get(patch.others(), KEY)
                .filter(all -> !(all instanceof Value.Fields))
                .isPresent()) {
            return patch;
        }
        Map<String, Value> records = new TreeMap<>();
        for (PatchModule module : patch.modules()) {
            String type = module.source().toLowerCase(Locale.ROOT);
            if (!module.subpatch() && type.contains(".")) {
                Optional<Value> before = entry(patch, type);
                catalog.find(type)
                        .filter(listing -> !(listing.type() instanceof SavedPatch))
                        .filter(listing -> of(patch, type)
                                .map(origin -> !origin.bundle().equals(listing.bundle())
                                        || new Origin("", listing.version()).isNewerThan(origin.version()))
                                .orElse(true))
                        .map(listing -> entry(listing, before))
                        .or(() -> before)
                        .ifPresent(entry -> records.put(type, entry));
            }
        }
        Map<String, Value> others = new LinkedHashMap<>(patch.others());
        String key = others.keySet().stream()
                .filter(KEY::equalsIgnoreCase)
                .findFirst()
                .orElse(KEY);
        others.compute(key, (same, old) -> records.isEmpty() ? null : new Value.Fields(records));
        return others.equals(patch.others()) ? patch : patch.withOthers(others);
    }

    /** The third parties' types in a patch and its subpatches, each with the version that is recorded, or 0.0. */
    public static SortedMap<String, String> all(PatchFile top, Catalog catalog) {
        SubpatchFiles files = new SubpatchFiles(top);
        SortedMap<String, String> types = new TreeMap<>();
        Set<Path> seen = new HashSet<>();
        for (Deque<PatchFile> open = new ArrayDeque<>(List.of(top)); !open.isEmpty(); ) {
            PatchFile file = open.pop();
            for (PatchModule module : file.patch().modules()) {
                String type = module.source().toLowerCase(Locale.ROOT);
                Optional<Path> part = module.subpatch()
                        ? Optional.of(files.pathOf(file, module))
                        : catalog.find(type)
                                .map(listing -> listing.type() instanceof SavedPatch saved ? saved.file() : null);
                part.filter(path -> !files.isMissing(path) && seen.add(files.identityOf(path)))
                        .map(files::read)
                        .ifPresent(open::add);
                if (part.isEmpty() && type.contains(".")) {
                    int[] least = Origin.numbers(
                            of(file.patch(), type).map(Origin::version).orElse(""));
                    types.merge(
                            type,
                            least.length == 0 ? "0.0" : least[0] + "." + least[1],
                            (one, other) -> new Origin("", one).isNewerThan(other) ? one : other);
                }
            }
        }
        return types;
    }

    /** Those of {@link #all} that are missing, or here in an older version. */
    public static SortedMap<String, String> unmet(Map<String, String> types, Catalog catalog) {
        SortedMap<String, String> unmet = new TreeMap<>(types);
        unmet.entrySet()
                .removeIf(need -> catalog.find(need.getKey())
                        .filter(listing -> listing.version().isEmpty()
                                || !new Origin("", need.getValue()).isNewerThan(listing.version()))
                        .isPresent());
        return unmet;
    }

    /** The web addresses that a patch suggests as sources of what it needs. Only the user ever adds one. */
    public static List<String> suggestedSources(Patch patch) {
        return JsonObjects.get(patch.others(), "sources").stream()
                .flatMap(all -> all.asItems().stream())
                .map(address -> address.asText().strip())
                .filter(address -> address.matches("(?i)https?://[\\w.:/%@+=~-]{1,500}"))
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    static Optional<Origin> of(Patch patch, String type) {
        return entry(patch, type)
                .map(Requirements::fields)
                .map(fields -> new Origin(
                        JsonObjects.get(fields, "bundle").map(Value::asText).orElse(""),
                        JsonObjects.get(fields, "version").map(Value::asText).orElse("")));
    }

    private static Optional<Value> entry(Patch patch, String type) {
        return JsonObjects.get(patch.others(), KEY).flatMap(all -> JsonObjects.get(fields(all), type));
    }

    private static Value entry(Catalog.Listing listing, Optional<Value> before) {
        Map<String, Value> fields = new LinkedHashMap<>();
        fields.put("bundle", new Value.Text(listing.bundle()));
        fields.put("version", new Value.Text(listing.version()));
        before.map(Requirements::fields).orElse(Map.of()).forEach((key, value) -> {
            if (JsonObjects.get(fields, key.strip()).isEmpty()) {
                fields.put(key, value);
            }
        });
        return new Value.Fields(fields);
    }

    private static Map<String, Value> fields(Value value) {
        return value instanceof Value.Fields object ? object.fields() : Map.of();
    }
}
