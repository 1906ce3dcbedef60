package dev.rosin.modules.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveLooperTest {
    private static Rig looper(DoubleUnaryOperator sound, DoubleUnaryOperator record) {
        return Bench.fed("looper", sound).source("pedal", 4, record).cable("pedal.out", "it.record");
    }

    @Test
    void theFirstTakeSetsTheLengthAndLaterOnesAddToIt() {
        Wave heard = looper(
                        t -> t == 0.3 ? 1 : t == 1.4 ? 0.5 : 0,
                        t -> (t >= 0.2 && t < 0.7) || (t >= 1.35 && t < 1.45) ? 1 : 0)
                .render(2.5)
                .left();
        assertThat(new float[] {heard.at(0.8), heard.at(1.8), heard.at(2.3), heard.at(1.9), heard.at(2.4)})
                .containsExactly(new float[] {1, 1, 1, 0.5f, 0.5f}, within(1e-5f));
        assertThat(heard.mean() * heard.size()).isCloseTo(5 + 3 * 0.5, within(1e-4));
    }

    @Test
    void theSeamOfASteadyToneMakesNoClickAndClearingFades() {
        Wave heard = looper(Bench.during(0, 0.6, Bench.sines(0.5, 331)), Bench.during(0.1, 0.5, t -> 1))
                .source("clear", 3, t -> t > 2 ? 1 : 0)
                .cable("clear.out", "it.clear")
                .render(2.5)
                .left();
        assertThat(heard.from(0.61).click(331)).isLessThan(-35);
        assertThat(heard.between(1, 2).level()).isCloseTo(Wave.decibels(0.5 / Math.sqrt(2)), within(0.1));
        assertThat(heard.from(2.01).peak()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.5, 1.5})
    void theSpeedIsThePitch(double speed) {
        Wave heard = looper(Bench.during(0, 1.1, Bench.sines(0.5, 400)), Bench.during(0, 1, t -> 1))
                .set("it.speed", speed)
                .render(1.6)
                .left();
        assertThat(heard.from(1.15).spectrum().near(400 * Math.abs(speed), 1).amplitude())
                .isCloseTo(0.5, within(0.005));
    }
}
