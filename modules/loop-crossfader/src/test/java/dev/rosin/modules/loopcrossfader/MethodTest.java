package dev.rosin.modules.loopcrossfader;

import static dev.rosin.modules.loopcrossfader.Tones.cycle;
import static dev.rosin.modules.loopcrossfader.Tones.looped;
import static dev.rosin.modules.loopcrossfader.Tones.sine;
import static dev.rosin.modules.loopcrossfader.Tones.swing;
import static dev.rosin.modules.loopcrossfader.Tones.twiceRound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Recording;
import dev.rosin.testkit.Wave;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a stretch becomes a loop. */
class MethodTest {
    private static final Random RANDOM = new Random(1);

    /** Signs at random: it has no pitch and no trend, so nothing is moved or levelled. */
    private static final Recording NOISE = Tones.of(1, t -> RANDOM.nextBoolean() ? 0.5 : -0.5);

    private static final float[] X = NOISE.channel(0);
    private static final Recording SINE = Tones.of(1, t -> 0.5 * sine(200, t));

    @ParameterizedTest
    @CsvSource({"linear, 0.25, 0.75", "smooth, 0.15625, 0.84375", "equal-power, 0.382683, 0.92388"})
    void crossfadeAddsTheFirstHalfFadingInToTheSecondFadingOut(String curve, double early, double late) {
        Wave loop = cycle(looped(NOISE, "start=0.25", "end=0.75", "curve=" + curve));
        assertThat(loop.size()).isEqualTo(8000);
        assertThat(loop.get(0)).isEqualTo(X[16_000]);
        assertThat((double) loop.get(2000)).isCloseTo(early * X[10_000] + late * X[18_000], within(1e-5));
        assertThat((double) loop.get(6000)).isCloseTo(late * X[14_000] + early * X[22_000], within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"mirror, 1", "meet, 0"})
    void mirrorAndMeetFadeOutToTheMiddleAndPlayBack(String method, double reverse) {
        Stretch stretch = Stretch.of(new Sound(NOISE), 8000, 24_000);
        Loop loop = Method.valueOf(method.toUpperCase(Locale.ROOT)).loop(stretch, FadeCurve.LINEAR);
        int start = loop.from();
        int length = loop.length();
        assertThat(start).isBetween(8000, 8100);
        assertThat(length).isBetween(15_700, 16_000);
        for (int t = 1000; t < length / 2 - 1000; t++) {
            double share = (double) t / length;
            double wanted = (1 - share) * X[start + t] + reverse * share * X[start + length - t];
            assertThat((double) loop.around(0, t - loop.leadLength())).isCloseTo(wanted, within(1e-5));
            assertThat(loop.around(0, length - t - loop.leadLength())).isEqualTo(loop.around(0, t - loop.leadLength()));
        }
    }

    @ParameterizedTest
    @CsvSource({"linear, 6", "equal-power, 3"})
    void meetTurnsWhereTheTwoCopiesAreEqual(String curve, double decibels) {
        assertThat(swing(cycle(looped(SINE, "method=meet", "start=0.05", "end=1", "curve=" + curve))))
                .isCloseTo(decibels, within(0.5));
    }

    @Test
    void theHalvesAreAWholeNumberOfPeriodsSoTheyDoNotCancel() {
        // Half of this stretch is 60.5 periods.
        Wave loop = cycle(looped(SINE, "start=0.1", "end=0.705", "curve=linear"));
        assertThat(loop.size()).isEqualTo(60 * 160);
        assertThat(swing(loop)).isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mirror", "meet"})
    void turnsAreAtPeaksOfTheWaveform(String method) {
        // Both ends and the middle are asked for at zero crossings, where a turn would be sharpest.
        Loop loop = Method.valueOf(method.toUpperCase(Locale.ROOT))
                .loop(Stretch.of(new Sound(SINE), 3200, 22_400), FadeCurve.LINEAR);
        assertThat(loop.from() % 80).isEqualTo(40);
        assertThat((loop.from() + loop.length() / 2) % 80).isEqualTo(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"crossfade", "mirror", "meet"})
    void neitherTheWayInNorTheSeamClicksOnEitherSide(String method) {
        Recording quadrature = Tones.of(1, t -> 0.5 * sine(203, t), t -> 0.4 * sine(203, t + 0.25 / 203));
        Recording looped = looped(quadrature, "method=" + method, "start=0.2", "end=0.9");
        assertThat(twiceRound(looped, 0).click(203)).isLessThan(-70);
        assertThat(twiceRound(looped, 1).click(203)).isLessThan(-70);
    }

    @ParameterizedTest
    @ValueSource(strings = {"crossfade", "mirror"})
    void aDecayIsLevelledToTheStretchsStart(String method) {
        Recording struck = Tones.of(1, t -> Math.pow(10, -t) * sine(200, t));
        Wave loop = cycle(looped(struck, "method=" + method, "start=0.1", "end=0.9", "curve=linear"));
        assertThat(swing(loop)).isLessThan(0.2);
        assertThat(loop.level()).isCloseTo(-2 - 3.01, within(0.2));
    }

    @Test
    void theMatchedCurveKeepsADriftingPitchFromCancelling() {
        // The second half is 2.5 Hz above the first, so they are in and out of phase in turn.
        Recording rising = Tones.of(2, t -> 0.5 * sine(400 + 1.4 * t, t));
        assertThat(swing(cycle(looped(rising, "start=0.1", "end=1.9", "curve=smooth"))))
                .isGreaterThan(4);
        assertThat(swing(cycle(looped(rising, "start=0.1", "end=1.9")))).isLessThan(0.3);
    }

    @Test
    void theMatchedCurveKeepsUnlikeHalvesLevel() {
        assertThat(swing(cycle(looped(NOISE, "start=0", "end=1", "curve=linear"))))
                .isCloseTo(2.5, within(0.5));
        assertThat(swing(cycle(looped(NOISE, "start=0", "end=1")))).isLessThan(0.6);
    }
}
