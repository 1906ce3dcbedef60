package dev.rosin.editor;

import dev.rosin.editor.look.Choosers;
import dev.rosin.io.Failure;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.geom.Point2D;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.TransferHandler;

/** Takes the patches, packs, songs, samples and bundles that are dropped on the window. */
final class Dropping extends TransferHandler {
    private final transient Editor editor;

    Dropping(Editor editor) {
        this.editor = editor;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && support.isDrop()) {
            // After a move, the program that the file came from would delete it.
            support.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<?> files = (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            Point2D point = Optional.of(support)
                    .filter(TransferSupport::isDrop)
                    .flatMap(drop -> editor.canvas()
                            .placeOf(drop.getComponent(), drop.getDropLocation().getDropPoint()))
                    .orElseGet(editor.canvas()::here);
            Map<Boolean, List<Path>> jars = files.stream()
                    .map(file -> ((File) file).toPath().toAbsolutePath().normalize())
                    .collect(Collectors.partitioningBy(file -> Choosers.is(Choosers.BUNDLES, file)));
            // Jars that are dropped together may need each other.
            Optional.ofNullable(jars.get(true)).filter(all -> !all.isEmpty()).ifPresent(editor.installing()::offer);
            jars.getOrDefault(false, List.of()).forEach(file -> take(file, point));
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            editor.notices().fail(new Failure("what was dropped could not be read", e));
        } catch (Failure e) {
            editor.notices().fail(e);
        }
        return false;
    }

    private void take(Path file, Point2D point) {
        if (Choosers.is(Choosers.PATCHES_AND_PACKS, file)) {
            editor.filing().open(file);
        } else if (Choosers.is(Choosers.SONGS, file)) {
            editor.transport().load(file);
        } else if (Choosers.is(Choosers.SAMPLES, file) || Choosers.is(Choosers.INSTRUMENTS, file)) {
            editor.canvas().adding().sample(file, point);
        } else {
            throw new Failure(file.getFileName()
                    + " is not a patch (.rosin, .rosinpack), a song (.mid), a sample (.wav, .aiff, .flac, .ogg, .mp3),"
                    + " an instrument (.sfz, .sf2) or a bundle (.jar)");
        }
    }
}
