package dev.rosin.modules.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTest {
    /** An impulse that is too faint to saturate anything. */
    private static final double FAINT = 1e-3;

    private static Rig ladder(DoubleUnaryOperator in, double cutoff, double resonance) {
        return new Rig()
                .source("in", 1, in)
                .add("it", "ladder")
                .cable("in.out", "it.in")
                .set("it.cutoff", cutoff)
                .set("it.resonance", resonance)
                .listen("it.out");
    }

    private static Rig struck(double cutoff, double resonance) {
        return ladder(t -> t == 0 ? FAINT : 0, cutoff, resonance);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void eachPoleTakesThreeDecibelsAtTheCutoffAndSixAnOctave(int poles) {
        Wave impulse = struck(100, 0).set("it.poles", poles).render(0.1).left();
        assertThat(impulse.response(0) - Wave.decibels(FAINT)).isCloseTo(0, within(0.01));
        assertThat(impulse.response(100) - impulse.response(0)).isCloseTo(-3.01 * poles, within(0.02));
        assertThat(impulse.response(1600) - impulse.response(800))
                .isCloseTo(10 * poles * Math.log10(65 / 257.0), within(0.1));
    }

    @Test
    void theResonancePeaksAsTheAnalogueLoopDoesAndHalfOfTheBassIsMadeUp() {
        double feedback = 3;
        Wave impulse = struck(5000, 0.9 * feedback / 4).render(0.1).left();
        assertThat(impulse.response(5000) - impulse.response(0))
                .isCloseTo(Wave.decibels((1 + feedback) / (4 - feedback)), within(0.02));
        assertThat(impulse.response(0))
                .isCloseTo(Wave.decibels(FAINT * (1 + feedback / 2) / (1 + feedback)), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"110, 48000", "1000, 44100", "1000, 96000", "8000, 44100"})
    void aboveNineTenthsItSingsAndSaturationPullsItSlightlyFlat(double cutoff, double rate) {
        Wave sung = ladder(t -> t < 0.5 / cutoff ? 0.3 : 0, cutoff, 0.95)
                .rate(rate)
                .render(2)
                .left()
                .from(1.5);
        assertThat(sung.spectrum().near(cutoff, 100).cents(cutoff)).isBetween(-25.0, 5.0);
        assertThat(sung.peak()).isBetween(0.3, 1.2);
        assertThat(struck(cutoff, 0.85).rate(rate).render(2).left().from(1.5).peak())
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {110, 1000, 15_000})
    void aFaintRingIsInTuneUpToTheTop(double cutoff) {
        Wave ring = struck(cutoff, 0.9).rate(44_100).render(0.6).left().from(0.1);
        assertThat(ring.spectrum().near(cutoff).cents(cutoff)).isCloseTo(0, within(0.1));
    }

    @Test
    void driveAddsOddHarmonicsOnly() {
        DoubleUnaryOperator sine = t -> Math.sin(2 * Math.PI * 200 * t);
        Spectrum gentle = ladder(sine, 1000, 0)
                .set("it.drive", -24)
                .render(0.5)
                .left()
                .from(0.1)
                .spectrum();
        Spectrum driven = ladder(sine, 1000, 0)
                .set("it.drive", 18)
                .render(0.5)
                .left()
                .from(0.1)
                .spectrum();
        assertThat(gentle.near(600).decibels() - gentle.near(200).decibels()).isLessThan(-70);
        assertThat(driven.near(600).decibels() - driven.near(200).decibels()).isGreaterThan(-25);
        assertThat(driven.near(400).decibels()).isLessThan(-90);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void itStaysBoundedWhenDrivenHardAndSweptAtAudioRate(double resonance) {
        Wave wave = ladder(t -> 2 * (110 * t % 1) - 1, 10_000, resonance)
                .set("it.drive", 24)
                .source("sweep", 1, t -> 20_000 * Math.sin(2 * Math.PI * 3001 * t))
                .cable("sweep.out", "it.cutoff")
                .rate(44_100)
                .render(1)
                .left();
        assertThat(wave.peak()).isLessThan(8);
    }

    @ParameterizedTest
    @CsvSource({"110, 48000", "440, 44100", "880, 44100", "880, 48000"})
    void drivenHardItHardlyAliases(double hertz, double rate) {
        DoubleUnaryOperator saw = t -> IntStream.rangeClosed(1, (int) (19_000 / hertz))
                .mapToDouble(k -> 2 / Math.PI * Math.sin(2 * Math.PI * k * hertz * t) / k)
                .sum();
        Wave wave = ladder(saw, 8000, 0.5)
                .set("it.drive", 18)
                .rate(rate)
                .render(0.6)
                .left();

        assertThat(wave.from(0.1).spectrum().alias(hertz)).isLessThan(-58);
    }
}
