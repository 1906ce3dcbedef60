package dev.rosin.editor;

import dev.rosin.editor.edit.Fragments;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Relocation;
import dev.rosin.editor.files.PartEdits;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.model.Document;
import dev.rosin.io.Failure;
import dev.rosin.patch.PatchWriter;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.geom.Point2D;
import java.io.IOException;

/** Cut, copy and paste, through the system's clipboard and as patch text. */
final class Clipping {
    private final PartEdits parts;
    private final Document document;
    /** The clipboard may have to wait for another program. */
    private final Background clipboard;

    Clipping(Editor editor, PartEdits parts) {
        this.parts = parts;
        document = editor.document();
        clipboard = new Background("clipboard", editor.notices()::fail);
    }

    /** Paths in the text are whole ones, so that it can be pasted into a patch in any folder. */
    void copy() {
        String text = PatchWriter.text(Relocation.anchored(
                Fragments.copy(document.patch(), document.selection()), document.sheet(), document.faces()));
        clipboard.run(
                () -> Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null));
    }

    void cut() {
        copy();
        document.edit("Cut", patch -> Modules.delete(patch, document.selection()));
    }

    void paste(Point2D at) {
        clipboard.run(() -> Fragments.read(text()), piece -> parts.insert("Paste", piece, at));
    }

    private static String text() {
        try {
            return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
            throw new Failure("the clipboard holds no text", e);
        }
    }
}
