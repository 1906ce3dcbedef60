package dev.rosin.wiring;

import dev.rosin.api.Circuit;
import dev.rosin.api.Control;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.io.Failure;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A subpatch that goes by a type's name. It is inlined like any other, so nothing ever builds it. */
public record SavedPatch(Path file, Declaration declaration) implements ModuleType {
    /**
     * Declares a patch's exported ports. Its "description" is the help, and its "family" the family.
     *
     * @throws Failure if the type or a port has a name that no module may have
     */
    public static SavedPatch of(String type, PatchFile file, Catalog catalog) {
        List<Port> ports =
                Exported.of(file, catalog).stream().map(SavedPatch::port).toList();
        boolean takesSound = ports.stream()
                .anyMatch(port -> port instanceof Input input && input.range().unit() == Unit.AUDIO);
        String named = text(file, "family").orElse("").strip().replaceAll("[- ]", "_");
        Family family = Stream.of(Family.values())
                .filter(one -> one.name().equalsIgnoreCase(named))
                .findFirst()
                .orElse(takesSound ? Family.EFFECT : Family.SOURCE);
        try {
            Declaration declaration = Declaration.of(
                            type, family, text(file, "description").orElse("A subpatch from your library."))
                    .ports(ports.toArray(Port[]::new));
            if (declaration.port("in").orElse(null) instanceof Input in
                    && declaration.port("out").orElse(null) instanceof Output out
                    && in.carriesNotes() == out.carriesNotes()) {
                declaration = declaration.bypass(in, out);
            }
            return new SavedPatch(file.path(), declaration);
        } catch (IllegalArgumentException e) {
            throw new Failure(file.path() + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void build(Circuit c) {
        throw new IllegalStateException("a subpatch is inlined, not built");
    }

    private static Optional<String> text(PatchFile file, String key) {
        return JsonObjects.get(file.patch().others(), key).map(Value::asText);
    }

    private static Port port(Exported exported) {
        String name = exported.name().toLowerCase(Locale.ROOT);
        if (exported.port() instanceof Control control) {
            Range range = control.range();
            double initial = (Double) exported.initial().orElse(range.initial());
            double min = Math.min(range.min(), initial);
            double max = Math.max(range.max(), initial);
            return control instanceof Knob
                    ? Knob.of(name, range.unit(), min, max, initial).help(exported.help())
                    : Input.of(name, range.unit(), min, max, initial).help(exported.help());
        }
        if (exported.port() instanceof Option<?> option) {
            return option(name, option, exported.initial().orElse(option.initial()))
                    .help(exported.help());
        }
        return Output.of(name, ((Output) exported.port()).unit()).help(exported.help());
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // A choice's value is a constant of its enum.
    private static Option<?> option(String name, Option<?> like, Object initial) {
        Range range = like.range();
        return switch (like.kind()) {
            case CHOICE -> Option.choice(name, (Enum) initial);
            case TOGGLE -> Option.toggle(name, (Boolean) initial);
            case COUNT ->
                like.choices().isEmpty()
                        ? Option.count(name, (int) range.min(), (int) range.max(), (Integer) initial)
                        : Option.oneOf(
                                name,
                                (Integer) initial,
                                like.choices().keySet().stream()
                                        .mapToInt(Integer::parseInt)
                                        .toArray());
            case NUMBER -> Option.number(name, range.unit(), range.min(), range.max());
            case NUMBERS ->
                Option.numbers(
                        name,
                        range.unit(),
                        range.min(),
                        range.max(),
                        ((List<Double>) initial)
                                .stream().mapToDouble(Double::doubleValue).toArray());
            case SELECTION -> Option.selection(name, (int) range.min(), (int) range.max());
            case TEXT -> Option.text(name);
            case FILE -> Option.file(name);
        };
    }
}
