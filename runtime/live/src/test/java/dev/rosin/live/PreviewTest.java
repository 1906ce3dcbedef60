package dev.rosin.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreviewTest {
    private final Preview preview = new Preview();

    @Test
    void itIsHeardOnceAndFadesWhenItIsStopped() {
        float[] level = new float[Plan.FRAMES + 1];
        Arrays.fill(level, 0.5f);
        preview.play(List.of(level, level));
        assertThat(next()).containsOnly(0);
        assertThat(next()).containsOnly(0.5f);
        assertThat(next()).startsWith(0.5f, 0, 0);
        assertThat(next()).containsOnly(0);

        preview.play(List.of(level, level));
        next();
        preview.stop();
        assertThat(next()).startsWith(0.5f).endsWith(0.5f / Plan.FRAMES);
        assertThat(next()).containsOnly(0);
    }

    private float[] next() {
        float[][] block = new float[2][Plan.FRAMES];
        preview.mixInto(block);
        return block[1];
    }
}
