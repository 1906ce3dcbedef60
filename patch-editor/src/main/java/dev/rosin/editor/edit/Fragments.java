package dev.rosin.editor.edit;

import dev.rosin.editor.model.ModuleStyle;
import dev.rosin.editor.model.Selection;
import dev.rosin.editor.model.StickyNote;
import dev.rosin.io.Failure;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Pieces of a patch. A piece is a patch itself, so its text can be pasted anywhere. */
public final class Fragments {
    private Fragments() {}

    /** The selected modules and notes, with the cables between those modules. */
    public static Patch copy(Patch patch, Selection which) {
        Patch piece = Modules.delete(patch, Selection.all(patch).toggle(which));
        return Origins.inherit(
                StickyNote.put(piece.withName("").withPorts(List.of()).withOthers(Map.of()), StickyNote.in(piece)),
                patch);
    }

    /**
     * Reads a piece out of a message, which may have words or a code fence around it.
     *
     * @throws Failure if there is none
     */
    public static Patch read(String message) {
        int start = message.indexOf('{');
        int end = message.lastIndexOf('}');
        if (start < 0 || end < start) {
            throw new Failure("the clipboard holds no patch text");
        }
        return PatchFile.parse(
                        Path.of("clipboard"), message.substring(start, end + 1).replace('\u00A0', ' '))
                .patch();
    }

    /** The top left corner of a piece whose modules all have places. */
    public static Point2D corner(Patch piece) {
        List<List<Double>> places = Stream.concat(
                        piece.modules().stream().map(PatchModule::at),
                        StickyNote.in(piece).stream().map(note -> List.of(note.x(), note.y())))
                .toList();
        return new Point2D.Double(
                places.stream().mapToDouble(at -> at.get(0)).min().orElse(0),
                places.stream().mapToDouble(at -> at.get(1)).min().orElse(0));
    }

    /** Adds a piece with its corner at a point. Modules and groups whose names are taken get others. */
    public static Patch paste(Patch patch, Patch fragment, Point2D at) {
        Point2D corner = corner(fragment);
        Patch piece = Modules.move(
                Cables.withoutLoose(fragment),
                Selection.all(fragment),
                Modules.snap(at.getX() - corner.getX()),
                Modules.snap(at.getY() - corner.getY()));
        for (PatchModule module : fragment.modules()) {
            if (patch.module(module.id()).isPresent()) {
                Patch sofar = piece;
                piece = Modules.rename(
                        piece,
                        module.id(),
                        Modules.freeName(
                                module.id(),
                                id -> patch.module(id).isPresent()
                                        || sofar.module(id).isPresent()));
            }
        }
        Set<String> groups = ModuleStyle.groups(patch).keySet();
        piece = Modules.change(
                piece,
                Selection.all(piece),
                module -> groups.contains(ModuleStyle.group(module))
                        ? ModuleStyle.inGroup(module, Modules.freeName(ModuleStyle.group(module), groups::contains))
                        : module);
        Patch joined = StickyNote.put(patch, join(StickyNote.in(patch), StickyNote.in(piece)))
                .withModules(join(patch.modules(), piece.modules()))
                .withCables(join(patch.cables(), piece.cables()));
        return Origins.inherit(joined, piece);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
