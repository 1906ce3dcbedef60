package dev.rosin.engine;

import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.plan.Plan;
import java.util.Arrays;

/**
 * Rows of voices that are summed together, with scratch memory of their own: what one thread takes on at a time. Which
 * rows a share has never depends on the number of threads, so neither does the order of any sum.
 */
final class Share extends Crew.Job {
    /** Columns that are added as a tree before they join the sum. */
    private static final int QUAD = 4;

    private final Workspace workspace;
    private final VoiceCode code;
    private final Row[] rows;
    private final float[] sums;
    private Plan[] plans = {};

    /** {@code samples} counts those of all the section's mixes in a block. */
    Share(Row.Common common, Workspace shared, VoiceCode code, int rowCount, int samples) {
        workspace = new Workspace(shared, samples);
        this.code = code;
        rows = new Row[rowCount];
        Arrays.setAll(rows, row -> new Row(common, workspace, code));
        sums = new float[samples];
    }

    Row row(int index) {
        return rows[index];
    }

    VoiceCode code() {
        return code;
    }

    void begin(int songFrame, Plan[] blockPlans) {
        workspace.frame = songFrame;
        plans = blockPlans;
    }

    /** How many of its rows have any voice in this block. */
    int busyRows() {
        int count = 0;
        for (Row row : rows) {
            count += row.isBusy() ? 1 : 0;
        }
        return count;
    }

    /** Each mix's samples in turn, as the last {@link #run} left them. */
    float[] sums() {
        return sums;
    }

    /** Completes the block. */
    @Override
    void run() {
        int columns = 0;
        for (Row row : rows) {
            if (row.isBusy()) {
                columns |= row.finish(plans);
            }
        }
        float[] mixes = workspace.mixes;
        if (columns == 1) {
            // One voice, as in a mono part. The other columns hold zeros.
            for (int sample = 0; sample < sums.length; sample++) {
                sums[sample] = mixes[sample * Layout.MIX_COLUMNS];
                mixes[sample * Layout.MIX_COLUMNS] = 0;
            }
            return;
        }
        // The columns that are left out hold zeros, which would change nothing.
        if (columns >> QUAD == 0) {
            for (int sample = 0; sample < sums.length; sample++) {
                sums[sample] = quad(mixes, sample * Layout.MIX_COLUMNS);
            }
        } else {
            for (int sample = 0; sample < sums.length; sample++) {
                int at = sample * Layout.MIX_COLUMNS;
                sums[sample] = quad(mixes, at) + quad(mixes, at + QUAD);
            }
        }
        for (int first = 2 * QUAD; columns >> first != 0; first += QUAD) {
            for (int sample = 0; sample < sums.length; sample++) {
                sums[sample] += quad(mixes, sample * Layout.MIX_COLUMNS + first);
            }
        }
        Arrays.fill(mixes, 0);
    }

    private static float quad(float[] mixes, int at) {
        return (mixes[at] + mixes[at + 1]) + (mixes[at + 2] + mixes[at + 3]);
    }
}
