package dev.rosin.editor.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;

/** A component that paints itself, in units that follow the interface's zoom. */
public abstract class Drawing extends JComponent {
    private final Dimension size;

    protected Drawing(int width, int height) {
        size = new Dimension(width, height);
        setFocusable(false);
    }

    protected abstract void draw(Graphics2D g, double width, double height);

    /** Where the pointer is, in the units of {@link #draw}. */
    protected static Point2D place(MouseEvent event) {
        return new Point2D.Double(UIScale.unscale((float) event.getX()), UIScale.unscale((float) event.getY()));
    }

    protected final Rectangle2D area() {
        return new Rectangle2D.Double(0, 0, UIScale.unscale((float) getWidth()), UIScale.unscale((float) getHeight()));
    }

    protected final void onMouse(MouseAdapter mouse) {
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
        }
        return accessibleContext;
    }

    @Override
    public Dimension getPreferredSize() {
        return UIScale.scale(size);
    }

    @Override
    protected final void paintComponent(Graphics graphics) {
        Graphics2D g = Ink.scaled(graphics);
        draw(g, area().getWidth(), area().getHeight());
        g.dispose();
    }
}
