package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.CableStyle;
import dev.rosin.patch.Cable;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A cable on the canvas. One that exists in each voice is drawn as two strands, and a note cable as a string of beads.
 *
 * @param index its place among the patch's cables
 * @param aside whether it steps back, so that those of a selected module stand out
 * @param label its amount and its delay, if it has either
 * @param labelAt the middle of the label
 */
record CableCurve(
        int index,
        Cable cable,
        Route route,
        Theme color,
        boolean notes,
        boolean perVoice,
        boolean selected,
        boolean aside,
        String label,
        Point2D labelAt)
        implements Figure {
    static final String DELAY_MARK = "z⁻¹";

    private static final Font LABEL = Ink.PLAIN.deriveFont(12f);

    private static final BasicStroke BEADS =
            new BasicStroke(6.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {0.1f, 12}, 0);

    /** Below this zoom two strands would blur into one, and a label could not be read. */
    private static final double DETAILED = 0.36;

    static Rectangle2D labelBox(String label, Point2D middle) {
        double width = Ink.width(label, LABEL) + 6;
        return new Rectangle2D.Double(middle.getX() - width / 2, middle.getY() - 9, width, 18);
    }

    @Override
    public String key() {
        return "cable " + index;
    }

    /** The name by which it is sent, or an empty one. */
    String via() {
        return CableStyle.of(cable).via();
    }

    /** Whether it has a tag at each end in place of a line. */
    boolean isNamed() {
        return !via().isEmpty();
    }

    CableCurve labelledAt(Point2D place) {
        return new CableCurve(index, cable, route, color, notes, perVoice, selected, aside, label, place);
    }

    Shape curve() {
        return route.shape();
    }

    /** Whether a point is nearer to the end that is in an input than to the other. */
    boolean isNearerToInput(Point2D point) {
        List<Point2D> points = route.points();
        return point.distance(points.get(points.size() - 1)) <= point.distance(points.get(0));
    }

    @Override
    public Rectangle2D bounds() {
        return curve().getBounds2D();
    }

    /** How far a point is from the cable or its label. */
    double distance(Point2D point) {
        return !label.isEmpty() && labelBox(label, labelAt).contains(point) ? 0 : route.distance(point);
    }

    @Override
    public void draw(Graphics2D g, double zoom) {
        if (selected || !isNamed()) {
            drawLine(g, zoom);
        }
    }

    /** The same cable, in full colour. */
    CableCurve forward() {
        return new CableCurve(index, cable, route, color, notes, perVoice, selected, false, label, labelAt);
    }

    void drawLine(Graphics2D g, double zoom) {
        Shape curve = curve();
        if (selected) {
            Ink.line(g, curve, Theme.TEXT.color(), perVoice ? 8 : 5.5);
        }
        Ink.line(g, curve, ink(color), perVoice ? 5 : 2.5);
        if (notes && zoom >= DETAILED) {
            Ink.fill(g, BEADS.createStrokedShape(curve), ink(color));
        }
        if (perVoice && zoom >= DETAILED) {
            Ink.line(g, curve, Theme.CANVAS.color(), 1.6);
        }
    }

    private Color ink(Theme theme) {
        return aside ? theme.faded(0.5) : theme.color();
    }

    void drawLabel(Graphics2D g, double zoom) {
        if (!label.isEmpty() && zoom >= DETAILED) {
            Shape pill = Ink.rounded(labelBox(label, labelAt), 9);
            Ink.fill(g, pill, Theme.MODULE.color());
            Ink.line(g, pill, ink(color), 1);
            Ink.text(g, label, LABEL, (aside ? Theme.DIM : Theme.TEXT).color(), labelAt.getX(), labelAt.getY(), 0.5);
        }
    }
}
