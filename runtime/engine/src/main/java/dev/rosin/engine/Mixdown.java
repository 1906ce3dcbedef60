package dev.rosin.engine;

import dev.rosin.compiler.code.Workspace;
import dev.rosin.plan.Plan;
import java.util.Arrays;
import java.util.List;

/** Adds a bank's shares, in their order, onto its buses, and brings oversampled sums down to the frame rate. */
final class Mixdown {
    /** Blocks of silence in which the decimators fall by over 200 dB. The last leaves zeros on the buses for good. */
    private static final int BLOCKS_TO_DRAIN = 8;

    private final int[] buses;
    private final float[] target;
    private final float[] sum;
    private final HalfBand[][] decimators;
    private int silentBlocks;

    Mixdown(List<Integer> buses, int oversampling, Workspace workspace) {
        this.buses = buses.stream().mapToInt(Integer::intValue).toArray();
        target = workspace.buses;
        sum = new float[Plan.FRAMES * oversampling];
        decimators = new HalfBand[buses.size()][Integer.numberOfTrailingZeros(oversampling)];
        for (HalfBand[] cascade : decimators) {
            Arrays.setAll(cascade, stage -> new HalfBand());
        }
    }

    /** Takes the first so many shares, at a block of their stretch. */
    void add(Share[] shares, int count, int block) {
        silentBlocks = count > 0 ? 0 : Math.min(silentBlocks, BLOCKS_TO_DRAIN) + 1;
        for (int mix = 0; mix < buses.length && silentBlocks <= BLOCKS_TO_DRAIN; mix++) {
            int first = mix * sum.length;
            if (count == 0) {
                Arrays.fill(sum, 0);
            } else {
                System.arraycopy(shares[0].sums(block), first, sum, 0, sum.length);
            }
            for (int share = 1; share < count; share++) {
                float[] more = shares[share].sums(block);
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
