package dev.rosin.editor.library;

import dev.rosin.editor.files.Filing;
import dev.rosin.editor.files.Places;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.EntryList;
import dev.rosin.editor.look.Glyph;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;

/** The user's patches and the factory's, by tag, by words and by favour. Going to one opens it. */
public final class PatchBrowser extends JPanel implements AutoCloseable {
    private static final String ALL = "All sounds";
    private static final String FAVOURITES = "Favourites";
    private static final String FAVOURITES_KEY = "favourites";
    private static final String AUDITION_KEY = "audition";

    private final EntryList<Path> list = Widgets.named(new EntryList<>(), "Patches");
    private final JTextField search = Widgets.search("Search patches", query -> fill());
    private final JComboBox<String> tag = Widgets.named(Widgets.choice(List.of(ALL, FAVOURITES)), "Tag");
    private final JToggleButton star = Glyph.STAR.toggle("Favourite", on -> toggleFavourite());
    private final transient Background disk;
    private final transient Document document;
    private final transient Filing filing;
    private final transient Places places;
    private final transient Preferences preferences;
    private final transient Runnable audition;
    private transient List<ListedPatch> all = List.of();

    /** Reading every patch would slow the editor's start, so that waits until the list is shown or stepped through. */
    private boolean listed;

    /** The last patch that was gone to, until it is open. Those on the way to it are passed over. */
    private transient Optional<Path> wanted = Optional.empty();

    /** {@code audition} plays a few notes on a patch that was just opened. */
    public PatchBrowser(
            Document document,
            Filing filing,
            Places places,
            Preferences preferences,
            Notices notices,
            Runnable audition) {
        super(new BorderLayout());
        this.document = document;
        this.filing = filing;
        this.places = places;
        this.preferences = preferences;
        this.audition = audition;
        disk = new Background("browser", notices::fail);
        JToggleButton plays = Glyph.SPEAKER.toggle(
                "Play a few notes on each patch that is picked", on -> preferences.put(AUDITION_KEY, on));
        plays.setSelected(preferences.truth(AUDITION_KEY, true));
        tag.setMaximumRowCount(24);
        tag.addActionListener(event -> fill());
        add(
                Widgets.pad(
                        Widgets.beside(
                                Widgets.pad(Widgets.beside(tag, BorderLayout.EAST, plays), 4, 0),
                                BorderLayout.NORTH,
                                search),
                        6,
                        8),
                BorderLayout.NORTH);
        add(Widgets.scrolling(list));
        list.showStars(this::isFavourite);
        for (JComponent part : List.of(search, list)) {
            Widgets.onKey(part, "DOWN", () -> step(1));
            Widgets.onKey(part, "UP", () -> step(-1));
            Widgets.onKey(part, "PAGE_DOWN", () -> step(1));
            Widgets.onKey(part, "PAGE_UP", () -> step(-1));
        }
        Widgets.onKey(search, "ENTER", () -> {
            if (list.selected().isEmpty()) {
                step(1);
            }
            list.requestFocusInWindow();
        });
        list.setRequestFocusEnabled(true);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                if (list.isOnStar(event.getPoint())) {
                    list.valueAt(event.getPoint()).ifPresent(PatchBrowser.this::toggleFavourite);
                } else {
                    list.valueAt(event.getPoint())
                            .filter(file -> !file.equals(current()))
                            .ifPresent(PatchBrowser.this::open);
                }
                mark();
            }
        });
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentShown(ComponentEvent event) {
                scan();
            }
        });
        filing.onChange(() -> {
            mark();
            if (listed && filing.isTitled()) {
                scan();
            }
        });
    }

    /** Opens the next patch of those that are listed, or the one before. */
    public void step(int way) {
        if (!listed) {
            scan(() -> step(way));
            return;
        }
        mark();
        list.step(list.getSelectedIndex() < 0 ? 1 : way);
        list.selected().filter(file -> !file.equals(current())).ifPresent(this::open);
    }

    /** The button that marks the open patch as a favourite. */
    public JToggleButton star() {
        return star;
    }

    public void toggleFavourite() {
        toggleFavourite(document.project().root());
    }

    public void takeKeys() {
        search.requestFocusInWindow();
    }

    @Override
    public void close() {
        disk.close();
    }

    private Path current() {
        return wanted.orElse(document.project().root());
    }

    private void open(Path file) {
        boolean idle = wanted.isEmpty();
        wanted = Optional.of(file);
        if (idle) {
            filing.open(file, () -> arrive(file), () -> {
                wanted = Optional.empty();
                mark();
            });
        }
    }

    private void arrive(Path opened) {
        Optional<Path> further = wanted.filter(file -> !file.equals(opened));
        wanted = Optional.empty();
        further.ifPresent(this::open);
        if (further.isEmpty() && preferences.truth(AUDITION_KEY, true)) {
            audition.run();
        }
    }

    private void scan() {
        scan(() -> {});
    }

    private void scan(Runnable then) {
        disk.run(() -> ListedPatch.all(places), found -> {
            listed = true;
            if (!found.equals(all)) {
                all = found;
                Object chosen = tag.getSelectedItem();
                Stream<String> tags = found.stream()
                        .flatMap(patch -> patch.about().tags().stream())
                        .distinct()
                        .sorted();
                tag.setModel(new DefaultComboBoxModel<>(
                        Stream.concat(Stream.of(ALL, FAVOURITES), tags).toArray(String[]::new)));
                tag.setSelectedItem(chosen);
                fill();
            }
            then.run();
        });
    }

    private void fill() {
        String chosen = String.valueOf(tag.getSelectedItem());
        List<EntryList.Entry<Path>> entries = new ArrayList<>();
        String heading = "";
        for (ListedPatch patch : all) {
            boolean tagged = chosen.equals(ALL)
                    || (chosen.equals(FAVOURITES)
                            ? isFavourite(patch.file())
                            : patch.about().tags().contains(chosen));
            if (tagged && patch.matches(search.getText())) {
                if (!patch.heading().equals(heading)) {
                    heading = patch.heading();
                    entries.add(EntryList.Entry.heading(heading));
                }
                String help = (patch.about().description() + "\n"
                                + String.join(", ", patch.about().tags()))
                        .strip();
                entries.add(new EntryList.Entry<>(
                        patch.name(), help, patch.isOwn() ? Theme.FILTER : Theme.NOTES, Optional.of(patch.file())));
            }
        }
        list.show(entries);
        mark();
    }

    private void mark() {
        star.setSelected(isFavourite(document.project().root()));
        list.clearSelection();
        for (int i = 0; i < list.getModel().getSize(); i++) {
            if (list.getModel().getElementAt(i).value().equals(Optional.of(current()))) {
                list.setSelectedIndex(i);
                list.ensureIndexIsVisible(i);
            }
        }
    }

    private boolean isFavourite(Path file) {
        return preferences.text(FAVOURITES_KEY, "").lines().anyMatch(keyOf(file)::equals);
    }

    private void toggleFavourite(Path file) {
        Set<String> keys =
                new LinkedHashSet<>(preferences.text(FAVOURITES_KEY, "").lines().toList());
        if (!keys.remove(keyOf(file))) {
            keys.add(keyOf(file));
        }
        preferences.put(FAVOURITES_KEY, String.join("\n", keys));
        if (FAVOURITES.equals(tag.getSelectedItem())) {
            fill();
        }
        mark();
        list.repaint();
    }

    /** A factory patch stays a favourite wherever Rosin is installed next. */
    private String keyOf(Path file) {
        return (places.isFactory(file) ? places.factory().relativize(file) : file).toString();
    }
}
