package dev.rosin.editor.edit;

import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.Faces;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Keeps modules from covering one another, and lines them up. */
public final class Placing {
    /** How far a group's frame reaches above its modules, for its name; and beyond them on the other sides. */
    public static final int FRAME_TOP = 50;

    private static final int FRAME_SIDE = 16;
    static final int GAP = 20;

    private Placing() {}

    /** Gives a place to each module that has none, and moves down any that another would cover. */
    public static Patch tidy(Patch patch, Faces known) {
        Map<String, Face> faces = known.in(patch);
        List<PatchModule> placed = new ArrayList<>(patch.modules());
        if (placed.stream().anyMatch(module -> module.at().isEmpty())) {
            double bottom = placed.stream()
                    .filter(module -> !module.at().isEmpty())
                    .mapToDouble(module -> bounds(module, faces).getMaxY())
                    .max()
                    .orElse(0);
            List<PatchModule> arranged =
                    new Arrangement(patch, known).inColumns(Modules.snap(bottom) + Arrangement.EDGE);
            IntStream.range(0, placed.size())
                    .filter(i -> placed.get(i).at().isEmpty())
                    .forEach(i -> placed.set(i, arranged.get(i)));
        }
        List<Rectangle2D> taken = new ArrayList<>();
        for (int i : IntStream.range(0, placed.size())
                .boxed()
                .sorted(Comparator.comparing(n -> placed.get(n).at().get(1)))
                .toList()) {
            Rectangle2D box = bounds(placed.get(i), faces);
            placed.set(i, placed.get(i).withAt(List.of(box.getX(), firstFree(box, taken))));
            taken.add(bounds(placed.get(i), faces));
        }
        return patch.withModules(placed);
    }

    /** Moves some modules and notes down together, until those modules cover no other. */
    public static Patch clear(Patch patch, Faces known, Selection which) {
        Map<String, Face> faces = known.in(patch);
        List<Rectangle2D> others = boxes(patch, faces, module -> !which.has(module.id()));
        List<Rectangle2D> moving = boxes(patch, faces, module -> which.has(module.id()));
        double down = 0;
        for (double before = -GAP; down - before >= 1; ) {
            before = down;
            for (Rectangle2D box : moving) {
                down = firstFree(
                                new Rectangle2D.Double(box.getX(), box.getY() + down, box.getWidth(), box.getHeight()),
                                others)
                        - box.getY();
            }
        }
        return Modules.move(patch, which, 0, down);
    }

    /** Puts a module that was led into a cable between that cable's ends, and moves what follows aside if it must. */
    public static Patch between(Patch patch, Faces faces, String id, Cable cable) {
        double left = patch.module(cable.from().module()).orElseThrow().at().get(0) + Arrangement.COLUMN;
        double right = patch.module(cable.to().module()).orElseThrow().at().get(0);
        Selection inserted = Selection.ofModule(id);
        if (right < left - Arrangement.COLUMN + Face.WIDTH) {
            return clear(patch, faces, inserted);
        }
        double shift = Math.max(0, left + Arrangement.COLUMN - right);
        Patch moved = Modules.change(patch, Selection.all(patch), module -> {
            double x = module.at().get(0);
            double place = module.id().equals(id)
                    ? Math.max(left, Math.min(x, right + shift - Arrangement.COLUMN))
                    : x >= right ? x + shift : x;
            return module.withAt(List.of(place, module.at().get(1)));
        });
        return clear(moved, faces, inserted);
    }

    /** Lines modules up in a row from the leftmost, or else in a column from the highest, and keeps their order. */
    public static Patch align(Patch patch, Faces known, Selection which, boolean row) {
        Map<String, Face> faces = known.in(patch);
        List<PatchModule> order = patch.modules().stream()
                .filter(module -> which.has(module.id()))
                .sorted(Comparator.comparing(module -> module.at().get(row ? 0 : 1)))
                .toList();
        Map<String, List<Double>> places = new HashMap<>();
        List<Double> next = order.get(0).at();
        for (PatchModule module : order) {
            places.put(module.id(), next);
            next = row
                    ? List.of(next.get(0) + Arrangement.COLUMN, next.get(1))
                    : List.of(
                            next.get(0),
                            Modules.snap(next.get(1) + bounds(module, faces).getHeight() + GAP));
        }
        return tidy(
                Modules.change(patch, which, module -> module.withAt(places.getOrDefault(module.id(), module.at()))),
                known);
    }

    /** The frame of a group whose modules have some bounds. */
    public static Optional<Rectangle2D> frameAround(List<Rectangle2D> modules) {
        return modules.stream()
                .reduce(Rectangle2D::createUnion)
                .map(all -> new Rectangle2D.Double(
                        all.getX() - FRAME_SIDE,
                        all.getY() - FRAME_TOP,
                        all.getWidth() + 2 * FRAME_SIDE,
                        all.getHeight() + FRAME_TOP + FRAME_SIDE));
    }

    /** The nearest height, at or below its own, at which a box covers none of some others. */
    static double firstFree(Rectangle2D wanted, List<Rectangle2D> taken) {
        Rectangle2D box = wanted.getBounds2D();
        List<Rectangle2D> column = taken.stream()
                .filter(other -> other.getX() < box.getMaxX() && other.getMaxX() > box.getX())
                .sorted(Comparator.comparingDouble(Rectangle2D::getY))
                .toList();
        for (Rectangle2D other : column) {
            if (other.intersects(box)) {
                box.setRect(box.getX(), Modules.snap(other.getMaxY() + GAP), box.getWidth(), box.getHeight());
            }
        }
        return box.getY();
    }

    private static List<Rectangle2D> boxes(Patch patch, Map<String, Face> faces, Predicate<PatchModule> which) {
        return patch.modules().stream()
                .filter(which)
                .map(module -> bounds(module, faces))
                .toList();
    }

    private static Rectangle2D bounds(PatchModule module, Map<String, Face> faces) {
        return new Rectangle2D.Double(
                module.at().get(0),
                module.at().get(1),
                Face.WIDTH,
                Objects.requireNonNull(faces.get(module.id())).height());
    }
}
