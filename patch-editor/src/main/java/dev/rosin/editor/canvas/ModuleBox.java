package dev.rosin.editor.canvas;

import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Plot;
import dev.rosin.editor.look.Theme;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.plot.PlotArea;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchModule;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A module on the canvas.
 *
 * @param plugs the colour of a cable in each port that has one
 * @param rings the ports that are exported, watched or waiting for a MIDI controller
 * @param plot what its face shows, once the module has given that
 */
record ModuleBox(
        PatchModule module,
        Face face,
        boolean selected,
        List<Findings.Mark> marks,
        Map<FacePort, Theme> plugs,
        Map<FacePort, Theme> rings,
        Optional<Plot> plot)
        implements Figure {
    /** From the left edge to the middle of a knob. */
    static final double DIAL_X = 26;

    static final double DIAL_RADIUS = 10;

    /** From the left edge to a knob's name, and to where its value may start. */
    static final double NAME_X = 44;

    static final double VALUE_X = 125;

    @Override
    public String key() {
        return "module " + id();
    }

    String id() {
        return module.id();
    }

    @Override
    public Rectangle2D bounds() {
        return new Rectangle2D.Double(module.at().get(0), module.at().get(1), Face.WIDTH, face.height());
    }

    @Override
    public void draw(Graphics2D g, double zoom) {
        new ModulePainter(g, this).draw(zoom);
    }

    Rectangle2D title() {
        return new Rectangle2D.Double(module.at().get(0), module.at().get(1), Face.WIDTH, Face.TITLE_HEIGHT);
    }

    /** The button on the placeholder of a third party's type. */
    Optional<Rectangle2D> getIt() {
        return face.missing() && !module.subpatch() && module.source().contains(".")
                ? Optional.of(
                        new Rectangle2D.Double(title().getMaxX() - 62, title().getY() + 5, 56, Face.TITLE_HEIGHT - 10))
                : Optional.empty();
    }

    /** Its inputs, outputs and knobs. */
    List<FacePort> rows() {
        return face.ports().stream()
                .filter(port -> !(port.port() instanceof Option))
                .toList();
    }

    boolean hasJack(FacePort port) {
        return face.isPluggable(port) || plugs.containsKey(port);
    }

    /** The middle of a port's socket, on the module's edge. */
    Point2D jack(FacePort port) {
        return new Point2D.Double(
                module.at().get(0) + (port.isOutput() ? Face.WIDTH : 0),
                module.at().get(1) + face.top(port) + Face.heightOf(port) / 2.0);
    }

    Point2D dial(FacePort knob) {
        Point2D jack = jack(knob);
        return new Point2D.Double(jack.getX() + DIAL_X, jack.getY() + 1);
    }

    /** The well that its plot lies in. */
    Rectangle2D well() {
        return new Rectangle2D.Double(
                module.at().get(0) + 8, module.at().get(1) + face.plotTop() + 4, Face.WIDTH - 16, Face.PLOT_HEIGHT - 8);
    }

    Optional<PlotArea> plotArea() {
        return plot.map(own -> new PlotArea(own, Scene.grown(well(), -7)));
    }

    /** A knob's or an option's row, or the half of a row that has an input or output. */
    Rectangle2D row(FacePort port) {
        Point2D jack = jack(port);
        double width = port.port() instanceof Knob || port.port() instanceof Option ? Face.WIDTH : Face.WIDTH / 2.0;
        return new Rectangle2D.Double(
                jack.getX() - (port.isOutput() ? width : 0),
                jack.getY() - Face.heightOf(port) / 2.0,
                width,
                Face.heightOf(port));
    }

    Jack name(FacePort port) {
        return new Jack(id(), port.name());
    }
}
