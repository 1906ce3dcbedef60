package dev.rosin.editor;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.look.Drawing;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A panel at the window's edge, with a line that is dragged to size it. Its size follows the interface's zoom. */
final class Sash extends JPanel {
    private static final int LEAST = 110;
    /** No panel takes more of the window than this, so that the canvas is never squeezed out. */
    private static final double LARGEST_SHARE = 0.3;

    private final boolean level;
    private int extent;

    /** {@code side} is where the line is, such as {@link BorderLayout#EAST}. */
    Sash(JComponent content, String side, int initial) {
        super(new BorderLayout());
        level = side.equals(BorderLayout.NORTH);
        extent = Math.max(LEAST, initial);
        boolean leading = !side.equals(BorderLayout.EAST);
        Drawing line = new Drawing(4, 4) {
            @Override
            protected void draw(Graphics2D g, double width, double height) {
                Ink.fill(
                        g,
                        new Rectangle2D.Double(leading ? 0 : width - 1, 0, level ? width : 1, level ? 1 : height),
                        Theme.OUTLINE.color());
            }
        };
        line.setCursor(Cursor.getPredefinedCursor(level ? Cursor.N_RESIZE_CURSOR : Cursor.E_RESIZE_CURSOR));
        line.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
                int moved = level ? event.getY() : event.getX();
                extent = Math.max(
                        LEAST, UIScale.unscale((level ? getHeight() : getWidth()) + (leading ? -moved : moved)));
                revalidate();
            }
        });
        add(content);
        add(line, side);
    }

    int extent() {
        return extent;
    }

    @Override
    public Dimension getPreferredSize() {
        Dimension room = getRootPane().getSize();
        int size = (int) Math.min(UIScale.scale(extent), LARGEST_SHARE * (level ? room.height : room.width));
        return new Dimension(size, size);
    }
}
