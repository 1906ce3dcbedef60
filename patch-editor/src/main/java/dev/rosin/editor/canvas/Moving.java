package dev.rosin.editor.canvas;

import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Patch;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Optional;

/** Drags the selection. A module with no cables that is dropped on a cable is put into it. */
final class Moving implements Gesture {
    private static final String NAME = "Move";

    private final PatchCanvas canvas;
    private final Document document;
    private final Point2D grip;
    private final Selection pressed;
    private final boolean toggles;
    private final Patch start;
    private Optional<CableCurve> under = Optional.empty();

    Moving(PatchCanvas canvas, Selection pressed, boolean toggles, Point2D grip) {
        this.canvas = canvas;
        this.pressed = pressed;
        this.toggles = toggles;
        this.grip = grip;
        document = canvas.document();
        start = document.patch();
        Selection now = document.selection();
        if (toggles) {
            document.select(now.toggle(pressed));
        } else if (!now.modules().containsAll(pressed.modules()) || !now.notes().containsAll(pressed.notes())) {
            document.select(pressed);
        }
    }

    @Override
    public void drag(MouseEvent event, Point2D point) {
        document.edit(
                NAME,
                this,
                now -> Modules.move(
                        start,
                        document.selection(),
                        Modules.snap(point.getX() - grip.getX()),
                        Modules.snap(point.getY() - grip.getY())));
        under = loose().flatMap(box -> canvas.cableFor(box.face(), point));
    }

    @Override
    public void drop(Point2D point) {
        under.ifPresent(cable -> loose().ifPresent(box -> document.edit(
                "Insert " + box.id(),
                this,
                patch -> Placing.between(
                        Cables.insert(
                                patch, cable.index(), box.id(), document.faces().of(box.module()), cable.notes()),
                        document.faces(),
                        box.id(),
                        cable.cable()))));
    }

    @Override
    public void click() {
        if (!toggles) {
            document.select(pressed);
        }
    }

    @Override
    public void cancel() {
        document.edit(NAME, this, now -> start);
    }

    @Override
    public void draw(Graphics2D g) {
        under.ifPresent(cable -> CanvasOverlay.glow(g, cable));
    }

    private Optional<ModuleBox> loose() {
        return document.selection()
                .single()
                .filter(id -> !Cables.isPlugged(start, id))
                .flatMap(canvas.scene()::module);
    }
}
