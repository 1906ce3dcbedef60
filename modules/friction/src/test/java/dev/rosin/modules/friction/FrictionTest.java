package dev.rosin.modules.friction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrictionTest {
    /** Takes the velocity from 0 up to 2, down to -2 and back, in 0.4 s. */
    private static double swing(double seconds) {
        return 4 / Math.PI * Math.asin(Math.sin(2 * Math.PI * seconds / 0.4));
    }

    private static Rig swung() {
        return new Rig()
                .source("string", 0.4, FrictionTest::swing)
                .add("bow", "friction")
                .set("bow.speed", 0)
                .cable("string.out", "bow.velocity")
                .listen("bow.out", "bow.slipping");
    }

    /** The velocities at which the state changes, in order. */
    private static double[] thresholds(Rig rig) {
        Wave slipping = rig.render(0.4).right();
        return IntStream.range(1, slipping.size())
                .filter(i -> slipping.get(i) != slipping.get(i - 1))
                .mapToDouble(i -> swing(i / slipping.rate()))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.3", "1.5, 0.3", "1, 0.8", "1, 0"})
    void hasFourThresholdsInProportionToForce(double force, double hysteresis) {
        double lower = force * (1 - hysteresis);
        assertThat(thresholds(swung().set("bow.force", force).set("bow.hysteresis", hysteresis)))
                .containsExactly(new double[] {force, lower, -force, -lower}, within(0.001));
    }

    /** The string is the faster in the first half of the swing. */
    @Test
    void eachThresholdHasAKnobOfItsOwn() {
        Rig rig = swung().set("bow.force", 1)
                .set("bow.break-backward", 1.5)
                .set("bow.stick-backward", 0.5)
                .set("bow.break-forward", 0.9)
                .set("bow.stick-forward", 1.1);

        assertThat(thresholds(rig)).containsExactly(new double[] {1.5, 0.35, -0.9, -0.77}, within(0.001));
    }

    @Test
    void reverseSwapsTheThresholdsAndDoesNotChatter() {
        assertThat(thresholds(swung().set("bow.force", 1).set("bow.reverse", true)))
                .containsExactly(new double[] {0.7, 1, -0.7, -1}, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0.5, 0", "0.6, 0.7, 0.2, 0.1", "1.2, 0.3, 0.9, -0.3"})
    void sticksAlongALineAndSlipsAlongAHyperbola(double force, double slope, double height, double speed) {
        Take take = swung().set("bow.force", force)
                .set("bow.slope", slope)
                .set("bow.height", height)
                .set("bow.speed", speed)
                .render(0.4);
        for (int i = 0; i < take.left().size(); i += 7) {
            double v = speed - swing(i / 48_000.0);
            double grip = slope * Math.abs(v);
            double slip = Math.min(grip, force * height * (0.6 + 0.4 * force / Math.abs(v)));
            assertThat((double) take.left().get(i))
                    .isCloseTo(Math.copySign(take.right().get(i) == 1 ? slip : grip, v), within(1e-5));
        }
        assertThat(take.right().mean()).isBetween(0.3, 0.9);
    }

    @Test
    void withNoHysteresisTheWayUpIsTheWayDown() {
        Rig rig = swung().set("bow.force", 1);
        Wave looped = rig.render(0.4).left();
        Wave plain = rig.set("bow.hysteresis", 0).render(0.4).left();
        assertThat(plain.at(0.04)).isCloseTo(plain.at(0.16), within(1e-5f));
        assertThat(looped.at(0.04) - looped.at(0.16)).isCloseTo(-0.8f + 0.55f, within(1e-4f));
    }

    @Test
    void aCableMovesTheThresholds() {
        Rig rig = swung().set("bow.force", 0.5).source("arm", 0.4, t -> t < 0.2 ? 0 : 0.5);
        assertThat(thresholds(rig.cable("arm.out", "bow.force")))
                .containsExactly(new double[] {0.5, 0.35, -1, -0.7}, within(0.001));
    }

    @Test
    void aLiftedBowPushesNothing() {
        assertThat(swung().set("bow.force", 0).render(0.4).left().peak()).isZero();
    }
}
