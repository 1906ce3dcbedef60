package dev.rosin.editor.scope;

import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.play.EditorPlayer;
import dev.rosin.live.Player;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JPanel;
import javax.swing.Timer;

/** The scope and the spectrum, side by side, of whatever is watched. */
public final class ScopePanel extends JPanel implements AutoCloseable {
    private static final int FRAME_MILLISECONDS = 40;
    private static final int SAMPLES = 8192;
    private static final double[] SPANS_IN_SECONDS = {0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1};

    private record Frame(Trace trace, Partials partials) {}

    private final ScopeView scope = new ScopeView();
    private final SpectrumView spectrum = new SpectrumView();
    private final Timer timer = new Timer(FRAME_MILLISECONDS, event -> next());
    private final transient Background analyser = new Background("scopes", fault -> timer.stop());
    private final transient EditorPlayer sound;
    private final transient Monitor monitor;
    private double span = 4;
    private boolean busy;
    /** What the last frame was made of. Only the analyser's thread uses it. */
    private transient List<Object> last = List.of();

    public ScopePanel(EditorPlayer sound, Monitor monitor) {
        super(new GridLayout(1, 2));
        this.sound = sound;
        this.monitor = monitor;
        add(Widgets.pad(Widgets.beside(scope, BorderLayout.NORTH, Box.createGlue()), 0, 4));
        add(Widgets.pad(Widgets.beside(spectrum, BorderLayout.NORTH, Box.createGlue()), 0, 4));
        scope.addMouseWheelListener(event ->
                span = Math.max(0, Math.min(SPANS_IN_SECONDS.length - 1, span + event.getPreciseWheelRotation())));
        timer.start();
    }

    @Override
    public void close() {
        timer.stop();
        analyser.close();
    }

    private void next() {
        if (busy || !isShowing()) {
            return;
        }
        busy = true;
        double rate =
                sound.status().map(Player.Status::rate).orElse(sound.settings().rate());
        int length = (int) Math.min(SAMPLES * 0.75, Math.rint(SPANS_IN_SECONDS[(int) Math.round(span)] * rate));
        String label = monitor.probe()
                .map(probe -> probe.label() + (monitor.findings().isPerVoice(probe.instance()) ? ", newest voice" : ""))
                .orElse("Main output");
        boolean tapped = monitor.probe().isPresent();
        analyser.run(() -> analyse(label, tapped, length, rate), frame -> {
            busy = false;
            frame.ifPresent(fresh -> {
                scope.show(label, fresh.trace(), rate);
                spectrum.show(fresh.partials());
            });
        });
    }

    /** A new frame, unless it would be the same as the last, as it is in silence. */
    private Optional<Frame> analyse(String label, boolean tapped, int length, double rate) {
        float[] samples = sound.latest(tapped, SAMPLES);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = Float.isFinite(samples[i]) ? samples[i] : 0;
        }
        List<Object> now = List.of(label, length, Arrays.hashCode(samples));
        boolean same = now.equals(last);
        last = now;
        return same
                ? Optional.empty()
                : Optional.of(new Frame(new Trace(samples, length), new Partials(samples, rate)));
    }
}
