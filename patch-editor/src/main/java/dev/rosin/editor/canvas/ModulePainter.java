package dev.rosin.editor.canvas;

import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.editor.edit.MidiMap;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Taper;
import dev.rosin.patch.PatchModule;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Draws one module. */
final class ModulePainter {
    /** Below this zoom a row's text could not be read, and only titles are written. */
    static final double LEGIBLE = 0.36;

    private static final double CORNER = 7;
    private static final double JACK_RADIUS = 5;
    private static final double INDENT = 13;

    /** A note in the title that would be cut to less than this is left out. */
    private static final double LEAST_NOTE_WIDTH = 50;

    // A patch is mostly seen at well under its natural size, so its type is larger than the panels'.
    private static final Font ROW = Ink.PLAIN.deriveFont(15f);
    private static final Font TITLE = Ink.STRONG.deriveFont(17f);
    private static final Font FAR_TITLE = Ink.STRONG.deriveFont(24f);
    private static final int MOST_MESSAGE_LINES = 5;
    private static final int MESSAGE_LINE_HEIGHT = 14;
    /** How far below a module its message can reach. */
    static final int MESSAGE_ROOM = 16 + MOST_MESSAGE_LINES * MESSAGE_LINE_HEIGHT;

    private final Graphics2D g;
    private final ModuleBox box;
    private final Rectangle2D bounds;
    private final Color color;

    ModulePainter(Graphics2D g, ModuleBox box) {
        this.g = g;
        this.box = box;
        bounds = box.bounds();
        color = box.module().bypass() ? Theme.DIM.color() : Theme.of(box.face()).color();
    }

    void draw(double zoom) {
        Shape outline = Ink.rounded(bounds, CORNER);
        Ink.fill(g, outline, Theme.MODULE.color());
        boolean faulty = box.marks().stream().anyMatch(Findings.Mark::error);
        if (zoom >= LEGIBLE) {
            Ink.line(g, outline, Theme.OUTLINE.color(), 1);
        }
        fillTitle();
        if (box.selected() || faulty) {
            Rectangle2D around = new Rectangle2D.Double(
                    bounds.getX() - 2, bounds.getY() - 2, bounds.getWidth() + 4, bounds.getHeight() + 4);
            Ink.line(
                    g,
                    Ink.rounded(around, CORNER + 2),
                    (box.selected() ? Theme.TEXT : Theme.ERROR).color(),
                    Math.max(2, 1.5 / zoom));
        }
        if (box.face().plotted()) {
            Ink.fill(g, Ink.rounded(box.well(), 5), Theme.WELL.color());
            box.plotArea().ifPresent(area -> area.draw(g, Theme.of(box.face()), zoom >= LEGIBLE));
        }
        if (zoom < LEGIBLE) {
            Ink.text(
                    g,
                    Ink.fit(box.id(), FAR_TITLE, Face.WIDTH - 20),
                    FAR_TITLE,
                    Theme.TITLE.color(),
                    bounds.getX() + 10,
                    box.title().getCenterY(),
                    0);
            box.rows().forEach(this::sketchRow);
            return;
        }
        drawTitle();
        box.rows().forEach(this::drawRow);
        box.face().options().forEach(this::drawOption);
        if (box.module().bypass()) {
            Ink.fill(g, outline, Theme.CANVAS.faded(0.45));
        }
        box.rows().stream().filter(box::hasJack).forEach(this::drawJack);
    }

    /** The first of the module's problems, below it. It is drawn over all modules. */
    void drawMessage() {
        Findings.Mark mark = box.marks().get(0);
        List<String> lines = Ink.wrap(mark.message(), Ink.SMALL, Face.WIDTH - 16).stream()
                .limit(MOST_MESSAGE_LINES)
                .toList();
        Rectangle2D label = new Rectangle2D.Double(
                bounds.getX(), bounds.getMaxY() + 6, Face.WIDTH, 10 + lines.size() * (double) MESSAGE_LINE_HEIGHT);
        Ink.fill(g, Ink.rounded(label, CORNER), (mark.error() ? Theme.ERROR : Theme.ACCENT).color());
        for (int i = 0; i < lines.size(); i++) {
            Ink.text(
                    g,
                    lines.get(i),
                    Ink.SMALL,
                    Theme.TITLE.color(),
                    label.getX() + 8,
                    label.getY() + 5 + (i + 0.5) * MESSAGE_LINE_HEIGHT,
                    0);
        }
    }

    private void fillTitle() {
        Rectangle2D title = box.title();
        Ink.fill(g, Ink.rounded(title, CORNER), color);
        Ink.fill(
                g,
                new Rectangle2D.Double(title.getX(), title.getCenterY(), title.getWidth(), title.getHeight() / 2),
                color);
    }

    private void drawTitle() {
        PatchModule module = box.module();
        String id = Ink.fit(
                box.id(),
                TITLE,
                Face.WIDTH - 20 - box.getIt().map(Rectangle2D::getWidth).orElse(0.0));
        String state = box.face().missing() ? "missing" : module.bypass() ? "bypassed" : kind();
        double y = box.title().getCenterY();
        Ink.text(g, id, TITLE, Theme.TITLE.color(), bounds.getX() + 10, y, 0);
        if (box.getIt().isPresent()) {
            Rectangle2D button = box.getIt().get();
            Ink.fill(g, Ink.rounded(button, 5), Theme.MODULE.color());
            Ink.text(g, "Get it", Ink.PLAIN, Theme.TEXT.color(), button.getCenterX(), button.getCenterY(), 0.5);
            return;
        }
        String note = module.perVoice() && !module.bypass() ? "≡ " + state : state;
        double room = Face.WIDTH - 27 - Ink.width(id, TITLE);
        Ink.text(
                g,
                room < LEAST_NOTE_WIDTH && Ink.width(note, Ink.PLAIN) > room ? "" : Ink.fit(note, Ink.PLAIN, room),
                Ink.PLAIN,
                Theme.TITLE.faded(0.85),
                bounds.getMaxX() - 10,
                y + 1,
                1);
    }

    /** What the module is, unless its name says that already. */
    private String kind() {
        String folded = ModuleStyle.isFolded(box.module()) ? " …" : "";
        if (box.module().subpatch()) {
            return "subpatch ›";
        }
        return ((box.id().startsWith(box.face().type()) ? "" : box.face().type()) + folded).strip();
    }

    /** A text has a well to itself. Any other option has its name beside one. */
    private void drawOption(FacePort port) {
        Option<?> option = (Option<?>) port.port();
        Rectangle2D row = box.row(port);
        String value = Readout.ofOption(port, box.module());
        boolean text = option.kind() == Option.Kind.TEXT;
        String name = text ? "" : Ink.fit(port.name(), Ink.PLAIN, Face.WIDTH / 3.0);
        double left = row.getX() + (text ? 8 : INDENT + Ink.width(name, Ink.PLAIN) + 7);
        Rectangle2D well = new Rectangle2D.Double(left, row.getY() + 3, row.getMaxX() - 8 - left, row.getHeight() - 6);
        Ink.fill(g, Ink.rounded(well, 5), Theme.WELL.color());
        Ink.text(g, name, Ink.PLAIN, Theme.DIM.color(), row.getX() + INDENT, row.getCenterY(), 0);
        String arrow = option.choices().isEmpty() ? "" : "▾";
        Ink.text(g, arrow, Ink.PLAIN, Theme.DIM.color(), well.getMaxX() - 5, row.getCenterY(), 1);
        double room = well.getWidth() - 12 - Ink.width(arrow, Ink.PLAIN);
        List<String> lines = Ink.wrap(value.isEmpty() && text ? port.name() : value, Ink.PLAIN, room, text ? 3 : 1);
        for (int i = 0; i < lines.size(); i++) {
            Ink.text(
                    g,
                    lines.get(i),
                    Ink.PLAIN,
                    value.isEmpty() ? Theme.DIM.color() : color,
                    left + 6,
                    well.getY() + 11 + 17 * i,
                    0);
        }
    }

    private void drawRow(FacePort port) {
        Point2D jack = box.jack(port);
        Color text = (port.stray() && !box.face().missing() ? Theme.ERROR : Theme.TEXT).color();
        if (!(port.port() instanceof Knob)) {
            double x = jack.getX() + (port.isOutput() ? -INDENT : INDENT);
            Ink.text(g, Ink.fit(port.name(), ROW, roomFor(port)), ROW, text, x, jack.getY(), port.isOutput() ? 1 : 0);
            return;
        }
        if (box.face().jackRows() > 0 && box.face().top(port) == box.face().plotTop()) {
            double y = box.row(port).getY();
            Ink.line(
                    g,
                    new Line2D.Double(bounds.getX() + INDENT, y - 0.5, bounds.getMaxX() - INDENT, y - 0.5),
                    Theme.OUTLINE.faded(0.7),
                    1);
        }
        double value = port.value(box.module());
        String readout = Readout.of(port, box.module());
        boolean learnt = MidiMap.controller(box.module(), port.name()).isPresent();
        Ink.dial(g, box.dial(port), ModuleBox.DIAL_RADIUS, new Taper(port.range()), value, color);
        double start = ModuleBox.NAME_X;
        String name = port.name() + (learnt ? " •" : "");
        double room = Face.WIDTH - start - 14;
        Font font = Ink.width(name + readout, ROW) <= room
                ? ROW
                : Ink.width(name + readout, Ink.PLAIN) <= room ? Ink.PLAIN : Ink.SMALL;
        Ink.text(
                g,
                Ink.fit(name, font, room - Ink.width(readout, font)),
                font,
                text,
                jack.getX() + start,
                jack.getY(),
                0);
        Ink.text(g, readout, font, color, bounds.getMaxX() - 10, jack.getY(), 1);
    }

    /** A row from afar: a bar for its label, and a blot for its knob. */
    private void sketchRow(FacePort port) {
        Point2D jack = box.jack(port);
        boolean knob = port.port() instanceof Knob;
        double length =
                Math.min(Face.WIDTH / 2.0 - INDENT - 4, 8.0 * port.name().length());
        double left = jack.getX() + (port.isOutput() ? -INDENT - length : knob ? ModuleBox.NAME_X : INDENT);
        Ink.fill(g, new Rectangle2D.Double(left, jack.getY() - 3, length, 6), Theme.DIM.faded(0.45));
        if (knob) {
            Ink.fill(g, new Rectangle2D.Double(jack.getX() + ModuleBox.DIAL_X - 6, jack.getY() - 6, 12, 12), color);
        }
    }

    /** A label has half of its row, and what the one opposite leaves of the other half. */
    private double roomFor(FacePort port) {
        double whole = Face.WIDTH - 2 * INDENT - 6;
        int row = box.face().ports(port.port().getClass()).indexOf(port);
        List<FacePort> opposite = box.face().ports(port.isOutput() ? Input.class : Output.class);
        return row < opposite.size()
                ? Math.max(whole / 2, whole - Ink.width(opposite.get(row).name(), ROW))
                : whole;
    }

    private void drawJack(FacePort port) {
        Point2D jack = box.jack(port);
        Theme plug = box.plugs().get(port);
        double radius = port.port() instanceof Knob && plug == null ? JACK_RADIUS - 1.5 : JACK_RADIUS;
        double outer = radius + 0.75;
        Ink.fill(
                g,
                port.port().carriesNotes()
                        ? new Rectangle2D.Double(jack.getX() - outer, jack.getY() - outer, 2 * outer, 2 * outer)
                        : Ink.circle(jack, outer),
                plug == null ? Theme.DIM.color() : plug.color());
        Ink.fill(g, Ink.circle(jack, plug == null ? radius - 0.75 : 1.75), Theme.WELL.color());
        Theme ring = box.rings().get(port);
        if (ring != null) {
            Ink.line(g, Ink.circle(jack, JACK_RADIUS + 3.5), ring.color(), 1.75);
        }
    }
}
