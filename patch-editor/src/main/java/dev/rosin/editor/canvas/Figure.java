package dev.rosin.editor.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** Something on the canvas, with all that decides how it looks. Its units are those of a module's "at". */
sealed interface Figure permits ModuleBox, CableCurve, NoteBox, GroupFrame {
    /** What tells it from the other figures of a scene, and finds it again in the next. */
    String key();

    Rectangle2D bounds();

    void draw(Graphics2D g, double zoom);
}
