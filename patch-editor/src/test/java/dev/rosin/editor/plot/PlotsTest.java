package dev.rosin.editor.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Plot;
import dev.rosin.api.Recording;
import dev.rosin.editor.Patches;
import dev.rosin.patch.Value;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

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
