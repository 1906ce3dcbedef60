package dev.rosin.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Keeps all that names a module's port in step with it: cables, exports with their ranges, and presets. */
public final class References {
    private References() {}

    /** Passes each through a function. What names a port that gets no new name goes. */
    public static Patch update(Patch patch, Function<Jack, Optional<Jack>> change) {
        List<Cable> cables = patch.cables().stream()
                .flatMap(cable -> change
                        .apply(cable.from())
                        .flatMap(from -> change.apply(cable.to()).map(to -> cable.between(from, to)))
                        .stream())
                .toList();
        return Presets.rekey(inExports(patch.withCables(cables), change), byText(change));
    }

    /** The same for the exports alone. One that is left with no target goes, from the presets too. */
    public static Patch inExports(Patch patch, Function<Jack, Optional<Jack>> change) {
        List<Export> kept = new ArrayList<>();
        Set<String> gone = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Export export : patch.ports()) {
            List<Jack> targets = export.targets().stream()
                    .flatMap(jack -> change.apply(jack).stream())
                    .toList();
            Map<String, Value> ranges = JsonObjects.object(export.details(), Export.RANGES);
            if (targets.isEmpty()) {
                gone.add(export.name());
            } else {
                kept.add(new Export(
                        export.name(),
                        targets,
                        ranges.isEmpty()
                                ? export.details()
                                : JsonObjects.withObject(
                                        export.details(), Export.RANGES, JsonObjects.rekey(ranges, byText(change)))));
            }
        }
        return Presets.rekey(
                patch.withPorts(kept), key -> Optional.of(key).filter(name -> !gone.contains(name.strip())));
    }

    private static Function<String, Optional<String>> byText(Function<Jack, Optional<Jack>> change) {
        return key -> Jack.parse(key)
                .map(jack -> change.apply(jack).map(next -> next.equals(jack) ? key : next.toString()))
                .orElse(Optional.of(key));
    }
}
