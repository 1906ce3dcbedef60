package dev.rosin.engine.mixing;

import dev.rosin.compiler.code.Workspace;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;

/**
 * Adds the partial sums of a scheduler's voices, in their order, onto its buses, and brings oversampled ones down to
 * the frame rate.
 */
public final class Mixdown {
    /** Blocks of silence in which the decimators fall by over 200 dB. The last leaves zeros on the buses for good. */
    private static final int BLOCKS_TO_DRAIN = 8;

    private final int[] buses;
    private final float[] target;
    private final float[] sum;
    private final HalfBandDecimator[][] decimators;
    private int silentBlocks;

    public Mixdown(List<Integer> buses, int oversampling, Workspace workspace) {
        this.buses = buses.stream().mapToInt(Integer::intValue).toArray();
        target = workspace.buses;
        sum = new float[Plan.FRAMES * oversampling];
        decimators = new HalfBandDecimator[buses.size()][Integer.numberOfTrailingZeros(oversampling)];
        for (HalfBandDecimator[] cascade : decimators) {
            Arrays.setAll(cascade, stage -> new HalfBandDecimator());
        }
    }

    /** Takes the first so many partial sums of a block. Each has the samples of every mix in turn. */
    public void add(float[][] sums, int count) {
        silentBlocks = count > 0 ? 0 : Math.min(silentBlocks, BLOCKS_TO_DRAIN) + 1;
        for (int mix = 0; mix < buses.length && silentBlocks <= BLOCKS_TO_DRAIN; mix++) {
            int first = mix * sum.length;
            if (count == 1 && sum.length == Plan.FRAMES) {
                System.arraycopy(sums[0], first, target, buses[mix] * Plan.FRAMES, Plan.FRAMES);
                continue;
            }
            if (count == 0) {
                Arrays.fill(sum, 0);
            } else {
                System.arraycopy(sums[0], first, sum, 0, sum.length);
            }
            for (int next = 1; next < count; next++) {
                float[] more = sums[next];
                for (int sample = 0; sample < sum.length; sample++) {
                    sum[sample] += more[first + sample];
                }
            }
            int length = sum.length;
            for (int stage = 0; stage < decimators[mix].length && silentBlocks < BLOCKS_TO_DRAIN; stage++) {
                length /= 2;
                decimators[mix][stage].halve(sum, length);
            }
            System.arraycopy(sum, 0, target, buses[mix] * Plan.FRAMES, Plan.FRAMES);
        }
    }
}
