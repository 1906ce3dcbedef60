package dev.rosin.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class VectorTimingTest {
    @Test
    void vectorCodeIsUsedFromAsManyVoicesAsMakeItTheQuicker() {
        VectorTiming quick = new VectorTiming(16, 2, false, 2.5);
        assertThat(quick.isUsed()).isTrue();
        assertThat(quick.inWords()).contains("6.4 times as fast", "fewer than 3 voices");
    }

    @Test
    void vectorCodeThatIsSlowerOrAllocatesIsRefusedWithTheReason() {
        VectorTiming slow = new VectorTiming(4, 2, false, 6);
        VectorTiming boxed = new VectorTiming(4, 2, true, 0);
        assertThat(List.of(slow, boxed)).noneMatch(VectorTiming::isUsed);
        assertThat(slow.inWords()).startsWith("scalar code").contains("1.5 times as slow");
        assertThat(boxed.inWords()).startsWith("scalar code").contains("allocates");
    }
}
