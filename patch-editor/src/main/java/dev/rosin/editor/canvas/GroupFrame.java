package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Selection;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The frame around a group's modules. Its name is the grip that moves them all. */
record GroupFrame(String name, List<String> members, Rectangle2D bounds) implements Figure {
    private static final Font NAME = Ink.STRONG.deriveFont(22f);
    private static final double NAME_HEIGHT = 34;

    @Override
    public String key() {
        return "group " + name;
    }

    Rectangle2D title() {
        return new Rectangle2D.Double(
                bounds.getX(), bounds.getY(), Math.min(bounds.getWidth(), Ink.width(name, NAME) + 32), NAME_HEIGHT);
    }

    Selection selection() {
        return Selection.of(members, List.of());
    }

    @Override
    public void draw(Graphics2D g, double zoom) {
        Shape frame = Ink.rounded(bounds, 12);
        Ink.fill(g, frame, Theme.TEXT.faded(0.045));
        Ink.line(g, frame, Theme.DIM.faded(0.45), 1.2);
        Ink.text(
                g,
                Ink.fit(name, NAME, bounds.getWidth() - 32),
                NAME,
                Theme.DIM.color(),
                bounds.getX() + 16,
                title().getCenterY() + 2,
                0);
    }
}
