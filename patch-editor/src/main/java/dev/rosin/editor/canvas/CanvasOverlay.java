package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Face;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;

/** What is drawn over all figures. */
final class CanvasOverlay {
    private CanvasOverlay() {}

    /** Labels, tags and messages. */
    static void draw(Graphics2D g, Scene scene, double zoom) {
        Rectangle sight = g.getClipBounds();
        scene.cables().stream()
                .filter(curve -> (curve.selected() || !curve.isNamed())
                        && (sight == null || Scene.grown(sight, Face.WIDTH).contains(curve.labelAt())))
                .forEach(curve -> curve.drawLabel(g, zoom));
        scene.tags().forEach(tag -> tag.draw(g, zoom));
        scene.modules().stream()
                .filter(box -> !box.marks().isEmpty())
                .forEach(box -> new ModulePainter(g, box).drawMessage());
    }

    /** Marks the cable that a module would be put into. */
    static void glow(Graphics2D g, CableCurve cable) {
        Ink.line(g, cable.curve(), Theme.ACCENT.faded(0.55), 11);
    }

    /** What an empty canvas says, around a point. */
    static void invitation(Graphics2D g, Point2D middle) {
        Ink.text(
                g,
                "Double-click to add a module",
                Ink.STRONG.deriveFont(18f),
                Theme.DIM.color(),
                middle.getX(),
                middle.getY() - 16,
                0.5);
        Ink.text(
                g,
                "A scheduler gives the notes, and an output plays the sound.",
                Ink.PLAIN,
                Theme.DIM.color(),
                middle.getX(),
                middle.getY() + 12,
                0.5);
    }
}
