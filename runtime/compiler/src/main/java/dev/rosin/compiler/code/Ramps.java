package dev.rosin.compiler.code;

import dev.rosin.plan.Plan;

/**
 * A block of each ramp, as one table: for the periods 1, 2, 4 and so on, and with each value once, or once for each of
 * 4 or 8 voices. Converting a count instead would make each sample wait for the one before, on JDK 17.
 */
final class Ramps {
    /** The samples of a block at the highest oversampling. */
    private static final int LONGEST = 4 * Plan.FRAMES;

    private static final int PERIODS = Integer.numberOfTrailingZeros(LONGEST) + 1;
    private static final int MOST_TIMES = Layout.MIX_COLUMNS / 2;

    /** Each ramp is put in when the first kernel is written that reads it. */
    static final float[] TABLE = new float[2 * MOST_TIMES * PERIODS * LONGEST];

    private Ramps() {}

    /** Where a ramp starts that has each value so many times: a power of two. */
    static synchronized int start(int period, int times) {
        int start = ((times - 1) * PERIODS + Integer.numberOfTrailingZeros(period) * times) * LONGEST;
        boolean isIn = period == 1 || TABLE[start + times] != 0;
        for (int i = 0; !isIn && i < times * LONGEST; i++) {
            TABLE[start + i] = (float) (i / times % period) / period;
        }
        return start;
    }
}
