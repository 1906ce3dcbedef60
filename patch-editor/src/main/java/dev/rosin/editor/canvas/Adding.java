package dev.rosin.editor.canvas;

import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.edit.Modules;
import dev.rosin.editor.edit.Placing;
import dev.rosin.editor.edit.Relocation;
import dev.rosin.editor.look.Choosers;
import dev.rosin.editor.look.EntryList;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Selection;
import dev.rosin.io.Failure;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Requirements;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Adds modules: by name, from the palette, at the end of a cable or into one. */
public final class Adding {

    private final PatchCanvas canvas;
    private final Document document;
    private Optional<ModuleBox> ghost = Optional.empty();
    private Optional<CableCurve> under = Optional.empty();

    Adding(PatchCanvas canvas, Document document) {
        this.canvas = canvas;
        this.document = document;
    }

    /** Opens the list of types at the pointer, with some letters already typed. */
    public void ask(String typed) {
        ask(canvas.here(), typed, Optional.empty());
    }

    /** Adds a module where there is room, near the middle of the canvas. */
    public void add(Catalog.Listing type) {
        add(type, centred(canvas.view().toScene(canvas.view().middle())), Optional.empty(), Optional.empty());
    }

    /** Shows where a type that is being dragged in from another component would land. */
    public void hover(Catalog.Listing type, MouseEvent drag) {
        Face face = Face.of(type);
        Optional<Point2D> point = canvas.placeOf(drag.getComponent(), drag.getPoint());
        ghost = point.map(at -> new ModuleBox(
                Modules.create(document.patch(), face.type(), false, centred(at)),
                face,
                false,
                List.of(),
                Map.of(),
                Map.of(),
                Optional.empty()));
        under = point.flatMap(at -> canvas.cableFor(face, at));
        canvas.repaint();
    }

    /** Adds a type that was dragged in, if it is let go over the canvas. */
    public void drop(Catalog.Listing type, MouseEvent release) {
        ghost = Optional.empty();
        under = Optional.empty();
        canvas.placeOf(release.getComponent(), release.getPoint())
                .ifPresent(at -> add(type, centred(at), Optional.empty(), canvas.cableFor(Face.of(type), at)));
        canvas.repaint();
    }

    /** Gives a sound file to the module at a point or else to a new one that plays it. */
    public void sample(Path file, Point2D point) {
        Value path = new Value.Text(Project.relative(document.sheet(), file));
        Function<Face, Optional<FacePort>> option =
                face -> face.ports().stream().filter(Relocation::isFile).findFirst();
        for (ModuleBox box : canvas.scene().modules()) {
            if (box.bounds().contains(point)
                    && box.face().takesCables()
                    && option.apply(box.face()).isPresent()) {
                document.edit(
                        "Load Sample",
                        patch -> Modules.set(
                                patch, box.name(option.apply(box.face()).orElseThrow()), path));
                return;
            }
        }
        Face player = document.catalog().listings().stream()
                .map(Face::of)
                .filter(face ->
                        face.type().equals(Choosers.is(Choosers.INSTRUMENTS, file) ? "multisample" : "loop-crossfader"))
                .findFirst()
                .orElseThrow(() -> new Failure("no module that plays a file is installed"));
        PatchModule module = Modules.create(document.patch(), player.type(), false, centred(point));
        document.add(
                "Add Sample",
                patch -> place(
                        patch,
                        module.withSettings(
                                Map.of(option.apply(player).orElseThrow().name(), path))));
        canvas.reveal(module.id());
    }

    void draw(Graphics2D g, double zoom) {
        under.ifPresent(cable -> CanvasOverlay.glow(g, cable));
        ghost.ifPresent(box -> {
            g.setComposite(AlphaComposite.SrcOver.derive(0.75f));
            box.draw(g, zoom);
        });
    }

    /** Opens the list of types at a point. With a socket, it lists those that can be joined to it, and joins them. */
    void ask(Point2D point, String typed, Optional<Hit.OnJack> socket) {
        Catalog suitable = new Catalog(document.catalog().listings().stream()
                .filter(type ->
                        socket.isEmpty() || mate(Face.of(type), socket.get()).isPresent())
                .toList());
        double left = socket.filter(jack -> !jack.port().isOutput()).isPresent() ? Face.WIDTH : 0;
        double up = socket.isPresent() ? Face.TITLE_HEIGHT + Face.ROW_HEIGHT / 2.0 : 0;
        canvas.popups()
                .<Catalog.Listing>list(
                        socket.map(jack -> "Connect " + jack.name() + " to a new…")
                                .orElse("Add a module"),
                        typed,
                        canvas.view().toPixel(point),
                        query -> EntryList.types(suitable, query),
                        type -> add(
                                type,
                                new Point2D.Double(point.getX() - left, point.getY() - up),
                                socket,
                                Optional.empty()));
    }

    private void add(Catalog.Listing type, Point2D corner, Optional<Hit.OnJack> socket, Optional<CableCurve> cable) {
        Face face = Face.of(type);
        PatchModule module = Modules.create(document.patch(), face.type(), false, corner);
        document.add("Add " + module.id(), patch -> {
            Patch added = Requirements.record(
                    cable.isPresent() ? Modules.add(patch, module) : place(patch, module), document.catalog());
            if (socket.isPresent()) {
                Jack own = new Jack(
                        module.id(), mate(face, socket.get()).orElseThrow().name());
                return socket.get().port().isOutput()
                        ? Cables.plug(added, socket.get().name(), own, document.faces())
                        : Cables.plug(added, own, socket.get().name(), document.faces());
            }
            return cable.map(curve -> Placing.between(
                            Cables.insert(added, curve.index(), module.id(), face, curve.notes()),
                            document.faces(),
                            module.id(),
                            curve.cable()))
                    .orElse(added);
        });
        canvas.takeKeys();
        canvas.reveal(module.id());
    }

    private Patch place(Patch patch, PatchModule module) {
        return Placing.clear(Modules.add(patch, module), document.faces(), Selection.ofModule(module.id()));
    }

    private static Optional<FacePort> mate(Face face, Hit.OnJack socket) {
        return face.bestPort(
                !socket.port().isOutput(), Face.unitOf(socket.port().port()));
    }

    /** The corner of a module whose title is at a point. */
    private static Point2D centred(Point2D point) {
        return new Point2D.Double(point.getX() - Face.WIDTH / 2.0, point.getY() - Face.TITLE_HEIGHT / 2.0);
    }
}
