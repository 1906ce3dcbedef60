package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.patch.Jack;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

/** Drags a knob by its name, to the panel of macros. */
final class Carrying implements Gesture {
    private final KnobTarget target;
    private final Jack knob;
    private Point screen = new Point();
    private Point2D place = new Point2D.Double();

    Carrying(KnobTarget target, Jack knob) {
        this.target = target;
        this.knob = knob;
    }

    @Override
    public void drag(MouseEvent event, Point2D point) {
        screen = event.getLocationOnScreen();
        place = point;
        target.hover(Optional.of(screen));
    }

    @Override
    public void drop(Point2D point) {
        target.drop(knob, screen);
    }

    @Override
    public void cancel() {
        target.hover(Optional.empty());
    }

    @Override
    public void draw(Graphics2D g) {
        String text = "Drop " + knob + " on the panel above";
        Ink.fill(
                g,
                Ink.rounded(
                        new Rectangle2D.Double(
                                place.getX() + 10, place.getY() - 12, Ink.width(text, Ink.STRONG) + 16, 24),
                        6),
                Theme.ACCENT.color());
        Ink.text(g, text, Ink.STRONG, Theme.TITLE.color(), place.getX() + 18, place.getY(), 0);
    }
}
