package dev.rosin.modules.samplers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Recording;
import dev.rosin.api.Table;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GranularTest {
    /** A second at 300 Hz and one at 500 Hz. */
    private static double twoTones(double t) {
        return 0.5 * Math.sin(2 * Math.PI * (t < 1 ? 300 : 500) * t);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1, 300", "0.7, 1, 500", "0.2, 1.5, 450"})
    void thePositionPicksTheSoundAndTheFrequencyOnlyItsPitch(double position, double ratio, double due) {
        Recording tones = new Recording(
                44_100,
                new float[][] {Table.of(88_200, i -> twoTones(i / 44_100.0)).toArray()},
                OptionalDouble.of(100),
                Optional.empty());
        Wave cloud = new Rig()
                .add("it", "granular")
                .set("it.file", "tones.wav")
                .recordings(file -> tones)
                .set("it.position", position)
                .set("it.frequency", 100 * ratio)
                .listen("it.out")
                .render(8)
                .left();
        assertThat(cloud.spectrum().band(due - 25, due + 25) - cloud.spectrum().band(20, 20_000))
                .isGreaterThan(-0.05);
        assertThat(cloud.level()).isCloseTo(Wave.decibels(0.5 / Math.sqrt(2)), within(1.5));
    }

    @Test
    void liveGrainsComeFromThePastAndAFreezeKeepsIt() {
        Rig live = new Rig()
                .source("sound", 2, GranularTest::twoTones)
                .add("it", "granular")
                .cable("sound.out", "it.in")
                .set("it.frequency", 2 * 261.6256)
                .listen("it.out");
        Spectrum late = live.render(2).left().from(1.7).spectrum();
        assertThat(late.band(970, 1030) - late.band(20, 20_000)).isGreaterThan(-0.05);
        Spectrum frozen = live.source("pedal", 4, t -> t > 0.9 ? 1 : 0)
                .cable("pedal.out", "it.freeze")
                .render(4)
                .left()
                .from(3)
                .spectrum();
        assertThat(frozen.band(570, 630)).isGreaterThan(-12).isGreaterThan(frozen.band(900, 1100) + 50);
    }
}
