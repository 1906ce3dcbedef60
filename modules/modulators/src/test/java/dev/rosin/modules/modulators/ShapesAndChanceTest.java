package dev.rosin.modules.modulators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesAndChanceTest {
    private static Rig gated(String type, String port, DoubleUnaryOperator gate) {
        return new Rig()
                .source("gate", 5, gate)
                .add("it", type)
                .cable("gate.out", "it." + port)
                .listen("it.out");
    }

    private static Rig drawn(DoubleUnaryOperator gate) {
        return gated("envelope", "gate", gate)
                .set("it.times", "0, 0.1, 0.3, 0.7")
                .set("it.levels", "0, 1, 0.4, 0");
    }

    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void aDrawnEnvelopeGoesThroughItsPointsAndWaitsAtTheSustain(double rate) {
        Wave shape = drawn(t -> t >= 0.1 && t < 1 ? 1 : 0)
                .set("it.sustain", 3)
                .rate(rate)
                .render(1.6)
                .left();
        assertThat(DoubleStream.of(0.05, 0.15, 0.2, 0.3, 0.9, 1.2, 1.5)
                        .map(shape::at)
                        .toArray())
                .containsExactly(new double[] {0, 0.5, 1, 0.7, 0.4, 0.2, 0}, within(1e-3));
    }

    @Test
    void itLoopsWithNoDriftAndAnEarlyReleaseMakesNoStep() {
        assertThat(drawn(t -> 1)
                        .set("it.loop", true)
                        .set("it.speed", 2)
                        .render(4)
                        .left()
                        .at(11 * 0.35 + 0.025))
                .isCloseTo(0.5f, within(1e-3f));
        Wave early =
                drawn(t -> t < 0.1 ? 1 : 0).set("it.sustain", 3).render(0.6).left();
        assertThat(early.click(0)).isLessThan(-40);
        assertThat(early.at(0.3)).isCloseTo(0.2f, within(1e-3f));
        assertThatThrownBy(() -> drawn(t -> 1).set("it.levels", "0, 1").compile())
                .hasMessageContaining("one for each of the 4 times");
    }

    @Test
    void aRiseAndFallTakesItsTwoTimesAndCanCycle() {
        Rig slope = gated("rise-fall", "trigger", t -> t >= 0.1 && t < 0.11 ? 1 : 0)
                .set("it.rise", 0.2)
                .set("it.fall", 0.4)
                .set("it.curve", 0);
        Wave once = slope.render(1).left();
        assertThat(DoubleStream.of(0.05, 0.2, 0.3, 0.5, 0.8).map(once::at).toArray())
                .containsExactly(new double[] {0, 0.5, 1, 0.5, 0}, within(1e-3));
        assertThat(slope.set("it.cycle", 1).render(2).left().rises())
                .containsExactly(new double[] {0.1, 0.7, 1.3, 1.9}, within(1e-3));
    }

    @Test
    void aDriftIsSmoothFillsItsRangeAndKeepsToItsStep() {
        Wave walk = new Rig()
                .add("it", "drift")
                .set("it.rate", 100)
                .set("it.step", 0.1)
                .listen("it.out")
                .rate(8000)
                .render(40)
                .left();
        assertThat(walk.peak()).isBetween(0.95, 1.0);
        assertThat(walk.click(0)).isLessThan(-70);
        assertThat(IntStream.range(0, 3999)
                        .mapToDouble(i -> Math.abs(walk.at((i + 1) / 100.0) - walk.at(i / 100.0)))
                        .max()
                        .orElseThrow())
                .isBetween(0.19, 0.2001);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 1})
    void aRandomLoopChangesThatShareOfItsSteps(double change) {
        Wave steps = gated("random-loop", "clock", t -> t * 200 % 1 < 0.5 ? 1 : 0)
                .set("it.length", 5)
                .set("it.change", change)
                .render(5)
                .left();
        long changed = IntStream.range(5, 1000)
                .filter(i -> steps.at((i + 0.5) / 200) != steps.at((i - 4.5) / 200))
                .count();
        assertThat(changed / 995.0).isCloseTo(change, within(0.04));
        assertThat(IntStream.range(0, 5)
                        .mapToDouble(i -> steps.at((i + 0.5) / 200))
                        .distinct())
                .hasSize(5);
    }
}
