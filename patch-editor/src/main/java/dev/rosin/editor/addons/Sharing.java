package dev.rosin.editor.addons;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.addons.AddOns;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.pack.PackWriter;
import dev.rosin.api.Recording;
import dev.rosin.compiler.Program;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Readout;
import dev.rosin.patch.PatchFile;
import dev.rosin.wiring.Wiring;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** Hands work on, saved or not: a patch to other people as a pack, and a subpatch to other patches as a type. */
public final class Sharing implements AutoCloseable {
    private static final String TOPIC = "sharing";
    private static final String VENDOR = "library.vendor";

    private final AddOns addOns;
    private final Document document;
    private final Preferences preferences;
    private final Function<Path, Recording> recordings;
    private final Notices notices;
    private final Background thread;

    public Sharing(
            AddOns addOns,
            Document document,
            Preferences preferences,
            Function<Path, Recording> recordings,
            Notices notices) {
        this.addOns = addOns;
        this.document = document;
        this.preferences = preferences;
        this.recordings = recordings;
        this.notices = notices;
        thread = new Background("sharing", notices::fail);
    }

    /** Lists every file that a pack of the patch would take, and asks where to write it. */
    public void share(Path folder) {
        Project project = document.project();
        thread.run(
                () -> {
                    PatchFile file = project.file();
                    // Compiling shows that each file is what its module takes, and not just any file that a patch
                    // names.
                    Program.compile(
                            Wiring.of(file, addOns.catalog(), List.of()).whole(), Program.RATES.initial(), recordings);
                    return addOns.pack(file);
                },
                packing -> {
                    if (Choosers.ask(notices.getRootPane(), "Share", contents(packing), "Make the Pack…", "Cancel")
                            == 0) {
                        Choosers.save(
                                        notices.getRootPane(),
                                        "Share",
                                        Choosers.lastFolder(notices, "Share", folder)
                                                .resolve(Project.stem(project.root()) + Pack.ENDING),
                                        Choosers.PACKS,
                                        null)
                                .ifPresent(file -> write(packing, file));
                    }
                });
    }

    /** The selected subpatch, or else the shown patch if it exports ports. */
    public Optional<Path> subpatch() {
        return document.selection()
                .single()
                .flatMap(document.patch()::module)
                .flatMap(module -> document.project().part(document.sheet(), module))
                .or(() -> Optional.of(document.sheet())
                        .filter(sheet -> !document.patch().ports().isEmpty()));
    }

    /** Asks for a type's name, and copies the {@link #subpatch} into the library under it. */
    public void saveToLibrary() {
        subpatch().ifPresent(sheet -> {
            String id =
                    document.selection().single().filter(document::canStepInto).orElse(Project.stem(sheet));
            ask(
                    document.project(),
                    sheet,
                    preferences.text(VENDOR, "me") + "."
                            + id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"));
        });
    }

    @Override
    public void close() {
        thread.close();
    }

    private void ask(Project project, Path sheet, String suggestion) {
        Optional<String> named = Choosers.text(
                notices.getRootPane(),
                "Save to Library",
                "Your name, a dot, and the module's name:",
                suggestion,
                "Save");
        named.map(name -> name.strip().toLowerCase(Locale.ROOT))
                .filter(this::mayTake)
                .ifPresent(type -> thread.run(() -> addOns.save(type, project.file(sheet)), saved -> {
                    preferences.put(VENDOR, saved.vendor());
                    notices.show(TOPIC, "The palette now has " + saved.name() + ".");
                }));
    }

    private boolean mayTake(String type) {
        return addOns.list().stream()
                        .noneMatch(addOn -> addOn.isSubpatch() && addOn.name().equals(type))
                || Choosers.ask(
                                notices.getRootPane(),
                                "Save to Library",
                                "The library has " + type + " already. Replace it, in every patch that uses it?",
                                "Replace",
                                "Cancel")
                        == 0;
    }

    private void write(PackWriter packing, Path file) {
        thread.run(
                () -> {
                    packing.write(file);
                    return file;
                },
                written -> notices.show(TOPIC, "Wrote " + written + "."));
    }

    private static JComponent contents(PackWriter packing) {
        JTextArea list = Widgets.paragraph(
                packing.items().stream()
                        .map(item -> String.format(
                                Locale.ROOT,
                                "%s, %d kB\n      from %s",
                                item.name(),
                                (item.bytes() + 999) / 1000,
                                item.source().normalize()))
                        .collect(Collectors.joining("\n")),
                "");
        JScrollPane pane = new JScrollPane(Widgets.pad(list, 6, 8));
        pane.setPreferredSize(UIScale.scale(new Dimension(520, 200)));
        return Widgets.beside(
                pane,
                BorderLayout.NORTH,
                Widgets.pad(
                        Widgets.label(
                                "The pack takes "
                                        + Readout.count(packing.items().size(), "file") + ":",
                                ""),
                        6,
                        0));
    }
}
