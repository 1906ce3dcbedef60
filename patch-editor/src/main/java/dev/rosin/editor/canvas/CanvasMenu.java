package dev.rosin.editor.canvas;

import dev.rosin.api.Control;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.CableStyle;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JPopupMenu;

/** The menu for what lies under the pointer. */
final class CanvasMenu extends JPopupMenu {
    private final transient PatchCanvas canvas;

    CanvasMenu(PatchCanvas canvas, Hit hit, Point2D point) {
        this.canvas = canvas;
        Document document = canvas.document();
        if (hit instanceof Hit.OnKnob knob) {
            port(knob.box(), knob.port(), point);
        } else if (hit instanceof Hit.OnJack jack) {
            port(jack.box(), jack.port(), point);
        } else if (hit instanceof Hit.OnOption option) {
            port(option.box(), option.port(), point);
        } else if (hit instanceof Hit.OnGroup group) {
            document.select(group.frame().selection());
            add(Widgets.item("Rename Group…", () -> canvas.typing().group(group.frame())));
            canvas.selectionCommands().stream().filter(Action::isEnabled).forEach(this::add);
        } else if (hit instanceof Hit.OnCable on) {
            cable(on.curve(), point);
        } else if (hit instanceof Hit.OnModule module) {
            if (!module.box().selected()) {
                document.select(Selection.ofModule(module.box().id()));
            }
            canvas.selectionCommands().stream().filter(Action::isEnabled).forEach(this::add);
        } else if (hit instanceof Hit.OnNote note) {
            document.select(Selection.ofNote(note.box().index()));
            canvas.selectionCommands().stream().filter(Action::isEnabled).forEach(this::add);
        } else {
            add(Widgets.item("Add Module…", () -> canvas.adding().ask(point, "", Optional.empty())));
            add(Widgets.item("Add Note", () -> canvas.typing().newNote(point)));
            add(Widgets.item("Paste", () -> canvas.paste(point)));
            add(Widgets.item("Fit to Window", canvas::fit));
        }
    }

    private void port(ModuleBox box, FacePort port, Point2D point) {
        add(
                port.isOutput()
                        ? Widgets.item("Show in Scope", () -> canvas.watch(new Hit.OnJack(box, port)))
                        : Widgets.item("Type a Value…", () -> canvas.typing().value(box, port)));
        canvas.knobs().fill(this, box.module(), port);
        Jack jack = box.name(port);
        if (port.isOutput() && box.plugs().containsKey(port)) {
            style(cable -> cable.from().isSame(jack), port.name(), point);
        } else if (port.port() instanceof Control && box.face().isPluggable(port)) {
            receive(jack, port.port().carriesNotes());
        }
    }

    /** Offers each name that is sent. The input gets a cable from every output that sends it. */
    private void receive(Jack input, boolean notes) {
        Document document = canvas.document();
        Map<String, List<CableCurve>> sent = canvas.scene().cables().stream()
                .filter(curve -> curve.isNamed() && curve.notes() == notes)
                .collect(Collectors.groupingBy(CableCurve::via, TreeMap::new, Collectors.toList()));
        add(Widgets.submenu(
                "Receive",
                sent.entrySet().stream()
                        .map(name -> Widgets.item(
                                name.getKey(),
                                () -> document.edit("Connect", patch -> {
                                    Patch plugged = patch;
                                    for (CableCurve curve : name.getValue()) {
                                        plugged = Cables.plug(
                                                plugged, curve.cable().from(), input, document.faces());
                                    }
                                    return Cables.restyle(
                                            plugged,
                                            cable -> !patch.cables().contains(cable),
                                            style -> style.withVia(name.getKey()));
                                })))));
    }

    private void style(Predicate<Cable> which, String suggestion, Point2D point) {
        Document document = canvas.document();
        add(Widgets.submenu(
                "Colour",
                Stream.concat(Stream.of(""), CableStyle.COLOURS.stream())
                        .map(colour -> Widgets.item(
                                colour.isEmpty() ? "automatic" : colour,
                                () -> document.edit(
                                        "Colour Cable",
                                        patch -> Cables.restyle(patch, which, style -> style.withColour(colour)))))));
        add(Widgets.item("Send by Name…", () -> canvas.typing().via(which, suggestion, point)));
        if (canvas.scene().cables().stream().anyMatch(curve -> curve.isNamed() && which.test(curve.cable()))) {
            add(Widgets.item(
                    "Draw as a Line",
                    () -> document.edit(
                            "Draw Cable", patch -> Cables.restyle(patch, which, style -> style.withVia("")))));
        }
    }

    private void cable(CableCurve curve, Point2D point) {
        Document document = canvas.document();
        Cable cable = curve.cable();
        document.select(Selection.ofCable(curve.index()));
        add(Widgets.item("Set Amount…", () -> canvas.typing().amount(curve, point)));
        add(Widgets.item(
                cable.semitones() ? "Add to the Port" : "Transpose in Semitones",
                () -> document.edit(
                        "Set Scale", patch -> Cables.scale(patch, curve.index(), cable.amount(), !cable.semitones()))));
        style(cable::equals, curve.isNamed() ? curve.via() : cable.from().port(), point);
        add(Widgets.item(
                "Remove Cable", () -> document.edit("Remove Cable", patch -> Cables.remove(patch, curve.index()))));
    }
}
