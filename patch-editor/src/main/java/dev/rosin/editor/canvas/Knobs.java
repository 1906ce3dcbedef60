package dev.rosin.editor.canvas;

import dev.rosin.api.Control;
import dev.rosin.api.Port;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.edit.MidiMap;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Selection;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Value;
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
        document.edit("Set " + name, patch -> Modules.set(patch, name, value));
    }

    public void reset(Jack port) {
        document.edit("Reset " + port, patch -> Modules.set(patch, port, null));
    }

    /**
     * Sets a cable's amount from what was typed. With "st" after it, the cable transposes.
     *
     * @throws Failure if it is no number
     */
    public void typeAmount(int index, String text) {
        String typed = text.strip().replaceFirst("^[×x*]", "");
        boolean multiplies = !typed.equals(text.strip());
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
        if (port.port() instanceof Control) {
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
                                        "Stop Exporting",
                                        patch -> Exports.without(patch, jack -> Cables.same(jack, name))))
                        : Widgets.item(
                                "Export as Subpatch Port",
                                () -> document.edit("Export " + name, patch -> Exports.add(patch, name))));
    }
}
