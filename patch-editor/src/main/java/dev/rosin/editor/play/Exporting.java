package dev.rosin.editor.play;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.rosin.api.Unit;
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
import dev.rosin.patch.Quantities;
import dev.rosin.patch.Tempo;
import dev.rosin.song.Song;
import dev.rosin.song.TempoMap;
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
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Renders the patch to a WAV file, with a song or alone, beside the live sound, with progress and a way to cancel. */
public final class Exporting implements AutoCloseable {
    private static final String TOPIC = "export";
    private static final String TITLE = "Export WAV";
    private static final String USUAL_LENGTH = "16 bars";
    private static final Pattern LENGTH =
            Pattern.compile("(?:(\\d+):)?([\\d.,]+)\\h*(s|secs?|seconds?|mins?|minutes?|bars?|beats?|)");
    private static final int LONGEST_SECONDS = 24 * 60 * 60;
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

    /** Asks for a file, a format and a length, and starts. {@code alone} suggests the patch with no song. */
    public void ask(Song song, boolean alone, Path folder) {
        double tempo = Tempo.of(document.root());
        JComboBox<String> plays = Widgets.choice(List.of("The song", "The patch alone"));
        JTextField length = new JTextField(12);
        length.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "until it dies away");
        length.setToolTipText(Widgets.tip("", "Such as 45 s, 1:30 or 16 bars."));
        plays.addActionListener(event -> length.setText(plays.getSelectedIndex() == 1 ? USUAL_LENGTH : ""));
        plays.setSelectedIndex(alone ? 1 : 0);
        JPanel format = new JPanel(new GridLayout(0, 1, 0, UIScale.scale(4)));
        BiConsumer<String, JComponent> row =
                (label, control) -> Stream.of(Widgets.label(label, ""), Widgets.named(control, label))
                        .forEach(format::add);
        row.accept("Plays", plays);
        row.accept("Length", length);
        row.accept("Sample rate", rate);
        row.accept("Format", bits);
        SwingUtilities.updateComponentTreeUI(format);
        JComponent settings = Widgets.pad(Widgets.beside(new JPanel(), BorderLayout.NORTH, format), 0, 8);
        Path suggestion = Choosers.lastFolder(notices, TITLE, folder)
                .resolve(Project.stem(document.project().root()) + ".wav");
        Choosers.save(
                        notices.getRootPane(),
                        TITLE,
                        suggestion,
                        new FileNameExtensionFilter("WAV files", "wav"),
                        settings)
                .ifPresent(file -> {
                    Song played = plays.getSelectedIndex() == 1
                            ? new Song.Builder().build().inTempo(tempo)
                            : song;
                    try {
                        String typed = length.getText().isBlank() && plays.getSelectedIndex() == 1
                                ? USUAL_LENGTH
                                : length.getText();
                        start(played, seconds(typed, played.tempo()), file, number(rate), number(bits));
                    } catch (Failure e) {
                        notices.fail(e);
                    }
                });
    }

    /**
     * Reads a length: {@code 45 s}, {@code 2 min}, {@code 1:30}, {@code 8 beats}, or {@code 16 bars} of four beats.
     *
     * @throws Failure if it is none
     */
    static OptionalDouble seconds(String typed, TempoMap tempo) {
        if (typed.isBlank()) {
            return OptionalDouble.empty();
        }
        Matcher parts = LENGTH.matcher(typed.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new Failure("'" + typed + "' is no length such as 45 s, 1:30 or 16 bars");
        }
        double number = Quantities.parse(parts.group(2), Unit.NUMBER);
        String unit = parts.group(3);
        double beats = unit.startsWith("bar") ? 4 * number : number;
        double seconds = unit.startsWith("b")
                ? tempo.changes().stream()
                        .filter(change -> change.beat() <= beats)
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .secondsAt(beats)
                : (unit.startsWith("m") ? 60 * number : number)
                        + (parts.group(1) == null ? 0 : 60 * Double.parseDouble(parts.group(1)));
        if (seconds <= 0 || seconds > LONGEST_SECONDS) {
            throw new Failure("a length is above 0, and at most a day");
        }
        return OptionalDouble.of(seconds);
    }

    /** Starts an export, in place of one that is under way. */
    public void start(Song song, OptionalDouble seconds, Path file, int hertz, int width) {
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
                        return new WavRender(processor, song, seconds, width, List.of()).to(file, done -> {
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
