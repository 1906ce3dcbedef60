package dev.rosin.editor;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.model.Monitor;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * The bar at the top: the patch's name and the way into the shown subpatch, whether it is in order, and some buttons.
 */
final class TrailBar extends JPanel {
    private static final int LONGEST_NAME = 170;

    /** Room for a preset's name to grow. */
    private static final int SPARE_WIDTH = 80;

    private final JPanel trail = Widgets.row();
    private final JLabel trouble = Widgets.pad(Widgets.label("", "error small"), 0, 10);
    private final JComponent last;
    private transient List<String> shown = List.of();

    /** {@code first} comes before the name, and {@code last} at the end. */
    TrailBar(Document document, Monitor monitor, JComponent first, JComponent last) {
        super(new BorderLayout());
        Widgets.pad(this, 4, 6);
        add(Widgets.row(first, trail), BorderLayout.WEST);
        add(trouble);
        this.last = last;
        add(last, BorderLayout.EAST);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                wrap();
            }
        });
        document.onChange(() -> follow(document));
        monitor.onChange(() -> {
            Findings findings = monitor.findings();
            String error = findings.anError().map(Widgets::sentence).orElse("");
            trouble.setText(findings.stale() ? "The last good patch plays on. " + error : error);
            trouble.setToolTipText(error.isEmpty() ? null : Widgets.tip("", error));
        });
        follow(document);
    }

    private void follow(Document document) {
        List<String> names = Stream.concat(Stream.of(document.project().name()), document.trail().stream())
                .toList();
        if (names.equals(shown)) {
            return;
        }
        shown = names;
        trail.removeAll();
        for (int i = 0; i < names.size() - 1; i++) {
            int depth = i;
            trail.add(Widgets.flat(
                    Widgets.button(Ink.fit(names.get(i), Ink.PLAIN, LONGEST_NAME), () -> document.stepOutTo(depth)),
                    "Step out to here"));
            trail.add(Widgets.label("›", "dim"));
        }
        trail.add(Widgets.pad(
                Widgets.label(Ink.fit(names.get(names.size() - 1), Ink.PLAIN, LONGEST_NAME), "semibold"), 0, 6));
        wrap();
        repaint();
    }

    /** The last buttons go under the name where they do not fit beside it. */
    private void wrap() {
        int needed =
                trail.getParent().getPreferredSize().width + last.getPreferredSize().width + UIScale.scale(SPARE_WIDTH);
        boolean fits = getWidth() == 0 || getWidth() >= needed;
        ((BorderLayout) getLayout()).removeLayoutComponent(last);
        ((BorderLayout) getLayout()).addLayoutComponent(last, fits ? BorderLayout.EAST : BorderLayout.SOUTH);
        revalidate();
    }
}
