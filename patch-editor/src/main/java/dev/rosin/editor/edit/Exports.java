package dev.rosin.editor.edit;

import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Macro;
import dev.rosin.io.Failure;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.References;
import dev.rosin.patch.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Edits of the ports that a patch offers when it is used as a module. */
public final class Exports {
    private static final String DEFAULT = "default";

    private Exports() {}

    /** The name under which a jack is exported. */
    public static Optional<String> nameOf(Patch patch, Jack jack) {
        return patch.ports().stream()
                .filter(port -> port.targets().stream().anyMatch(target -> target.isSame(jack)))
                .map(Export::name)
                .findFirst();
    }

    /** Exports a jack under its port's name or, if that is taken, with its module's in front. */
    public static Patch add(Patch patch, Jack jack) {
        if (nameOf(patch, jack).isPresent()) {
            return patch;
        }
        Predicate<String> taken =
                name -> patch.ports().stream().anyMatch(port -> port.name().equalsIgnoreCase(name));
        String name =
                Modules.freeName(taken.test(jack.port()) ? jack.module() + "-" + jack.port() : jack.port(), taken);
        return patch.withPorts(
                Stream.concat(patch.ports().stream(), Stream.of(new Export(name, List.of(jack), Map.of())))
                        .toList());
    }

    /** Stops exporting some jacks. A port that is left with none goes. */
    public static Patch without(Patch patch, Predicate<Jack> unwanted) {
        return References.inExports(patch, jack -> Optional.of(jack).filter(unwanted.negate()));
    }

    /** Changes the port of a name. */
    public static Patch change(Patch patch, String name, UnaryOperator<Export> change) {
        return patch.withPorts(patch.ports().stream()
                .map(port -> port.name().equals(name) ? change.apply(port) : port)
                .toList());
    }

    /**
     * The same sound, with each port's {@code default} set on its targets instead. The knobs on the canvas then show
     * what is heard, and can be turned.
     */
    public static Patch withoutDefaults(Patch patch, Faces faces) {
        Patch plain = patch;
        for (Export export : patch.ports()) {
            Optional<Value> given = export.detail(DEFAULT);
            if (given.isPresent()
                    && export.targets().stream()
                            .allMatch(jack -> faces.port(patch, jack).isPresent())) {
                try {
                    plain = change(
                            set(plain, export, given.get(), faces),
                            export.name(),
                            port -> port.withDetails(JsonObjects.with(port.details(), DEFAULT, null)));
                } catch (Failure namedByTheCompiler) {
                    return plain;
                }
            }
        }
        return plain;
    }

    /**
     * Gives a port's targets a value.
     *
     * @throws Failure if it is a macro, and the value is no number
     */
    static Patch set(Patch patch, Export export, Value value, Faces faces) {
        Optional<Macro> macro = Macro.of(export, patch, faces);
        if (macro.isPresent()) {
            return MacroEdits.turn(
                    patch,
                    macro.get(),
                    Quantities.parse(value.asText(), macro.get().range().unit()));
        }
        Patch changed = patch;
        for (Jack target : export.targets()) {
            changed = Modules.set(changed, target, value);
        }
        return changed;
    }
}
