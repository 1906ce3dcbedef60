package dev.rosin.modules.oscillators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OscillatorTest {
    private static Rig oscillator(String wave, double hertz) {
        return new Rig()
                .add("it", "oscillator")
                .set("it.wave", wave)
                .set("it.frequency", hertz)
                .listen("it.out");
    }

    private static Spectrum steady(Rig rig) {
        return rig.render(0.6).left().from(0.1).spectrum();
    }

    @ParameterizedTest
    @CsvSource({"saw, 44100", "pulse, 44100", "triangle, 44100", "saw, 96000", "sine, 48000"})
    void aliasesLieBelowNinetyDecibelsAtEveryKey(String wave, double rate) {
        for (int key = 40; key <= 127; key += 3) {
            Spectrum tone = steady(
                    oscillator(wave, Wave.hertz(key)).set("it.width", 0.3).rate(rate));
            assertThat(tone.alias(Wave.hertz(key))).as("key " + key).isLessThan(-90);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 40, 89})
    void eachHarmonicIsFouriers(int n) {
        assertThat(steady(oscillator("saw", 200)).near(200 * n, 5).amplitude())
                .isCloseTo(2 / Math.PI / n, withinPercentage(2.5));
        assertThat(steady(oscillator("pulse", 200).set("it.width", 0.27))
                        .near(200 * n, 5)
                        .amplitude())
                .isCloseTo(4 / Math.PI / n * Math.abs(Math.sin(Math.PI * n * 0.27)), withinPercentage(2.5));
        assertThat(steady(oscillator("triangle", 200)).near(200 * n, 5).amplitude())
                .isCloseTo(n % 2 * 8 / Math.PI / Math.PI / n / n, within(0.025 / n / n));
    }

    @ParameterizedTest
    @CsvSource({"saw, -90", "pulse, -90", "triangle, -90", "sine, -50"})
    void hardSyncHasTheMastersPitchAndNoAliases(String wave, double worst) {
        Spectrum tone = steady(oscillator(wave, 2310)
                .add("master", "oscillator")
                .set("master.frequency", 833)
                .cable("master.sync", "it.reset"));
        assertThat(tone.near(833).cents(833)).isCloseTo(0, within(0.01));
        assertThat(tone.alias(833)).isLessThan(worst);
    }

    @Test
    void aMovingWidthAndAWaveThatRunsBackwardsStayClean() {
        Rig moving = oscillator("pulse", 1870)
                .source("sine", 1, t -> Math.sin(2 * Math.PI * 187 * t))
                .cable("sine.out", "it.width", 0.3);
        assertThat(steady(moving).alias(187)).isLessThan(-70);
        assertThat(steady(oscillator("saw", 1870).set("it.fm", -2)).alias(1870)).isLessThan(-90);
    }

    @Test
    void throughZeroFmKeepsThePitchAndHasBesselsSidebands() {
        // An index of 2.405 leaves no carrier, and swings the frequency to well below zero.
        Spectrum tone = steady(oscillator("sine", 500)
                .source("sine", 1, t -> Math.sin(2 * Math.PI * 700 * t))
                .cable("sine.out", "it.fm", 2.405 * 700 / 500));
        assertThat(tone.near(500).decibels()).isLessThan(-55);
        assertThat(tone.near(1200).amplitude()).isCloseTo(0.519, within(0.002));
    }

    @Test
    void aUnisonSpreadsEvenlyAndKeepsItsPower() {
        Wave sound = oscillator("sine", 1000)
                .set("it.unison", 3)
                .set("it.detune", 1)
                .render(1)
                .left();
        for (int semitones = -1; semitones <= 1; semitones++) {
            assertThat(sound.spectrum()
                            .near(1000 * Math.pow(2, semitones / 12.0))
                            .amplitude())
                    .isCloseTo(Math.sqrt(1 / 3.0), within(0.001));
        }
    }

    @Test
    void additivePartialsFollowTheTiltAndTheStretch() {
        Spectrum tone = steady(new Rig()
                .add("it", "additive")
                .set("it.frequency", 2000)
                .set("it.tilt", -9)
                .set("it.stretch", 0.1)
                .set("it.even", 0)
                .listen("it.out"));
        assertThat(tone.near(2000 * Math.pow(5, 1.1), 1).decibels()
                        - tone.near(2000).decibels())
                .isCloseTo(-9 * Math.log(5) / Math.log(2), within(0.01));
        assertThat(tone.near(2000 * Math.pow(2, 1.1)).decibels()).isLessThan(-110);
        // The eleventh would fold back to here.
        assertThat(tone.near(48_000 - 2000 * Math.pow(11, 1.1)).decibels()).isLessThan(-110);
    }
}
