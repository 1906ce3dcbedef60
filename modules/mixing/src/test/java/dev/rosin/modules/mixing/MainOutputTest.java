package dev.rosin.modules.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainOutputTest {
    private static Rig playing(DoubleUnaryOperator sound) {
        return new Rig().source("sound", 2, sound).add("out", "output").cable("sound.out", "out.left");
    }

    private static double sine(double hertz, double t) {
        return Math.sin(2 * Math.PI * hertz * t);
    }

    @Test
    void itBlocksDcAndLeavesTheBass() {
        Wave wave = playing(t -> 0.3 + 0.5 * sine(40, t)).render(1.5).left().from(0.5);
        assertThat(wave.mean()).isCloseTo(0, within(1e-5));
        assertThat(wave.spectrum().near(40).decibels()).isCloseTo(Wave.decibels(0.5), within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void aSuddenRoarNeverPassesFullScaleStaysCleanAndIsSoonForgotten(double rate) {
        Wave wave = playing(t -> (t > 0.1 && t < 1.1 ? 30 : 0.5) * sine(50, t))
                .rate(rate)
                .render(2)
                .left();
        assertThat(wave.peak()).isBetween(0.97, 0.981);
        Spectrum limited = wave.between(0.6, 1.1).spectrum();
        assertThat(limited.band(80, 20_000)).as("distortion").isLessThan(-60);
        assertThat(wave.from(1.7).peak()).isCloseTo(0.5, within(0.01));
    }

    @Test
    void theLimiterTurnsBothSidesDownAlike() {
        Take take = playing(t -> 4 * sine(200, t))
                .cable("sound.out", "out.right", 0.1)
                .render(0.3);
        assertThat(take.right().from(0.1).rms() / take.left().from(0.1).rms()).isCloseTo(0.1, within(1e-4));
    }

    @Test
    void aNumberThatIsNotFiniteNeverComesOut() {
        Wave wave = playing(t -> t < 0.01 ? Double.NaN : t < 0.02 ? Double.POSITIVE_INFINITY : 0.5 * sine(200, t))
                .render(1.5)
                .left();
        assertThat(wave.peak()).isLessThan(1);
        assertThat(wave.from(1.4).peak()).isCloseTo(0.5, within(0.01));
    }

    @Test
    void withoutSafetySamplesPassUntouchedAndTheRightFollowsTheLeft() {
        DoubleUnaryOperator sound = t -> 2 + 3 * sine(1000, t);
        Take take = playing(sound).set("out.safety", false).render(0.01);
        for (int i = 0; i < take.left().size(); i++) {
            assertThat(take.left().get(i)).isEqualTo((float) sound.applyAsDouble(i / 48_000.0));
        }
        assertThat(take.right().samples()).isEqualTo(take.left().samples());
    }

    @Test
    void aCableOnTheRightReplacesTheLeftAndTheLevelScalesBoth() {
        Take take = playing(t -> 0.5)
                .cable("sound.out", "out.right", -0.5)
                .set("out.safety", false)
                .set("out.level", 2)
                .render(0.001);
        assertThat(List.of(take.left().get(0), take.right().get(0))).containsExactly(1f, -0.5f);
    }

    @Test
    void anOnsetIsTurnedDownBeforeItComesAndNotClipped() {
        Wave wave = playing(t -> 2 * Math.max(0, Math.min(1, (t - 0.1) / 0.005)) * sine(440, t))
                .render(0.2)
                .left();

        assertThat(wave.click(440)).isLessThan(-45);
        assertThat(wave.peak()).isBetween(0.97, 0.981);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8000, 44_100, 384_000})
    void theLookAheadIsUnderTwoMillisecondsAndARenderIsInTimeWithAnOutputThatHasNone(double rate) {
        Rig rig = playing(t -> t == 0 ? 0.25 : 0)
                .add("raw", "output")
                .set("raw.safety", false)
                .cable("sound.out", "raw.left")
                .rate(rate);
        Wave wave = rig.render(0.01).left();

        assertThat(rig.compile().blueprint().latency() / rate).isBetween(0.001, 0.002);
        assertThat(wave.get(0)).isEqualTo(0.5f);
        assertThat(wave.from(1 / rate).peak()).isLessThan(0.002);
    }
}
