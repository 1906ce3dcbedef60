package dev.rosin.editor.edit;

import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Port;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.StickyNote;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.References;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Settings;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits of modules. */
public final class Modules {
    /** Modules snap to a grid of this pitch. */
    public static final int GRID = 10;

    private static final int HIGHEST_KEY = 127;
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]+");

    private Modules() {}

    public static double snap(double coordinate) {
        return Math.rint(coordinate / GRID) * GRID + 0.0;
    }

    /** A module of a type or subpatch, with an id that is free in a patch. */
    public static PatchModule create(Patch patch, String source, boolean subpatch, Point2D at) {
        String name = subpatch ? source.replaceAll(".*/|\\.[^.]*$", "") : source.substring(source.indexOf('.') + 1);
        String id = freeName(
                name.replaceAll("[^\\p{L}\\p{N}_-]+", "-"),
                taken -> patch.module(taken).isPresent());
        return new PatchModule(
                id, source, subpatch, List.of(snap(at.getX()), snap(at.getY())), Map.of(), false, false, Map.of());
    }

    /** A name as it is or, if that is taken, with the first number that makes it free. */
    public static String freeName(String wanted, Predicate<String> taken) {
        String stem = wanted.replaceFirst("-\\d+$", "");
        String name = wanted;
        for (int number = 2; name.isEmpty() || taken.test(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    public static Patch add(Patch patch, PatchModule module) {
        return patch.withModules(
                Stream.concat(patch.modules().stream(), Stream.of(module)).toList());
    }

    public static Patch change(Patch patch, Selection which, UnaryOperator<PatchModule> change) {
        return patch.withModules(patch.modules().stream()
                .map(module -> which.modules().contains(module.id()) ? change.apply(module) : module)
                .toList());
    }

    /** Sets a port, or with no value returns it to its default. */
    public static Patch set(Patch patch, Jack port, @Nullable Value value) {
        return change(
                patch,
                Selection.ofModule(port.module()),
                module -> module.withSettings(JsonObjects.with(module.settings(), port.port(), value)));
    }

    /**
     * Reads what was typed for a port. Nothing typed is no value.
     *
     * @throws Failure if the port cannot take it
     */
    public static @Nullable Value typed(Port port, String text) {
        if (text.isBlank()) {
            return null;
        }
        Value plain = new Value.Text(text.strip());
        Object read = Settings.read(port, plain, Path.of(""));
        if (port instanceof Knob knob && !knob.range().contains((Double) read)) {
            throw new Failure(text.strip() + " is outside the range, " + Readout.of(knob.range()));
        }
        if (read instanceof Number number) {
            return Readout.isTempo(text) ? plain : Value.of(number.doubleValue());
        }
        if (read instanceof OptionalDouble number) {
            return Value.of(number.orElseThrow());
        }
        if (read instanceof List<?> numbers) {
            return list(
                    (Option<?>) port, numbers.stream().map(Double.class::cast).toList(), text);
        }
        return read instanceof Boolean truth ? new Value.Literal(truth.toString()) : plain;
    }

    /** An option's list of numbers. They are spelt as notes if it takes those, and an earlier text of it had any. */
    public static Value list(Option<?> option, List<Double> numbers, String earlier) {
        boolean named = option.zeroKey().isPresent()
                && Stream.of(earlier.split("[\\s,;\"\\[\\]]+", -1))
                        .anyMatch(word -> Quantities.key(word).isPresent());
        return new Value.Items(numbers.stream()
                .map(number -> {
                    double key = number + option.zeroKey().orElse(0);
                    return named && key == Math.rint(key) && key >= 0 && key <= HIGHEST_KEY
                            ? new Value.Text(Quantities.name((int) key))
                            : Value.of(number);
                })
                .toList());
    }

    public static Patch move(Patch patch, Selection which, double dx, double dy) {
        List<StickyNote> notes = new ArrayList<>(StickyNote.in(patch));
        which.notes()
                .forEach(i -> notes.set(
                        i, notes.get(i).at(notes.get(i).x() + dx, notes.get(i).y() + dy)));
        return change(
                StickyNote.put(patch, notes),
                which,
                module -> module.withAt(
                        List.of(module.at().get(0) + dx, module.at().get(1) + dy)));
    }

    /** Bypasses modules or, if they all are, brings them back. */
    public static Patch toggleBypass(Patch patch, Selection which) {
        boolean all = patch.modules().stream()
                .filter(module -> which.has(module.id()))
                .allMatch(PatchModule::bypass);
        return change(patch, which, module -> module.withBypass(!all));
    }

    /** Removes what is selected, with the cables and exports of its modules. */
    public static Patch delete(Patch patch, Selection which) {
        Patch rest =
                which.cable().isPresent() ? Cables.remove(patch, which.cable().getAsInt()) : patch;
        List<StickyNote> notes = StickyNote.in(patch);
        return References.update(
                        StickyNote.put(
                                rest,
                                IntStream.range(0, notes.size())
                                        .filter(i -> !which.notes().contains(i))
                                        .mapToObj(notes::get)
                                        .toList()),
                        jack -> Optional.of(jack).filter(any -> !which.has(jack.module())))
                .withModules(rest.modules().stream()
                        .filter(module -> !which.has(module.id()))
                        .toList());
    }

    /**
     * Gives a module another id, in its cables, exports and presets too.
     *
     * @throws Failure if the id is taken or is not one
     */
    public static Patch rename(Patch patch, String old, String id) {
        requireName(id);
        if (!id.equalsIgnoreCase(old) && patch.module(id).isPresent()) {
            throw new Failure("there is already a module named " + id);
        }
        return References.update(
                change(patch, Selection.ofModule(old), module -> module.withId(id)),
                jack -> Optional.of(jack.module().equalsIgnoreCase(old) ? new Jack(id, jack.port()) : jack));
    }

    static void requireName(String name) {
        if (!ID.matcher(name).matches()) {
            throw new Failure("a name is made of letters, digits, - and _");
        }
    }
}
