package dev.rosin.editor.look;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.io.Failure;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.BoxLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.Timer;

/**
 * Messages in a strip over the canvas. They offer things to do, and never stand in the way: one that offers nothing
 * goes after a while, or when the next such comes, and only the two newest are in sight.
 */
public final class Notices extends JPanel {
    /** A button on a notice. Pressing it also closes the notice. */
    public record Offer(String label, Runnable action) {}

    /** The topic of news of the open patch. */
    public static final String ABOUT_THE_PATCH = "patch";

    private static final String ANY_FAILURE = "failure";

    /** A longer message is whole in its tooltip. */
    private static final int MOST_CHARACTERS = 300;

    private static final int MOST_IN_SIGHT = 2;
    private static final int PASSING_MILLISECONDS = 20_000;

    private final Map<String, JComponent> shown = new LinkedHashMap<>();
    private final Set<String> lasting = new HashSet<>();
    private final Timer timer = new Timer(PASSING_MILLISECONDS, event -> closePassing());
    private String passing = "";

    public Notices() {
        setLayout(new BoxLayout(this, BoxLayout.Y_AXIS));
        timer.setRepeats(false);
    }

    /** Shows a message, in place of the last one on the same topic. It goes when another patch is opened. */
    public void show(String topic, String message, Offer... offers) {
        JPanel buttons = Widgets.row();
        for (Offer offer : offers) {
            buttons.add(Widgets.pad(
                    Widgets.row(Widgets.button(offer.label(), () -> {
                        close(topic);
                        offer.action().run();
                    })),
                    0,
                    3));
        }
        buttons.add(Glyph.CLOSE.button("Close this notice", () -> close(topic)));
        if (offers.length == 0) {
            closePassing();
        }
        put(topic, message, buttons);
        if (offers.length == 0) {
            passing = topic;
            timer.restart();
        }
    }

    /** The same for a message that is not about the open patch, and stays. */
    public void keep(String topic, String message, Offer... offers) {
        show(topic, message, offers);
        lasting.add(topic);
    }

    public boolean has(String topic) {
        return shown.containsKey(topic);
    }

    /** Closes all that was about the patch that is no longer open. */
    public void leavePatch() {
        List.copyOf(shown.keySet()).stream()
                .filter(topic -> !lasting.contains(topic))
                .forEach(this::close);
    }

    /** Shows how far a long job has come. The notice stays until the job replaces or closes it. */
    public void progress(String topic, String message, JProgressBar bar, Runnable cancel) {
        put(topic, message, Widgets.row(Widgets.pad(Widgets.row(bar), 0, 10), Widgets.button("Cancel", cancel)));
        lasting.add(topic);
    }

    private void put(String topic, String message, JPanel buttons) {
        close(topic);
        String line = Widgets.sentence(message).replace('\n', ' ');
        JTextArea text = Widgets.paragraph(
                line.length() > MOST_CHARACTERS ? line.substring(0, MOST_CHARACTERS) + "…" : line, "");
        // Its height follows from its width, which it learns only when it is laid out.
        text.setSize(Math.max(getWidth(), UIScale.scale(600)) - buttons.getPreferredSize().width, 1);
        text.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                text.revalidate();
            }
        });
        Widgets.pad(text, 4, 0);
        text.setToolTipText(Widgets.tip("", message));
        JPanel strip = Widgets.styled(Widgets.pad(Widgets.beside(text, BorderLayout.EAST, buttons), 4, 10), "notice");
        strip.setOpaque(true);
        shown.put(topic, strip);
        add(strip);
        showNewest();
    }

    /** Says that something which the user asked for did not work. */
    public void fail(Throwable cause) {
        show(ANY_FAILURE, explain(cause));
    }

    /** What went wrong, in words for the user. */
    public static String explain(Throwable cause) {
        return cause instanceof Failure ? String.valueOf(cause.getMessage()) : "A fault in Rosin itself: " + cause;
    }

    public void close(String topic) {
        JComponent strip = shown.remove(topic);
        lasting.remove(topic);
        passing = passing.equals(topic) ? "" : passing;
        if (strip != null) {
            remove(strip);
            showNewest();
        }
    }

    private void closePassing() {
        close(passing);
    }

    private void showNewest() {
        for (int i = 0; i < getComponentCount(); i++) {
            getComponent(i).setVisible(i >= getComponentCount() - MOST_IN_SIGHT);
        }
        revalidate();
        repaint();
    }
}
