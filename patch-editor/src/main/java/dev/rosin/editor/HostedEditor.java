package dev.rosin.editor;

import dev.rosin.app.Rosin;
import dev.rosin.io.Failure;
import java.awt.EventQueue;
import java.awt.Frame;
import java.nio.file.Path;
import java.util.Optional;

/** The editor of a plug-in instance. Any thread but the event thread may call, and only opening it waits. */
public final class HostedEditor {
    private final Editor editor;

    /**
     * Opens the window on the instance's patch.
     *
     * @throws Failure if there is no display, or the patch cannot be read
     */
    public HostedEditor(Rosin rosin, Path patch, PatchHost host) {
        if (!Editor.hasDisplay()) {
            throw new Failure("the editor needs a display, and there is none");
        }
        editor = Editor.open(rosin, Optional.of(patch), Optional.of(host));
    }

    /** Brings the window to the front. */
    public void raise() {
        EventQueue.invokeLater(() -> {
            editor.window().setExtendedState(editor.window().getExtendedState() & ~Frame.ICONIFIED);
            editor.window().toFront();
        });
    }

    /** Opens another patch, as the user would. */
    public void open(Path patch) {
        EventQueue.invokeLater(() -> editor.filing().open(patch));
    }

    /** Asks the user for a file to open. */
    public void chooseFile() {
        EventQueue.invokeLater(() -> editor.filing().open());
    }

    public void close() {
        EventQueue.invokeLater(editor::close);
    }
}
