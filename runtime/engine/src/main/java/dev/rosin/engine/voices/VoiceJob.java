package dev.rosin.engine.voices;

import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.engine.Block;
import dev.rosin.engine.threads.WorkerPool;
import dev.rosin.plan.Plan;
import java.util.Arrays;

/**
 * Rows of voices that are summed together, with scratch memory of their own: what one thread takes on at a time. Which
 * rows a job has never depends on the number of threads, so neither does the order of any sum.
 */
final class VoiceJob extends WorkerPool.Job {
    /** With fewer, jobs move between cores more often. With more, a thread waits longer for the last step. */
    private static final int BLOCKS_A_STEP = 8;

    private final Workspace workspace;
    private final Lanes anyGroup;
    private final VoiceRow[] rows;
    private final CommandQueue commands;

    /** For each block of a batch: each mix's samples in turn, and how many voices went on after it. */
    private final float[][] sums;

    private final int[] survivors;
    private Plan[] plans = Block.NO_PLANS;
    private int blocks;
    private int played;

    VoiceJob(VoiceRow.Shared shared, Workspace patch, Code code, int rowCount) {
        workspace = new Workspace(patch, shared.layout().mixSamples());
        rows = new VoiceRow[rowCount];
        Arrays.setAll(rows, row -> new VoiceRow(shared, workspace, code));
        anyGroup = rows[0].groups().get(0);
        commands = new CommandQueue(rows);
        sums = new float[shared.longestBatch()][shared.layout().mixSamples()];
        survivors = new int[shared.longestBatch()];
    }

    VoiceRow row(int index) {
        return rows[index];
    }

    /** Begins a batch of so many blocks. Only its first has plans. */
    void begin(int songFrame, Plan[] firstPlans, int length) {
        workspace.frame = songFrame;
        plans = firstPlans;
        blocks = length;
        played = 0;
    }

    /** Keeps a command for this block. If there is no room, the caller first carries out those that wait. */
    void command(CommandQueue.Kind kind, int row, int column, int frame, int detail, long value) {
        if (commands.isFull()) {
            runCommands();
        }
        commands.add(kind, row, column, frame, detail, value);
    }

    void runCommands() {
        commands.runAll(plans);
    }

    /** Whether it has any voice in this block. */
    boolean isBusy() {
        boolean busy = !commands.isEmpty();
        for (int row = 0; !busy && row < rows.length; row++) {
            busy = rows[row].isBusy();
        }
        return busy;
    }

    /** Whether it still had a voice in a block of the batch. If not, it has no sums or survivors for that. */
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
    protected boolean step() {
        runCommands();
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
        for (VoiceRow row : rows) {
            count += Integer.bitCount(row.live());
        }
        return count;
    }

    private void complete(float[] sum) {
        for (VoiceRow row : rows) {
            if (row.isBusy()) {
                row.finish(plans);
            }
        }
        workspace.takeMixes(anyGroup, sum);
    }
}
