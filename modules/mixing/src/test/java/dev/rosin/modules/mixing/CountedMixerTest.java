package dev.rosin.modules.mixing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.testkit.Rig;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountedMixerTest {
    private static Rig mixer(int inputs) {
        Rig rig = new Rig()
                .add("it", "mixer")
                .set("it.inputs", inputs)
                .source("one", 1, t -> 1)
                .listen("it.out");
        IntStream.rangeClosed(1, 16).forEach(n -> rig.cable("one.out", "it.in-" + n, n));
        return rig;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 16})
    void itSumsAsManyInputsAsItHasAndWarnsOfCablesAtTheOthers(int inputs) {
        assertThat(mixer(inputs).render(0.001).left().get(0)).isEqualTo(inputs * (inputs + 1) / 2f);
        assertThat(mixer(inputs).compile().blueprint().warnings()).hasSize(16 - inputs);
    }
}
