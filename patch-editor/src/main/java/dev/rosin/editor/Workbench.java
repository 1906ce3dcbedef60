package dev.rosin.editor;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.api.Range;
import dev.rosin.api.Unit;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Taper;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.JFrame;

/** The window: where its panels are, how it looks, and the memory of both. */
final class Workbench extends JFrame {
    /** A panel that can be hidden. */
    enum Panel {
        LIBRARY,
        INSPECTOR,
        KEYBOARD;

        String key() {
            return "show." + name().toLowerCase(Locale.ROOT);
        }
    }

    private static final float[] ZOOMS = {0.8f, 0.9f, 1, 1.1f, 1.25f, 1.5f, 1.75f, 2};
    private static final int WIDEST_PANEL = 700;
    private static final int FAR = 100_000;

    private final transient Preferences preferences;
    private final transient Map<Panel, JComponent> panels = new EnumMap<>(Panel.class);
    private final Sash left;
    private final Sash right;
    private final Sash bottom;

    Workbench(
            Preferences preferences,
            JComponent library,
            JComponent centre,
            JComponent inspector,
            JComponent deck,
            JComponent status) {
        this.preferences = preferences;
        left = new Sash(library, BorderLayout.EAST, preferences.number("library", 0, WIDEST_PANEL, 184));
        right = new Sash(inspector, BorderLayout.WEST, preferences.number("inspector", 0, WIDEST_PANEL, 262));
        bottom = new Sash(deck, BorderLayout.NORTH, preferences.number("deck", 0, WIDEST_PANEL, 132));
        panels.putAll(Map.of(Panel.LIBRARY, left, Panel.INSPECTOR, right, Panel.KEYBOARD, bottom));
        panels.forEach((panel, part) -> part.setVisible(preferences.truth(panel.key(), true)));
        add(left, BorderLayout.WEST);
        add(centre);
        add(right, BorderLayout.EAST);
        add(Widgets.beside(bottom, BorderLayout.SOUTH, Widgets.ruled(status, BorderLayout.NORTH)), BorderLayout.SOUTH);
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        setIconImage(icon());
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension size =
                new Dimension(Math.min(screen.width, UIScale.scale(1600)), Math.min(screen.height, UIScale.scale(960)));
        Rectangle centred = new Rectangle(
                new Point(screen.x + (screen.width - size.width) / 2, screen.y + (screen.height - size.height) / 2),
                size);
        Rectangle last = new Rectangle(
                preferences.number("x", -FAR, FAR, centred.x),
                preferences.number("y", -FAR, FAR, centred.y),
                preferences.number("width", 1, FAR, size.width),
                preferences.number("height", 1, FAR, size.height));
        boolean onScreen = Arrays.stream(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
                .anyMatch(device ->
                        device.getDefaultConfiguration().getBounds().contains(last.getCenterX(), last.getCenterY()));
        setMinimumSize(new Dimension(Math.min(screen.width, 900), Math.min(screen.height, 560)));
        setBounds(onScreen ? last : centred);
        setExtendedState(preferences.truth("maximized", false) ? MAXIMIZED_BOTH : NORMAL);
    }

    /** Sets the theme and the zoom that were last chosen, before there is a window. */
    static void dress(Preferences preferences) {
        UIScale.setSupportedZoomFactors(ZOOMS);
        UIScale.setZoomFactor(preferences.number("zoom", 80, 200, 100) / 100f);
        Theme.install(preferences.truth("dark", true));
    }

    boolean shows(Panel panel) {
        return Objects.requireNonNull(panels.get(panel)).isVisible();
    }

    void toggle(Panel panel) {
        preferences.put(panel.key(), !shows(panel));
        Objects.requireNonNull(panels.get(panel)).setVisible(!shows(panel));
    }

    void toggleTheme() {
        preferences.put("dark", !FlatLaf.isLafDark());
        Theme.install(!FlatLaf.isLafDark());
    }

    /** Zooms the whole interface by one of {@link UIScale}'s steps. */
    void zoom(BooleanSupplier step) {
        if (step.getAsBoolean()) {
            preferences.put("zoom", Math.round(100 * UIScale.getZoomFactor()));
            FlatLaf.updateUI();
        }
    }

    /** Notes the layout, and closes. */
    void putAway() {
        preferences.put("library", left.extent());
        preferences.put("inspector", right.extent());
        preferences.put("deck", bottom.extent());
        preferences.put("maximized", getExtendedState() == MAXIMIZED_BOTH);
        if (getExtendedState() == NORMAL) {
            Map.of("x", getX(), "y", getY(), "width", getWidth(), "height", getHeight())
                    .forEach(preferences::put);
        }
        dispose();
    }

    private static Image icon() {
        BufferedImage image = new BufferedImage(128, 128, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = Ink.smooth(image.getGraphics());
        Ink.fill(g, Ink.rounded(new Rectangle(4, 4, 120, 120), 28), Theme.MODULE.color());
        Ink.dial(g, new Point(64, 68), 38, new Taper(new Range(Unit.NUMBER, 0, 1, 0)), 0.7, Theme.ACCENT.color());
        g.dispose();
        return image;
    }
}
