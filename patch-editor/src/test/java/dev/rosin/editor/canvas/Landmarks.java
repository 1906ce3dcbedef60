package dev.rosin.editor.canvas;

import dev.rosin.api.Plot;
import dev.rosin.editor.model.Face;
import dev.rosin.editor.model.FacePort;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.plot.PlotArea;
import java.awt.Color;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;

/** Where things are on a canvas, in its pixels, and how they are drawn. It is for the event thread. */
public record Landmarks(PatchCanvas canvas) {
    public Point socket(String name) {
        ModuleBox box = box(name);
        return pixel(box.jack(port(name)));
    }

    public Point dial(String name) {
        return pixel(box(name).dial(port(name)));
    }

    /** A knob's name. */
    public Point label(String name) {
        Point2D jack = box(name).jack(port(name));
        return pixel(new Point2D.Double(jack.getX() + ModuleBox.NAME_X + 15, jack.getY()));
    }

    public Point handle(String id, int index) {
        PlotArea area = box(id).plotArea().orElseThrow();
        return pixel(area.place(area.plot().handles().get(index)));
    }

    public Optional<Plot> plot(String id) {
        return box(id).plot();
    }

    /** The colour that the canvas has at a pixel. */
    public Color colourAt(Point pixel) {
        BufferedImage image = new BufferedImage(canvas.getWidth(), canvas.getHeight(), BufferedImage.TYPE_INT_RGB);
        canvas.paint(image.getGraphics());
        return new Color(image.getRGB(pixel.x, pixel.y));
    }

    public boolean hasOverlap() {
        List<ModuleBox> all = canvas.scene().modules();
        return all.stream()
                .anyMatch(one -> all.stream()
                        .anyMatch(other -> !one.equals(other) && one.bounds().intersects(other.bounds())));
    }

    public Point readout(String name) {
        Point2D jack = box(name).jack(port(name));
        return pixel(new Point2D.Double(jack.getX() + Face.WIDTH - 30, jack.getY()));
    }

    public Point title(String id) {
        Rectangle2D title = box(id).title();
        return pixel(new Point2D.Double(title.getCenterX(), title.getCenterY()));
    }

    public Point getIt(String id) {
        Rectangle2D button = canvas.scene().module(id).orElseThrow().getIt().orElseThrow();
        return at(button.getCenterX(), button.getCenterY());
    }

    /** The middle of the cable into a port. */
    public Point cableTo(String name) {
        List<Point2D> points = canvas.scene().cables().stream()
                .filter(curve -> curve.cable().to().toString().equals(name))
                .findFirst()
                .orElseThrow()
                .route()
                .points();
        return pixel(points.get(points.size() / 2));
    }

    /** A point of the patch. */
    public Point at(double x, double y) {
        return pixel(new Point2D.Double(x, y));
    }

    public boolean isPlaceholder(String id) {
        return box(id).face().missing();
    }

    public List<String> messages(String id) {
        return box(id).marks().stream().map(Findings.Mark::message).toList();
    }

    private ModuleBox box(String name) {
        return canvas.scene().module(name.replaceFirst("\\..*", "")).orElseThrow();
    }

    private FacePort port(String name) {
        return box(name).face().port(name.replaceFirst(".*\\.", "")).orElseThrow();
    }

    private Point pixel(Point2D point) {
        return canvas.view().toPixel(point);
    }
}
