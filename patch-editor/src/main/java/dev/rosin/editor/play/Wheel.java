package dev.rosin.editor.play;

import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Slider;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** A wheel beside the keys. One that rests in the middle springs back there when it is let go. */
public final class Wheel extends Slider {
    private static final int BEND_TOP = 16_383;
    private static final double LABEL_HEIGHT = 14;

    private final String label;
    private final double rest;
    private final transient DoubleConsumer send;
    private double position;

    private Wheel(String label, String name, double rest, DoubleConsumer send) {
        super(30, 60);
        this.label = label;
        this.rest = rest;
        this.send = send;
        position = rest;
        setToolTipText(Widgets.tip("", name));
        Widgets.named(this, name);
        onMouse(new MouseAdapter() {
            private double grip;

            @Override
            public void mousePressed(MouseEvent event) {
                grip = position + place(event).getY() / track().getHeight();
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                moveTo(Math.max(0, Math.min(1, grip - place(event).getY() / track().getHeight())));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                letGo();
            }
        });
        Stream.of("UP", "DOWN", "LEFT", "RIGHT", "HOME", "END")
                .forEach(key -> Widgets.onKey(this, "released " + key, this::letGo));
        Widgets.onFocusLost(this, this::letGo);
    }

    /** The bend wheel and the modulation wheel. */
    public static JPanel pair(EditorPlayer sound) {
        Wheel bend = new Wheel("Bend", "The bend wheel", 0.5, place -> {
            int value = (int) Math.round(place * BEND_TOP);
            sound.send(Midi.pack(Midi.BEND, value & 0x7F, value >> 7));
        });
        Wheel modulation = new Wheel(
                "Mod",
                "The modulation wheel",
                0,
                place -> sound.send(Midi.pack(Midi.CONTROL, Controller.MODWHEEL, (int) Math.round(127 * place))));
        JPanel both = new JPanel(new GridLayout(1, 2));
        both.add(bend);
        both.add(modulation);
        return both;
    }

    @Override
    protected double position() {
        return position;
    }

    @Override
    protected void moveTo(double place) {
        position = place;
        send.accept(place);
        repaint();
    }

    @Override
    protected void draw(Graphics2D g, double width, double height) {
        Rectangle2D track = track();
        Ink.fill(g, Ink.rounded(track, 5), Theme.WELL.color());
        Ink.line(g, Ink.rounded(track, 5), Theme.OUTLINE.color(), 1);
        double y = track.getMaxY() - 5 - position * (track.getHeight() - 10);
        Ink.fill(
                g,
                Ink.rounded(new Rectangle2D.Double(track.getX() + 2, y - 3, track.getWidth() - 4, 6), 2),
                Theme.ACCENT.color());
        Ink.text(g, label, Ink.SMALL.deriveFont(10f), Theme.DIM.color(), width / 2, height - LABEL_HEIGHT / 2, 0.5);
        drawFocus(g);
    }

    private void letGo() {
        if (rest > 0 && position != rest) {
            moveTo(rest);
        }
    }

    private Rectangle2D track() {
        return new Rectangle2D.Double(5, 1, area().getWidth() - 10, area().getHeight() - LABEL_HEIGHT - 2);
    }
}
