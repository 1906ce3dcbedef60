package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.song.Controller;
import dev.rosin.song.Song;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factory piano. */
class PianoTest {
    private static Wave play(Song.Builder song, double seconds) {
        return Factory.dry("piano", song, seconds).left();
    }

    /** Decibels a second, between two stretches of 0.3 s. */
    private static double decay(Wave wave, double from, double to) {
        return (wave.between(from, from + 0.3).level()
                        - wave.between(to, to + 0.3).level())
                / (to - from);
    }

    @ParameterizedTest
    @CsvSource({"36, 0.0001", "48, 0.00013", "60, 0.00033", "72, 0.0009"})
    void aNoteHasAnAftersoundAndThePartialsOfItsStiffness(int key, double stiffness) {
        Wave wave = play(Factory.held(key, 90), 4);
        Spectrum spectrum = wave.between(0.05, 1).spectrum();
        double first = spectrum.near(Wave.hertz(key)).hertz();
        double sixth = 6 * first * Math.sqrt((1 + 36 * stiffness) / (1 + stiffness));

        assertThat(decay(wave, 0.1, 0.7)).isGreaterThan(2 * decay(wave, 1.8, 3.6));
        assertThat(Wave.cents(first, Wave.hertz(key))).isCloseTo(0, within(4.0));
        assertThat(spectrum.near(sixth).cents(sixth)).isCloseTo(0, within(3.0));
    }

    @ParameterizedTest
    @CsvSource({"21, -9, 44100", "96, 9, 44100", "108, 16, 44100", "108, 16, 96000"})
    void theEndsAreStretchedAsATunerHasThem(int key, double cents, double rate) {
        Wave wave = Factory.patch("piano")
                .bypass("hall")
                .rate(rate)
                .play(Factory.held(key, 100).build(), 0.8)
                .left();

        assertThat(wave.spectrum().near(Wave.hertz(key)).cents(Wave.hertz(key))).isCloseTo(cents, within(3.0));
    }

    @Test
    void aHarderBlowIsBrighter() {
        assertThat(Factory.treble(play(Factory.held(48, 120), 0.4), 48))
                .isGreaterThan(Factory.treble(play(Factory.held(48, 30), 0.4), 48) + 10);
    }

    @Test
    void theDampersFallAsFarAsThePedalLetsThemAndTheTopHasNone() {
        double[] left = IntStream.of(0, 50, 127)
                .mapToDouble(pedal -> leftAfterRelease(60, pedal))
                .toArray();

        assertThat(left[0]).isLessThan(-50);
        assertThat(left[1]).isBetween(left[0] + 15, left[2] - 10);
        assertThat(left[2]).isGreaterThan(-15);
        assertThat(leftAfterRelease(89, 0)).isGreaterThan(leftAfterRelease(88, 0) + 30);
    }

    private static double leftAfterRelease(int key, int pedal) {
        Song.Builder song = new Song.Builder()
                .control(0, Controller.SUSTAIN, pedal)
                .note(0, 0.2, key, 100)
                .until(1);
        Wave wave = Factory.patch("piano")
                .bypass("hall")
                .bypass("undamped")
                .play(song.build(), 0.7)
                .left();
        return wave.from(0.6).level() - wave.between(0.1, 0.2).level();
    }

    @Test
    void aKeyThatIsStruckAgainUnderThePedalLeavesNothingRingingOnceThePedalIsUp() {
        Song.Builder song =
                new Song.Builder().control(0, Controller.SUSTAIN, 127).control(1.2, Controller.SUSTAIN, 0);
        IntStream.range(0, 3).forEach(i -> song.note(0.1 * i, 0.05, 60, 100));
        Wave wave = play(song, 2.5);

        assertThat(wave.from(2.4).level()).isLessThan(wave.between(0.2, 0.4).level() - 60);
    }
}
