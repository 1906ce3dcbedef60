package dev.rosin.modules.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReverbTest {
    private static Rig struck(String space, String density) {
        return new Rig()
                .source("click", 0.001, t -> t == 0 ? 1 : 0)
                .add("it", "reverb")
                .cable("click.out", "it.in")
                .set("it.space", space)
                .set("it.density", density)
                .set("it.mix", 1)
                .set("it.damping", 0)
                .listen("it.left", "it.right");
    }

    /** The time for 60 dB, from where Schroeder's backward integral is 5 and 35 dB down. */
    private static double reverberationTime(Wave impulse) {
        double total = impulse.rms() * impulse.rms() * impulse.size();
        double remaining = 0;
        int between = 0;
        for (int i = impulse.size() - 1; remaining < total * Math.pow(10, -0.5); i--) {
            remaining += impulse.get(i) * impulse.get(i);
            between += remaining > total * Math.pow(10, -3.5) ? 1 : 0;
        }
        return 2 * between / impulse.rate();
    }

    /** A band a third of an octave wide, through four complex one-poles. */
    private static Wave band(Wave wave, double hertz) {
        double pole = Math.exp(-2 * Math.PI * 0.26 * hertz / wave.rate());
        double[][] stages = new double[2][4];
        float[] magnitudes = new float[wave.size()];
        for (int i = 0; i < magnitudes.length; i++) {
            for (int part = 0; part < 2; part++) {
                double x = wave.get(i) * Math.cos(2 * Math.PI * (hertz * i / wave.rate() + part / 4.0));
                for (int stage = 0; stage < 4; stage++) {
                    x += pole * (stages[part][stage] - x);
                    stages[part][stage] = x;
                }
            }
            magnitudes[i] = (float) Math.hypot(stages[0][3], stages[1][3]);
        }
        return new Wave(magnitudes, wave.rate());
    }

    /** Abel and Huang's echo density over 20 ms: the share of samples above the RMS, against that in Gaussian noise. */
    private static double echoDensity(Wave impulse, double seconds) {
        Wave window = impulse.between(seconds - 0.01, seconds + 0.01);
        double rms = window.rms();
        return IntStream.range(0, window.size())
                        .filter(i -> Math.abs(window.get(i)) > rms)
                        .count()
                / (0.3173 * window.size());
    }

    @ParameterizedTest
    @CsvSource({
        "booth, full, 0.3, 48000",
        "room, light, 0.8, 44100",
        "chamber, full, 1.2, 96000",
        "hall, full, 2, 48000",
        "hall, light, 2, 48000",
        "cathedral, full, 6, 44100"
    })
    void theTailLastsItsDecayCarriesTheSoundsEnergyAndSurrounds(
            String space, String density, double decay, double rate) {
        Take take = struck(space, density).set("it.decay", decay).rate(rate).render(decay);
        for (Wave side : List.of(take.left(), take.right())) {
            assertThat(reverberationTime(side)).isCloseTo(decay, withinPercentage(5));
            assertThat(side.level() + 10 * Math.log10(side.size())).isCloseTo(0, within(1.0));
        }
        assertThat(Correlation.of(take)).isCloseTo(0, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void dampingOfOneHalfHalvesTheDecayAtFourKilohertzAndLeavesTheBass(double rate) {
        Wave impulse = struck("hall", "full")
                .set("it.damping", 0.5)
                .rate(rate)
                .render(1.8)
                .left();
        assertThat(reverberationTime(band(impulse, 500))).isCloseTo(2, withinPercentage(10));
        assertThat(reverberationTime(band(impulse, 4000))).isCloseTo(1, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"room, full, 0.06", "hall, full, 0.12", "hall, light, 0.16", "cathedral, full, 0.2"})
    void theEchoesSoonAreAsDenseAsNoiseAndStaySo(String space, String density, double soon) {
        Wave impulse = struck(space, density).render(0.8).left();
        for (double seconds = soon; seconds < 0.75; seconds += 0.02) {
            assertThat(echoDensity(impulse, seconds)).as("at %s s", seconds).isBetween(0.85, 1.15);
        }
    }

    @ParameterizedTest
    @CsvSource({"full, 44100", "full, 96000", "light, 48000"})
    void theTailColoursNoOctave(String density, double rate) {
        Wave impulse = struck("hall", density)
                .set("it.decay", 1)
                .rate(rate)
                .render(0.7)
                .left();
        Wave click = new Wave(Arrays.copyOf(new float[] {1}, impulse.size()), rate);
        for (double hertz = 250; hertz <= 8000; hertz *= 2) {
            assertThat(band(impulse, hertz).level())
                    .as("at %s Hz", hertz)
                    .isCloseTo(band(click, hertz).level(), within(1.5));
        }
    }

    @Test
    void thePredelayShiftsTheTailAndNoWidthMakesItMono() {
        Wave prompt = struck("room", "full")
                .set("it.width", 0)
                .set("it.predelay", 0.01)
                .render(0.2)
                .left();
        Take late = struck("room", "full")
                .set("it.width", 0)
                .set("it.predelay", 0.11)
                .render(0.3);
        assertThat(late.left().between(0, 0.11).peak()).isZero();
        assertThat(late.left().from(0.1).samples()).isEqualTo(prompt.samples());
        assertThat(Correlation.of(late)).isCloseTo(1, within(1e-5));
    }

    @Test
    void aSoundOnOneSideFillsBothAndItsDryPartStaysThere() {
        Take take = struck("room", "full")
                .set("it.mix", 0.5)
                .cable("click.out", "it.in-right", 0)
                .render(1);
        assertThat(take.left().get(0)).isCloseTo(0.7071f, within(1e-4f));
        assertThat(take.right().get(0)).isZero();
        assertThat(take.right().from(0.01).level())
                .isCloseTo(take.left().from(0.01).level(), within(1.0));
    }

    @Test
    void withASendTheTailIsOfThatAndTheDrySoundStillPasses() {
        Rig rig = new Rig()
                .source("tap", 0.01, t -> t == 0 ? 1 : 0)
                .add("it", "reverb")
                .cable("tap.out", "it.in")
                .listen("it.left");
        Wave plain = rig.render(0.3).left();
        Wave sent = rig.cable("tap.out", "it.send", 0.5).render(0.3).left();

        assertThat(sent.get(0)).isEqualTo(plain.get(0));
        assertThat(sent.from(0.01).rms() / plain.from(0.01).rms()).isCloseTo(0.5, within(1e-4));
    }
}
