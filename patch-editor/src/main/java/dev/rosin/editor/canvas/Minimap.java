package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Drawing;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The whole patch, with the part that the canvas shows. Dragging on it pans. */
final class Minimap extends Drawing {
    private static final double PADDING = 8;

    private final GraphView view;

    Minimap(GraphView view) {
        super(168, 76);
        this.view = view;
        view.onMove(this::repaint);
        setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
        setToolTipText(Widgets.tip("", "The whole patch. Drag here to pan."));
        getAccessibleContext().setAccessibleName("Map");
        onMouse(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                view.scene()
                        .bounds()
                        .ifPresent(all -> view.centre(new Point2D.Double(
                                all.getCenterX() + (place(event).getX() - area().getCenterX()) / scale(all),
                                all.getCenterY() + (place(event).getY() - area().getCenterY()) / scale(all))));
            }
        });
    }

    @Override
    protected void draw(Graphics2D g, double width, double height) {
        Shape frame = Ink.rounded(Scene.grown(area(), -0.5), 6);
        Ink.fill(g, frame, Theme.CANVAS.color());
        Ink.line(g, frame, Theme.OUTLINE.color(), 1);
        view.scene().bounds().ifPresent(all -> {
            g.clip(Scene.grown(area(), -2));
            g.translate(width / 2, height / 2);
            g.scale(scale(all), scale(all));
            g.translate(-all.getCenterX(), -all.getCenterY());
            view.scene()
                    .modules()
                    .forEach(box ->
                            Ink.fill(g, box.bounds(), Theme.of(box.face()).faded(0.8)));
            view.scene().notes().forEach(note -> Ink.fill(g, note.bounds(), Theme.DIM.faded(0.6)));
            Ink.fill(g, view.sight(), Theme.TEXT.faded(0.08));
            Ink.line(g, view.sight(), Theme.TEXT.faded(0.7), 1 / scale(all));
        });
    }

    private double scale(Rectangle2D all) {
        return Math.min(
                (area().getWidth() - 2 * PADDING) / all.getWidth(),
                (area().getHeight() - 2 * PADDING) / all.getHeight());
    }
}
