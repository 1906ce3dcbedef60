package dev.rosin.editor.canvas;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.patch.Jack;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** What stands at a socket for the cables that are sent by name. An output that sends its own name has an arrow. */
record NameTag(Point2D socket, boolean output, String text, List<CableCurve> cables) {
    private static final Font FONT = Ink.PLAIN.deriveFont(12f);
    private static final double WIDEST = 80;
    private static final double STEM = 9;

    /** The tags of a scene's cables. */
    static List<NameTag> of(List<CableCurve> cables) {
        List<NameTag> tags = new ArrayList<>();
        for (boolean output : new boolean[] {true, false}) {
            cables.stream()
                    .filter(CableCurve::isNamed)
                    .collect(Collectors.groupingBy(
                            curve -> curve.route().end(output), LinkedHashMap::new, Collectors.toList()))
                    .forEach((socket, own) -> tags.add(new NameTag(socket, output, text(own, output), own)));
        }
        return tags;
    }

    Rectangle2D bounds() {
        double width = text.isEmpty() ? 8 : Ink.width(text, FONT) + 8;
        return new Rectangle2D.Double(socket.getX() + (output ? STEM : -STEM - width), socket.getY() - 8.5, width, 17);
    }

    void draw(Graphics2D g, double zoom) {
        Color color = cables.get(0).color().color();
        Rectangle2D box = bounds();
        if (text.isEmpty()) {
            Path2D arrow = new Path2D.Double();
            arrow.moveTo(box.getX(), socket.getY() - 6);
            arrow.lineTo(box.getMaxX() + 2, socket.getY());
            arrow.lineTo(box.getX(), socket.getY() + 6);
            Ink.fill(g, arrow, color);
            return;
        }
        Ink.fill(g, Ink.rounded(box, 4), color);
        if (zoom >= ModulePainter.LEGIBLE) {
            Ink.text(g, text, FONT, Theme.TITLE.color(), box.getCenterX(), box.getCenterY(), 0.5);
        }
    }

    private static String text(List<CableCurve> cables, boolean output) {
        List<String> names = cables.stream().map(CableCurve::via).distinct().toList();
        Jack from = cables.get(0).cable().from();
        if (output
                && names.size() == 1
                && (names.get(0).equals(from.port()) || (names.get(0) + " ").startsWith(from.module() + " "))) {
            return "";
        }
        String more = names.size() > 1
                ? " +" + (names.size() - 1)
                : output || cables.size() > 1 || cables.get(0).label().isEmpty()
                        ? ""
                        : " " + cables.get(0).label();
        return Ink.fit(names.get(0), FONT, WIDEST - Ink.width(more, FONT)) + more;
    }
}
