package dev.rosin.editor.look;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.editor.model.Taper;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Draws text and shapes the same way on the canvas and in the panels. */
public final class Ink {
    public static final Font PLAIN = FontUtils.getCompositeFont(FlatInterFont.FAMILY, Font.PLAIN, 13);
    public static final Font SMALL = PLAIN.deriveFont(11f);
    public static final Font STRONG = FontUtils.getCompositeFont(FlatInterFont.FAMILY_SEMIBOLD, Font.PLAIN, 14);

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    /** From the middle of a line down to its baseline, as a share of the font's size. */
    private static final double BASELINE = 0.36;
    /** No box is wide enough for more characters, so a longer text need not be measured. */
    private static final int MOST_CHARACTERS = 200;

    private static final double DIAL_START_DEGREES = 225;
    private static final double DIAL_SWEEP_DEGREES = -270;

    private Ink() {}

    /** A copy of a component's graphics that draws smoothly, in units that follow the interface's zoom. */
    public static Graphics2D scaled(Graphics graphics) {
        Graphics2D g = smooth(graphics);
        UIScale.scaleGraphics(g);
        return g;
    }

    /** A copy of some graphics that draws smoothly. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return g;
    }

    public static double width(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }

    /** A text on one line, cut short with an ellipsis if it is wider than there is room for. */
    public static String fit(String text, Font font, double room) {
        String line = text.substring(0, Math.min(text.length(), MOST_CHARACTERS));
        String fitted = line;
        for (int length = line.length() - 1; length >= 0 && width(fitted, font) > room; length--) {
            fitted = length == 0 ? "" : line.substring(0, length) + "…";
        }
        return fitted;
    }

    /** A text in lines that are no wider than there is room for. */
    public static List<String> wrap(String text, Font font, double room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String line = "";
            for (String word : paragraph.split(" ", -1)) {
                if (!line.isEmpty() && width(line + " " + word, font) > room) {
                    lines.add(fit(line, font, room));
                    line = "";
                }
                line = line.isEmpty() ? word : line + " " + word;
            }
            lines.add(fit(line, font, room));
        }
        return lines;
    }

    /** Writes a line whose middle is at {@code y}. {@code align} is 0 to start at {@code x} and 1 to end there. */
    public static void text(Graphics2D g, String text, Font font, Color color, double x, double y, double align) {
        g.setFont(font);
        g.setColor(color);
        double left = align == 0 ? x : x - align * width(text, font);
        g.drawString(text, (float) left, (float) (y + BASELINE * font.getSize2D()));
    }

    public static void fill(Graphics2D g, Shape shape, Color color) {
        g.setColor(color);
        g.fill(shape);
    }

    public static void line(Graphics2D g, Shape shape, Color color, double width) {
        g.setColor(color);
        g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(shape);
    }

    public static Shape circle(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    public static Shape rounded(Rectangle2D box, double radius) {
        return new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 2 * radius, 2 * radius);
    }

    /** A knob at a value. */
    public static void dial(Graphics2D g, Point2D centre, double radius, Taper taper, double value, Color color) {
        Rectangle2D box = circle(centre, radius).getBounds2D();
        double position = taper.position(value);
        double width = Math.min(radius * 0.3, 2 + radius * 0.13);
        line(
                g,
                new Arc2D.Double(box, DIAL_START_DEGREES, DIAL_SWEEP_DEGREES, Arc2D.OPEN),
                Theme.DIM.faded(0.35),
                width);
        Arc2D arc = new Arc2D.Double(
                box,
                DIAL_START_DEGREES + DIAL_SWEEP_DEGREES * taper.origin(),
                DIAL_SWEEP_DEGREES * (position - taper.origin()),
                Arc2D.OPEN);
        line(g, arc, color, width);
        line(g, new Line2D.Double(centre, arc.getEndPoint()), Theme.TEXT.color(), width * 0.7);
    }

    /** Around a knob: how far its cables move it, and where they have it now. All three are shares of its travel. */
    public static void modulation(Graphics2D g, Point2D centre, double radius, double low, double high, double now) {
        Rectangle2D box = circle(centre, radius).getBounds2D();
        line(
                g,
                new Arc2D.Double(
                        box,
                        DIAL_START_DEGREES + DIAL_SWEEP_DEGREES * low,
                        DIAL_SWEEP_DEGREES * (high - low),
                        Arc2D.OPEN),
                Theme.ACCENT.color(),
                2);
        fill(
                g,
                circle(
                        new Arc2D.Double(box, DIAL_START_DEGREES + DIAL_SWEEP_DEGREES * now, 0, Arc2D.OPEN)
                                .getStartPoint(),
                        2.8),
                Theme.TEXT.color());
    }

    /** The first lines of a text, with an ellipsis if there are more. */
    public static List<String> wrap(String text, Font font, double room, int most) {
        List<String> lines = wrap(text, font, room);
        if (lines.size() <= most) {
            return lines;
        }
        List<String> first = new ArrayList<>(lines.subList(0, most));
        first.set(most - 1, fit(first.get(most - 1) + " " + lines.get(most) + "…", font, room));
        return first;
    }
}
