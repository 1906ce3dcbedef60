package dev.rosin.engine.mixing;

import dev.rosin.compiler.code.Layout;
import dev.rosin.plan.Plan;

/**
 * Sums the {@link Layout#MIX_COLUMNS} columns of a mix in a fixed order: each four as a tree, and then those in turn.
 * Columns that hold zeros would change nothing, and are left out.
 */
public final class MixColumns {
    private static final int ROW = Layout.MIX_COLUMNS;
    private static final int QUAD = 4;

    /** Copying these is quick from the first call on, where filling must wait for the JIT. */
    private static final float[] ZEROS = new float[Plan.FRAMES * ROW];

    private MixColumns() {}

    /** Puts each row's sum into an array, and clears the rows. {@code columns} has a bit for each that is in use. */
    public static void take(float[] mixes, int columns, float[] sum) {
        int first = Integer.numberOfTrailingZeros(columns) % ROW;
        int others = columns & (columns - 1);
        if (others == 0) {
            takeOne(mixes, first, sum);
        } else if (Integer.bitCount(others) == 1) {
            takeTwo(mixes, first, Integer.numberOfTrailingZeros(others), sum);
        } else {
            sumQuad(mixes, first & -QUAD, sum);
            for (int next = (first & -QUAD) + QUAD; next < ROW; next += QUAD) {
                if ((columns >> next) % (1 << QUAD) != 0) {
                    addQuad(mixes, next, sum);
                }
            }
            for (int at = 0; at < mixes.length; at += ZEROS.length) {
                System.arraycopy(ZEROS, 0, mixes, at, Math.min(ZEROS.length, mixes.length - at));
            }
        }
    }

    private static void takeOne(float[] mixes, int column, float[] sum) {
        for (int sample = 0; sample < sum.length; sample++) {
            sum[sample] = mixes[sample * ROW + column];
            mixes[sample * ROW + column] = 0;
        }
    }

    private static void takeTwo(float[] mixes, int one, int other, float[] sum) {
        for (int sample = 0; sample < sum.length; sample++) {
            sum[sample] = mixes[sample * ROW + one] + mixes[sample * ROW + other];
            mixes[sample * ROW + one] = 0;
            mixes[sample * ROW + other] = 0;
        }
    }

    private static void sumQuad(float[] mixes, int first, float[] sum) {
        for (int sample = 0; sample < sum.length; sample++) {
            sum[sample] = quad(mixes, sample * ROW + first);
        }
    }

    private static void addQuad(float[] mixes, int first, float[] sum) {
        for (int sample = 0; sample < sum.length; sample++) {
            sum[sample] += quad(mixes, sample * ROW + first);
        }
    }

    private static float quad(float[] mixes, int at) {
        return (mixes[at] + mixes[at + 1]) + (mixes[at + 2] + mixes[at + 3]);
    }
}
