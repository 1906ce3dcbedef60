package dev.rosin.editor.model;

import dev.rosin.patch.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Edits a patch's objects, whose keys match in any letter case and keep their order. */
public final class JsonObjects {
    private JsonObjects() {}

    public static Optional<Value> get(Map<String, Value> fields, String key) {
        return spelling(fields, key).map(fields::get);
    }

    /** The fields with a key set, or without it if there is no value. */
    public static Map<String, Value> with(Map<String, Value> fields, String key, @Nullable Value value) {
        Map<String, Value> changed = new LinkedHashMap<>(fields);
        changed.compute(spelling(fields, key).orElse(key), (name, old) -> value);
        return changed;
    }

    private static Optional<String> spelling(Map<String, Value> fields, String key) {
        return fields.keySet().stream()
                .filter(given -> given.strip().equalsIgnoreCase(key))
                .findFirst();
    }
}
