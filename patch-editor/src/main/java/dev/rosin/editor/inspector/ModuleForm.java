package dev.rosin.editor.inspector;

import com.formdev.flatlaf.FlatClientProperties;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Unit;
import dev.rosin.editor.canvas.KnobTarget;
import dev.rosin.editor.canvas.Knobs;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Glyph;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.Taper;
import dev.rosin.editor.plot.PlotEditing;
import dev.rosin.editor.plot.Plotter;
import dev.rosin.patch.Jack;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;

/** Fills a form with a module's settings. */
final class ModuleForm {
    /** How far an arrow key turns a knob. */
    private static final double KEY_STEP = 0.02;

    private final Form form;
    private final Knobs knobs;
    private final Document document;
    private final PatchModule first;
    private final Face face;

    ModuleForm(Form form, Knobs knobs, PatchModule module) {
        this.form = form;
        this.knobs = knobs;
        document = knobs.document();
        first = module;
        face = document.faces().of(module);
    }

    void build(Plotter plotter, KnobTarget panel) {
        form.line(Widgets.label(face.type(), "title"));
        form.text("dim small", face::help);
        form.text(
                "error small",
                () -> knobs.monitor().findings().on(document.sheet(), first.id()).stream()
                        .map(mark -> Widgets.sentence(mark.message()))
                        .collect(Collectors.joining("\n")));
        PlotView view =
                new PlotView(Theme.of(face), (area, grip) -> new PlotEditing(document, plotter, module(), area, grip));
        form.line(view);
        form.onUpdate(() -> view.show(plotter.of(module())));
        section("Knobs", face.ports(Knob.class), port -> control(port, panel));
        section(
                "Inputs",
                face.ports(Input.class).stream()
                        .filter(port -> !port.port().carriesNotes())
                        .filter(port -> port.range().unit() != Unit.AUDIO
                                || JsonObjects.get(first.settings(), port.name())
                                        .isPresent())
                        .toList(),
                port -> control(port, panel));
        section("Options", face.ports(Option.class), this::option);
        section(
                "Kept settings",
                first.settings().keySet().stream()
                        .filter(name -> face.port(name).isEmpty())
                        .toList(),
                this::unknown);
        form.heading("Module");
        Selection self = Selection.ofModule(first.id());
        form.row(
                "name",
                "What cables and --set call it.",
                form.field(first::id, name -> knobs.rename(first.id(), name)));
        form.row(
                "bypass",
                "Passes the input straight on, or silences a module that has none.",
                form.toggle(
                        () -> module().bypass(),
                        on -> document.edit(
                                "Bypass", patch -> Modules.change(patch, self, module -> module.withBypass(on)))));
        if (face.canBeInVoices()) {
            form.row(
                    "per voice",
                    "Gives each note its own copy, of an LFO or noise for instance.",
                    form.toggle(
                            () -> module().perVoice(),
                            on -> document.edit(
                                    "Set Per Voice",
                                    patch -> Modules.change(patch, self, module -> module.withPerVoice(on)))));
        }
    }

    private PatchModule module() {
        return document.patch().module(first.id()).orElse(first);
    }

    private <T> void section(String heading, List<T> items, Consumer<T> row) {
        if (!items.isEmpty()) {
            form.heading(heading);
            items.forEach(row);
        }
    }

    private void control(FacePort port, KnobTarget panel) {
        Jack name = new Jack(first.id(), port.name());
        Dial dial = new Dial(
                Theme.of(face),
                () -> new Taper(port.range()),
                () -> port.value(module()),
                (value, gesture) -> knobs.turn(name, value, gesture),
                () -> knobs.reset(name));
        JTextField field = form.field(
                () -> isOverridden(port) ? "from a cable" : Readout.of(port, module()),
                text -> knobs.type(name, port.port(), text));
        Taper taper = new Taper(port.range());
        Map.of("UP", KEY_STEP, "DOWN", -KEY_STEP)
                .forEach((key, step) -> Widgets.onKey(
                        field,
                        key,
                        () -> knobs.turn(name, taper.value(taper.position(port.value(module())) + step, true), field)));
        form.onUpdate(() -> Stream.of(field, dial).forEach(part -> part.setEnabled(!isOverridden(port))));
        JLabel label = form.row(
                port.name(),
                port.help() + "\n" + Readout.of(port.range()),
                Widgets.beside(field, BorderLayout.WEST, dial));
        withMenu(port, dial, field, label);
        MouseAdapter carrying = new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
                panel.hover(Optional.of(event.getLocationOnScreen()));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                panel.drop(name, event.getLocationOnScreen());
            }
        };
        label.addMouseListener(carrying);
        label.addMouseMotionListener(carrying);
    }

    /** An input's set value counts only while no cable adds to it. */
    private boolean isOverridden(FacePort port) {
        return port.port() instanceof Input && isFed(port);
    }

    private boolean isFed(FacePort port) {
        return Cables.feeds(document.patch(), new Jack(first.id(), port.name()));
    }

    private void option(FacePort port) {
        Option<?> option = (Option<?>) port.port();
        Supplier<String> value = () -> Readout.ofOption(port, module());
        Consumer<String> take = text -> knobs.type(new Jack(first.id(), port.name()), option, text);
        JComponent editor = switch (option.kind()) {
            case TOGGLE ->
                form.toggle(() -> value.get().matches("(?i)true|yes|on|1"), on -> take.accept(on.toString()));
            default ->
                option.choices().isEmpty()
                        ? form.field(value, take)
                        : form.choice(option.choices().keySet(), value, take);
        };
        editor.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "not set");
        if (option.kind() == Option.Kind.FILE) {
            editor.putClientProperty(
                    FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, Glyph.FOLDER.button("Choose a file", () -> {
                        Path near = Project.resolve(document.sheet(), value.get())
                                .filter(file -> !value.get().isBlank())
                                .map(file -> file.resolveSibling(""))
                                .orElseGet(() -> Choosers.lastFolder(
                                        form, port.name(), document.sheet().resolveSibling("")));
                        Choosers.openIn(form, port.name(), near)
                                .ifPresent(file -> take.accept(Project.relative(document.sheet(), file)));
                    }));
        }
        withMenu(port, editor, form.row(port.name(), port.help(), editor));
    }

    private void unknown(String name) {
        form.row(
                name,
                "The module does not declare this. Empty the field to remove it.",
                form.field(
                        () -> JsonObjects.get(module().settings(), name)
                                .map(Value::asText)
                                .orElse(""),
                        text -> document.edit(
                                "Set " + name,
                                patch -> Modules.set(
                                        patch,
                                        new Jack(first.id(), name),
                                        text.isBlank() ? null : new Value.Text(text)))));
    }

    private void withMenu(FacePort port, JComponent... parts) {
        JPopupMenu menu = Widgets.menu(items -> knobs.fill(items, module(), port));
        Arrays.stream(parts).forEach(part -> part.setComponentPopupMenu(menu));
    }
}
