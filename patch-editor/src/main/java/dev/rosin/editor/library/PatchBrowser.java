package dev.rosin.editor.library;

import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.files.Filing;
import dev.rosin.editor.files.Places;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.EntryList;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Project;
import dev.rosin.io.Failure;
import dev.rosin.patch.JsonObjects;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Value;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** The user's patches and the factory's. A click opens one. */
public final class PatchBrowser extends JPanel implements AutoCloseable {
    private record Item(Path file, String name, String description) {}

    private final EntryList<Path> list = new EntryList<>();
    private final JTextField search = Widgets.search("Search patches", query -> fill());
    private final transient Background disk;
    private final transient Document document;
    private final transient Places places;
    private transient List<Item> own = List.of();
    private transient List<Item> factory = List.of();

    public PatchBrowser(Document document, Filing filing, Places places, PatchCanvas canvas, Notices notices) {
        super(new BorderLayout());
        this.document = document;
        this.places = places;
        disk = new Background("browser", notices::fail);
        add(Widgets.pad(Widgets.row(search), 8, 8), BorderLayout.NORTH);
        add(Widgets.scrolling(list));
        list.getAccessibleContext().setAccessibleName("Patches");
        Consumer<Path> open = file -> {
            canvas.takeKeys();
            filing.open(file);
        };
        list.steerFrom(search, open);
        Widgets.onKey(search, "ESCAPE", canvas::takeKeys);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                list.valueAt(event.getPoint())
                        .filter(file -> event.getClickCount() == 1
                                && !file.equals(document.project().root()))
                        .ifPresent(open);
                markOpenPatch();
            }
        });
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentShown(ComponentEvent event) {
                scan();
            }
        });
        filing.onChange(() -> {
            markOpenPatch();
            scan();
        });
        scan();
    }

    @Override
    public void close() {
        disk.close();
    }

    private void scan() {
        disk.run(() -> List.of(items(places.userPatches(), 2), items(places.factory(), 1)), found -> {
            if (!found.equals(List.of(own, factory))) {
                own = found.get(0);
                factory = found.get(1);
                fill();
            }
        });
    }

    private void fill() {
        list.show(Stream.concat(section("Yours", own, Theme.FILTER), section("Factory", factory, Theme.NOTES))
                .toList());
        if (search.getText().isBlank()) {
            markOpenPatch();
        } else {
            list.step(1);
        }
    }

    private void markOpenPatch() {
        list.clearSelection();
        IntStream.range(0, list.getModel().getSize())
                .filter(i -> list.getModel()
                        .getElementAt(i)
                        .value()
                        .equals(Optional.of(document.project().root())))
                .forEach(list::setSelectedIndex);
    }

    private Stream<EntryList.Entry<Path>> section(String heading, List<Item> items, Theme color) {
        String query = search.getText().strip().toLowerCase(Locale.ROOT);
        List<EntryList.Entry<Path>> entries = items.stream()
                .filter(item -> (item.name() + " " + item.description())
                        .toLowerCase(Locale.ROOT)
                        .contains(query))
                .map(item -> new EntryList.Entry<>(item.name(), item.description(), color, Optional.of(item.file())))
                .toList();
        return entries.isEmpty()
                ? Stream.empty()
                : Stream.concat(Stream.of(EntryList.Entry.heading(heading)), entries.stream());
    }

    /** A pack's patch is one folder down, and so are subpatches, which are left out. */
    private static List<Item> items(Path folder, int depth) {
        try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !folder.relativize(file).toString().matches("(parts[/\\\\]|\\.).*"))
                    .filter(file -> Choosers.is(Choosers.PATCHES, file) && Files.isRegularFile(file))
                    .map(PatchBrowser::item)
                    .sorted(Comparator.comparing(Item::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    private static Item item(Path file) {
        try {
            Patch patch = PatchFile.read(file).patch();
            return new Item(
                    file,
                    Project.of(file, patch).name(),
                    JsonObjects.get(patch.others(), "description")
                            .map(Value::asText)
                            .orElse(""));
        } catch (Failure e) {
            return new Item(file, Project.stem(file), String.valueOf(e.getMessage()));
        }
    }
}
