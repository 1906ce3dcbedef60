package dev.rosin.editor.edit;

import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/** Carries the record of which bundle a type comes from, a patch's "requires", from one patch to another. */
public final class Origins {
    private static final String KEY = "requires";

    private Origins() {}

    /** A patch that also has another's records of the types that it uses. Its own come first. */
    public static Patch inherit(Patch patch, Patch from) {
        Map<String, Value> records = new LinkedHashMap<>(of(patch));
        of(from).forEach((type, origin) -> {
            if (JsonObjects.get(records, type).isEmpty()
                    && patch.modules().stream()
                            .anyMatch(module -> module.source().equalsIgnoreCase(type))) {
                records.put(type, origin);
            }
        });
        return records.equals(of(patch))
                ? patch
                : patch.withOthers(JsonObjects.with(patch.others(), KEY, new Value.Fields(records)));
    }

    private static Map<String, Value> of(Patch patch) {
        return JsonObjects.object(patch.others(), KEY);
    }
}
