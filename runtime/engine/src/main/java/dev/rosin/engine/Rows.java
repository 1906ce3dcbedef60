package dev.rosin.engine;

import dev.rosin.compiler.code.Workspace;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A bank's rows, dealt out to its shares. */
final class Rows {
    /** Each run of this many rows is dealt out to two shares. Summing a share costs half as much as a cheap row. */
    private static final int ROWS_A_PAIR = 16;

    private final Share[] shares;
    private final int count;

    /** {@code samples} counts those of all the section's mixes in a block. */
    Rows(int count, Row.Common common, Workspace shared, int samples) {
        this.count = count;
        int[] sizes = new int[Math.max(shareOf(count - 1), shareOf(Math.max(0, count - 2))) + 1];
        IntStream.range(0, count).forEach(row -> sizes[shareOf(row)]++);
        shares = Arrays.stream(sizes)
                .mapToObj(size -> new Share(common, shared, size, samples))
                .toArray(Share[]::new);
    }

    int count() {
        return count;
    }

    Row get(int row) {
        return shares[shareOf(row)].row(placeOf(row));
    }

    Share[] shares() {
        return shares;
    }

    /** Leaves an order with the share that has a lane. Lanes are numbered through the rows. */
    void order(Orders.Kind kind, int lane, int frame, int detail, int value) {
        int row = lane / Row.VOICES;
        shares[shareOf(row)].order(kind, placeOf(row), lane % Row.VOICES, frame, detail, value);
    }

    private static int shareOf(int row) {
        return row / ROWS_A_PAIR * 2 + row % 2;
    }

    private static int placeOf(int row) {
        return row % ROWS_A_PAIR / 2;
    }
}
