package dev.rosin.engine.mixing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.code.Layout;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MixColumnsTest {
    private static final int ROWS = 6;

    @Test
    void leavingOutEmptyColumnsChangesNoBitOfTheSum() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int columns = 0;
            for (int voices = random.nextInt(12); voices > 0; voices--) {
                columns |= 1 << random.nextInt(Layout.MIX_COLUMNS);
            }
            float[] mixes = new float[ROWS * Layout.MIX_COLUMNS];
            for (int i = 0; i < mixes.length; i++) {
                mixes[i] = (columns >> i % Layout.MIX_COLUMNS & 1) == 0 ? 0 : (float) random.nextGaussian();
            }
            float[] expected = new float[ROWS];
            for (int at = 0; at < mixes.length; at += 4) {
                expected[at / Layout.MIX_COLUMNS] += (mixes[at] + mixes[at + 1]) + (mixes[at + 2] + mixes[at + 3]);
            }
            float[] sum = {1, 2, 3, 4, 5, 6};

            MixColumns.take(mixes, columns, sum);

            assertThat(sum).isEqualTo(expected);
            assertThat(mixes).containsOnly(0);
        }
    }
}
