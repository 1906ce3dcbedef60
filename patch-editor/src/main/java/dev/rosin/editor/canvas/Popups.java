package dev.rosin.editor.canvas;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.look.EntryList;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Holds the one field or list that is open on the canvas. */
final class Popups {
    private static final Dimension LIST_SIZE = new Dimension(440, 280);

    private final JLayeredPane layers;
    private final JComponent surface;
    private @Nullable JComponent open;
    private Runnable onLeaving = () -> {};

    /** {@code surface} gets the keyboard back when a popup closes. */
    Popups(JLayeredPane layers, JComponent surface) {
        this.layers = layers;
        this.surface = surface;
    }

    /** Opens a popup as near to some bounds as it fits. {@code leaving} runs if the user turns elsewhere. */
    void open(JComponent popup, JComponent focus, Rectangle bounds, Runnable leaving) {
        leave();
        open = popup;
        onLeaving = leaving;
        popup.setBounds(
                Math.max(0, Math.min(bounds.x, layers.getWidth() - bounds.width)),
                Math.max(0, Math.min(bounds.y, layers.getHeight() - bounds.height)),
                bounds.width,
                bounds.height);
        layers.add(popup, JLayeredPane.POPUP_LAYER);
        popup.validate();
        Widgets.onKey(focus, "ESCAPE", this::close);
        Widgets.onFocusLost(focus, () -> {
            if (popup.equals(open)) {
                leave();
            }
        });
        focus.requestFocusInWindow();
    }

    /** Opens a list under a field that searches it, with some letters already typed. */
    <T> void list(
            String hint,
            String typed,
            Point corner,
            Function<String, List<EntryList.Entry<T>>> entries,
            Consumer<T> then) {
        EntryList<T> list = Widgets.named(new EntryList<>(), hint);
        list.setFocusable(false);
        Consumer<String> search = query -> {
            list.show(entries.apply(query));
            list.step(1);
        };
        Consumer<T> chosen = value -> {
            close();
            then.accept(value);
        };
        JTextField field = Widgets.search(hint, search);
        search.accept("");
        field.setText(typed);
        field.putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY, FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
        list.steerFrom(field, chosen);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                list.valueAt(event.getPoint()).ifPresent(chosen);
            }
        });
        JPanel panel =
                Widgets.beside(Widgets.scrolling(list), BorderLayout.NORTH, Widgets.pad(Widgets.row(field), 6, 6));
        panel.setOpaque(true);
        panel.setBorder(BorderFactory.createLineBorder(Theme.OUTLINE.color()));
        Dimension size = UIScale.scale(LIST_SIZE);
        open(
                panel,
                field,
                new Rectangle(corner, new Dimension(size.width, Math.min(size.height, layers.getHeight()))),
                () -> {});
    }

    /** Closes the popup, and takes what was typed. */
    void leave() {
        Runnable leaving = onLeaving;
        close();
        leaving.run();
    }

    /** Closes the popup, and drops what was typed. */
    void close() {
        JComponent closing = open;
        open = null;
        onLeaving = () -> {};
        if (closing != null) {
            Component owner =
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
            if (owner != null && SwingUtilities.isDescendingFrom(owner, closing)) {
                surface.requestFocusInWindow();
            }
            layers.remove(closing);
            layers.repaint();
        }
    }
}
