package dev.rosin.compiler.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The partial sums of a section's voices in one block: a column for each voice of a row, with the samples of every mix
 * in turn. A group's columns are interleaved, as its vectors hold them. Code that plays one voice at a time may have a
 * second set, each {@linkplain Layout#mixesApart apart}. The columns are summed as a tree, whichever code has filled
 * them. One thread at a time uses it.
 */
final class Mixes {
    private static final int COLUMNS = Layout.MIX_COLUMNS;

    /** What stands for columns that hold only zeros, and would change no sum. */
    private static final int EMPTY = -1;

    /** Copying these is quicker than filling, the more so before the JIT has been at it. */
    private static final float[] ZEROS = new float[1024];

    /** Those that are apart come second. */
    final float[] columns;

    /** A bit for each column that has been added to. */
    private int interleaved;

    private int apart;

    /** The vector code that has added to a group, if any has. It sums one as it lies. */
    private @Nullable Pipeline sums;

    /** With room for so many samples in a column. */
    Mixes(int samples) {
        columns = new float[2 * COLUMNS * samples];
    }

    /** Notes that some lanes of a group have been added to, one at a time. */
    void note(Lanes state, int live, boolean isApart) {
        if (isApart) {
            apart |= live << state.column;
        } else {
            interleaved |= live << state.column;
        }
    }

    /** The same for vector code. */
    void note(Lanes state, int live, Pipeline code) {
        note(state, live, false);
        sums = code;
    }

    /** Fills an array with the sums of a section, and starts the next block. The state is that of any of its groups. */
    void take(Workspace workspace, Lanes state, float[] sum) {
        int lanes = state.count();
        if (sums == null) {
            move(interleaved, false, lanes, sum.length);
            apart |= interleaved;
            interleaved = 0;
        } else {
            move(apart, true, lanes, sum.length);
            interleaved |= apart;
            for (int column = 0; interleaved >> column != 0; column += lanes) {
                if (used(column, lanes) != 0) {
                    sums.run(workspace, state, column * sum.length, 0, sum.length);
                    clear((column + 1) * sum.length, (lanes - 1) * sum.length);
                }
            }
        }
        int total = total(0, COLUMNS, interleaved == 0 ? 1 : lanes, sum.length);
        if (total == EMPTY) {
            Arrays.fill(sum, 0);
        } else {
            System.arraycopy(columns, total, sum, 0, sum.length);
            clear(total, sum.length);
        }
        interleaved = 0;
        apart = 0;
        sums = null;
    }

    /** Adds some columns to the same ones in the other set, and empties them. */
    private void move(int which, boolean toInterleaved, int lanes, int samples) {
        for (int rest = which; rest != 0; rest &= rest - 1) {
            int column = Integer.numberOfTrailingZeros(rest);
            int own = (COLUMNS + column) * samples;
            int shared = (column & -lanes) * samples + (column & (lanes - 1));
            for (int i = 0; i < samples; i++, own++, shared += lanes) {
                float both = columns[own] + columns[shared];
                columns[own] = toInterleaved ? 0 : both;
                columns[shared] = toInterleaved ? both : 0;
            }
        }
    }

    /** Returns where it leaves the total of so many columns from a first on. Each so many lanes are summed already. */
    private int total(int first, int count, int lanes, int samples) {
        int used = used(first, count);
        if (used == 0) {
            return EMPTY;
        }
        int group = Integer.numberOfTrailingZeros(used) & -lanes;
        if (used >> group >> lanes == 0) {
            return ((interleaved == 0 ? COLUMNS : 0) + first + group) * samples;
        }
        int low = total(first, count / 2, lanes, samples);
        int high = total(first + count / 2, count / 2, lanes, samples);
        if (low != EMPTY && high != EMPTY) {
            for (int i = 0; i < samples; i++) {
                columns[low + i] += columns[high + i];
            }
            clear(high, samples);
        }
        return low == EMPTY ? high : low;
    }

    private int used(int first, int count) {
        return (interleaved | apart) >> first & ((1 << count) - 1);
    }

    private void clear(int first, int count) {
        for (int done = 0; done < count; done += ZEROS.length) {
            System.arraycopy(ZEROS, 0, columns, first + done, Math.min(ZEROS.length, count - done));
        }
    }
}
