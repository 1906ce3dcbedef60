package dev.rosin.compiler.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessorTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "processor\t: 0\nvendor_id\t: GenuineIntel\ncpu family\t: 6\nmodel\t\t: 106\nmodel name\t: Xeon\n",
                "Intel64 Family 6 Model 158 Stepping 10, GenuineIntel"
            })
    void aSlowGatherServesOnlySixteenLanes(String description) {
        assertThat(Processor.prefersGather(4, description)).isFalse();
        assertThat(Processor.prefersGather(8, description)).isFalse();
        assertThat(Processor.prefersGather(16, description)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "processor\t: 0\nvendor_id\t: GenuineIntel\ncpu family\t: 6\nmodel\t\t: 143\n",
                "processor\t: 0\nvendor_id\t: AuthenticAMD\ncpu family\t: 26\nmodel\t\t: 85\n",
                "Intel64 Family 6 Model 151 Stepping 2, GenuineIntel",
                ""
            })
    void anyOtherProcessorGathers(String description) {
        assertThat(Processor.prefersGather(4, description)).isTrue();
    }
}
