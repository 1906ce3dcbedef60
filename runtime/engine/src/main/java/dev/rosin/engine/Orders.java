package dev.rosin.engine;

import dev.rosin.plan.Plan;

/**
 * What a block's events ask of one share's voices, kept in order until the share is rendered. So the thread that has
 * the voices in its cache is the one that stops them for an event. One thread at a time uses it.
 */
final class Orders {
    /** What to do to a voice, once its row has reached the order's frame. */
    enum Kind {
        /** Starts the note in the detail, on the channel strip in the value. The tap hears it. */
        START,
        /** The tap no longer hears it. */
        UNTAP,
        /** Sets the note value in the detail to the float whose bits are the value. */
        SET,
        /** Moves to the gains of the channel strip in the value. */
        AIM,
        RING,
        FADE,
        FREE
    }

    /** Enough to steal every voice and start it again. */
    private static final int ORDERS_A_VOICE = 16;

    private static final int INTS_AN_ORDER = 3;
    private static final Kind[] KINDS = Kind.values();

    private final Row[] rows;
    private final int[] queue;
    private int end;

    Orders(Row[] rows) {
        this.rows = rows;
        queue = new int[rows.length * Row.VOICES * ORDERS_A_VOICE * INTS_AN_ORDER];
    }

    boolean isFull() {
        return end == queue.length;
    }

    boolean isEmpty() {
        return end == 0;
    }

    /** {@code row} counts within the share. */
    void add(Kind kind, int row, int column, int frame, int detail, int value) {
        queue[end] = kind.ordinal() << 24 | row << 16 | column << 8 | frame;
        queue[end + 1] = detail;
        queue[end + 2] = value;
        end += INTS_AN_ORDER;
    }

    void carryOut(Plan[] plans) {
        for (int at = 0; at < end; at += INTS_AN_ORDER) {
            int head = queue[at];
            Row row = rows[head >> 16 & 0xFF];
            int column = head >> 8 & 0xFF;
            int detail = queue[at + 1];
            int value = queue[at + 2];
            row.renderUpTo(head & 0xFF, plans);
            switch (KINDS[head >> 24]) {
                case START -> row.start(column, detail, value, plans);
                case UNTAP -> row.voice(column).setTapped(false);
                case SET -> row.set(column, detail, Float.intBitsToFloat(value));
                case AIM -> row.aim(column, value);
                case RING -> row.voice(column).ring();
                case FADE -> row.fade(column);
                case FREE -> row.free(column);
            }
        }
        end = 0;
    }
}
