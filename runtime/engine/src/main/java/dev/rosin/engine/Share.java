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

    /** With fewer, shares move between cores more often. With more, a thread waits longer for the last step. */
    private static final int BLOCKS_A_STEP = 8;

    private final Workspace workspace;
    private final VoiceCode code = new VoiceCode();
    private final Row[] rows;
    private final Orders orders;

    /** For each block of a stretch: each mix's samples in turn, and how many voices went on after it. */
    private final float[][] sums;

    private final int[] survivors = new int[Block.LONGEST_STRETCH];
    private Plan[] plans = Block.NO_PLANS;
    private int blocks;
    private int played;

    /** {@code samples} counts those of all the section's mixes in a block. */
    Share(Row.Common common, Workspace shared, int rowCount, int samples) {
        workspace = new Workspace(shared, samples);
        rows = new Row[rowCount];
        Arrays.setAll(rows, row -> new Row(common, workspace, code));
        orders = new Orders(rows);
        sums = new float[Block.LONGEST_STRETCH][samples];
    }

    Row row(int index) {
        return rows[index];
    }

    VoiceCode code() {
        return code;
    }

    /** Begins a stretch of so many blocks. Only its first has plans. */
    void begin(int songFrame, Plan[] firstPlans, int length) {
        workspace.frame = songFrame;
        plans = firstPlans;
        blocks = length;
        played = 0;
    }

    /** Keeps an order for this block. If there is no room, the caller first carries out those that wait. */
    void order(Orders.Kind kind, int row, int column, int frame, int detail, int value) {
        if (orders.isFull()) {
            carryOutOrders();
        }
        orders.add(kind, row, column, frame, detail, value);
    }

    void carryOutOrders() {
        orders.carryOut(plans);
    }

    /** Whether it has any voice in this block. */
    boolean isBusy() {
        boolean busy = !orders.isEmpty();
        for (int row = 0; !busy && row < rows.length; row++) {
            busy = rows[row].isBusy();
        }
        return busy;
    }

    /** Whether it still had a voice in a block of the stretch. If not, it has no sums or survivors for that. */
    boolean playedIn(int block) {
        return block < played;
    }

    float[] sums(int block) {
        return sums[block];
    }

    int survivors(int block) {
        return survivors[block];
    }

    @Override
    boolean step() {
        carryOutOrders();
        for (int i = 0; i < BLOCKS_A_STEP; i++) {
            complete(sums[played]);
            int live = countVoices();
            survivors[played++] = live;
            if (live == 0 || played == blocks) {
                return false;
            }
            workspace.frame += Plan.FRAMES;
            plans = Block.NO_PLANS;
        }
        return true;
    }

    private int countVoices() {
        int count = 0;
        for (Row row : rows) {
            count += Integer.bitCount(row.live());
        }
        return count;
    }

    private void complete(float[] sum) {
        int columns = 0;
        for (Row row : rows) {
            if (row.isBusy()) {
                columns |= row.finish(plans);
            }
        }
        float[] mixes = workspace.mixes;
        if (columns == 1) {
            // One voice, as in a mono part. The other columns hold zeros.
            for (int sample = 0; sample < sum.length; sample++) {
                sum[sample] = mixes[sample * Layout.MIX_COLUMNS];
                mixes[sample * Layout.MIX_COLUMNS] = 0;
            }
            return;
        }
        // The columns that are left out hold zeros, which would change nothing.
        if (columns >> QUAD == 0) {
            for (int sample = 0; sample < sum.length; sample++) {
                sum[sample] = quad(mixes, sample * Layout.MIX_COLUMNS);
            }
        } else {
            for (int sample = 0; sample < sum.length; sample++) {
                int at = sample * Layout.MIX_COLUMNS;
                sum[sample] = quad(mixes, at) + quad(mixes, at + QUAD);
            }
        }
        for (int first = 2 * QUAD; columns >> first != 0; first += QUAD) {
            for (int sample = 0; sample < sum.length; sample++) {
                sum[sample] += quad(mixes, sample * Layout.MIX_COLUMNS + first);
            }
        }
        Arrays.fill(mixes, 0);
    }

    private static float quad(float[] mixes, int at) {
        return (mixes[at] + mixes[at + 1]) + (mixes[at + 2] + mixes[at + 3]);
    }
}
