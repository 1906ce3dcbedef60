package dev.rosin.engine.jit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemandTest {
    private static final Variant ALONG_TIME = new Variant(Variant.Fill.TIME, false);
    private static final int BLOCKS_A_SECOND = 750;

    @Test
    void liveOnlyTheCodeForAnyChordIsWarmedBeforeItIsMissed() {
        Demand live = new Demand(false);

        assertThat(live.of(Variant.GENERAL, 0)).isGreaterThanOrEqualTo(1);
        assertThat(live.of(ALONG_TIME, BLOCKS_A_SECOND)).isLessThan(1);
        assertThat(live.of(ALONG_TIME, 10 * BLOCKS_A_SECOND)).isGreaterThan(1);
    }

    @Test
    void aRenderWarmsCodeOnlyWhileEnoughIsStillToCome() {
        Demand render = new Demand(true);
        int missed = 10 * BLOCKS_A_SECOND;

        render.reach(0);
        assertThat(render.of(Variant.GENERAL, missed)).isLessThan(1);
        render.reach(0.05);
        assertThat(render.of(Variant.GENERAL, missed)).isGreaterThan(1);
        render.reach(0.5);
        assertThat(render.of(Variant.GENERAL, missed)).isLessThan(1);
        render.reach(1);
        assertThat(render.of(Variant.GENERAL, 1000 * missed)).isZero();
    }
}
