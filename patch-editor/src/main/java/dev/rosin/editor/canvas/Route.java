package dev.rosin.editor.canvas;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The way that a cable takes: curves through stops, at each of which it runs level. */
record Route(List<Stop> stops) {
    /** A place on the way. {@code heading} is 1 where the cable runs to the right, and -1 to the left. */
    record Stop(double x, double y, int heading) {}

    private static final double LEAST_BEND = 26;
    private static final double MOST_BEND = 160;
    private static final double MOST_BEND_BACK = 90;
    private static final double TURNING_BEND = 30;

    /** How many straight steps stand for the curve between two stops. */
    private static final int STEPS = 24;

    /** One curve that leaves an output to the right and enters an input from the left. */
    static Route direct(Point2D start, Point2D end) {
        return new Route(List.of(new Stop(start.getX(), start.getY(), 1), new Stop(end.getX(), end.getY(), 1)));
    }

    Shape shape() {
        Path2D path = new Path2D.Double();
        IntStream.range(1, stops.size()).forEach(i -> path.append(curveTo(i), true));
        return path;
    }

    /** The box around its stops. Between two of them it goes no higher or lower. */
    Rectangle2D level() {
        Rectangle2D box = new Rectangle2D.Double(stops.get(0).x, stops.get(0).y, 0, 0);
        stops.forEach(stop -> box.add(stop.x, stop.y));
        return box;
    }

    /** Its end at the output, or else at the input. */
    Point2D end(boolean output) {
        Stop stop = stops.get(output ? 0 : stops.size() - 1);
        return new Point2D.Double(stop.x, stop.y);
    }

    /** Points along it, in order. */
    List<Point2D> points() {
        List<Point2D> points = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            CubicCurve2D curve = curveTo(i);
            for (int step = i == 1 ? 0 : 1; step <= STEPS; step++) {
                points.add(along(curve, (double) step / STEPS));
            }
        }
        return points;
    }

    double distance(Point2D point) {
        List<Point2D> points = points();
        return IntStream.range(1, points.size())
                .mapToDouble(i -> new Line2D.Double(points.get(i - 1), points.get(i)).ptSegDist(point))
                .min()
                .orElseThrow();
    }

    private CubicCurve2D curveTo(int stop) {
        Stop from = stops.get(stop - 1);
        Stop to = stops.get(stop);
        double bend = bend(from, to);
        return new CubicCurve2D.Double(
                from.x, from.y, from.x + from.heading * bend, from.y, to.x - to.heading * bend, to.y, to.x, to.y);
    }

    private static double bend(Stop from, Stop to) {
        double ahead = (to.x - from.x) * from.heading;
        double down = Math.abs(to.y - from.y);
        if (from.heading != to.heading) {
            return TURNING_BEND;
        }
        if (ahead < 0) {
            return Math.min(MOST_BEND_BACK, 50 - ahead / 4);
        }
        return down == 0
                ? ahead / 3
                : Math.min(MOST_BEND, Math.max(LEAST_BEND, ahead * 0.5 + Math.min(down * 0.08, 14)));
    }

    private static Point2D along(CubicCurve2D curve, double t) {
        double u = 1 - t;
        double[] weights = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
        return new Point2D.Double(
                weights[0] * curve.getX1()
                        + weights[1] * curve.getCtrlX1()
                        + weights[2] * curve.getCtrlX2()
                        + weights[3] * curve.getX2(),
                weights[0] * curve.getY1()
                        + weights[1] * curve.getCtrlY1()
                        + weights[2] * curve.getCtrlY2()
                        + weights[3] * curve.getY2());
    }
}
