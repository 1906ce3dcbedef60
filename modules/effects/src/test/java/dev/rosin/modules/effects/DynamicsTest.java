package dev.rosin.modules.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicsTest {
    @ParameterizedTest
    @CsvSource({"-40, -40", "-24, -24.5625", "-12, -21", "0, -18"})
    void aCompressorFollowsItsCurveThroughTheKnee(double in, double out) {
        Wave tone = Bench.fed("compressor", Bench.sines(Math.pow(10, in / 20), 1000))
                .set("it.threshold", -24)
                .set("it.release", 3)
                .render(0.5)
                .left();
        assertThat(tone.from(0.2).spectrum().near(1000).decibels()).isCloseTo(out, within(0.02));
    }

    @Test
    void bothSidesGetOneGainAndASidechainTakesOver() {
        Rig linked = Bench.fed("compressor", t -> 0.01)
                .source("loud", 1, t -> 1)
                .set("it.knee", 0)
                .set("it.attack", 0.1);
        Wave quiet = linked.cable("loud.out", "it.in-right").render(0.5).left();
        assertThat(Wave.decibels(quiet.at(0.4) / 0.01)).isCloseTo(-13.5, within(0.01));
        assertThat(Wave.decibels(quiet.at(0.1 / 3) / 0.01)).isCloseTo(-13.5 * 0.9, within(0.02));
        assertThat(linked.cable("loud.out", "it.sidechain", 0.01)
                        .render(0.5)
                        .left()
                        .at(0.4))
                .isCloseTo(0.01f, within(1e-6f));
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void aLimiterHoldsItsCeilingFromTheFirstPeakAndLeavesABassClean(double rate) {
        Wave bass = Bench.fed("limiter", Bench.during(0.1, 2, Bench.sines(8, 40)))
                .set("it.ceiling", -6)
                .rate(rate)
                .render(1.5)
                .left();
        assertThat(Wave.decibels(bass.peak())).isCloseTo(-6, within(0.001));
        assertThat(bass.from(0.3).spectrum().band(70, 20_000)).isLessThan(-100);
        Wave burst = Bench.fed("limiter", Bench.during(0.1, 2, Bench.sines(8, 2000)))
                .rate(rate)
                .render(0.2)
                .left();
        assertThat(burst.between(0.1016, 0.2).click(2000)).isLessThan(-40);
    }

    @Test
    void belowItsCeilingALimiterOnlyDelays() {
        Wave click = Bench.fed("limiter", t -> t == 0 ? 0.5 : 0).render(0.01).left();
        assertThat(click.get(63)).isEqualTo(0.5f);
        assertThat(click.mean() * click.size()).isCloseTo(0.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"bell, 0, 12, 0", "low-shelf, 12, 6, 0", "high-shelf, 0, 6, 12"})
    void anEqHasItsGainBelowAtAndAboveItsFrequency(String shape, double below, double at, double above) {
        for (double rate : new double[] {44_100, 96_000}) {
            Wave response = Bench.fed("eq", Bench.CLICK)
                    .set("it.shape", shape)
                    .set("it.gain", 12)
                    .set("it.frequency", 6000)
                    .rate(rate)
                    .render(0.1)
                    .left();
            assertThat(new double[] {response.response(5), response.response(6000), response.response(rate / 2 - 5)})
                    .containsExactly(new double[] {below, at, above}, within(0.01));
        }
    }
}
