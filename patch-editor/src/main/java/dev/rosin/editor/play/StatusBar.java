package dev.rosin.editor.play;

import dev.rosin.api.Unit;
import dev.rosin.device.AudioSettings;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Readout;
import dev.rosin.engine.Backend;
import dev.rosin.live.Player;
import java.awt.BorderLayout;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;

/** The line at the foot of the window: the latest news, and the load, voices, engine, underruns and device. */
public final class StatusBar extends JPanel implements AutoCloseable {
    private static final int FOLLOW_MILLISECONDS = 250;
    private static final int NEWS_MILLISECONDS = 15_000;
    private static final int DEVICE_WIDTH = 260;

    /** From this share of real time on, the load is shown as a warning. */
    private static final double HIGH_LOAD = 0.8;

    private final transient EditorPlayer sound;
    private final transient Monitor monitor;
    private final JLabel message = Widgets.label("", "accent small");
    private final JLabel load = figure("The share of the time that making the sound takes.");
    private final JLabel voices = figure("The notes that are sounding.");
    private final JLabel engine =
            figure("Scalar code plays one voice at a time. Vector code takes over once it is warm.");
    private final JLabel underruns = figure("How often the sound was late. A larger buffer helps.");
    private final JButton device;
    private final Timer timer = new Timer(FOLLOW_MILLISECONDS, event -> follow());
    private final Timer forgetting = new Timer(NEWS_MILLISECONDS, event -> tell(""));
    private String news = "";

    /** {@code configure} opens the audio settings. */
    public StatusBar(EditorPlayer sound, Monitor monitor, Runnable configure) {
        super(new BorderLayout());
        this.sound = sound;
        this.monitor = monitor;
        device = Widgets.flat(Widgets.button("", configure), "Audio and MIDI settings");
        forgetting.setRepeats(false);
        Widgets.pad(this, 0, 4);
        add(Widgets.pad(message, 0, 8));
        add(Widgets.row(load, voices, engine, underruns, device), BorderLayout.EAST);
        sound.onNews(this::tell);
        monitor.onChange(this::follow);
        follow();
        timer.start();
    }

    @Override
    public void close() {
        timer.stop();
        forgetting.stop();
    }

    private void tell(String text) {
        news = Widgets.sentence(text);
        if (!text.isEmpty()) {
            forgetting.restart();
        }
        follow();
    }

    private void follow() {
        message.setText(monitor.learning()
                .map(knob -> "Move a MIDI controller, and it will turn "
                        + (knob.module().isEmpty() ? knob.port() : knob) + ". Escape cancels.")
                .orElse(sound.isBehind() ? "Compiling the patch…" : news));
        sound.status().ifPresentOrElse(this::show, () -> write("Opening the audio device…", false));
    }

    private void show(Player.Status status) {
        load.setText("Load " + Math.round(100 * status.load()) + "%");
        Widgets.styled(load, status.load() < HIGH_LOAD ? "dim small" : "error small");
        voices.setText(Readout.count(status.voices(), "voice"));
        engine.setText(
                status.engine() == Backend.VECTOR
                        ? "Vector engine, " + status.lanes() + " lanes"
                        : Widgets.sentence(status.engine() + " engine"));
        underruns.setText(Readout.count(status.underruns(), "underrun"));
        boolean silent = status.device().equals(AudioSettings.Driver.NULL.toString());
        write(
                silent
                        ? "No audio device: nothing is heard"
                        : Ink.fit(status.device(), Ink.PLAIN, DEVICE_WIDTH) + ", "
                                + Readout.of(status.rate(), Unit.HERTZ),
                silent);
    }

    private void write(String text, boolean warning) {
        device.setText(text);
        Widgets.styled(device, warning ? "accent small" : "small");
    }

    private static JLabel figure(String help) {
        JLabel label = Widgets.pad(Widgets.label("", "dim small"), 0, 9);
        label.setToolTipText(Widgets.tip("", help));
        return label;
    }
}
