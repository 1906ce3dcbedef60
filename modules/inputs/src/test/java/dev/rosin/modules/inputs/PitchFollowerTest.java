package dev.rosin.modules.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitchFollowerTest {
    private static Take follow(DoubleUnaryOperator sound, double rate) {
        return new Rig()
                .source("sound", 1, sound)
                .add("it", "pitch-follower")
                .cable("sound.out", "it.in")
                .listen("it.frequency", "it.gate")
                .rate(rate)
                .render(1);
    }

    private static double harmonics(double hertz, double t, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToDouble(n -> 0.3 * Math.sin(2 * Math.PI * hertz * n * t + n * n) / n)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"41.2, 1, 20, 48000", "110, 2, 9, 44100", "196, 1, 1, 96000", "440, 1, 12, 44100", "1568, 1, 5, 48000"})
    void itFindsAPitchWithinTwoCentsEvenWithNoFundamental(double hertz, int from, int to, double rate) {
        Take take = follow(t -> harmonics(hertz, t, from, to), rate);
        for (double t = 0.2; t < 1; t += 0.05) {
            assertThat(Wave.cents(take.left().at(t), hertz)).isCloseTo(0, within(2.0));
            assertThat(take.right().at(t)).isEqualTo(1);
        }
    }

    @Test
    void itFollowsANewNoteWithinATenthOfASecondAndHoldsItThroughNoise() {
        Random noise = new Random(1);
        Take take = follow(t -> t < 0.6 ? harmonics(t < 0.3 ? 220 : 294, t, 1, 8) : 0.2 * noise.nextGaussian(), 48_000);
        assertThat(Wave.cents(take.left().at(0.4), 294)).isCloseTo(0, within(2.0));
        assertThat(Wave.cents(take.left().at(0.95), 294)).isCloseTo(0, within(15.0));
        assertThat(take.right().from(0.7).peak()).isZero();
    }
}
