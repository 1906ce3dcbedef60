package dev.rosin.editor.inspector;

import dev.rosin.api.Knob;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.editor.canvas.Knobs;
import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.CableStyle;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.Taper;
import dev.rosin.editor.plot.Plotter;
import dev.rosin.patch.About;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Shows a form for the selection. The form is built when the selection changes, and otherwise only kept up to date. */
public final class Inspector extends JPanel {
    private static final List<String> HINTS = List.of(
            "The keys A to L play notes.",
            "Z and X change the octave.",
            "Space plays the song.",
            "Double-click to add a module.",
            "Drag between sockets to connect.",
            "Click a cable to see its signal.",
            "Page Down opens the next sound.");

    private final transient Document document;
    private final transient Knobs knobs;
    private final transient PatchCanvas canvas;
    private final transient Plotter plotter;
    private final JScrollPane pane = Widgets.scrolling(new JPanel());
    private transient List<Object> subject = List.of();
    private Form form;

    public Inspector(Document document, Monitor monitor, PatchCanvas canvas, Plotter plotter) {
        super(new BorderLayout());
        this.document = document;
        this.canvas = canvas;
        knobs = new Knobs(document, monitor);
        this.plotter = plotter;
        form = new Form(() -> false, canvas::takeKeys);
        add(pane);
        add(Widgets.pad(Widgets.beside(canvas.map(), BorderLayout.NORTH, Box.createGlue()), 6, 12), BorderLayout.SOUTH);
        plotter.onChange(this::refresh);
        document.onChange(this::refresh);
        monitor.onChange(this::refresh);
        refresh();
    }

    /** Gives the keyboard to the first of its controls. */
    public void takeKeys() {
        form.transferFocus();
    }

    private void refresh() {
        Selection selection = document.selection();
        Optional<PatchModule> module = selection.single().flatMap(document.patch()::module);
        List<Object> context = context();
        List<Object> now = List.of(context, selection, module.map(document.faces()::of), document.catalog());
        if (!now.equals(subject)) {
            subject = now;
            form = new Form(() -> context.equals(context()), canvas::takeKeys);
            if (module.isPresent()) {
                new ModuleForm(form, knobs, module.get()).build(plotter, canvas.knobTarget());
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
                        form.field(
                                () -> Readout.of(cable.get(), document.patch(), document.faces()),
                                text -> knobs.typeAmount(index, text)),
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
        BiConsumer<String, UnaryOperator<CableStyle>> restyle =
                (step, change) -> document.edit(step, patch -> Cables.restyle(patch, cable.get()::equals, change));
        form.heading("Look");
        form.row(
                "colour",
                "Automatic is the colour of its output.",
                form.choice(
                        Stream.concat(Stream.of("automatic"), CableStyle.COLOURS.stream())
                                .toList(),
                        () -> Optional.of(CableStyle.of(cable.get()).colour())
                                .filter(own -> !own.isEmpty())
                                .orElse("automatic"),
                        colour -> restyle.accept(
                                "Colour Cable", style -> style.withColour(colour.replace("automatic", "")))));
        form.row(
                "sent as",
                "With a name it has a tag at each end, and no line.",
                form.field(
                        () -> CableStyle.of(cable.get()).via(),
                        name -> restyle.accept("Send by Name", style -> style.withVia(name))));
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
        form.line(Widgets.named(
                form.field(
                        () -> document.patch().name(),
                        name -> document.edit("Rename Patch", patch -> patch.withName(name.strip()))),
                "Name"));
        form.heading("Description");
        form.line(form.area(
                "Description",
                () -> About.of(document.patch()).description(),
                text -> describe(About.DESCRIPTION, new Value.Text(text.strip()))));
        form.row(
                "tags",
                "Words to browse it by, with commas between them.",
                form.field(
                        () -> String.join(", ", About.of(document.patch()).tags()),
                        text -> describe(About.TAGS, Value.ofTexts(About.tags(new Value.Text(text))))));
        form.row(
                "author",
                "Who made it.",
                form.field(
                        () -> About.of(document.patch()).author(),
                        text -> describe(About.AUTHOR, new Value.Text(text.strip()))));
        form.row(
                "licence",
                "On what terms others may use it.",
                form.field(
                        () -> About.of(document.patch()).license(),
                        text -> describe(About.LICENSE, new Value.Text(text.strip()))));
        for (boolean errors : new boolean[] {true, false}) {
            form.text(
                    errors ? "error small" : "accent small",
                    () -> knobs.monitor().findings().general().stream()
                            .filter(mark -> mark.error() == errors
                                    && !document.patch().modules().isEmpty())
                            .map(mark -> Widgets.sentence(mark.message()))
                            .collect(Collectors.joining("\n")));
        }
        if (!document.patch().ports().isEmpty() && !document.trail().isEmpty()) {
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

    private void describe(String key, Value value) {
        boolean empty = value.asItems().stream().allMatch(item -> item.asText().isEmpty());
        document.edit(
                "Describe Patch",
                patch -> patch.withOthers(JsonObjects.with(patch.others(), key, empty ? null : value)));
    }
}
