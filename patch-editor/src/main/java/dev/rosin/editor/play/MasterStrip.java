package dev.rosin.editor.play;

import dev.rosin.editor.files.Preferences;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Slider;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The master volume, on a meter of both sides, with a light that stays on once the patch has reached full scale. */
final class MasterStrip extends Slider {
    private static final String VOLUME_KEY = "volume";
    private static final double DECIBELS = 60;
    private static final double LIGHT_ROOM = 20;

    /** What is left of a level at the next reading. */
    private static final double FALL = 0.85;

    private final transient EditorPlayer sound;
    private final transient Preferences preferences;
    private final double[] levels = new double[2];
    private int decibels;
    private boolean clipped;

    MasterStrip(EditorPlayer sound, Preferences preferences) {
        super(128, 24);
        this.sound = sound;
        this.preferences = preferences;
        // Opening a plug-in's editor must not change the level of its track.
        decibels = sound.isHosted() ? 0 : preferences.number(VOLUME_KEY, (int) -DECIBELS, 0, 0);
        Widgets.named(this, "Master volume");
        Widgets.onKey(this, "ENTER", this::forgetClipping);
        sound.onRestart(this::send);
        onMouse(new MouseAdapter() {
            private boolean onLight;

            @Override
            public void mousePressed(MouseEvent event) {
                onLight = place(event).getX() > track().getMaxX() + 5;
                if (onLight) {
                    forgetClipping();
                }
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                if (!onLight) {
                    moveTo(Math.max(0, Math.min(1, (place(event).getX() - track().getX()) / track().getWidth())));
                }
            }
        });
        describe();
    }

    /** Takes the peaks since the last call. */
    void follow() {
        sound.player().map(player -> player.master().take()).ifPresent(peaks -> {
            boolean shows =
                    share(Math.max(levels[0], levels[1])) > 0 || share(Math.max(peaks.left(), peaks.right())) > 0;
            levels[0] = Math.max(peaks.left(), FALL * levels[0]);
            levels[1] = Math.max(peaks.right(), FALL * levels[1]);
            if (peaks.full() && !clipped) {
                clipped = true;
                describe();
            } else if (shows) {
                repaint();
            }
        });
    }

    void forgetClipping() {
        clipped = false;
        describe();
    }

    @Override
    public Dimension getMaximumSize() {
        return getPreferredSize();
    }

    @Override
    protected double position() {
        return 1 + decibels / DECIBELS;
    }

    @Override
    protected void moveTo(double position) {
        decibels = (int) Math.round((position - 1) * DECIBELS);
        if (!sound.isHosted()) {
            preferences.put(VOLUME_KEY, decibels);
        }
        send();
        describe();
    }

    @Override
    protected void draw(Graphics2D g, double width, double height) {
        Rectangle2D track = track();
        Ink.fill(g, Ink.rounded(track, 3), Theme.WELL.color());
        Ink.line(g, Ink.rounded(track, 3), Theme.OUTLINE.color(), 1);
        for (int side = 0; side < levels.length; side++) {
            Ink.fill(
                    g,
                    new Rectangle2D.Double(
                            track.getX() + 1,
                            track.getY() + 2 + 5 * side,
                            (track.getWidth() - 2) * share(levels[side]),
                            4),
                    Theme.FILTER.color());
        }
        Ink.fill(
                g,
                Ink.rounded(
                        new Rectangle2D.Double(
                                track.getX() + position() * track.getWidth() - 2.5,
                                track.getY() - 3,
                                5,
                                track.getHeight() + 6),
                        2),
                Theme.ACCENT.color());
        Ink.fill(
                g,
                Ink.circle(new Point2D.Double(width - LIGHT_ROOM / 2 + 1, height / 2), 4.5),
                clipped ? Theme.ERROR.color() : Theme.OUTLINE.color());
        drawFocus(g);
    }

    private void send() {
        double gain = decibels <= -DECIBELS ? 0 : Math.pow(10, decibels / 20.0);
        sound.ask(player -> player.master().setVolume(gain));
    }

    private void describe() {
        String state = (decibels <= -DECIBELS ? "Off" : decibels + " dB")
                + (clipped ? ". The patch has reached full scale: lower its output's level" : "");
        getAccessibleContext().setAccessibleDescription(state);
        setToolTipText(Widgets.tip(
                "Master volume", state + ".\nRecordings and exports do not follow it. A click puts the light out."));
        repaint();
    }

    private static double share(double level) {
        return Math.max(0, Math.min(1, 1 + 20 * Math.log10(level) / DECIBELS));
    }

    private Rectangle2D track() {
        return new Rectangle2D.Double(6, area().getHeight() / 2 - 6.5, area().getWidth() - 8 - LIGHT_ROOM, 13);
    }
}
