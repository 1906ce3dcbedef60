package dev.rosin.modules.percussion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Wave;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HammerTest {
    private static final double RATE = 192_000;

    /** With nothing cabled back, the string is endless. A light touch on a heavy string is as on a rigid one. */
    private static Wave push(double speed, double contact, double mass) {
        return new Rig()
                .add("it", "hammer")
                .set("it.gate", 1)
                .set("it.speed", speed)
                .set("it.contact", contact)
                .set("it.mass", mass)
                .rate(RATE)
                .listen("it.out")
                .render(0.05)
                .left();
    }

    private static double secondsInContact(Wave push) {
        return IntStream.range(0, push.size()).filter(i -> push.get(i) > 0).count() / RATE;
    }

    @Test
    void onARigidStringItStaysAsLongAsItIsToldAndLongerByTheCubeRootOfASlowerBlow() {
        assertThat(secondsInContact(push(1, 0.005, 0.0001))).isCloseTo(0.005, withinPercentage(3));
        assertThat(secondsInContact(push(0.5, 0.005, 0.0001))).isCloseTo(0.005 * Math.cbrt(2), withinPercentage(3));
    }

    @Test
    void anEndlessStringTakesUpAllItsMomentumAndNeverMovesFasterThanIt() {
        Wave push = push(0.8, 0.0001, 0.001);

        assertThat(push.mean() * 0.05).isCloseTo(0.8 * 0.001, withinPercentage(3));
        assertThat(push.peak()).isBetween(0.7, 0.8);
    }
}
