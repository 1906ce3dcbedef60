package dev.rosin.editor.look;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.editor.model.Search;
import dev.rosin.wiring.Catalog;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.ToolTipManager;
import javax.swing.text.Position;
import org.jspecify.annotations.Nullable;

/** A list of names under headings, each with a coloured dot and a tooltip. */
public final class EntryList<T> extends JList<EntryList.Entry<T>> {
    /** A row. One with no value is a heading. */
    public record Entry<T>(String text, String help, Theme color, Optional<T> value) {
        public static <T> Entry<T> heading(String text) {
            return new Entry<>(text, "", Theme.DIM, Optional.empty());
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final int ROW_HEIGHT = 23;
    /** A row has room for its help from this width on. */
    private static final int WIDE = 320;

    private static final int HELP_START = 146;

    /** The width at the end of a row that a star takes. */
    private static final int STAR_ROOM = 26;

    private transient Optional<Predicate<T>> starred = Optional.empty();

    public EntryList() {
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        Widgets.byKeyboard(this);
        setCellRenderer((list, entry, index, selected, focused) -> new Drawing(0, ROW_HEIGHT) {
            @Override
            protected void draw(Graphics2D g, double width, double height) {
                drawRow(g, entry, selected, width);
            }
        });
        ToolTipManager.sharedInstance().registerComponent(this);
    }

    /** The types that match what is typed; with nothing typed, all of them under their families. */
    public static List<Entry<Catalog.Listing>> types(Catalog catalog, String query) {
        List<Entry<Catalog.Listing>> entries = new ArrayList<>();
        Family last = null;
        for (Catalog.Listing listing : Search.types(catalog, query)) {
            Declaration type = listing.declaration();
            if (query.isBlank() && type.family() != last) {
                entries.add(Entry.heading(Search.title(type.family())));
            }
            last = type.family();
            entries.add(new Entry<>(type.type(), type.help(), Theme.of(last), Optional.of(listing)));
        }
        return entries;
    }

    public void show(List<Entry<T>> entries) {
        DefaultListModel<Entry<T>> model = new DefaultListModel<>();
        model.addAll(entries.isEmpty() ? List.of(Entry.heading("Nothing matches")) : entries);
        setModel(model);
    }

    /** Lets the arrow keys move the selection, and Enter choose: in the list, and in a field. */
    public void steerFrom(JTextField field, Consumer<T> chosen) {
        for (JComponent part : List.of(field, this)) {
            Widgets.onKey(part, "DOWN", () -> step(1));
            Widgets.onKey(part, "UP", () -> step(-1));
            Widgets.onKey(part, "ENTER", () -> selected().ifPresent(chosen));
        }
    }

    public Optional<T> selected() {
        return Optional.ofNullable(getSelectedValue()).flatMap(Entry::value);
    }

    /** Gives each row a star, which is lit for some. */
    public void showStars(Predicate<T> lit) {
        starred = Optional.of(lit);
    }

    public boolean isOnStar(Point point) {
        return point.x >= getWidth() - UIScale.scale(STAR_ROOM + 3);
    }

    /** Letters play notes, and do not search. */
    @Override
    public int getNextMatch(String prefix, int start, Position.Bias bias) {
        return -1;
    }

    /** Selects the next row that is no heading, in a direction. */
    public void step(int direction) {
        for (int i = getSelectedIndex() + direction; i >= 0 && i < getModel().getSize(); i += direction) {
            if (getModel().getElementAt(i).value().isPresent()) {
                setSelectedIndex(i);
                ensureIndexIsVisible(i);
                return;
            }
        }
    }

    public Optional<T> valueAt(Point point) {
        return entryAt(point).flatMap(Entry::value);
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return entryAt(event.getPoint())
                .filter(entry -> !entry.help().isEmpty())
                .map(entry -> Widgets.tip(entry.text(), entry.help()))
                .orElse(null);
    }

    private Optional<Entry<T>> entryAt(Point point) {
        int index = locationToIndex(point);
        return index >= 0 && getCellBounds(index, index).contains(point)
                ? Optional.of(getModel().getElementAt(index))
                : Optional.empty();
    }

    private void drawRow(Graphics2D g, Entry<T> entry, boolean selected, double width) {
        double middle = ROW_HEIGHT / 2.0;
        if (entry.value().isEmpty()) {
            Ink.text(g, entry.text().toUpperCase(Locale.ROOT), Ink.SMALL, Theme.DIM.color(), 10, middle + 3, 0);
            return;
        }
        if (selected) {
            Ink.fill(g, Ink.rounded(new Rectangle2D.Double(4, 0, width - 8, ROW_HEIGHT), 5), Theme.ACCENT.faded(0.22));
        }
        Ink.fill(g, Ink.circle(new Point2D.Double(15, middle), 4), entry.color().color());
        boolean star = starred.isPresent() && starred.get().test(entry.value().get());
        if (star || (selected && starred.isPresent())) {
            Glyph.star(g, width - STAR_ROOM / 2.0 - 3, middle, star);
            width -= STAR_ROOM - 6;
        }
        if (selected && isFocusOwner()) {
            Ink.fill(g, new Rectangle2D.Double(0, 3, 3, ROW_HEIGHT - 6), Theme.ACCENT.color());
        }
        double end = width < WIDE || entry.help().isEmpty() ? width : HELP_START;
        Ink.text(g, Ink.fit(entry.text(), Ink.PLAIN, end - 34), Ink.PLAIN, Theme.TEXT.color(), 27, middle, 0);
        if (width >= WIDE) {
            Ink.text(
                    g,
                    Ink.fit(entry.help(), Ink.SMALL, width - HELP_START - 10),
                    Ink.SMALL,
                    Theme.DIM.color(),
                    HELP_START,
                    middle,
                    0);
        }
    }
}
