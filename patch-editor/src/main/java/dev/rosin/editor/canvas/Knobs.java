package dev.rosin.editor.canvas;

import dev.rosin.api.Control;
import dev.rosin.api.Option;
import dev.rosin.api.Port;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.edit.MacroEdits;
import dev.rosin.editor.edit.MidiMap;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Macro;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.JPopupMenu;

/** What can be done to a port of the shown patch, on the canvas and in the inspector alike. */
public record Knobs(Document document, Monitor monitor) {
    /** Sets a number. All turns with one {@code gesture} are one step. */
    public void turn(Jack port, double value, Object gesture) {
        document.edit("Turn " + port, gesture, patch -> Modules.set(patch, port, Value.of(value)));
    }

    /**
     * Sets what was typed.
     *
     * @throws Failure if the port cannot take it
     */
    public void type(Jack name, Port port, String text) {
        Value value = Modules.typed(port, text);
        document.edit("Set " + name, patch -> {
            Patch set = Modules.set(patch, name, value);
            // An option may give the module more ports.
            return port instanceof Option ? Placing.tidy(set, document.faces()) : set;
        });
    }

    public void reset(Jack port) {
        document.edit("Reset " + port, patch -> Modules.set(patch, port, null));
    }

    /** Sets an option to one of its choices. */
    public void choose(JPopupMenu menu, Jack name, Option<?> option) {
        option.choices().keySet().forEach(choice -> menu.add(Widgets.item(choice, () -> type(name, option, choice))));
    }

    /**
     * Makes a macro of a knob, or has one that exists turn it too. In a subpatch it is first exported all the way out.
     */
    public void toMacro(Jack knob, Optional<Macro> existing) {
        Project project = document.project();
        List<Path> sheets = new ArrayList<>(List.of(project.root()));
        for (String id : document.trail()) {
            Path outer = sheets.get(sheets.size() - 1);
            sheets.add(project.part(outer, project.patch(outer).module(id).orElseThrow())
                    .orElseThrow());
        }
        Jack jack = knob;
        for (int depth = document.trail().size(); depth > 0; depth--) {
            Patch inner = Exports.add(project.patch(sheets.get(depth)), jack);
            project = project.with(sheets.get(depth), inner);
            jack = new Jack(
                    document.trail().get(depth - 1), Exports.nameOf(inner, jack).orElseThrow());
        }
        Patch root = project.patch(project.root());
        Faces faces = new Faces(document.catalog(), project, project.root());
        Patch changed = existing.isPresent()
                ? MacroEdits.link(root, existing.get(), jack, faces)
                : MacroEdits.make(
                        root, jack, faces.port(root, jack).orElseThrow().range());
        document.replace(
                existing.map(macro -> "Add to " + macro.name()).orElse("Make Macro"),
                project.with(project.root(), changed),
                Map.of());
    }

    /**
     * Sets a cable's amount from what was typed. With "st" after it, the cable transposes.
     *
     * @throws Failure if it is no number
     */
    public void typeAmount(int index, String text) {
        String typed = text.strip().replaceFirst("^[×x*]", "");
        boolean multiplies = !typed.equals(text.strip()) || typed.matches("(?i).*\\d *(k?hz|m?s)");
        boolean semitones = typed.matches("(?i).*(st|semitones|cents|ct)")
                || (!multiplies && document.patch().cables().get(index).semitones());
        double amount = Quantities.amount(typed, semitones);
        document.edit("Set Amount", patch -> Cables.scale(patch, index, amount, semitones));
    }

    /**
     * Renames a module. It keeps its state, so its sound goes on.
     *
     * @throws Failure if the name is taken or is not one
     */
    public void rename(String old, String typed) {
        String id = typed.strip().replace(' ', '-');
        if (!id.equals(old)) {
            document.replace(
                    "Rename " + old,
                    document.project().with(document.sheet(), Modules.rename(document.patch(), old, id)),
                    Map.of(old, id));
            document.select(Selection.ofModule(id));
        }
    }

    /** Adds a port's commands to a menu. */
    public void fill(JPopupMenu menu, PatchModule module, FacePort port) {
        Jack name = new Jack(module.id(), port.name());
        if (!port.isOutput()) {
            menu.add(Widgets.item("Reset", () -> reset(name)));
        }
        if (port.port() instanceof Control && !port.stray() && !port.port().carriesNotes()) {
            menu.add(Widgets.item("Make Macro", () -> toMacro(name, Optional.empty())));
            menu.add(Widgets.submenu(
                    "Add to Macro",
                    document.macros().stream()
                            .map(macro -> Widgets.item(macro.name(), () -> toMacro(name, Optional.of(macro))))));
            menu.add(Widgets.item("MIDI Learn", () -> monitor.learn(Optional.of(name))));
            MidiMap.controller(module, port.name())
                    .ifPresent(number -> menu.add(Widgets.item(
                            "Forget Controller " + number,
                            () -> document.edit(
                                    "Forget Controller", patch -> MidiMap.learn(patch, name, OptionalInt.empty())))));
        }
        menu.add(
                Exports.nameOf(document.patch(), name).isPresent()
                        ? Widgets.item(
                                "Stop Exporting",
                                () -> document.edit(
                                        "Stop Exporting", patch -> Exports.without(patch, jack -> jack.isSame(name))))
                        : Widgets.item(
                                "Export as Subpatch Port",
                                () -> document.edit("Export " + name, patch -> Exports.add(patch, name))));
    }
}
