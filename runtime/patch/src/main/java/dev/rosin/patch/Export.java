package dev.rosin.patch;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A port that a patch offers when it is used as a module.
 *
 * @param details {@code default}, {@code min}, {@code max}, {@code unit} and {@code help}, where they differ from the
 *     first target's; its targets' {@code ranges}; and any key that this version does not know
 */
public record Export(String name, List<Jack> targets, Map<String, Value> details) {
    public static final String RANGES = "ranges";

    public Export {
        targets = List.copyOf(targets);
        details = new Value.Fields(details).fields();
    }

    public Optional<Value> detail(String key) {
        return JsonObjects.get(details, key);
    }

    /** The two ends between which it turns one of its targets, if that has a range of its own. */
    public Optional<Value> rangeOf(Jack target) {
        return JsonObjects.object(details, RANGES).entrySet().stream()
                .filter(range ->
                        Jack.parse(range.getKey()).filter(target::isSame).isPresent())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public Export withDetails(Map<String, Value> changed) {
        return new Export(name, targets, changed);
    }
}
