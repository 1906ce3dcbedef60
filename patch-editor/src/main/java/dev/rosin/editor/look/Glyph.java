package dev.rosin.editor.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JToggleButton;

/** The icons of buttons, drawn on a grid of 16 in the button's own colour. */
public enum Glyph implements Icon {
    PLAY,
    PAUSE,
    STOP,
    LOOP,
    CLOSE,
    FOLDER,
    RECORD,
    PREVIOUS,
    NEXT,
    STAR,
    EXPAND,
    SPEAKER;

    private static final int SIZE = 16;

    @Override
    public void paintIcon(Component button, Graphics graphics, int x, int y) {
        Graphics2D g = Ink.smooth(graphics);
        g.translate(x, y);
        UIScale.scaleGraphics(g);
        Color color =
                (button instanceof AbstractButton toggle && toggle.isSelected() ? Theme.ACCENT : Theme.TEXT).color();
        switch (this) {
            case PLAY -> Ink.fill(g, path(4, 2.5, 13.5, 8, 4, 13.5), color);
            case PAUSE ->
                Stream.of(3.5, 9.5).forEach(left -> Ink.fill(g, new Rectangle2D.Double(left, 3, 3, 10), color));
            case STOP -> Ink.fill(g, Ink.rounded(new Rectangle(3, 3, 10, 10), 1), color);
            case LOOP ->
                Stream.of(new Arc2D.Double(3, 3, 10, 10, 30, 300, Arc2D.OPEN), path(13, 2, 13, 6, 9, 6))
                        .forEach(part -> Ink.line(g, part, color, 1.5));
            case CLOSE ->
                Stream.of(path(4, 4, 12, 12), path(12, 4, 4, 12)).forEach(part -> Ink.line(g, part, color, 1.3));
            case RECORD -> Ink.fill(g, Ink.circle(new Point(8, 8), 5), Theme.ERROR.color());
            case PREVIOUS -> Ink.line(g, path(10, 3.5, 5.5, 8, 10, 12.5), color, 1.6);
            case NEXT -> Ink.line(g, path(6, 3.5, 10.5, 8, 6, 12.5), color, 1.6);
            case STAR -> star(g, 8, 8, button instanceof AbstractButton toggle && toggle.isSelected());
            case EXPAND ->
                Stream.of(
                                path(9.5, 2.5, 13.5, 2.5, 13.5, 6.5),
                                path(2.5, 9.5, 2.5, 13.5, 6.5, 13.5),
                                path(3, 13, 13, 3))
                        .forEach(part -> Ink.line(g, part, color, 1.3));
            case SPEAKER -> {
                Ink.fill(g, path(2, 6, 5, 6, 9, 2.5, 9, 13.5, 5, 10, 2, 10), color);
                Ink.line(g, new Arc2D.Double(4, 3, 10, 10, -45, 90, Arc2D.OPEN), color, 1.3);
            }
            case FOLDER -> Ink.line(g, path(2, 3.5, 6, 3.5, 7.5, 5.5, 14, 5.5, 14, 12.5, 2, 12.5, 2, 3.5), color, 1.2);
        }
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return UIScale.scale(SIZE);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(SIZE);
    }

    /** A flat button with this icon. */
    public JButton button(String help, Runnable action) {
        JButton button = Widgets.flat(Widgets.button("", action), help);
        button.setIcon(this);
        return button;
    }

    /** The same for a button that stays down. */
    public JToggleButton toggle(String help, Consumer<Boolean> action) {
        JToggleButton button = Widgets.flat(new JToggleButton(this), help);
        button.addActionListener(event -> action.accept(button.isSelected()));
        return button;
    }

    /** The mark of a favourite, around a point. */
    static void star(Graphics2D g, double x, double y, boolean on) {
        Shape star = path(IntStream.rangeClosed(0, 10)
                .boxed()
                .flatMapToDouble(corner -> {
                    double radius = corner % 2 == 0 ? 6.5 : 2.9;
                    return DoubleStream.of(
                            x + radius * Math.sin(corner * Math.PI / 5),
                            y + 0.5 - radius * Math.cos(corner * Math.PI / 5));
                })
                .toArray());
        if (on) {
            Ink.fill(g, star, Theme.ACCENT.color());
        } else {
            Ink.line(g, star, Theme.DIM.color(), 1.1);
        }
    }

    private static Shape path(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
