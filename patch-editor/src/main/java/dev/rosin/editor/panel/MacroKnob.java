package dev.rosin.editor.panel;

import dev.rosin.api.Unit;
import dev.rosin.editor.edit.MacroEdits;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Slider;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Twist;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Macro;
import dev.rosin.editor.model.Readout;
import dev.rosin.editor.model.Taper;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;

/** One macro, as large as there is room for. */
final class MacroKnob extends Slider {
    static final int WIDTH = 76;
    static final int HEIGHT = 92;

    private final transient Document document;
    private final transient double opened;
    private transient Macro macro;
    private boolean marked;

    /** {@code type} asks for its value as text. */
    MacroKnob(Document document, Macro first, Runnable type) {
        super(WIDTH, HEIGHT);
        this.document = document;
        macro = first;
        opened = first.value();
        setCursor(Cursor.getPredefinedCursor(Cursor.N_RESIZE_CURSOR));
        Widgets.named(this, "Macro " + first.name());
        Widgets.onKey(this, "ENTER", type);
        addMouseWheelListener(event -> moveTo(position() - 0.02 * event.getPreciseWheelRotation()));
        onMouse(new MouseAdapter() {
            private Optional<Twist> twist = Optional.empty();

            @Override
            public void mousePressed(MouseEvent event) {
                twist = Optional.of(new Twist(taper(), macro.value(), event))
                        .filter(any -> SwingUtilities.isLeftMouseButton(event));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                twist.filter(drag -> isShowing()).ifPresent(drag -> turn(drag.follow(event), drag));
            }

            @Override
            public void mouseClicked(MouseEvent event) {
                if (twist.isPresent() && event.getClickCount() == 2) {
                    if (event.getY() > getHeight() * 3 / 4) {
                        type.run();
                    } else {
                        turn(opened, event);
                    }
                }
            }
        });
        show(first, false);
    }

    Macro macro() {
        return macro;
    }

    /** It is {@code ringed} while it waits for a controller, or would take a knob that is dropped. */
    void show(Macro now, boolean ringed) {
        macro = now;
        marked = ringed;
        String targets =
                now.links().stream().map(link -> link.jack().toString()).collect(Collectors.joining(", "));
        setToolTipText(Widgets.tip(
                now.name(),
                now.help() + "\nIt turns " + targets + "."
                        + now.controller()
                                .map(number -> "\nMIDI controller " + number + " turns it.")
                                .orElse("")));
        getAccessibleContext().setAccessibleDescription(readout() + ". " + now.help());
        repaint();
    }

    String readout() {
        boolean share = macro.range().unit() == Unit.NUMBER
                && macro.range().min() >= 0
                && macro.range().max() <= 1
                && macro.range().max() >= 0.2;
        return share
                ? Math.round(100 * macro.value()) + " %"
                : Readout.of(macro.value(), macro.range().unit());
    }

    void turn(double value, Object gesture) {
        document.editRoot("Turn " + macro.name(), gesture, patch -> MacroEdits.turn(patch, macro, value));
    }

    @Override
    protected double position() {
        return taper().position(macro.value());
    }

    @Override
    protected void moveTo(double position) {
        turn(taper().value(position, true), this);
    }

    @Override
    protected void draw(Graphics2D g, double width, double height) {
        drawFocus(g);
        double size = Math.min(width / WIDTH, height / HEIGHT);
        double letters = Math.max(0.85, Math.min(1.35, size));
        Font name = Ink.STRONG.deriveFont((float) (12.5 * letters));
        Font value = Ink.PLAIN.deriveFont((float) (12 * letters));
        double top = (height - HEIGHT * size) / 2;
        Point2D centre = new Point2D.Double(width / 2, top + 47 * size);
        Ink.fill(g, Ink.circle(centre, 17.5 * size), marked ? Theme.ACCENT.faded(0.5) : Theme.OUTLINE.faded(0.75));
        Ink.dial(g, centre, 23 * size, taper(), macro.value(), Theme.ACCENT.color());
        String label = macro.name().replace('-', ' ') + (macro.controller().isPresent() ? " •" : "");
        Ink.text(g, Ink.fit(label, name, width - 2), name, Theme.TEXT.color(), width / 2, top + 10 * size, 0.5);
        Ink.text(g, Ink.fit(readout(), value, width - 2), value, Theme.DIM.color(), width / 2, top + 80 * size, 0.5);
    }

    private Taper taper() {
        return new Taper(macro.range());
    }
}
