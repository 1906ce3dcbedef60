package dev.rosin.editor.canvas;

import dev.rosin.api.Control;
import dev.rosin.api.Output;
import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.look.EntryList;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.look.Widgets;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.Search;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchModule;
import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the pointer does on the canvas, for the keyboard. */
public final class CanvasKeys {
    private static final int MOST_LISTED = 200;

    /** A module to the side counts as so much further than one straight ahead. */
    private static final double ASIDE = 2.5;

    private final PatchCanvas canvas;
    private final Document document;

    /** The module whose cables are being stepped through. */
    private String around = "";

    CanvasKeys(PatchCanvas canvas) {
        this.canvas = canvas;
        document = canvas.document();
        Map.of("LEFT", new Point(-1, 0), "RIGHT", new Point(1, 0), "UP", new Point(0, -1), "DOWN", new Point(0, 1))
                .forEach((key, way) -> {
                    Widgets.onKey(canvas, key, () -> nudge(way));
                    Widgets.onKey(canvas, "alt " + key, () -> step(way, false));
                    Widgets.onKey(canvas, "shift " + key, () -> step(way, true));
                });
        Stream.of("shift F10", "CONTEXT_MENU").forEach(key -> Widgets.onKey(canvas, key, this::openMenu));
    }

    /** Lists the modules of the patch, and goes to the one that is chosen. */
    public void find() {
        canvas.popups()
                .<String>list(
                        "Go to a module",
                        "",
                        corner(),
                        query -> canvas.scene().modules().stream()
                                .filter(box -> Search.matches(
                                        query, box.id() + " " + box.face().type()))
                                .sorted(Comparator.comparing(
                                                (ModuleBox box) -> !box.id().startsWith(query.strip()))
                                        .thenComparing(ModuleBox::id))
                                .map(box -> new EntryList.Entry<>(
                                        box.id(), box.face().type(), Theme.of(box.face()), Optional.of(box.id())))
                                .toList(),
                        this::goTo);
    }

    /** Lists the cables that the selected module could have, and plugs in the one that is chosen. */
    public void connect() {
        document.selection()
                .single()
                .flatMap(document.patch()::module)
                .ifPresent(own -> canvas.popups()
                        .<List<Jack>>list(
                                "Connect " + own.id() + ": type parts of both ends' names",
                                "",
                                corner(),
                                query -> document.patch().modules().stream()
                                        .flatMap(other -> Stream.concat(
                                                pairs(own, other),
                                                own.equals(other) ? Stream.empty() : pairs(other, own)))
                                        .filter(entry -> Search.matches(query, entry.text()))
                                        .limit(MOST_LISTED)
                                        .toList(),
                                ends -> document.edit(
                                        "Connect",
                                        patch -> Cables.plug(patch, ends.get(0), ends.get(1), document.faces()))));
    }

    /** Selects the next of the cables of the module that was last selected. */
    public void nextCable() {
        around = document.selection().single().orElse(around);
        List<Cable> cables = document.patch().cables();
        int now = document.selection().cable().orElse(-1);
        IntStream.rangeClosed(1, cables.size())
                .map(ahead -> (now + ahead) % cables.size())
                .filter(i -> Stream.of(cables.get(i).from(), cables.get(i).to())
                        .anyMatch(end -> end.module().equalsIgnoreCase(around)))
                .findFirst()
                .ifPresent(i -> {
                    document.select(Selection.ofCable(i));
                    canvas.scene().jack(cables.get(i).from(), true).ifPresent(canvas::watch);
                });
    }

    private Stream<EntryList.Entry<List<Jack>>> pairs(PatchModule source, PatchModule target) {
        Face from = document.faces().of(source);
        Face to = document.faces().of(target);
        return from.ports(Output.class).stream()
                .flatMap(output -> to.ports(Control.class).stream()
                        .filter(port -> to.isPluggable(port)
                                && port.port().carriesNotes() == output.port().carriesNotes())
                        .map(port -> List.of(new Jack(source.id(), output.name()), new Jack(target.id(), port.name())))
                        .map(ends -> new EntryList.Entry<>(
                                ends.get(0) + " → " + ends.get(1), "", Theme.of(from), Optional.of(ends))));
    }

    private void goTo(String id) {
        document.select(Selection.ofModule(id));
        canvas.reveal(id);
    }

    private Point corner() {
        return new Point(canvas.getWidth() / 4, canvas.getHeight() / 8);
    }

    private void nudge(Point way) {
        Selection selection = document.selection();
        if (selection.hasBoxes() && !canvas.isDragging()) {
            document.edit(
                    "Move",
                    selection,
                    patch -> Modules.move(patch, selection, way.getX() * Modules.GRID, way.getY() * Modules.GRID));
        } else {
            canvas.pan(-way.getX() * canvas.getWidth() / 10, -way.getY() * canvas.getHeight() / 10);
        }
    }

    /** Selects the nearest module in a direction or, from no selection, the nearest to the middle. */
    private void step(Point way, boolean adds) {
        Optional<Rectangle2D> selected = canvas.scene().modules().stream()
                .filter(ModuleBox::selected)
                .map(ModuleBox::title)
                .reduce(Rectangle2D::createUnion);
        Rectangle2D from = selected.orElse(canvas.view().sight());
        ToDoubleFunction<ModuleBox> ahead = box -> (box.title().getCenterX() - from.getCenterX()) * way.x
                + (box.title().getCenterY() - from.getCenterY()) * way.y;
        ToDoubleFunction<ModuleBox> aside = box -> (box.title().getCenterX() - from.getCenterX()) * way.y
                + (box.title().getCenterY() - from.getCenterY()) * way.x;
        canvas.scene().modules().stream()
                .filter(box -> !box.selected() && (selected.isEmpty() || ahead.applyAsDouble(box) > 0))
                .min(Comparator.comparingDouble(
                        box -> Math.hypot(ahead.applyAsDouble(box), ASIDE * aside.applyAsDouble(box))))
                .ifPresent(box -> {
                    document.select(
                            (adds ? document.selection() : Selection.NOTHING).toggle(Selection.ofModule(box.id())));
                    canvas.reveal(box.id());
                });
    }

    private void openMenu() {
        Scene scene = canvas.scene();
        Hit hit = scene.cables().stream()
                .filter(CableCurve::selected)
                .findFirst()
                .<Hit>map(Hit.OnCable::new)
                .or(() -> scene.modules().stream()
                        .filter(ModuleBox::selected)
                        .findFirst()
                        .map(Hit.OnModule::new))
                .orElse(new Hit.Nothing());
        new CanvasMenu(canvas, hit, canvas.view().toScene(corner())).show(canvas, corner().x, corner().y);
    }
}
