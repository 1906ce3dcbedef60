package dev.rosin.editor;

import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Glyph;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.panel.MacroPanel;
import dev.rosin.editor.panel.PresetBar;
import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** The middle of the window: the bar, the panel of macros and the canvas; or the bar and the panel alone. */
final class Centre extends JPanel {
    private static final String PAGE_KEY = "panel.alone";

    private final transient Preferences preferences;
    private final MacroPanel panel;
    private final PatchCanvas canvas;
    private final JPanel head = new JPanel(new BorderLayout());
    private final JPanel zoom;
    private final JToggleButton page = Glyph.EXPAND.toggle("Show the panel alone", this::showPage);

    Centre(
            Document document,
            Monitor monitor,
            Preferences preferences,
            JComponent browsing,
            PresetBar presets,
            MacroPanel panel,
            Notices notices,
            PatchCanvas canvas) {
        super(new BorderLayout());
        this.preferences = preferences;
        this.panel = panel;
        this.canvas = canvas;
        zoom = Widgets.row(Widgets.flat(Widgets.button("Fit", canvas::fit), "Show the whole patch"));
        head.add(new TrailBar(document, monitor, browsing, Widgets.row(presets, page, zoom)), BorderLayout.NORTH);
        head.add(Widgets.ruled(notices, BorderLayout.SOUTH), BorderLayout.SOUTH);
        add(head, BorderLayout.NORTH);
        showPage(preferences.truth(PAGE_KEY, false));
    }

    boolean showsPage() {
        return page.isSelected();
    }

    void showPage(boolean alone) {
        preferences.put(PAGE_KEY, alone);
        page.setSelected(alone);
        zoom.setVisible(!alone);
        remove(canvas);
        (alone ? this : head).add(panel, BorderLayout.CENTER);
        if (!alone) {
            add(canvas, BorderLayout.CENTER);
        }
        takeKeys();
        revalidate();
        repaint();
    }

    void takeKeys() {
        (showsPage() ? panel : canvas).requestFocusInWindow();
    }
}
