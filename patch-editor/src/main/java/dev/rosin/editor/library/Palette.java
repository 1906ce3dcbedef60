package dev.rosin.editor.library;

import dev.rosin.addons.library.Offer;
import dev.rosin.editor.addons.Obtaining;
import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.look.EntryList;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.wiring.Catalog;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** The module types, to search and to drag onto the canvas. A search also finds those that a source offers. */
public final class Palette extends JPanel {
    private static final int MOST_OFFERS = 30;

    /** A type that is here, or else one that a source offers. */
    private record Choice(String type, Optional<Offer> offer) {}

    private final EntryList<Choice> list = new EntryList<>();
    private final JTextField search = Widgets.search("Search modules", query -> fill());
    private final transient Document document;
    private final transient PatchCanvas canvas;
    private final transient Obtaining obtaining;
    private transient Catalog listed;

    public Palette(Document document, PatchCanvas canvas, Obtaining obtaining) {
        super(new BorderLayout());
        this.document = document;
        this.canvas = canvas;
        this.obtaining = obtaining;
        listed = document.catalog();
        add(Widgets.pad(Widgets.row(search), 8, 8), BorderLayout.NORTH);
        add(Widgets.scrolling(list));
        list.getAccessibleContext().setAccessibleName("Modules");
        list.steerFrom(search, this::take);
        Widgets.onKey(search, "ESCAPE", canvas::takeKeys);
        MouseAdapter mouse = new MouseAdapter() {
            private Optional<Choice> held = Optional.empty();

            @Override
            public void mousePressed(MouseEvent event) {
                held = list.valueAt(event.getPoint());
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                held.flatMap(Palette.this::installed)
                        .ifPresent(type -> canvas.adding().hover(type, event));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                boolean twice =
                        event.getClickCount() == 2 && list.getVisibleRect().contains(event.getPoint());
                if (twice) {
                    held.ifPresent(Palette.this::take);
                } else {
                    held.flatMap(Palette.this::installed)
                            .ifPresent(type -> canvas.adding().drop(type, event));
                }
            }
        };
        list.addMouseListener(mouse);
        list.addMouseMotionListener(mouse);
        document.onChange(() -> {
            if (!listed.equals(document.catalog())) {
                fill();
            }
        });
        obtaining.onChange(() -> {
            if (!search.getText().isBlank()) {
                fill();
            }
        });
        fill();
    }

    private void take(Choice choice) {
        int opening = document.openings();
        Runnable add = () ->
                installed(choice).filter(any -> opening == document.openings()).ifPresent(canvas.adding()::add);
        choice.offer().ifPresentOrElse(offer -> obtaining.get(offer, add), add);
    }

    private Optional<Catalog.Listing> installed(Choice choice) {
        return document.catalog().find(choice.type());
    }

    private void fill() {
        listed = document.catalog();
        List<EntryList.Entry<Choice>> entries = new ArrayList<>();
        EntryList.types(listed, search.getText())
                .forEach(entry -> entries.add(new EntryList.Entry<>(
                        entry.text(),
                        entry.help(),
                        entry.color(),
                        entry.value().map(type -> new Choice(entry.text(), Optional.empty())))));
        List<EntryList.Entry<Choice>> offered = search.getText().isBlank() ? List.of() : offered(search.getText());
        if (!offered.isEmpty()) {
            entries.add(EntryList.Entry.heading("In your sources"));
            entries.addAll(offered);
        }
        list.show(entries);
        if (!search.getText().isBlank()) {
            list.step(1);
        }
    }

    private List<EntryList.Entry<Choice>> offered(String words) {
        return obtaining.search(words).stream()
                .flatMap(offer -> offer.newest().types().entrySet().stream()
                        .filter(type -> listed.find(type.getKey()).isEmpty())
                        .map(type -> new EntryList.Entry<>(
                                type.getKey(),
                                type.getValue() + " Double-click to install " + offer + ".",
                                Theme.DIM,
                                Optional.of(new Choice(type.getKey(), Optional.of(offer))))))
                .limit(MOST_OFFERS)
                .toList();
    }
}
