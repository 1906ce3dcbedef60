package dev.rosin.modules.oscillators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Recording;
import dev.rosin.api.Table;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavetableTest {
    private static Recording sound(int frames, IntToDoubleFunction sample) {
        return new Recording(
                44_100, new float[][] {Table.of(frames, sample).toArray()}, OptionalDouble.empty(), Optional.empty());
    }

    private static Rig table(Recording sound) {
        return new Rig()
                .add("it", "wavetable")
                .set("it.file", "table.wav")
                .recordings(file -> sound)
                .set("it.frequency", 200)
                .listen("it.out");
    }

    @ParameterizedTest
    @CsvSource({"basic, 44100", "pulse, 48000", "sweep, 44100", "vowels, 48000", "glass, 96000", "fold, 44100"})
    void aliasesLieBelowEightyDecibelsAtEveryKey(String table, double rate) {
        for (int key = 28; key <= 127; key += 3) {
            Wave tone = new Rig()
                    .add("it", "wavetable")
                    .set("it.table", table)
                    .set("it.position", 0.7)
                    .set("it.frequency", Wave.hertz(key))
                    .listen("it.out")
                    .rate(rate)
                    .render(0.7)
                    .left();
            assertThat(tone.spectrum().alias(Wave.hertz(key))).as("key " + key).isLessThan(-80);
        }
    }

    @ParameterizedTest
    @CsvSource({"2048, false", "256, true", "600, true"})
    void thePositionBlendsTwoNeighbouringCycles(int frame, boolean stated) {
        Recording cycles = sound(3 * frame, i -> Math.sin(2 * Math.PI * (1 + i / frame) * i / frame));
        Spectrum tone = table(stated ? cycles.withCycle(frame) : cycles)
                .set("it.position", 0.625)
                .render(0.5)
                .left()
                .spectrum();
        assertThat(tone.near(200).amplitude()).isLessThan(1e-4);
        assertThat(tone.near(400).amplitude()).isCloseTo(0.75, within(1e-3));
        assertThat(tone.near(600).amplitude()).isCloseTo(0.25, within(1e-3));
    }

    @Test
    void aFileOfAnotherLengthIsOneCycleUnlessAFrameIsSet() {
        Recording twice = sound(600, i -> Math.cos(2 * Math.PI * i / 300));
        assertThat(table(twice).render(0.5).left().spectrum().near(400).amplitude())
                .isCloseTo(1, within(1e-3));
        assertThat(table(twice)
                        .set("it.frame", 300)
                        .render(0.5)
                        .left()
                        .spectrum()
                        .near(200)
                        .amplitude())
                .isCloseTo(1, within(1e-3));
        assertThatThrownBy(() -> table(twice).set("it.frame", 700).compile())
                .hasMessageContaining("table.wav has 600 samples");
    }

    @Test
    void aGlideAcrossTheLevelsMakesNoClick() {
        // The second harmonic goes, near 12 kHz.
        Wave glide = table(sound(
                        64,
                        i -> Math.sin(2 * Math.PI * i / 64)
                                + Math.sin(4 * Math.PI * i / 64)
                                + Math.sin(6 * Math.PI * i / 64)))
                .source("pitch", 1, t -> 6000 + 1900 * t)
                .cable("pitch.out", "it.frequency")
                .render(1)
                .left();
        assertThat(glide.spectrum().band(20, 3000)).isLessThan(-100);
    }
}
