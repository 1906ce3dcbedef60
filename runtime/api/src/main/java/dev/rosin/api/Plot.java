package dev.rosin.api;

import dev.rosin.term.Constants;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A picture of what a module does with its present settings, for the editor.
 *
 * @param across what the horizontal axis measures
 * @param up what the vertical axis measures
 * @param axes what is shown, unless that is all of the curves
 * @param lit an output whose value, while the patch plays, lights the stretch of width 1 around it
 */
public record Plot(
        String across,
        String up,
        List<Curve> curves,
        List<Marker> markers,
        List<Handle> handles,
        Optional<Axes> axes,
        Optional<Output> lit) {
    private static final Axes HEARING = new Axes(20, 20_000, -36, 24, true);
    private static final int RESPONSE_STEPS = 240;
    private static final int FALL_STEPS = 30;

    public Plot {
        curves = List.copyOf(curves);
        markers = List.copyOf(markers);
        handles = List.copyOf(handles);
    }

    public Plot(String across, String up, List<Curve> curves, List<Marker> markers) {
        this(across, up, curves, markers, List.of(), Optional.empty(), Optional.empty());
    }

    /** The settings of the module that is plotted. Cables do not count. */
    public interface Source {
        /** The set value of an input or knob. One that a cable drives from 0, or its lowest, gives its default. */
        double value(Control port);

        <T> T get(Option<T> option);

        /**
         * The sound in the file that an option names.
         *
         * @throws SettingException if no file is set, or it cannot be read
         */
        Recording recording(Option<Optional<Path>> file);
    }

    /** A point of a curve. */
    public record Point(double x, double y) {}

    /** Points that are joined in order, with a gap at one that is NaN. The name goes in a legend, unless empty. */
    public record Curve(String name, List<Point> points) {
        private static final int STEPS = 400;

        public Curve {
            points = List.copyOf(points);
        }

        /** The graph of a function, which can be the very one that {@code build} uses, if it has no memory or table. */
        public static Curve of(String name, double from, double to, UnaryOperator<Signal> function) {
            return new Curve(
                    name,
                    IntStream.rangeClosed(0, STEPS)
                            .mapToDouble(i -> from + (to - from) * i / STEPS)
                            .mapToObj(x -> new Point(x, valueOf(function.apply(Signal.of(x)))))
                            .toList());
        }
    }

    /**
     * A vertical line that can be dragged between two bounds. That sets a knob or a number option to the line's new
     * {@code x}.
     */
    public record Marker(Port port, double x, double least, double most) {
        public Marker(Port port, double x) {
            this(port, x, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    /** The ends of both axes. A {@code logarithmic} horizontal one has equal room for equal ratios. */
    public record Axes(double left, double right, double bottom, double top, boolean logarithmic) {}

    /** A point that can be dragged, with what each direction changes. */
    public record Handle(double x, double y, Optional<Drag> across, Optional<Drag> up) {
        public static Handle at(double x, double y) {
            return new Handle(x, y, Optional.empty(), Optional.empty());
        }

        public Handle across(Drag drag) {
            return new Handle(x, y, Optional.of(drag), up);
        }

        public Handle up(Drag drag) {
            return new Handle(x, y, across, Optional.of(drag));
        }
    }

    /**
     * A setting that moves with a handle: by as much or, on a logarithmic axis, by the same ratio.
     *
     * @param item its place in a list of numbers. The editor also adds and removes the items of such handles.
     * @param scale how far it moves for each unit of the axis
     * @param step what it is a multiple of, or 0
     */
    public record Drag(Port port, int item, double scale, double least, double most, double step) {
        public static Drag of(Control knob) {
            return new Drag(knob, 0, 1, knob.range().min(), knob.range().max(), 0);
        }

        public static Drag of(Option<List<Double>> list, int item) {
            return new Drag(list, item, 1, list.range().min(), list.range().max(), 0);
        }

        public Drag times(double factor) {
            return new Drag(port, item, factor, least, most, step);
        }

        public Drag within(double min, double max) {
            return new Drag(port, item, scale, min, max, step);
        }

        public Drag inSteps(double size) {
            return new Drag(port, item, scale, least, most, size);
        }
    }

    /** A filter's response over the range of hearing, from its gain at each frequency, with a handle on the curve. */
    public static Plot response(DoubleUnaryOperator gain, double hertz, Drag across, Drag up) {
        DoubleFunction<Point> point = x -> new Point(x, 20 * Math.log10(Math.max(gain.applyAsDouble(x), 1e-6)));
        List<Point> points = DoubleStream.concat(
                        DoubleStream.of(hertz),
                        IntStream.rangeClosed(0, RESPONSE_STEPS)
                                .mapToDouble(i -> HEARING.left()
                                        * Math.pow(HEARING.right() / HEARING.left(), (double) i / RESPONSE_STEPS)))
                .sorted()
                .mapToObj(point)
                .toList();
        return new Plot("Hz", "dB", List.of(new Curve("", points)), List.of())
                .within(HEARING)
                .withHandles(List.of(
                        Handle.at(hertz, point.apply(hertz).y()).across(across).up(up)));
    }

    /** An envelope with a straight attack, and a decay and a release that are times to fall by 60 dB. */
    public static Plot envelope(Source settings, Knob attack, Knob decay, Knob sustain, Knob release) {
        double level = settings.value(sustain);
        double peak = settings.value(attack);
        double settled = peak + settings.value(decay);
        double letGo = settled + Math.max(0.01, 0.2 * (settled + settings.value(release)));
        double end = letGo + settings.value(release);
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        fall(points, new Point(peak, 1), new Point(settled, level));
        fall(points, new Point(letGo, level), new Point(end, 0));
        return new Plot("seconds", "level", List.of(new Curve("", points)), List.of())
                .within(new Axes(0, 1.1 * end, 0, 1, false))
                .withHandles(List.of(
                        Handle.at(peak, 1).across(Drag.of(attack)),
                        Handle.at(settled, level).across(Drag.of(decay)).up(Drag.of(sustain)),
                        Handle.at(end, 0).across(Drag.of(release))));
    }

    public Plot withHandles(List<Handle> points) {
        return new Plot(across, up, curves, markers, points, axes, lit);
    }

    public Plot within(Axes shown) {
        return new Plot(across, up, curves, markers, handles, Optional.of(shown), lit);
    }

    /** This plot, lit by an output that was named in {@link Declaration#plotOnFace}. */
    public Plot litBy(Output output) {
        return new Plot(across, up, curves, markers, handles, axes, Optional.of(output));
    }

    /** The value of a signal that is made of constants alone. */
    public static double valueOf(Signal constant) {
        return Constants.valueOf(constant);
    }

    private static void fall(List<Point> points, Point from, Point to) {
        for (int step = 0; step <= FALL_STEPS; step++) {
            double share = (double) step / FALL_STEPS;
            points.add(new Point(
                    from.x() + share * (to.x() - from.x()), to.y() + (from.y() - to.y()) * Math.pow(1e-3, share)));
        }
    }
}
