package dev.rosin.editor.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.api.Knob;
import dev.rosin.api.Range;
import dev.rosin.editor.edit.Exports;
import dev.rosin.editor.edit.MacroEdits;
import dev.rosin.editor.edit.MidiMap;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Macro;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Readout;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Quantities;
import dev.rosin.wiring.Scaling;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** What can be done to a macro beside turning it. */
record MacroMenu(Document document, Monitor monitor, Notices notices) {
    void fill(JPopupMenu menu, MacroKnob knob) {
        Macro macro = knob.macro();
        Jack name = new Jack("", macro.name());
        menu.add(Widgets.item("Type a Value…", () -> type(knob)));
        menu.add(Widgets.item("Name and Ranges…", () -> edit(macro)));
        menu.add(Widgets.item("MIDI Learn", () -> monitor.learn(Optional.of(name))));
        macro.controller()
                .ifPresent(number -> menu.add(
                        item("Forget Controller " + number, patch -> MidiMap.learn(patch, name, OptionalInt.empty()))));
        List<Macro> all = document.macros();
        int place = all.indexOf(macro);
        if (place > 0) {
            menu.add(item("Move Left", patch -> MacroEdits.swap(patch, macro, all.get(place - 1))));
        }
        if (place + 1 < all.size()) {
            menu.add(item("Move Right", patch -> MacroEdits.swap(patch, macro, all.get(place + 1))));
        }
        if (macro.links().size() > 1) {
            menu.add(Widgets.submenu(
                    "Let Go Of",
                    macro.links().stream()
                            .map(link -> item(
                                    link.jack().toString(), patch -> Exports.without(patch, link.jack()::isSame)))));
        }
        menu.add(item(
                "Remove Macro", patch -> Exports.without(patch, macro.export().targets()::contains)));
    }

    void type(MacroKnob knob) {
        Range range = knob.macro().range();
        Choosers.text(
                        notices.getRootPane(),
                        knob.macro().name(),
                        "From " + Readout.of(range) + ":",
                        knob.readout(),
                        "Set")
                .ifPresent(text -> {
                    try {
                        knob.turn(Quantities.parse(text, range.unit()), text);
                    } catch (Failure e) {
                        notices.fail(e);
                    }
                });
    }

    private JMenuItem item(String text, UnaryOperator<Patch> edit) {
        return Widgets.item(text, () -> document.editRoot(text, null, edit));
    }

    /** Asks until all that was typed can be taken, or the user gives up. */
    private void edit(Macro macro) {
        JPanel form = new JPanel(new GridLayout(0, 2, UIScale.scale(8), UIScale.scale(6)));
        JTextField name = Widgets.named(new JTextField(macro.name()), "Macro's name");
        JTextField help = Widgets.named(new JTextField(macro.help(), 22), "Macro's help");
        help.setCaretPosition(0);
        Stream.of(Widgets.label("Name", ""), name, Widgets.label("Help", ""), help)
                .forEach(form::add);
        List<UnaryOperator<Patch>> ranges =
                macro.links().stream().map(link -> rangeRow(form, macro, link)).toList();
        JTextArea complaint = Widgets.paragraph("", "error small");
        complaint.setRows(2);
        JPanel content = Widgets.beside(form, BorderLayout.SOUTH, Widgets.pad(complaint, 6, 0));
        while (Choosers.ask(notices.getRootPane(), "Macro", content, "Apply", "Cancel") == 0) {
            try {
                document.editRoot("Edit Macro", null, patch -> {
                    Patch ranged = patch;
                    for (UnaryOperator<Patch> range : ranges) {
                        ranged = range.apply(ranged);
                    }
                    Patch aligned = ranged.equals(patch)
                            ? patch
                            : MacroEdits.realign(ranged, macro.name(), document.rootFaces());
                    Patch helped = help.getText().equals(macro.help())
                            ? aligned
                            : Exports.change(
                                    aligned,
                                    macro.name(),
                                    export -> export.withDetails(
                                            JsonObjects.withText(export.details(), "help", help.getText())));
                    return MacroEdits.rename(
                            helped, macro.name(), name.getText().strip().replace(' ', '-'));
                });
                return;
            } catch (Failure e) {
                complaint.setText(Widgets.sentence(e.getMessage()));
            }
        }
    }

    /** Adds the fields for one knob's range, and gives the edit that takes what is then in them. */
    private static UnaryOperator<Patch> rangeRow(JPanel form, Macro macro, Macro.Link link) {
        Range own = link.port().range();
        Scaling.Span span = link.scaling().map(Scaling::target).orElse(Scaling.Span.of(macro.range()));
        List<String> shown = List.of(Readout.of(span.from(), own.unit()), Readout.of(span.to(), own.unit()));
        JTextField from = Widgets.named(new JTextField(shown.get(0), 7), link.jack() + " from");
        JTextField to = Widgets.named(new JTextField(shown.get(1), 7), link.jack() + " to");
        form.add(Widgets.label(link.jack().toString(), ""));
        form.add(Widgets.row(from, Widgets.pad(Widgets.label("to", "dim"), 0, 8), to));
        ToDoubleFunction<JTextField> read = field -> {
            double value = Quantities.parse(field.getText(), own.unit());
            if (link.port().port() instanceof Knob && !own.contains(value)) {
                throw new Failure(
                        field.getText().strip() + " is outside the range of " + link.jack() + ", " + Readout.of(own));
            }
            return value;
        };
        return patch -> shown.equals(List.of(from.getText(), to.getText()))
                ? patch
                : MacroEdits.setRange(patch, macro, link, read.applyAsDouble(from), read.applyAsDouble(to));
    }
}
