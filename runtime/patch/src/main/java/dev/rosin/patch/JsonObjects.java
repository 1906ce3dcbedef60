package dev.rosin.patch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Edits a patch's objects, whose keys match in any letter case and keep their order. */
public final class JsonObjects {
    private JsonObjects() {}

    public static Optional<Value> get(Map<String, Value> fields, String key) {
        return spelling(fields, key).map(fields::get);
    }

    /** The object under a key. Anything else counts as an empty one. */
    public static Map<String, Value> object(Map<String, Value> fields, String key) {
        return get(fields, key).orElse(null) instanceof Value.Fields object ? object.fields() : Map.of();
    }

    /** The text under a key, or an empty one. */
    public static String text(Map<String, Value> fields, String key) {
        return get(fields, key).map(Value::asText).orElse("").strip();
    }

    public static boolean isTrue(Map<String, Value> fields, String key) {
        return text(fields, key).matches("(?i)true|yes|on|1");
    }

    /** The fields with an object under a key, or without the key if that is empty. */
    public static Map<String, Value> withObject(Map<String, Value> fields, String key, Map<String, Value> object) {
        return with(fields, key, object.isEmpty() ? null : new Value.Fields(object));
    }

    /** The same for a text. */
    public static Map<String, Value> withText(Map<String, Value> fields, String key, String text) {
        return with(fields, key, text.isBlank() ? null : new Value.Text(text.strip()));
    }

    /** The same for a truth, which is left out while it is false. */
    public static Map<String, Value> withTruth(Map<String, Value> fields, String key, boolean truth) {
        return with(fields, key, truth ? new Value.Literal("true") : null);
    }

    /** The fields with each key changed, or left out where there is none for it. */
    public static Map<String, Value> rekey(Map<String, Value> fields, Function<String, Optional<String>> change) {
        Map<String, Value> changed = new LinkedHashMap<>();
        fields.forEach((key, value) -> change.apply(key).ifPresent(name -> changed.put(name, value)));
        return changed;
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
