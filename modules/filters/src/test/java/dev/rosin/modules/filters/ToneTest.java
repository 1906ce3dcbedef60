package dev.rosin.modules.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToneTest {
    private static Rig fed(String type, DoubleUnaryOperator sound) {
        return new Rig()
                .source("sound", 2, sound)
                .add("it", type)
                .cable("sound.out", "it.in")
                .listen("it.out");
    }

    private static DoubleUnaryOperator sine(double hertz, double level) {
        return t -> level * Math.sin(2 * Math.PI * hertz * t);
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void aCombPeaksAtEachHarmonicWhateverItsDamping(double rate) {
        Rig comb = fed("comb", t -> t == 0 ? 1 : 0)
                .set("it.frequency", 437)
                .set("it.feedback", 0.9)
                .rate(rate);
        Wave plain = comb.set("it.damping", 0).render(0.5).left();
        assertThat(plain.response(2 * 437) - plain.response(2.5 * 437))
                .isCloseTo(Wave.decibels(1.9 / 0.1), within(0.05));
        Wave damped = comb.set("it.damping", 1).render(0.5).left();
        assertThat(damped.response(5 * 437 + 10)).isCloseTo(damped.response(5 * 437 - 10), within(0.1));
        assertThat(damped.response(20 * 437)).isLessThan(plain.response(20 * 437) - 8);
    }

    @ParameterizedTest
    @CsvSource({"0, 650, 1080", "2, 290, 1870", "4, 350, 600"})
    void aVowelHasItsFirstTwoFormants(int vowel, double first, double second) {
        Wave response = fed("formant", t -> t == 0 ? 1 : 0)
                .set("it.vowel", vowel)
                .render(0.2)
                .left();
        for (double formant : new double[] {first, second}) {
            assertThat(response.response(formant)).isGreaterThan(response.response(formant + 120) + 3);
        }
        assertThat(response.response(first)).isCloseTo(Wave.decibels(3), within(0.3));
    }

    @Test
    void aStruckGateLosesItsTrebleBeforeItsBass() {
        Wave pluck = fed(
                        "low-pass-gate",
                        t -> sine(200, 0.4).applyAsDouble(t) + sine(4000, 0.4).applyAsDouble(t))
                .set("it.strike", 1)
                .render(1)
                .left();
        Spectrum early = pluck.between(0, 0.04).spectrum();
        Spectrum late = pluck.between(0.2, 0.3).spectrum();
        assertThat(early.near(4000).decibels()).isCloseTo(early.near(200).decibels(), within(1.5));
        assertThat(late.near(4000).decibels()).isLessThan(late.near(200).decibels() - 20);
        assertThat(pluck.peak()).isGreaterThan(0.6);
        assertThat(pluck.from(0.9).level()).isLessThan(-55);
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void theSallenKeyHasTwoPolesAndSingsAtItsCutoff(double rate) {
        Rig quiet =
                fed("sallen-key", t -> t == 0 ? 0.01 : 0).set("it.cutoff", 500).rate(rate);
        Wave response = quiet.set("it.resonance", 0).render(0.2).left();
        assertThat(response.response(500) + 40).isCloseTo(-6.02, within(0.1));
        assertThat(response.response(4000) + 40).isCloseTo(-Wave.decibels(65), within(0.3));
        Wave song = quiet.set("it.resonance", 1).render(1).left().from(0.5);
        assertThat(song.spectrum().near(500).cents(500)).isCloseTo(0, within(10.0));
        assertThat(song.peak()).isBetween(0.3, 1.0);
    }

    @Test
    void eachBitOfACrusherIsSixDecibelsAndItsRateMakesImages() {
        for (int bits : new int[] {6, 10}) {
            Spectrum crushed = fed("crusher", sine(997, 0.99))
                    .set("it.bits", bits)
                    .set("it.rate", 24_000)
                    .render(1)
                    .left()
                    .spectrum();
            assertThat(crushed.band(1100, 12_000)).isCloseTo(-1.76 - 6.02 * bits - 1.5, within(1.5));
        }
        Spectrum slow = fed("crusher", sine(1000, 1))
                .set("it.bits", 16)
                .set("it.rate", 5100)
                .render(1)
                .left()
                .spectrum();
        assertThat(slow.near(4100).amplitude() / slow.near(1000).amplitude())
                .isCloseTo(1000 / 4100.0, withinPercentage(3));
    }

    @Test
    void aRingModulatorGivesSumAndDifferenceAndLetsNoneFoldBack() {
        Spectrum low = fed("ring-modulator", sine(1000, 1)).render(0.5).left().spectrum();
        assertThat(List.of(low.near(700).amplitude(), low.near(1300).amplitude()))
                .allSatisfy(size -> assertThat(size).isCloseTo(0.5, within(1e-3)));
        assertThat(low.near(1000).decibels()).isLessThan(-100);
        Spectrum high = fed("ring-modulator", sine(19_500, 1))
                .set("it.frequency", 10_000)
                .render(0.5)
                .left()
                .spectrum();
        assertThat(high.near(48_000 - 29_500).decibels()).isLessThan(-90);
    }
}
