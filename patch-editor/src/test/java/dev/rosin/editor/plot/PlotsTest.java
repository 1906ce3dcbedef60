package dev.rosin.editor.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Plot;
import dev.rosin.api.Recording;
import dev.rosin.editor.Patches;
import dev.rosin.patch.Value;
import dev.rosin.testkit.Rig;
import dev.rosin.wiring.Catalog;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotsTest {
    @Test
    void frictionBreaksLooseAtItsForceAndSticksAgainBelowIt() {
        Map<String, Value> settings = new HashMap<>(Map.of("force", Value.of(0), "hysteresis", Value.of(0.25)));
        assertThat(plot("friction", settings).orElseThrow().curves())
                .extracting(PlotsTest::highest)
                .satisfiesExactly(
                        faster -> assertThat(faster).isCloseTo(1, within(0.03)),
                        slower -> assertThat(slower).isCloseTo(0.75, within(0.03)));

        settings.put("reverse", new Value.Literal("true"));
        assertThat(highest(plot("friction", settings).orElseThrow().curves().get(0)))
                .isCloseTo(0.75, within(0.03));
    }

    @Test
    void theWindowsGainIsNothingAtTheJumpAndWholeAwayFromIt() {
        List<Plot.Point> gain =
                plot("window", Map.of()).orElseThrow().curves().get(0).points();

        assertThat(gain.get(gain.size() / 2).y()).isCloseTo(0, within(1e-3));
        assertThat(gain.get(0).y()).isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "filter, mode, lowpass",
        "filter, mode, bandpass",
        "filter, mode, highpass",
        "filter, mode, notch",
        "filter, mode, peak",
        "ladder, poles, 4",
        "ladder, poles, 2",
        "sallen-key, mode, highpass",
        "eq, shape, bell",
        "eq, shape, low-shelf",
        "eq, shape, high-shelf"
    })
    void aFiltersPictureIsItsResponse(String type, String option, String choice) {
        Map<String, Value> settings = Map.of(
                option,
                new Value.Text(choice),
                type.equals("eq") ? "gain" : "resonance",
                Value.of(type.equals("eq") ? 9 : 0.5));
        List<Plot.Point> curve =
                plot(type, settings).orElseThrow().curves().get(0).points();
        for (Plot.Point point : List.of(curve.get(110), curve.get(140), curve.get(155))) {
            Rig rig = new Rig()
                    .source("in", 0.2, seconds -> 0.01 * Math.sin(2 * Math.PI * point.x() * seconds))
                    .add("it", type)
                    .cable("in.out", "it.in");
            settings.forEach((port, value) -> rig.set("it." + port, value.asText()));
            assertThat(rig.listen("it.out")
                                    .render(0.2)
                                    .left()
                                    .from(0.05)
                                    .spectrum()
                                    .near(point.x())
                                    .decibels()
                            + 40)
                    .isCloseTo(point.y(), within(0.5));
        }
    }

    @Test
    void everyPlotOnAFaceIsThereAndItsHandlesAreTheModulesOwn() {
        for (Catalog.Listing type : Patches.TYPES.listings()) {
            if (type.declaration().hasPlotOnFace()) {
                Plot plot = plot(type.declaration().type(), Map.of("file", new Value.Text("a.wav")))
                        .orElseThrow();
                assertThat(plot.handles().stream()
                                .flatMap(handle -> Stream.concat(handle.across().stream(), handle.up().stream())))
                        .allMatch(drag ->
                                type.declaration().port(drag.port().name()).isPresent());
            }
        }
    }

    @Test
    void aLoopsStartCannotBeDraggedPastItsEnd() {
        List<Plot.Marker> ends = plot("loop-crossfader", Map.of("file", new Value.Text("a.wav")))
                .orElseThrow()
                .markers();
        assertThat(ends.get(0).most()).isLessThan(ends.get(1).x());
        assertThat(ends.get(1).least()).isGreaterThan(ends.get(0).x());
    }

    @Test
    void aSampleShowsTheLoopThatItsFileStatesUnlessAnotherIsSet() {
        Value file = new Value.Text("a.wav");

        assertThat(plot("loop-crossfader", Map.of("file", file)).orElseThrow().markers())
                .extracting(Plot.Marker::x)
                .containsExactly(0.25, 0.5);
        assertThat(plot("loop-crossfader", Map.of("file", file, "start", Value.of(0.1), "end", Value.of(0.9)))
                        .orElseThrow()
                        .markers())
                .extracting(Plot.Marker::x)
                .containsExactly(0.1, 0.9);
        assertThat(plot("loop-crossfader", Map.of())).isEmpty();
    }

    private static double highest(Plot.Curve curve) {
        return Collections.max(curve.points(), Comparator.comparingDouble(Plot.Point::y))
                .x();
    }

    private static Optional<Plot> plot(String type, Map<String, Value> settings) {
        Recording second = new Recording(
                8000, new float[1][8000], OptionalDouble.empty(), Optional.of(new Recording.Loop(2000, 3999)));
        return Plotter.of(Patches.TYPES.find(type).orElseThrow().type(), settings, Patches.SHEET, file -> second);
    }
}
