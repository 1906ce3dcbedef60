package dev.rosin.modules.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepsTest {
    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void fourStagesOfAPhaserMakeTwoNotchesAroundTheCentre(double rate) {
        Wave response = Bench.fed("phaser", Bench.CLICK)
                .set("it.depth", 0)
                .set("it.feedback", 0)
                .set("it.centre", 500)
                .rate(rate)
                .render(0.1)
                .left();
        assertThat(response.response(500 * Math.tan(Math.PI / 8))).isLessThan(-50);
        assertThat(response.response(500 * Math.tan(3 * Math.PI / 8))).isLessThan(-45);
        assertThat(response.response(500)).isCloseTo(3.01, within(0.01));
    }

    @Test
    void aPhasersFeedbackPeaksWhereTheChainHasTurnedOnce() {
        Wave response = Bench.fed("phaser", Bench.CLICK)
                .set("it.depth", 0)
                .set("it.feedback", 0.8)
                .set("it.mix", 1)
                .render(0.2)
                .left();
        assertThat(response.response(800)).isCloseTo(Wave.decibels(0.6 / 0.2), within(0.02));
    }

    @Test
    void aFlangersDelaySweepsInSemitones() {
        // With the time itself as the sound, what comes out is the time less the delay.
        Take take = Bench.fed("flanger", t -> t)
                .set("it.mix", 1)
                .set("it.feedback", 0)
                .set("it.rate", 1)
                .set("it.depth", 12)
                .set("it.spread", 0.5)
                .render(0.5);
        assertThat(0.25 - take.left().at(0.25)).isCloseTo(0.004, within(1e-6));
        assertThat(0.25 - take.right().at(0.25)).isCloseTo(0.001, within(1e-6));
    }

    @Test
    void throughZeroTheTwoPathsCancel() {
        assertThat(Bench.fed("flanger", Bench.sines(1, 700))
                        .set("it.through-zero", true)
                        .set("it.depth", 0)
                        .set("it.feedback", 0)
                        .render(0.1)
                        .left()
                        .level())
                .isLessThan(-110);
    }

    @ParameterizedTest
    @CsvSource({"40, 130", "1000, -130", "15000, 2000"})
    void aFrequencyShifterLeavesOneSideband(double hertz, double shift) {
        Spectrum moved = Bench.fed("frequency-shifter", Bench.sines(1, hertz))
                .set("it.shift", shift)
                .render(2)
                .left()
                .from(1)
                .spectrum();
        assertThat(moved.near(hertz + shift).decibels()).isCloseTo(0, within(0.01));
        assertThat(moved.near(Math.abs(hertz - shift)).decibels()).isLessThan(-75);
    }

    @Test
    void widthScalesTheDifferenceAboveTheBassAndKeepsTheSum() {
        Take take = Bench.fed("width", Bench.sines(1, 30, 3000))
                .source("none", 1, t -> 0)
                .cable("none.out", "it.in-right")
                .set("it.width", 2)
                .set("it.bass", 300)
                .render(1);
        assertThat(take.left().spectrum().near(3000).amplitude()).isCloseTo(1.5, within(0.01));
        assertThat(take.right().spectrum().near(30).amplitude()).isCloseTo(0.5, within(0.02));
        Take spread = Bench.fed("width", Bench.CLICK).set("it.spread", 1).render(0.1);
        assertThat(spread.left().at(0.011))
                .isGreaterThan(0.6f)
                .isEqualTo(-spread.right().at(0.011));
    }
}
