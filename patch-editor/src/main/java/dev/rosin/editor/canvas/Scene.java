package dev.rosin.editor.canvas;

import dev.rosin.api.Knob;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Selection;
import dev.rosin.patch.Jack;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The shown patch as figures, each list from back to front. Immutable. */
record Scene(
        List<GroupFrame> groups,
        List<NoteBox> notes,
        List<CableCurve> cables,
        List<NameTag> tags,
        List<ModuleBox> modules) {
    static final Scene EMPTY = new Scene(List.of(), List.of(), List.of(), List.of(), List.of());

    private static final double JACK_REACH = 11;
    private static final double CABLE_REACH = 8;

    List<Figure> figures() {
        return Stream.of(groups, notes, cables, modules)
                .<Figure>flatMap(List::stream)
                .toList();
    }

    /** The box around all that is drawn. */
    Optional<Rectangle2D> bounds() {
        return Stream.of(
                        Stream.of(groups, notes, modules).flatMap(List::stream).map(Figure::bounds),
                        cables.stream()
                                .filter(cable -> !cable.isNamed())
                                .map(cable -> grown(cable.route().level(), 10)),
                        tags.stream().map(NameTag::bounds))
                .flatMap(boxes -> boxes)
                .reduce(Rectangle2D::createUnion);
    }

    Optional<ModuleBox> module(String id) {
        return modules.stream().filter(box -> box.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The socket of an output, or else of an input or knob. */
    Optional<Hit.OnJack> jack(Jack name, boolean output) {
        return module(name.module())
                .flatMap(box -> SceneBuilder.port(box.face(), name, output).map(port -> new Hit.OnJack(box, port)));
    }

    Hit hit(Point2D point) {
        for (int i = modules.size() - 1; i >= 0; i--) {
            Optional<Hit> hit = hit(modules.get(i), point);
            if (hit.isPresent()) {
                return hit.get();
            }
        }
        return tags.stream()
                .filter(tag -> grown(tag.bounds(), 2).contains(point))
                .findFirst()
                .map(this::hit)
                .or(() -> cableNear(point, CABLE_REACH).map(Hit.OnCable::new))
                .or(() -> notes.stream()
                        .filter(note -> note.bounds().contains(point))
                        .reduce((under, over) -> over)
                        .map(Hit.OnNote::new))
                .or(() -> groups.stream()
                        .filter(frame -> frame.title().contains(point))
                        .findFirst()
                        .map(Hit.OnGroup::new))
                .orElse(new Hit.Nothing());
    }

    /** A tag stands for its cable or, with several, for their socket. */
    private Hit hit(NameTag tag) {
        CableCurve first = tag.cables().get(0);
        return tag.cables().size() == 1
                ? new Hit.OnCable(first)
                : jack(tag.output() ? first.cable().from() : first.cable().to(), tag.output())
                        .orElseThrow();
    }

    Optional<CableCurve> cableNear(Point2D point, double reach) {
        return cables.stream()
                .filter(cable -> (cable.selected() || !cable.isNamed())
                        && grown(cable.bounds(), 2 * reach).contains(point)
                        && cable.distance(point) <= reach)
                .min(Comparator.comparingDouble(cable -> cable.distance(point)));
    }

    /** The modules and notes that a box touches. */
    Selection within(Rectangle2D band) {
        return Selection.of(
                modules.stream()
                        .filter(box -> box.bounds().intersects(band))
                        .map(ModuleBox::id)
                        .toList(),
                notes.stream()
                        .filter(note -> note.bounds().intersects(band))
                        .map(NoteBox::index)
                        .toList());
    }

    static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    private static Optional<Hit> hit(ModuleBox box, Point2D point) {
        if (!grown(box.bounds(), JACK_REACH).contains(point)) {
            return Optional.empty();
        }
        for (FacePort port : box.rows()) {
            if (box.hasJack(port) && box.jack(port).distance(point) <= JACK_REACH) {
                return Optional.of(new Hit.OnJack(box, port));
            }
            if (port.port() instanceof Knob && box.row(port).contains(point)) {
                double x = point.getX() - box.bounds().getX();
                return Optional.of(new Hit.OnKnob(
                        box,
                        port,
                        x < ModuleBox.NAME_X
                                ? Hit.OnKnob.Part.DIAL
                                : x < ModuleBox.VALUE_X ? Hit.OnKnob.Part.NAME : Hit.OnKnob.Part.VALUE));
            }
        }
        for (FacePort option : box.face().options()) {
            if (box.row(option).contains(point)) {
                return Optional.of(new Hit.OnOption(box, option));
            }
        }
        if (box.plot().isPresent() && box.well().contains(point)) {
            return box.plotArea().map(area -> new Hit.OnPlot(box, area));
        }
        return box.bounds().contains(point) ? Optional.of(new Hit.OnModule(box)) : Optional.empty();
    }
}
