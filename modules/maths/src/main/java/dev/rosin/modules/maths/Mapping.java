package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Straight lines between points. Each point is met exactly, so it also serves as a table with a value for each key. */
@Component(name = "map")
public final class Mapping implements ModuleType {
    /** One for each key. */
    private static final int MOST_POINTS = 128;

    static final Input IN = Input.of("in", Unit.NUMBER, -20_000, 20_000, 0).help("A key, a velocity or any signal.");
    static final Option<List<Double>> FROM = Option.numbers("from", Unit.NUMBER, -20_000, 20_000, 0, 1)
            .help("Values of the input, in rising order. Outside them the output stays at the nearer end.");
    static final Option<List<Double>> TO =
            Option.numbers("to", Unit.NUMBER, -20_000, 20_000, 0, 1).help("The output at each of those values.");
    static final Output OUT = Output.number("out").help("The output, on a straight line between the points.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "map", Family.MATH, "A curve through points: key scaling, touch, or a value for each key.")
                .alsoCalled("rescale", "range", "curve")
                .ports(IN, FROM, TO, OUT)
                .bypass(IN, OUT)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        List<Double> from = c.get(FROM);
        List<Double> to = c.get(TO);
        if (from.isEmpty() || from.size() > MOST_POINTS) {
            throw new SettingException(FROM, "it needs from 1 to " + MOST_POINTS + " numbers, and has " + from.size());
        }
        if (to.size() != from.size()) {
            throw new SettingException(TO, "it needs " + from.size() + " numbers, as from has, and has " + to.size());
        }
        Signal out = Signal.of(to.get(0));
        for (int i = 0; i < from.size(); i++) {
            double slope = 0;
            if (i + 1 < from.size()) {
                if (from.get(i + 1) <= from.get(i)) {
                    throw new SettingException(FROM, "its numbers must rise, and number " + (i + 2) + " does not");
                }
                slope = (to.get(i + 1) - to.get(i)) / (from.get(i + 1) - from.get(i));
            }
            Signal past = c.read(IN).minus(from.get(i));
            out = past.atLeast(0).select(past.timesPlus(slope, to.get(i)), out);
        }
        c.write(OUT, out);
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        List<Double> from = settings.get(FROM);
        List<Double> to = settings.get(TO);
        int last = Math.min(from.size(), to.size()) - 1;
        double gap = 1e-3;
        List<Plot.Handle> points = IntStream.rangeClosed(0, last)
                .mapToObj(i -> Plot.Handle.at(from.get(i), to.get(i))
                        .across(Plot.Drag.of(FROM, i)
                                .within(
                                        i == 0 ? FROM.range().min() : from.get(i - 1) + gap,
                                        i == last ? FROM.range().max() : from.get(i + 1) - gap))
                        .up(Plot.Drag.of(TO, i)))
                .toList();
        Plot.Curve line = new Plot.Curve(
                "",
                points.stream()
                        .map(point -> new Plot.Point(point.x(), point.y()))
                        .toList());
        return Optional.of(new Plot("in", "out", List.of(line), List.of()).withHandles(points));
    }
}
