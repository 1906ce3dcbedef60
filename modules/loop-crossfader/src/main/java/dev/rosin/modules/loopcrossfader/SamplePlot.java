package dev.rosin.modules.loopcrossfader;

import dev.rosin.api.Plot;
import dev.rosin.api.Recording;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The recording with the stretch that is looped, whose ends can be dragged; or with the stretches of a sequence. */
final class SamplePlot {
    private static final int COLUMNS = 300;

    /** The markers keep this far apart. */
    private static final double SHORTEST_SECONDS = 0.02;

    private SamplePlot() {}

    static Plot of(Plot.Source settings) {
        Recording recording = settings.recording(LoopCrossfader.FILE);
        Recipe recipe = Recipe.of(settings::get);
        Sound sound = new Sound(recording);
        List<Step> looped = recipe.steps();
        List<Plot.Marker> markers = List.of();
        if (looped.isEmpty()) {
            Step only = recipe.stretch(sound, recording.loop());
            looped = List.of(only);
            markers = List.of(
                    new Plot.Marker(LoopCrossfader.START, only.start(), 0, only.end() - SHORTEST_SECONDS),
                    new Plot.Marker(
                            LoopCrossfader.END,
                            only.end(),
                            only.start() + SHORTEST_SECONDS,
                            sound.frames() / sound.rate()));
        }
        List<Plot.Curve> curves = new ArrayList<>();
        for (Step step : looped) {
            int last = Math.min(sound.frames(), sound.framesIn(step.end()));
            curves.add(outline(curves.isEmpty() ? "loop" : "", sound, sound.framesIn(step.start()), last));
        }
        curves.add(outline("", sound, 0, sound.frames()));
        return new Plot("seconds", "level", curves, markers);
    }

    /** A line that goes to the lowest and the highest sample of each column. */
    private static Plot.Curve outline(String name, Sound sound, int from, int to) {
        int column = Math.max(1, sound.frames() / COLUMNS);
        List<Plot.Point> points = new ArrayList<>();
        for (int first = from; first < to; first += column) {
            int end = Math.min(to, first + column);
            DoubleSummaryStatistics span =
                    IntStream.range(first, end).mapToDouble(sound::heard).summaryStatistics();
            points.add(new Plot.Point(first / sound.rate(), span.getMin()));
            points.add(new Plot.Point(end / sound.rate(), span.getMax()));
        }
        return new Plot.Curve(name, points);
    }
}
