package dev.rosin.editor.canvas;

import dev.rosin.patch.Jack;
import java.awt.Point;
import java.util.Optional;

/** Somewhere outside the canvas that a knob can be dragged to. Points are on the screen. */
public interface KnobTarget {
    /** A knob is over a point or, with none, is no longer dragged. */
    void hover(Optional<Point> point);

    /** A knob of the shown patch is let go, anywhere. */
    void drop(Jack knob, Point point);
}
