package dev.rosin.editor.plot;

import dev.rosin.api.Plot;
import dev.rosin.editor.look.Ink;
import dev.rosin.editor.look.Theme;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A plot in a box: where its values lie there, and how it is drawn. */
public final class PlotArea {
    private static final double REACH = 11;
    private static final double TAB_HEIGHT = 14;
    private static final double HANDLE_RADIUS = 4.5;
    private static final List<Theme> FURTHER_COLORS = List.of(Theme.TEXT, Theme.LEVEL, Theme.MATH);

    private final Plot plot;
    private final Rectangle2D field;
    private final Plot.Axes axes;

    public PlotArea(Plot plot, Rectangle2D field) {
        this.plot = plot;
        this.field = field;
        axes = plot.axes().filter(PlotArea::isSound).orElseGet(() -> around(plot));
    }

    public Plot plot() {
        return plot;
    }

    public Plot.Axes axes() {
        return axes;
    }

    /** Where a handle is drawn, which is within the box. */
    public Point2D place(Plot.Handle handle) {
        return new Point2D.Double(
                Math.max(field.getX(), Math.min(field.getMaxX(), x(handle.x()))),
                Math.max(field.getY(), Math.min(field.getMaxY(), y(handle.y()))));
    }

    /** The handle at a point, or else a marker as a handle. */
    public Optional<Plot.Handle> handleAt(Point2D point) {
        ToDoubleFunction<Plot.Marker> aside = marker -> Math.abs(x(marker.x()) - point.getX());
        // Of two in one place the later is taken, since only that can be moved off to the right.
        return plot.handles().stream()
                .filter(handle -> place(handle).distance(point) <= REACH)
                .reduce((one, other) ->
                        place(other).distance(point) <= place(one).distance(point) ? other : one)
                .or(() -> plot.markers().stream()
                        .filter(marker -> aside.applyAsDouble(marker) <= REACH)
                        .min(Comparator.comparingDouble(aside))
                        .map(marker -> Plot.Handle.at(marker.x(), 0)
                                .across(new Plot.Drag(marker.port(), 0, 1, marker.least(), marker.most(), 0))));
    }

    /** The band that a value of the plot's lighting output stands for. */
    public Rectangle2D band(double value) {
        return new Rectangle2D.Double(x(value - 0.5), field.getY(), x(value + 0.5) - x(value - 0.5), field.getHeight())
                .createIntersection(field);
    }

    /** Draws the curves, and with {@code details} also all that can be dragged. */
    public void draw(Graphics2D g, Theme color, boolean details) {
        if (axes.bottom() <= 0 && axes.top() >= 0) {
            Ink.line(g, new Line2D.Double(field.getX(), y(0), field.getMaxX(), y(0)), Theme.OUTLINE.color(), 1);
        }
        for (int i = plot.curves().size() - 1; i >= 0; i--) {
            Ink.line(g, path(plot.curves().get(i)), colorOf(i, color).color(), i == 0 ? 1.8 : 1.1);
        }
        if (!details) {
            return;
        }
        double radius = Math.min(
                HANDLE_RADIUS,
                Math.max(2, field.getWidth() / (3.0 * plot.handles().size())));
        for (Plot.Handle handle : plot.handles()) {
            Ink.fill(g, Ink.circle(place(handle), radius), Theme.TEXT.color());
        }
        for (int i = 0; i < plot.markers().size(); i++) {
            drawMarker(g, plot.markers().get(i), i % 2 == 0);
        }
    }

    /** A last curve with no name is the backdrop of the others. */
    public Theme colorOf(int curve, Theme first) {
        boolean backdrop = curve == plot.curves().size() - 1
                && plot.curves().get(curve).name().isEmpty();
        return curve == 0 ? first : backdrop ? Theme.DIM : FURTHER_COLORS.get((curve - 1) % FURTHER_COLORS.size());
    }

    /** The value on the horizontal axis at a place, which may lie outside the box. */
    double across(double x) {
        double share = (x - field.getX()) / field.getWidth();
        return axes.logarithmic()
                ? axes.left() * Math.pow(axes.right() / axes.left(), share)
                : axes.left() + share * (axes.right() - axes.left());
    }

    double up(double y) {
        return axes.bottom() + (field.getMaxY() - y) / field.getHeight() * (axes.top() - axes.bottom());
    }

    private double x(double value) {
        double share = axes.logarithmic()
                ? Math.log(value / axes.left()) / Math.log(axes.right() / axes.left())
                : (value - axes.left()) / (axes.right() - axes.left());
        return field.getX() + field.getWidth() * share;
    }

    private double y(double value) {
        return field.getMaxY() - field.getHeight() * (value - axes.bottom()) / (axes.top() - axes.bottom());
    }

    private void drawMarker(Graphics2D g, Plot.Marker marker, boolean high) {
        double x = Math.max(field.getX(), Math.min(field.getMaxX(), x(marker.x())));
        Ink.line(g, new Line2D.Double(x, field.getY(), x, field.getMaxY()), Theme.TEXT.color(), 1.5);
        double width = Ink.width(marker.port().name(), Ink.SMALL) + 8;
        Rectangle2D tab = new Rectangle2D.Double(
                x + width < field.getMaxX() ? x : x - width,
                high ? field.getY() : field.getMaxY() - TAB_HEIGHT,
                width,
                TAB_HEIGHT);
        Ink.fill(g, tab, Theme.TEXT.color());
        Ink.text(g, marker.port().name(), Ink.SMALL, Theme.TITLE.color(), tab.getCenterX(), tab.getCenterY(), 0.5);
    }

    /** It is held within the box. A point less than a unit from the last that was drawn is left out. */
    private Path2D path(Plot.Curve curve) {
        Path2D path = new Path2D.Double();
        Point2D last = null;
        for (Plot.Point point : curve.points()) {
            Point2D place = place(Plot.Handle.at(point.x(), point.y()));
            if (Double.isNaN(place.getX() + place.getY())) {
                last = null;
            } else if (last == null) {
                path.moveTo(place.getX(), place.getY());
                last = place;
            } else if (last.distance(place) >= 1) {
                path.lineTo(place.getX(), place.getY());
                last = place;
            }
        }
        return path;
    }

    private static boolean isSound(Plot.Axes axes) {
        return axes.left() < axes.right()
                && axes.bottom() < axes.top()
                && (!axes.logarithmic() || axes.left() > 0)
                && Double.isFinite(axes.right() - axes.left() + axes.top() - axes.bottom());
    }

    private static Plot.Axes around(Plot plot) {
        List<Plot.Point> points = plot.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
        double left = points.stream().mapToDouble(Plot.Point::x).min().orElse(0);
        double right = points.stream().mapToDouble(Plot.Point::x).max().orElse(0);
        double bottom = points.stream().mapToDouble(Plot.Point::y).reduce(0, Math::min);
        double top = points.stream().mapToDouble(Plot.Point::y).reduce(0, Math::max);
        return new Plot.Axes(left, right > left ? right : left + 1, bottom, top > bottom ? top : bottom + 1, false);
    }
}
