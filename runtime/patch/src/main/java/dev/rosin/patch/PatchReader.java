package dev.rosin.patch;

import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns JSON into a {@link Patch}, and reports every fault in its shape at once. */
final class PatchReader {
    private static final int MOST_MODULES = 20_000;
    private static final int MOST_CABLES = 100_000;
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]+");
    private static final List<String> PATCH_KEYS = List.of("format", "name", "modules", "cables", "ports");
    private static final List<String> MODULE_KEYS = List.of("type", "patch", "at", "set", "bypass", "per-voice");
    private static final List<String> CABLE_KEYS = List.of("from", "to", "amount", "scale");

    private final Path path;
    private final JsonReader json;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    PatchReader(Path path, JsonReader json) {
        this.path = path;
        this.json = json;
    }

    PatchFile read() {
        Entry root = new Entry(json.root(), "a patch");
        checkFormat(root);
        String name = root.take("name").map(Value::asText).orElse("");
        Value moduleList = root.take("modules").orElseThrow(() -> root.fault("", "a patch needs \"modules\""));
        Map<String, Value> moduleValues = new Entry(moduleList, "\"modules\"", "modules").rest;
        List<Value> cableValues = root.take("cables").map(Value::asItems).orElse(List.of());
        if (moduleValues.size() > MOST_MODULES || cableValues.size() > MOST_CABLES) {
            throw root.fault("", "a patch has at most " + MOST_MODULES + " modules and " + MOST_CABLES + " cables");
        }
        List<PatchModule> modules = new ArrayList<>();
        moduleValues.forEach((id, value) -> attempt(() -> modules.add(module(id, value))));
        List<Cable> cables = new ArrayList<>();
        IntStream.range(0, cableValues.size()).forEach(i -> attempt(() -> cables.add(cable(i, cableValues.get(i)))));
        List<Export> ports = new ArrayList<>();
        root.take("ports")
                .map(value -> new Entry(value, "\"ports\"", "ports").rest)
                .ifPresent(all -> all.forEach((port, value) -> attempt(() -> ports.add(export(port, value)))));
        if (!problems.isEmpty()) {
            throw new PatchException(problems);
        }
        Patch patch = new Patch(name, modules, cables, ports, root.others(PATCH_KEYS));
        return new PatchFile(path, patch, json.lines(), List.copyOf(warnings));
    }

    private void checkFormat(Entry root) {
        double format =
                root.take("format").map(value -> root.number("format", value)).orElse(1.0);
        if (format != Patch.FORMAT) {
            String cure = format > Patch.FORMAT ? "; it needs a newer Rosin" : "";
            throw root.fault(
                    "format",
                    "this patch is in format " + Quantities.plain(format) + ", and this Rosin reads format "
                            + Patch.FORMAT + cure);
        }
    }

    private PatchModule module(String id, Value value) {
        Entry entry = new Entry(value, "module '" + id + "'", "modules", id);
        if (!ID.matcher(id.strip()).matches()) {
            throw entry.fault("", "'" + id + "' cannot name a module: use letters, digits, - and _");
        }
        Optional<Value> type = entry.take("type");
        Optional<Value> file = entry.take("patch");
        if (type.isPresent() == file.isPresent()) {
            throw entry.fault("", entry.what + " needs either a \"type\" or a \"patch\"");
        }
        List<Double> at = entry.take("at").map(Value::asItems).orElse(List.of()).stream()
                .map(coordinate -> entry.number("at", coordinate))
                .toList();
        if (!at.isEmpty() && at.size() != 2) {
            throw entry.fault("at", entry.what + ": \"at\" takes two numbers, as in [40, 80]");
        }
        Map<String, Value> settings = entry.take("set")
                .map(set -> new Entry(set, "\"set\" of " + entry.what, "modules", id, "set").rest)
                .orElse(Map.of());
        return new PatchModule(
                Jack.name(id),
                type.or(() -> file).orElseThrow().asText().strip(),
                file.isPresent(),
                at,
                settings,
                entry.truth("bypass"),
                entry.truth("per-voice"),
                entry.others(MODULE_KEYS));
    }

    private Cable cable(int index, Value value) {
        Entry entry = new Entry(value, "a cable", "cables", index);
        Jack from = entry.jack("from", entry.need("from"));
        Jack to = entry.jack("to", entry.need("to"));

        String scale = entry.take("scale").map(given -> given.asText().strip()).orElse("linear");
        if (!scale.equalsIgnoreCase("linear") && !scale.equalsIgnoreCase("semitones")) {
            throw entry.fault("scale", "the cable to " + to + " has the scale '" + scale + "'; it takes semitones");
        }
        boolean semitones = scale.equalsIgnoreCase("semitones");
        double amount = entry.take("amount")
                .map(given -> entry.convert("amount", () -> Quantities.amount(given.asText(), semitones)))
                .orElse(1.0);
        return new Cable(from, to, amount, semitones, entry.others(CABLE_KEYS));
    }

    private Export export(String name, Value value) {
        Value full = value instanceof Value.Fields ? value : new Value.Fields(Map.of("to", value));
        Entry entry = new Entry(full, "port '" + name + "'", "ports", name);
        List<Value> targets =
                entry.take("from").orElseGet(() -> entry.need("to")).asItems();
        if (targets.isEmpty() || !ID.matcher(name.strip()).matches()) {
            throw entry.fault("", entry.what + " needs a target, and a name of letters, digits, - and _");
        }
        return new Export(
                Jack.name(name),
                targets.stream().map(target -> entry.jack("to", target)).toList(),
                entry.rest);
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (PatchException e) {
            problems.addAll(e.problems());
        }
    }

    /** A JSON object whose known keys are taken out one by one, in any letter case. */
    private final class Entry {
        private final String what;
        private final String pointer;
        private final Map<String, Value> rest;

        Entry(Value value, String what, Object... keys) {
            this.what = what;
            pointer = JsonReader.pointer(keys);
            if (!(value instanceof Value.Fields object)) {
                throw new PatchException(place("").problem(what + " is written in braces: {...}"));
            }
            rest = new LinkedHashMap<>(object.fields());
        }

        Optional<Value> take(String key) {
            return rest.keySet().stream()
                    .filter(given -> given.strip().equalsIgnoreCase(key))
                    .findFirst()
                    .map(rest::remove)
                    .filter(value -> !(value instanceof Value.Literal literal
                            && literal.text().equals("null")));
        }

        Value need(String key) {
            return take(key).orElseThrow(() -> fault("", what + " needs \"" + key + "\""));
        }

        /** What is left is kept, but a near miss of a known key is more likely a slip than news. */
        Map<String, Value> others(List<String> known) {
            for (String key : rest.keySet()) {
                Nearest.of(key, known)
                        .ifPresent(meant -> warnings.add(place(key)
                                .problem(what + ": \"" + key + "\" has no effect. Did you mean \"" + meant + "\"?")));
            }
            return rest;
        }

        double number(String key, Value value) {
            return convert(key, () -> Quantities.parse(value.asText(), Unit.NUMBER));
        }

        boolean truth(String key) {
            return take(key)
                    .map(value -> convert(key, () -> Quantities.truth(value.asText())))
                    .orElse(false);
        }

        Jack jack(String key, Value value) {
            return Jack.parse(value.asText())
                    .orElseThrow(() -> fault(key, what + ": '" + value.asText() + "' is not of the form module.port"));
        }

        private <T> T convert(String key, Supplier<T> conversion) {
            try {
                return conversion.get();
            } catch (Failure e) {
                throw fault(key, "\"" + key + "\" of " + what + ": " + e.getMessage());
            }
        }

        PatchException fault(String key, String message) {
            return new PatchException(place(key).problem(message));
        }

        private Place place(String key) {
            int own = json.lines().getOrDefault(pointer, 0);
            return new Place(path.toString(), json.lines().getOrDefault(pointer + JsonReader.pointer(key), own));
        }
    }
}
