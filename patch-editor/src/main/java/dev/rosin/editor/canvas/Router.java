package dev.rosin.editor.canvas;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Leads the cables of one scene around its modules. A cable that passed behind a module would seem to end in one of
 * its sockets and to start from another.
 *
 * <p>The modules in a cable's way form columns. It crosses each on a level lane, and the lanes are those with the least
 * climbing. Cables from one output may share a lane; others keep apart.
 */
final class Router {
    /** From a module to the nearest lane. */
    private static final double CLEARANCE = 10;

    private static final double LANE_PITCH = 9;
    private static final int LANES_A_SIDE = 4;
    private static final int MOST_LANES = 28;

    /** Modules further above or below a cable's ends than this are not looked at. */
    private static final double SIGHT = 500;

    // What a route pays for each, as if it were so much further to climb.
    private static final double CHANGE_OF_LANE = 40;
    private static final double SHARED_WITH_ANOTHER = 150;
    private static final double BEHIND_A_MODULE = 2000;

    private record Column(double left, double right, List<Rectangle2D> boxes) {}

    private record Lane(double y, Point2D source) {}

    /** The cheapest way to a lane of some column. */
    private record Way(double y, double cost, @Nullable Way before) {}

    private final List<Rectangle2D> boxes;

    /** The lanes in use, by the left edge of their column. */
    private final Map<Double, Set<Lane>> used = new HashMap<>();

    Router(List<Rectangle2D> modules) {
        boxes = modules.stream()
                .sorted(Comparator.comparingDouble(Rectangle2D::getX))
                .toList();
    }

    Route route(Point2D start, Point2D end) {
        Route direct = Route.direct(start, end);
        int heading = end.getX() >= start.getX() ? 1 : -1;
        List<Column> columns = columns(start, end, heading);
        if (columns.isEmpty() || (heading > 0 && isClear(direct, columns))) {
            return direct;
        }
        double[] lanes = lanes(columns, start, end);
        List<Way> ways = List.of(new Way(start.getY(), 0, null));
        for (Column column : columns) {
            List<Way> earlier = ways;
            ways = Arrays.stream(lanes)
                    .mapToObj(y -> cheapest(earlier, y, toll(column, y, start)))
                    .toList();
        }
        Deque<Route.Stop> stops = new ArrayDeque<>(List.of(direct.stops().get(1)));
        Way way = cheapest(ways, end.getY(), 0);
        for (int i = columns.size() - 1; i >= 0; i--) {
            way = Objects.requireNonNull(way.before());
            Column column = columns.get(i);
            stops.addFirst(new Route.Stop(heading > 0 ? column.right() : column.left(), way.y(), heading));
            stops.addFirst(new Route.Stop(heading > 0 ? column.left() : column.right(), way.y(), heading));
            used.computeIfAbsent(column.left(), left -> new HashSet<>()).add(new Lane(way.y(), start));
        }
        stops.addFirst(direct.stops().get(0));
        return new Route(List.copyOf(stops));
    }

    /**
     * The columns in the order in which they are crossed. A cable that runs back also crosses those of its ends, and
     * turns as soon as it has left its sockets.
     */
    private List<Column> columns(Point2D start, Point2D end, int heading) {
        Rectangle2D span = new Line2D.Double(start, end).getBounds2D();
        List<Column> columns = new ArrayList<>();
        for (Rectangle2D box : boxes) {
            boolean inTheWay = heading > 0
                    ? box.getX() >= span.getX() && box.getMaxX() <= span.getMaxX()
                    : box.getMaxX() > span.getX() && box.getX() < span.getMaxX();
            if (inTheWay && box.getMaxY() > span.getY() - SIGHT && box.getY() < span.getMaxY() + SIGHT) {
                boolean joins =
                        !columns.isEmpty() && columns.get(columns.size() - 1).right() > box.getX();
                Column column = joins
                        ? columns.remove(columns.size() - 1)
                        : new Column(Math.max(box.getX(), span.getX()), 0, new ArrayList<>());
                column.boxes().add(box);
                columns.add(new Column(column.left(), Math.min(box.getMaxX(), span.getMaxX()), column.boxes()));
            }
        }
        if (heading < 0) {
            Collections.reverse(columns);
        }
        return columns;
    }

    private static boolean isClear(Route route, List<Column> columns) {
        List<Point2D> points = route.points();
        return columns.stream()
                .flatMap(column -> column.boxes().stream())
                .map(box -> Scene.grown(box, CLEARANCE / 2))
                .noneMatch(box -> points.stream().anyMatch(box::contains));
    }

    /** The heights worth trying: those of the two ends, and those beside modules that are nearest to either end. */
    private static double[] lanes(List<Column> columns, Point2D start, Point2D end) {
        DoubleStream beside = columns.stream()
                .flatMap(column -> column.boxes().stream())
                .flatMapToDouble(box -> IntStream.range(0, LANES_A_SIDE)
                        .mapToDouble(lane -> CLEARANCE + lane * LANE_PITCH)
                        .flatMap(gap -> DoubleStream.of(box.getY() - gap, box.getMaxY() + gap)));
        return DoubleStream.concat(DoubleStream.of(start.getY(), end.getY()), beside)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(y -> Math.min(Math.abs(y - start.getY()), Math.abs(y - end.getY()))))
                .limit((long) MOST_LANES * Math.min(columns.size(), 2))
                .mapToDouble(y -> y)
                .toArray();
    }

    private double toll(Column column, double y, Point2D source) {
        for (Rectangle2D box : column.boxes()) {
            if (y > box.getY() - CLEARANCE + 1 && y < box.getMaxY() + CLEARANCE - 1) {
                return BEHIND_A_MODULE;
            }
        }
        double toll = 0;
        for (Lane lane : used.getOrDefault(column.left(), Set.of())) {
            boolean joins = lane.y() == y && lane.source().equals(source);
            toll += joins ? -1 : Math.abs(lane.y() - y) < LANE_PITCH - 1 ? SHARED_WITH_ANOTHER : 0;
        }
        return toll;
    }

    private static Way cheapest(List<Way> ways, double y, double toll) {
        Way best = ways.get(0);
        double least = Double.MAX_VALUE;
        for (Way way : ways) {
            double cost = way.cost() + (way.y() == y ? 0 : CHANGE_OF_LANE + Math.abs(way.y() - y));
            if (cost < least) {
                least = cost;
                best = way;
            }
        }
        return new Way(y, least + toll, best);
    }
}
