package dev.rosin.editor.play;

import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Monitor;
import dev.rosin.patch.About;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.Timer;

/** Plays a few notes on a patch once it can be heard, unless something plays on it already. */
public final class Audition {
    private static final int STEP_MILLISECONDS = 170;
    private static final int STEPS = 6;
    private static final int VELOCITY = 96;

    private final Document document;
    private final KeyboardState keyboard;
    private final Timer timer = new Timer(STEP_MILLISECONDS, event -> step());
    private List<Integer> keys = List.of();
    private int step;
    private int opening;
    private boolean due;

    public Audition(
            Document document, Monitor monitor, EditorPlayer sound, KeyboardState keyboard, TransportBar transport) {
        this.document = document;
        this.keyboard = keyboard;
        timer.setInitialDelay(0);
        monitor.onChange(() -> {
            if (due && !sound.isCompiling()) {
                due = false;
                if (!transport.isPlaying() && !monitor.findings().playsByItself() && keyboard.isIdle()) {
                    timer.start();
                }
            }
        });
        document.onChange(() -> {
            if (opening != document.openings()) {
                opening = document.openings();
                end();
            }
        });
    }

    /** For the patch that was just opened. */
    public void play() {
        List<String> tags = About.of(document.root()).tags();
        keys = tags.contains("drums")
                ? List.of(36, 42, 38)
                : tags.contains("bass") ? List.of(40, 47, 52) : List.of(60, 64, 67);
        due = true;
    }

    private void step() {
        if (step < keys.size()) {
            keyboard.press(List.of(this, step), keys.get(step), VELOCITY);
        }
        if (++step > STEPS) {
            end();
        }
    }

    private void end() {
        timer.stop();
        due = false;
        step = 0;
        IntStream.range(0, keys.size()).forEach(note -> keyboard.release(List.of(this, note)));
    }
}
