package dev.rosin.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneChoiceTest {
    @ParameterizedTest
    @CsvSource({"0, 16, 8", "16, 16, 8", "63, 16, 8", "64, 16, 16", "256, 8, 8", "16, 4, 4", "16, 0, 0"})
    void onlyALargeSchedulerGetsMoreThanEightLanes(int voices, int widest, int lanes) {
        assertThat(LaneChoice.best(voices, widest)).isEqualTo(lanes);
    }
}
