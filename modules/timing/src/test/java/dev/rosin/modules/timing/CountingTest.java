package dev.rosin.modules.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingTest {
    /** A pulse each hundredth of a second. */
    private static Rig clocked(String type) {
        return new Rig()
                .source("clock", 10, t -> (t * 100 + 1e-6) % 1 < 0.5 ? 1 : 0)
                .add("it", type)
                .cable("clock.out", "it.clock");
    }

    private static String pattern(Rig rig, String output, int steps) {
        Wave gates = rig.listen("it." + output).render(steps / 100.0).left();
        return IntStream.range(0, steps)
                .mapToObj(step -> gates.at((step + 0.25) / 100) > 0.5 ? "x" : ".")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "8, 3, 0, x..x..x.",
        "8, 5, 0, x.x.xx.x",
        "8, 3, 1, .x..x..x",
        "4, 0, 0, ....",
        "4, 9, 0, xxxx",
        "12, 7, 0, x.x.x.xx.x.x"
    })
    void euclidSpreadsItsHitsEvenly(int steps, int hits, int rotate, String due) {
        assertThat(pattern(
                        clocked("euclid")
                                .set("it.steps", steps)
                                .set("it.hits", hits)
                                .set("it.rotate", rotate),
                        "gate",
                        2 * steps))
                .isEqualTo(due.repeat(2));
    }

    @Test
    void aDividerPassesOneInSoManyAndAResetStartsAgain() {
        assertThat(pattern(clocked("divider"), "out", 9)).isEqualTo("x..x..x..");
        assertThat(pattern(
                        clocked("divider")
                                .source("reset", 1, t -> t >= 0.057 ? 1 : 0)
                                .cable("reset.out", "it.reset"),
                        "by-4",
                        12))
                .isEqualTo("x...x.x...x.");
    }

    @Test
    void aCounterGoesRound() {
        Take take = clocked("counter")
                .set("it.steps", 3)
                .listen("it.count", "it.ramp")
                .render(0.05);
        assertThat(IntStream.range(0, 5).mapToDouble(i -> take.left().at((i + 0.9) / 100)))
                .containsExactly(0.0, 1.0, 2.0, 0.0, 1.0);
        assertThat(take.right().at(0.025)).isEqualTo(1);
    }

    @Test
    void aCoinComesUpHeadsAsOftenAsItsChanceAndElseTails() {
        String heads = pattern(clocked("coin-toss").set("it.chance", 0.3), "heads", 1000);
        assertThat(heads.replace(".", "").length()).isBetween(255, 345);
        assertThat(pattern(clocked("coin-toss").set("it.chance", 0.3), "tails", 1000))
                .isEqualTo(heads.replace('x', '-').replace('.', 'x').replace('-', '.'));
    }

    @Test
    void aSwitchTakesItsWaysInTurnAndFadesBetweenThem() {
        Wave picked = clocked("switch")
                .set("it.ways", 3)
                .set("it.select", 2)
                .set("it.in-1", 0.1)
                .set("it.in-2", 0.2)
                .set("it.in-3", 0.3)
                .listen("it.out")
                .render(0.04)
                .left();
        assertThat(DoubleStream.of(0, 0.0115, 0.019, 0.029, 0.039)
                        .map(picked::at)
                        .toArray())
                .containsExactly(new double[] {0.2, 0.25, 0.3, 0.1, 0.2}, within(0.002));
        assertThat(pattern(
                        clocked("distributor").set("it.ways", 6).set("it.in", 1).set("it.fade", 0), "out-6", 12))
                .isEqualTo(".....x.....x");
    }

    @ParameterizedTest
    @CsvSource({"and, ...x...x", "or, .xxx.xxx", "xor, .xx..xx.", "not, x...x...", "flip, .x.xx..x"})
    void logicFollowsItsTable(String output, String due) {
        Rig rig = new Rig()
                .add("it", "logic")
                .source("a", 1, t -> (int) (t * 100) % 2)
                .source("b", 1, t -> (int) (t * 50) % 2);
        assertThat(pattern(rig.cable("a.out", "it.a").cable("b.out", "it.b"), output, 8))
                .isEqualTo(due);
    }
}
