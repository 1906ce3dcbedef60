package dev.rosin.editor.canvas;

import dev.rosin.api.Knob;
import dev.rosin.api.Plot;
import dev.rosin.api.Unit;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Meters;
import dev.rosin.editor.model.Taper;
import dev.rosin.patch.Jack;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** What moves on a scene while it sounds: the levels in sockets, knobs that cables turn, and the lit steps of plots. */
final class Indicators {
    /** A sound's level is shown over this range. */
    private static final double DECIBELS = 54;

    /** Something at a place that shows one port's meter. */
    private record Indicator(Jack port, Point2D place, BiConsumer<Graphics2D, Meters.Meter> painter) {}

    private final List<Indicator> all = new ArrayList<>();

    /** {@code instance} gives the compiler's name for a port of the scene. */
    Indicators(Scene scene, UnaryOperator<Jack> instance) {
        Map<String, ModuleBox> boxes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ModuleBox box : scene.modules()) {
            boxes.put(box.id(), box);
            box.plugs().keySet().stream()
                    .filter(port -> port.port() instanceof Knob)
                    .forEach(knob -> addKnob(instance.apply(box.name(knob)), box, knob));
            box.plotArea()
                    .ifPresent(area -> area.plot()
                            .lit()
                            .ifPresent(output -> all.add(new Indicator(
                                    instance.apply(new Jack(box.id(), output.name())),
                                    area.place(Plot.Handle.at(0, 0)),
                                    (g, meter) -> Ink.fill(g, area.band(meter.now()), Theme.ACCENT.faded(0.35))))));
        }
        Set<List<Object>> lit = new HashSet<>();
        for (CableCurve curve : scene.cables()) {
            Jack from = curve.cable().from();
            boolean sound = Optional.ofNullable(boxes.get(from.module()))
                    .flatMap(box -> SceneBuilder.port(box.face(), from, true))
                    .filter(port -> Face.unitOf(port.port()) == Unit.AUDIO)
                    .isPresent();
            for (Point2D socket : List.of(curve.route().end(true), curve.route().end(false))) {
                if (lit.add(List.of(socket, from))) {
                    all.add(new Indicator(
                            instance.apply(from),
                            socket,
                            (g, meter) -> drawLevel(g, socket, curve.color(), meter.peak(), sound)));
                }
            }
        }
    }

    void draw(Graphics2D g, Meters meters, Rectangle2D sight) {
        Rectangle2D near = Scene.grown(sight, Face.WIDTH);
        for (Indicator indicator : all) {
            if (near.contains(indicator.place())) {
                meters.at(indicator.port())
                        .ifPresent(meter -> indicator.painter().accept(g, meter));
            }
        }
    }

    private void addKnob(Jack port, ModuleBox box, FacePort knob) {
        Point2D dial = box.dial(knob);
        Taper taper = new Taper(knob.range());
        all.add(new Indicator(port, dial, (g, meter) -> {
            if (GraphView.detail(g) >= ModulePainter.LEGIBLE) {
                Ink.modulation(
                        g,
                        dial,
                        ModuleBox.DIAL_RADIUS + 3,
                        taper.position(meter.low()),
                        taper.position(meter.high()),
                        taper.position(meter.now()));
            }
        }));
    }

    private static void drawLevel(Graphics2D g, Point2D socket, Theme color, double peak, boolean sound) {
        double level = Math.min(1, sound ? 1 + 20 * Math.log10(peak) / DECIBELS : peak);
        if (level > 0.02) {
            Ink.fill(g, Ink.circle(socket, 5 + 5 * level), color.faded(0.25 + 0.35 * level));
            if (GraphView.detail(g) >= ModulePainter.LEGIBLE) {
                Ink.fill(g, Ink.circle(socket, 1.5 + 2.5 * level), Theme.TEXT.color());
            }
        }
    }
}
