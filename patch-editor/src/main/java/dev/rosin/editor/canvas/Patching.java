package dev.rosin.editor.canvas;

import dev.rosin.editor.edit.Cables;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Drags one end of a cable: of a new one, or of one that is pulled out of its socket. */
final class Patching implements Gesture {
    /** How far from a socket a cable's end is drawn to it. */
    private static final double PULL = 18;

    private final PatchCanvas canvas;
    private final Document document;
    private final Hit.OnJack anchor;
    private final Optional<CableCurve> pulled;
    private final Patch start;
    private Point2D end;

    private Patching(PatchCanvas canvas, Hit.OnJack anchor, Optional<CableCurve> pulled) {
        this.canvas = canvas;
        this.anchor = anchor;
        this.pulled = pulled;
        document = canvas.document();
        start = document.patch();
        end = anchor.box().jack(anchor.port());
    }

    /** From a socket. An input that has a cable gives that up, unless {@code another} is wanted. */
    static Patching from(PatchCanvas canvas, Hit.OnJack jack, boolean another) {
        return canvas.scene().cables().stream()
                .filter(curve -> !another
                        && !jack.port().isOutput()
                        && curve.cable().to().isSame(jack.name()))
                .reduce((under, over) -> under.selected() ? under : over)
                .map(curve -> pulling(canvas, curve, true))
                .orElseGet(() -> new Patching(canvas, jack, Optional.empty()));
    }

    /** Pulls a cable out of its input, or else out of its output. */
    static Patching pulling(PatchCanvas canvas, CableCurve curve, boolean atInput) {
        Jack fixed = atInput ? curve.cable().from() : curve.cable().to();
        return new Patching(canvas, canvas.scene().jack(fixed, atInput).orElseThrow(), Optional.of(curve));
    }

    @Override
    public void drag(MouseEvent event, Point2D point) {
        end = point;
        pulled.ifPresent(curve -> document.edit("Remove Cable", this, now -> Cables.remove(start, curve.index())));
    }

    @Override
    public void drop(Point2D point) {
        Optional<Hit.OnJack> target = target(point);
        if (target.isPresent()) {
            Jack from = (anchor.port().isOutput() ? anchor : target.get()).name();
            Jack to = (anchor.port().isOutput() ? target.get() : anchor).name();
            document.edit(
                    pulled.isPresent() ? "Move Cable" : "Connect",
                    this,
                    now -> pulled.map(curve -> Cables.move(start, curve.index(), from, to))
                            .orElseGet(() -> Cables.plug(now, from, to, document.faces())));
        } else if (canvas.scene().modules().stream()
                .anyMatch(box -> box.bounds().contains(point))) {
            cancel();
        } else if (pulled.isEmpty()) {
            canvas.adding().ask(point, "", Optional.of(anchor));
        }
    }

    @Override
    public void click() {
        pulled.ifPresentOrElse(
                curve -> {
                    document.select(Selection.ofCable(curve.index()));
                    canvas.scene().jack(curve.cable().from(), true).ifPresent(canvas::watch);
                },
                () -> {
                    document.select(Selection.ofModule(anchor.box().id()));
                    if (anchor.port().isOutput()) {
                        canvas.watch(anchor);
                    }
                });
    }

    @Override
    public void cancel() {
        pulled.ifPresent(curve -> document.edit("", this, now -> start));
    }

    @Override
    public void draw(Graphics2D g) {
        targets().forEach(jack -> {
            Shape halo = Ink.circle(jack.box().jack(jack.port()), 8);
            Ink.fill(g, halo, Theme.ACCENT.faded(0.35));
            Ink.line(g, halo, Theme.ACCENT.color(), 1.5);
        });
        Point2D fixed = anchor.box().jack(anchor.port());
        Point2D loose = target(end).map(jack -> jack.box().jack(jack.port())).orElse(end);
        Color color = Theme.of(anchor.box().face()).color();
        Ink.line(
                g,
                (anchor.port().isOutput() ? Route.direct(fixed, loose) : Route.direct(loose, fixed)).shape(),
                color,
                3);
        Ink.fill(g, Ink.circle(loose, 6), color);
    }

    private Stream<Hit.OnJack> targets() {
        return canvas.scene().modules().stream()
                .flatMap(box -> box.rows().stream()
                        .filter(port -> port.isOutput() != anchor.port().isOutput()
                                && box.face().isPluggable(port)
                                && (port.stray()
                                        || anchor.port().stray()
                                        || port.port().carriesNotes()
                                                == anchor.port().port().carriesNotes()))
                        .map(port -> new Hit.OnJack(box, port)));
    }

    /** The socket whose row or surroundings a point is in. */
    private Optional<Hit.OnJack> target(Point2D point) {
        return targets()
                .filter(jack -> jack.box().jack(jack.port()).distance(point) <= PULL
                        || jack.box().row(jack.port()).contains(point))
                .min(Comparator.comparingDouble(
                        jack -> jack.box().jack(jack.port()).distance(point)));
    }
}
