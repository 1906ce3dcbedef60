package dev.rosin.editor.look;

import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import javax.swing.RootPaneContainer;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Asks for files. */
public final class Choosers {
    public static final FileNameExtensionFilter PATCHES = new FileNameExtensionFilter("Patches", "rosin");
    public static final FileNameExtensionFilter PACKS = new FileNameExtensionFilter("Packs", "rosinpack");
    public static final FileNameExtensionFilter PATCHES_AND_PACKS =
            new FileNameExtensionFilter("Patches and packs", "rosin", "rosinpack");
    public static final FileNameExtensionFilter BUNDLES = new FileNameExtensionFilter("Bundles", "jar");
    public static final FileNameExtensionFilter SONGS =
            new FileNameExtensionFilter("MIDI files", "mid", "midi", "smf", "kar", "rmi");
    public static final FileNameExtensionFilter SAMPLES =
            new FileNameExtensionFilter("Sound files", "wav", "aif", "aiff", "aifc", "flac", "ogg", "mp3");
    public static final FileNameExtensionFilter INSTRUMENTS = new FileNameExtensionFilter("Instruments", "sfz", "sf2");

    /** Where the folder that each dialog was last used in is kept, by its title. */
    public interface Memory {
        Optional<Path> folder(String title);

        void keepFolder(String title, Path folder);
    }

    private Choosers() {}

    /** Has the dialogs over a window remember their folders. */
    public static void remember(JRootPane window, Memory memory) {
        window.putClientProperty(Memory.class, memory);
    }

    /** The folder that a dialog was last used in, or else another. */
    public static Path lastFolder(Component parent, String title, Path otherwise) {
        return memory(parent)
                .flatMap(memory -> memory.folder(title))
                .filter(Files::isDirectory)
                .orElse(otherwise);
    }

    /** Asks for a file, in the folder of the last time or else in another. */
    public static Optional<Path> open(
            Component parent, String title, Path otherwise, FileNameExtensionFilter... kinds) {
        return openIn(parent, title, lastFolder(parent, title, otherwise), kinds);
    }

    public static Optional<Path> openIn(Component parent, String title, Path folder, FileNameExtensionFilter... kinds) {
        JFileChooser chooser = chooser(title, folder, kinds);
        return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
                ? Optional.of(used(parent, title, chosen(chooser)))
                : Optional.empty();
    }

    /** Asks where to write, adds the kind's ending if it is left out, and asks before replacing a file. */
    public static Optional<Path> save(
            Component parent,
            String title,
            Path suggestion,
            FileNameExtensionFilter kind,
            @Nullable JComponent settings) {
        JFileChooser chooser = chooser(title, suggestion.resolveSibling(""), kind);
        chooser.setSelectedFile(suggestion.toFile());
        chooser.setAccessory(settings);
        while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
            Path file = is(kind, chosen(chooser))
                    ? chosen(chooser)
                    : Path.of(chosen(chooser) + "." + kind.getExtensions()[0]);
            if (!Files.exists(file)
                    || ask(parent, title, file.getFileName() + " exists already. Replace it?", "Replace", "Cancel")
                            == 0) {
                return Optional.of(used(parent, title, file));
            }
        }
        return Optional.empty();
    }

    /** Whether a file's ending is of some kind. */
    public static boolean is(FileNameExtensionFilter kind, Path file) {
        return Arrays.stream(kind.getExtensions())
                .anyMatch(ending -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending));
    }

    /** Asks a question, and gives the answer's place among the answers, or -1 for none. */
    public static int ask(Component parent, String title, String question, String... answers) {
        Object[] lines = Ink.wrap(question, Ink.PLAIN, 400).stream()
                .map(line -> Widgets.label(line, ""))
                .toArray();
        return ask(parent, title, lines, answers);
    }

    /** The same for a question that is a component, or an array of them. */
    public static int ask(Component parent, String title, Object question, String... answers) {
        return JOptionPane.showOptionDialog(
                parent,
                question,
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.PLAIN_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    /** Asks for a line of text. {@code verb} is on the button that takes it. */
    public static Optional<String> text(Component parent, String title, String label, String suggestion, String verb) {
        JTextField field = Widgets.named(new JTextField(suggestion, 28), label);
        field.selectAll();
        JOptionPane pane =
                new JOptionPane(
                        new Object[] {Widgets.label(label, ""), field},
                        JOptionPane.PLAIN_MESSAGE,
                        JOptionPane.DEFAULT_OPTION,
                        null,
                        new String[] {verb, "Cancel"},
                        verb) {
                    @Override
                    public void selectInitialValue() {
                        super.selectInitialValue();
                        field.requestFocusInWindow();
                    }
                };
        JDialog dialog = pane.createDialog(parent, title);
        dialog.setVisible(true);
        dialog.dispose();
        return verb.equals(pane.getValue()) ? Optional.of(field.getText()) : Optional.empty();
    }

    private static JFileChooser chooser(String title, Path folder, FileNameExtensionFilter... kinds) {
        JFileChooser chooser = Widgets.plain(new JFileChooser(folder.toFile()));
        chooser.setDialogTitle(title);
        Arrays.stream(kinds).forEach(chooser::setFileFilter);
        return chooser;
    }

    private static Path chosen(JFileChooser chooser) {
        return chooser.getSelectedFile().toPath().toAbsolutePath().normalize();
    }

    private static Path used(Component parent, String title, Path file) {
        memory(parent).ifPresent(memory -> memory.keepFolder(title, file.resolveSibling("")));
        return file;
    }

    private static Optional<Memory> memory(Component part) {
        for (Component outer = part; outer != null; outer = outer.getParent()) {
            if (outer instanceof RootPaneContainer window
                    && window.getRootPane().getClientProperty(Memory.class) instanceof Memory memory) {
                return Optional.of(memory);
            }
        }
        return Optional.empty();
    }
}
