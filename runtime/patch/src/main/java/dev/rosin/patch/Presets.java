package dev.rosin.patch;

import dev.rosin.io.Failure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A patch's named sets of values, each by macro or by {@code module.port}. */
public final class Presets {
    public static final String KEY = "presets";

    private Presets() {}

    public static List<String> names(Patch patch) {
        return List.copyOf(all(patch).keySet());
    }

    /** The name as the patch spells it. */
    public static Optional<String> find(Patch patch, String name) {
        return names(patch).stream()
                .filter(given -> Jack.name(given).equalsIgnoreCase(Jack.name(name)))
                .findFirst();
    }

    /**
     * A preset's values.
     *
     * @throws Failure if there is no such preset, or it holds no values
     */
    public static Map<String, Value> values(Patch patch, String name) {
        String known = find(patch, name)
                .orElseThrow(() -> new Failure("there is no preset '" + name + "'"
                        + (names(patch).isEmpty()
                                ? ": the patch has none"
                                : ". The patch has: " + String.join(", ", names(patch)))));
        if (!(all(patch).get(known) instanceof Value.Fields values)) {
            throw new Failure("preset '" + known + "' is written in braces: {...}");
        }
        return values.fields();
    }

    public static Patch put(Patch patch, String name, Map<String, Value> values) {
        return with(
                patch,
                JsonObjects.with(all(patch), find(patch, name).orElse(name).strip(), new Value.Fields(values)));
    }

    /** Gives a preset another name or, with none, removes it. */
    public static Patch rename(Patch patch, String old, Optional<String> name) {
        return with(patch, JsonObjects.rekey(all(patch), key -> key.equals(old) ? name : Optional.of(key)));
    }

    /** Changes the names of the values in every preset, and drops those that get none. */
    public static Patch rekey(Patch patch, Function<String, Optional<String>> change) {
        Map<String, Value> changed = new LinkedHashMap<>(all(patch));
        changed.replaceAll((name, preset) -> preset instanceof Value.Fields values
                ? new Value.Fields(JsonObjects.rekey(values.fields(), change))
                : preset);
        return changed.equals(all(patch)) ? patch : with(patch, changed);
    }

    private static Map<String, Value> all(Patch patch) {
        return JsonObjects.object(patch.others(), KEY);
    }

    private static Patch with(Patch patch, Map<String, Value> all) {
        return patch.withOthers(JsonObjects.withObject(patch.others(), KEY, all));
    }
}
