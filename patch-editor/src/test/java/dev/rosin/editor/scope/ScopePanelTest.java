package dev.rosin.editor.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScopePanelTest {
    @Test
    void aSteadyToneStandsStillThoughItCrossesZeroSeveralTimesACycle() {
        DoubleUnaryOperator tone =
                cycles -> 0.3 * Math.sin(2 * Math.PI * cycles) + 0.5 * Math.sin(6 * Math.PI * cycles + 1);
        Trace first = new Trace(sampled(tone, 217, 0), 960);

        for (int later = 37; later < 400; later += 37) {
            Trace next = new Trace(sampled(tone, 217, later), 960);
            assertThat(IntStream.range(0, 960)).allMatch(i -> Math.abs(next.at(i) - first.at(i)) < 0.01);
        }
    }

    @Test
    void theSpectrumGivesASinesPitchAndLevelAndNoPeakForSilence() {
        Partials partials = new Partials(sampled(cycles -> 0.1 * Math.sin(2 * Math.PI * cycles), 1000, 0), 48_000);

        assertThat(partials.strongest().orElseThrow()).isCloseTo(1000, within(0.5));
        assertThat(partials.level(950, 1050)).isCloseTo(-20, within(1.0));
        assertThat(new Partials(new float[8192], 48_000).strongest()).isEmpty();
    }

    private static float[] sampled(DoubleUnaryOperator wave, double hertz, int first) {
        float[] samples = new float[8192];
        IntStream.range(0, samples.length)
                .forEach(i -> samples[i] = (float) wave.applyAsDouble((first + i) * hertz / 48_000));
        return samples;
    }
}
