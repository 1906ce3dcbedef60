package dev.rosin.editor.panel;

import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Snapshots;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Glyph;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Faces;
import dev.rosin.io.Failure;
import dev.rosin.patch.Patch;
import dev.rosin.patch.Presets;
import dev.rosin.patch.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/**
 * Steps through the patch's presets, saves them, and keeps two sounds to compare. Each change is an edit, and glides.
 */
public final class PresetBar extends JPanel {
    private static final int NAME_WIDTH = 110;

    /** A sound: the preset that it started from, or none, and its values. */
    private record Slot(String preset, Map<String, Value> values) {}

    private final transient Document document;
    private final Notices notices;
    private final JButton name =
            Widgets.flat(Widgets.button("Presets", this::openMenu), "Pick, save, rename or delete a preset");
    private final JButton previous = Glyph.PREVIOUS.button("Previous preset (Shift+Page Up)", () -> step(-1));
    private final JButton next = Glyph.NEXT.button("Next preset (Shift+Page Down)", () -> step(1));
    private final JToggleButton sideA = Widgets.flat(new JToggleButton("A"), "Compare: sound A");
    private final JToggleButton sideB = Widgets.flat(new JToggleButton("B"), "Compare: sound B");

    /** The sound as it was opened, which a preset's values are laid over, as they are in a render. */
    private transient Map<String, Value> base = Map.of();

    private transient Slot loaded = new Slot("", Map.of());
    private transient Slot other = loaded;
    private boolean onB;
    private int opening = -1;

    public PresetBar(Document document, Notices notices) {
        this.document = document;
        this.notices = notices;
        setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
        Widgets.named(name, "Preset");
        Stream.of(previous, name, next, sideA, sideB).forEach(this::add);
        sideA.addActionListener(event -> compare(false));
        sideB.addActionListener(event -> compare(true));
        document.onChange(this::refresh);
        refresh();
    }

    public boolean hasPresets() {
        return !names().isEmpty();
    }

    /** Goes to the next preset or the one before, round and round. */
    public void step(int way) {
        List<String> names = names();
        int now = names.indexOf(loaded.preset());
        if (!names.isEmpty()) {
            pick(names.get(Math.floorMod(now < 0 ? Math.min(way, 0) : now + way, names.size())));
        }
    }

    /** Asks for a name, and keeps the sound under it. */
    public void save() {
        String suggestion =
                names().contains(loaded.preset()) ? loaded.preset() : Modules.freeName("Preset", names()::contains);
        askName("Save Preset", suggestion, "Save").ifPresent(typed -> {
            Map<String, Value> values = snapshot();
            document.editRoot("Save Preset", null, patch -> Presets.put(patch, typed, values));
            load(Presets.find(document.root(), typed).orElseThrow());
        });
    }

    /** Goes to the other of the two sounds. At first that is the one that was opened. */
    public void compare() {
        compare(!onB);
    }

    private void compare(boolean toB) {
        if (toB != onB) {
            Slot leaving = new Slot(loaded.preset(), snapshot());
            document.editRoot("Compare", this, patch -> Snapshots.apply(patch, other.values(), document.rootFaces()));
            loaded = other.preset().equals(loaded.preset()) ? loaded : other;
            other = leaving;
            onB = toB;
        }
        refresh();
    }

    private void pick(String preset) {
        try {
            Map<String, Value> values = Presets.values(document.root(), preset);
            Faces faces = document.rootFaces();
            document.editRoot(
                    "Preset " + preset,
                    null,
                    patch -> Snapshots.apply(
                            patch,
                            Snapshots.take(Snapshots.apply(Snapshots.apply(patch, base, faces), values, faces), faces),
                            faces));
        } catch (Failure e) {
            notices.fail(e);
        }
        load(preset);
    }

    private void load(String preset) {
        loaded = new Slot(preset, snapshot());
        refresh();
    }

    private void openMenu() {
        Widgets.menu(menu -> {
                    names().forEach(preset -> menu.add(Widgets.item(preset, () -> pick(preset))));
                    if (hasPresets()) {
                        menu.addSeparator();
                    }
                    menu.add(Widgets.item("Save Preset…", this::save));
                    if (names().contains(loaded.preset())) {
                        menu.add(Widgets.item(
                                "Rename Preset…",
                                () -> askName("Rename Preset", loaded.preset(), "Rename")
                                        .ifPresent(this::rename)));
                        menu.add(Widgets.item(
                                "Delete Preset",
                                () -> document.editRoot(
                                        "Delete Preset",
                                        null,
                                        patch -> Presets.rename(patch, loaded.preset(), Optional.empty()))));
                    }
                    menu.add(Widgets.item(
                            onB ? "Copy B to A" : "Copy A to B", () -> other = new Slot(loaded.preset(), snapshot())));
                })
                .show(name, 0, name.getHeight());
    }

    private void rename(String typed) {
        String old = loaded.preset();
        loaded = new Slot(typed, loaded.values());
        document.editRoot("Rename Preset", null, patch -> {
            Patch freed = Presets.find(patch, typed)
                    .filter(taken -> !taken.equals(old))
                    .map(taken -> Presets.rename(patch, taken, Optional.empty()))
                    .orElse(patch);
            return Presets.rename(freed, old, Optional.of(typed));
        });
    }

    /** The name of another preset is taken only if the user says to replace that. */
    private Optional<String> askName(String title, String suggestion, String verb) {
        return Choosers.text(getRootPane(), title, "The preset's name:", suggestion, verb)
                .map(String::strip)
                .filter(typed -> !typed.isEmpty())
                .filter(typed -> Presets.find(document.root(), typed)
                                .filter(taken -> !taken.equals(loaded.preset()))
                                .isEmpty()
                        || Choosers.ask(
                                        getRootPane(),
                                        title,
                                        "There is a preset " + typed + " already. Replace it?",
                                        "Replace",
                                        "Cancel")
                                == 0);
    }

    private void refresh() {
        if (opening != document.openings()) {
            opening = document.openings();
            base = snapshot();
            loaded = new Slot("", base);
            other = loaded;
            onB = false;
        }
        name.setText(
                names().contains(loaded.preset())
                        ? Ink.fit(loaded.preset(), Ink.PLAIN, NAME_WIDTH)
                                + (snapshot().equals(loaded.values()) ? "" : " *")
                        : "Presets");
        Stream.of(previous, next).forEach(button -> button.setEnabled(hasPresets()));
        sideA.setSelected(!onB);
        sideB.setSelected(onB);
    }

    private List<String> names() {
        return Presets.names(document.root());
    }

    private Map<String, Value> snapshot() {
        return Snapshots.take(document.root(), document.rootFaces());
    }
}
