package dev.rosin.editor.inspector;

import dev.rosin.api.Knob;
import dev.rosin.api.Range;
import dev.rosin.api.Recording;
import dev.rosin.api.Unit;
import dev.rosin.editor.canvas.Knobs;
import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.Taper;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Shows a form for the selection. The form is built when the selection changes, and otherwise only kept up to date. */
public final class Inspector extends JPanel implements AutoCloseable {
    private static final List<String> HINTS = List.of(
            "The keys A to L play notes.",
            "Z and X change the octave.",
            "Space plays the song.",
            "Double-click to add a module.",
            "Drag between sockets to connect.",
            "Click a cable to see its signal.");

    private final transient Document document;
    private final transient Knobs knobs;
    private final transient PatchCanvas canvas;
    private final transient Plotter plotter;
    private final JScrollPane pane = Widgets.scrolling(new JPanel());
    private transient List<Object> subject = List.of();
    private Form form;

    /** {@code recordings} reads a sound file for a plot, on a thread of the inspector's. */
    public Inspector(Document document, Monitor monitor, PatchCanvas canvas, Function<Path, Recording> recordings) {
        super(new BorderLayout());
        this.document = document;
        this.canvas = canvas;
        knobs = new Knobs(document, monitor);
        plotter = new Plotter(recordings);
        form = new Form(() -> false, canvas::takeKeys);
        add(pane);
        document.onChange(this::refresh);
        monitor.onChange(this::refresh);
        refresh();
    }

    @Override
    public void close() {
        plotter.close();
    }

    private void refresh() {
        Selection selection = document.selection();
        Optional<PatchModule> module = selection.single().flatMap(document.patch()::module);
        List<Object> context = context();
        List<Object> now = List.of(context, selection, module.map(document.faces()::of), document.catalog());
        if (!now.equals(subject)) {
            subject = now;
            plotter.forget();
            form = new Form(() -> context.equals(context()), canvas::takeKeys);
            if (module.isPresent()) {
                new ModuleForm(form, knobs, module.get()).build(plotter);
            } else if (selection.cable().isPresent()) {
                cable(selection.cable().getAsInt());
            } else {
                patch();
            }
            pane.setViewportView(form);
        }
        form.update();
    }

    /** While this stays the same, ids and places in lists mean what they did when the form was built. */
    private List<Object> context() {
        return List.of(
                document.openings(), document.sheet(), document.patch().cables().size());
    }

    private void cable(int index) {
        Supplier<Cable> cable = () -> document.patch().cables().get(index);
        form.line(Widgets.label("Cable", "title"));
        form.text("dim", () -> cable.get().from() + " → " + cable.get().to());
        form.heading("Amount");
        Dial dial = new Dial(
                Theme.ACCENT,
                () -> new Taper(rangeOf(cable.get())),
                () -> cable.get().amount(),
                (amount, gesture) -> document.edit(
                        "Set Amount",
                        gesture,
                        patch -> Cables.scale(patch, index, amount, cable.get().semitones())),
                () -> knobs.typeAmount(index, "1"));
        form.row(
                "amount",
                "What the signal is multiplied by on its way.",
                Widgets.beside(
                        form.field(() -> Readout.of(cable.get()), text -> knobs.typeAmount(index, text)),
                        BorderLayout.WEST,
                        dial));
        form.row(
                "semitones",
                "Transposes the port instead of adding to it, for vibrato and filter sweeps.",
                form.toggle(
                        () -> cable.get().semitones(),
                        on -> document.edit(
                                "Set Scale",
                                patch -> Cables.scale(patch, index, cable.get().amount(), on))));
        form.text(
                "dim small",
                () -> knobs.monitor().findings().isDelayed(document.sheet(), cable.get())
                        ? "This cable closes a loop, so it is delayed by one sample."
                        : "");
    }

    /** Enough to sweep the port that a cable leads to from end to end, either way. */
    private Range rangeOf(Cable cable) {
        if (cable.semitones()) {
            return new Range(Unit.SEMITONES, -60, 60, 0);
        }
        double span = document.patch()
                .module(cable.to().module())
                .flatMap(module -> document.faces().of(module).port(cable.to().port()))
                .filter(port -> port.port() instanceof Knob)
                .map(port -> port.range().max() - port.range().min())
                .orElse(2.0);
        return new Range(Unit.NUMBER, -span, span, 0);
    }

    private void patch() {
        form.line(Widgets.label(document.trail().isEmpty() ? "Patch" : "Subpatch", "title"));
        form.text(
                "dim",
                () -> Readout.count(document.patch().modules().size(), "module") + ", "
                        + Readout.count(document.patch().cables().size(), "cable")
                        + (document.selection().hasBoxes()
                                ? "; "
                                        + (document.selection().modules().size()
                                                + document.selection().notes().size()) + " selected"
                                : ""));
        form.heading("Name");
        form.line(form.field(
                () -> document.patch().name(),
                name -> document.edit("Rename Patch", patch -> patch.withName(name.strip()))));
        form.heading("Description");
        form.line(form.area(
                () -> JsonObjects.get(document.patch().others(), "description")
                        .map(Value::asText)
                        .orElse(""),
                text -> document.edit(
                        "Describe Patch",
                        patch -> patch.withOthers(JsonObjects.with(
                                patch.others(),
                                "description",
                                text.isBlank() ? null : new Value.Text(text.strip()))))));
        for (boolean errors : new boolean[] {true, false}) {
            form.text(
                    errors ? "error small" : "accent small",
                    () -> knobs.monitor().findings().general().stream()
                            .filter(mark -> mark.error() == errors
                                    && !document.patch().modules().isEmpty())
                            .map(mark -> Widgets.sentence(mark.message()))
                            .collect(Collectors.joining("\n")));
        }
        if (!document.patch().ports().isEmpty()) {
            form.heading("Exported ports");
            form.text(
                    "small",
                    () -> document.patch().ports().stream()
                            .map(port -> port.name() + " → "
                                    + port.targets().stream()
                                            .map(Jack::toString)
                                            .collect(Collectors.joining(", ")))
                            .collect(Collectors.joining("\n")));
        }
        form.heading("Try");
        HINTS.forEach(hint -> form.text("dim small", () -> hint));
    }
}
