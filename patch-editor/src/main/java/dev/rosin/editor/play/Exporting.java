package dev.rosin.editor.play;

import com.formdev.flatlaf.util.UIScale;
import dev.rosin.app.WavRender;
import dev.rosin.compiler.Program;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Project;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.io.Failure;
import dev.rosin.song.Song;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Renders the song through the patch to a WAV file, beside the live sound, with progress and a way to cancel. */
public final class Exporting implements AutoCloseable {
    private static final String TOPIC = "export";
    private static final int STEPS = 1000;

    private final Document document;
    private final EditorPlayer sound;
    private final Notices notices;
    private final Background thread;
    private final JComboBox<String> rate = Widgets.choice(List.of("48000 Hz", "44100 Hz", "88200 Hz", "96000 Hz"));
    private final JComboBox<String> bits = Widgets.choice(List.of("24 bits", "16 bits", "32 bits, float"));
    private volatile AtomicBoolean cancelled = new AtomicBoolean();

    public Exporting(Document document, EditorPlayer sound, Notices notices) {
        this.document = document;
        this.sound = sound;
        this.notices = notices;
        thread = new Background("export", fault -> {
            notices.close(TOPIC);
            if (!(fault instanceof CancellationException)) {
                notices.fail(fault);
            }
        });
    }

    /** Asks for a file and a format, and starts. */
    public void ask(Song song, Path folder) {
        JPanel format = new JPanel(new GridLayout(0, 1, 0, UIScale.scale(4)));
        Stream.of(Widgets.label("Sample rate", ""), rate, Widgets.label("Format", ""), bits)
                .forEach(format::add);
        SwingUtilities.updateComponentTreeUI(format);
        Choosers.save(
                        notices.getRootPane(),
                        "Export WAV",
                        folder.resolve(Project.stem(document.project().root()) + ".wav"),
                        new FileNameExtensionFilter("WAV files", "wav"),
                        Widgets.pad(Widgets.beside(new JPanel(), BorderLayout.NORTH, format), 0, 8))
                .ifPresent(file -> start(song, file, number(rate), number(bits)));
    }

    /** Starts an export, in place of one that is under way. */
    public void start(Song song, Path file, int hertz, int width) {
        cancelled.set(true);
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        Project project = document.project();
        Catalog catalog = document.catalog();
        JProgressBar bar = new JProgressBar(0, STEPS);
        thread.run(
                () -> {
                    EventQueue.invokeLater(() ->
                            notices.progress(TOPIC, "Exporting " + file.getFileName(), bar, () -> stop.set(true)));
                    Wiring wiring =
                            Wiring.of(project.file(), catalog, List.of()).whole();
                    if (wiring.files().stream()
                            .anyMatch(used -> used.toAbsolutePath().normalize().equals(file))) {
                        throw new Failure(file + " is a part of the patch; choose another name");
                    }
                    try (PatchProcessor processor = PatchProcessor.offline(
                            Program.compile(WavRender.neededFor(song, wiring, hertz), hertz, sound::recording),
                            Backend.AUTO,
                            0,
                            1)) {
                        return new WavRender(processor, song, OptionalDouble.empty(), width, List.of())
                                .to(file, done -> {
                                    if (stop.get()) {
                                        throw new CancellationException();
                                    }
                                    EventQueue.invokeLater(() -> bar.setValue((int) (done * STEPS)));
                                });
                    }
                },
                report -> notices.show(
                        TOPIC,
                        String.format(
                                Locale.ROOT,
                                "Exported %.1f s to %s. %s",
                                report.seconds(),
                                file,
                                report.warnings().stream()
                                        .map(Widgets::sentence)
                                        .collect(Collectors.joining(" ")))));
    }

    @Override
    public void close() {
        cancelled.set(true);
        thread.close();
    }

    private static int number(JComboBox<String> choice) {
        return Integer.parseInt(String.valueOf(choice.getSelectedItem()).replaceFirst(" .*", ""));
    }
}
