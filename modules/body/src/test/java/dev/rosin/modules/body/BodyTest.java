package dev.rosin.modules.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyTest {
    private static Rig tapped(String instrument) {
        return new Rig()
                .source("tap", 0.01, t -> t == 0 ? 1 : 0)
                .add("body", "body")
                .set("body.instrument", instrument)
                .cable("tap.out", "body.in")
                .listen("body.out");
    }

    /** The gain at a frequency, in decibels, from the response to a tap. */
    private static double gain(Wave response, double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < response.size(); i++) {
            double angle = 2 * Math.PI * hertz * i / response.rate();
            real += response.get(i) * Math.cos(angle);
            imaginary += response.get(i) * Math.sin(angle);
        }
        return Wave.decibels(Math.hypot(real, imaginary));
    }

    @ParameterizedTest
    @CsvSource({"violin, 278", "viola, 225", "cello, 100", "double-bass, 60", "guitar, 100"})
    void theAirResonatesAndLittleIsRadiatedBelowIt(String instrument, double air) {
        Wave response = tapped(instrument).render(0.4).left();
        assertThat(gain(response, air))
                .isGreaterThan(gain(response, air * 0.85) + 3)
                .isGreaterThan(gain(response, air * 1.15) + 1)
                .isGreaterThan(gain(response, air / 3) + 20);
    }

    @Test
    void vibratoMeetsPeaksAndValleys() {
        Wave response = tapped("violin").render(0.1).left();
        double[] gains = IntStream.range(0, 96)
                .mapToDouble(step -> gain(response, 1000 * Math.pow(2, step / 48.0)))
                .toArray();
        assertThat(IntStream.range(1, 95).filter(i -> gains[i] > Math.max(gains[i - 1], gains[i + 1])))
                .hasSizeGreaterThanOrEqualTo(7);
    }

    @Test
    void twiceTheSizeIsAnOctaveLower() {
        Wave usual = tapped("violin").render(0.4).left();
        Wave large = tapped("violin").set("body.size", 2).render(0.4).left();
        for (double hertz : new double[] {200, 278, 470, 900}) {
            assertThat(gain(large, hertz / 2)).isCloseTo(gain(usual, hertz), within(0.3));
        }
    }

    @Test
    void moreResonanceRingsLongerAtMuchTheSameLevel() {
        Wave usual = tapped("cello").render(0.5).left();
        Wave ringing = tapped("cello").set("body.resonance", 3).render(0.5).left();
        assertThat(ringing.from(0.1).level()).isGreaterThan(usual.from(0.1).level() + 20);
        assertThat(ringing.level()).isCloseTo(usual.level(), within(1.5));
    }

    @Test
    void withNoMixTheStringIsHeardBare() {
        Wave bare = tapped("box").set("body.mix", 0).render(0.01).left();
        assertThat(bare.get(0)).isOne();
        assertThat(bare.from(1 / bare.rate()).peak()).isZero();
    }

    @Test
    void anAngleTurnsUpperModesUpOrDownAndLeavesTheAir() {
        Wave front = tapped("violin").set("body.fine", true).render(0.2).left();
        Wave side = tapped("violin")
                .set("body.fine", true)
                .set("body.angle", 0.4)
                .render(0.2)
                .left();
        DoubleSummaryStatistics changes = IntStream.range(0, 36)
                .mapToDouble(step -> 1500 * Math.pow(2, step / 18.0))
                .map(hertz -> gain(side, hertz) - gain(front, hertz))
                .summaryStatistics();

        assertThat(gain(side, 282)).isCloseTo(gain(front, 282), within(0.5));
        assertThat(changes.getMin()).isLessThan(-3);
        assertThat(changes.getMax()).isGreaterThan(2);
    }
}
