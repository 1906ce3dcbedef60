package dev.rosin.wiring;

import dev.rosin.patch.Cable;
import dev.rosin.patch.JsonWriter;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Place;
import dev.rosin.patch.Problem;
import dev.rosin.patch.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keys that a patch does not know are kept, since a later Rosin may. These are the ones that plainly hold a setting or
 * a cable, and so would be ignored against their writer's wish.
 */
final class StrayKeys {
    private StrayKeys() {}

    /** A port beside a module's type, or ports under some other word than "set". */
    static List<Problem> ofModule(PatchFile file, PatchModule module, Set<String> ports) {
        Predicate<String> isPort = key -> ports.contains(key.strip().toLowerCase(Locale.ROOT));
        List<Problem> found = new ArrayList<>();
        module.others().forEach((key, value) -> {
            Place place = file.place("modules", module.id(), key);
            String start = "module '" + module.id() + "': \"" + key + "\" has no effect";
            if (value instanceof Value.Fields object) {
                // The editor keeps learnt controllers by port.
                if (!key.equalsIgnoreCase(PatchModule.MIDI)
                        && object.fields().keySet().stream().anyMatch(isPort)) {
                    found.add(place.problem(start + ". Settings go under \"set\"."));
                }
            } else if (isPort.test(key) && !key.matches("(?i)group|folded")) {
                found.add(place.problem(
                        start + " here. Write \"set\": {\"" + key + "\": " + JsonWriter.oneLine(value) + "}"));
            }
        });
        return found;
    }

    /** Cables under some other word than "cables", and a number on a cable that has no amount. */
    static List<Problem> ofCables(PatchFile file) {
        List<Problem> found = new ArrayList<>();
        file.patch().others().forEach((key, value) -> {
            if (value.asItems().stream()
                    .anyMatch(item -> item instanceof Value.Fields object
                            && object.fields().keySet().containsAll(List.of("from", "to")))) {
                found.add(file.place(key).problem("\"" + key + "\" has no effect. Cables go under \"cables\"."));
            }
        });
        List<Cable> cables = file.patch().cables();
        for (int i = 0; i < cables.size(); i++) {
            Cable cable = cables.get(i);
            for (String key : cable.others().keySet()) {
                if (key.strip().matches("(?i)gain|level|depth|volume|value|weight|semitones")) {
                    found.add(file.place("cables", i)
                            .problem("the cable to " + cable.to() + ": \"" + key
                                    + "\" has no effect. Did you mean \"amount\"?"));
                }
            }
        }
        return found;
    }
}
