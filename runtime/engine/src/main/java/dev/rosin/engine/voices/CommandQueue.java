package dev.rosin.engine.voices;

import dev.rosin.plan.Plan;

/**
 * What a block's events ask of one job's voices, kept in order until the job runs. So the thread that has
 * the voices in its cache is the one that stops them for an event. One thread at a time uses it.
 */
final class CommandQueue {
    /** What to do to a voice, once its row has reached the order's frame. */
    enum Kind {
        /** Starts the note in the detail, on the channel strip in the value. The tap hears it. */
        START,
        /** The tap no longer hears it. */
        UNTAP,
        /** Sets the note value in the detail to the float whose bits are the value. */
        SET,
        /** The same on a ramp. The high half of the value has the fewest frames for a step. */
        RAMP,
        /** Moves to the gains of the channel strip in the value, in as many blocks as the detail says. */
        GAIN,
        END,
        FADE,
        FREE
    }

    /** Enough to steal every voice and start it again. */
    private static final int COMMANDS_A_VOICE = 24;

    private static final int LONGS_A_COMMAND = 2;
    private static final Kind[] KINDS = Kind.values();

    private final VoiceRow[] rows;
    private final long[] queue;
    private int end;

    CommandQueue(VoiceRow[] rows) {
        this.rows = rows;
        queue = new long[rows.length * VoiceRow.VOICES * COMMANDS_A_VOICE * LONGS_A_COMMAND];
    }

    boolean isFull() {
        return end == queue.length;
    }

    boolean isEmpty() {
        return end == 0;
    }

    /** {@code row} counts within the job. */
    void add(Kind kind, int row, int column, int frame, int detail, long value) {
        int head = kind.ordinal() << 24 | row << 16 | column << 8 | frame;
        queue[end] = (long) detail << Integer.SIZE | head;
        queue[end + 1] = value;
        end += LONGS_A_COMMAND;
    }

    void runAll(Plan[] plans) {
        for (int at = 0; at < end; at += LONGS_A_COMMAND) {
            int head = (int) queue[at];
            VoiceRow row = rows[head >> 16 & 0xFF];
            int column = head >> 8 & 0xFF;
            int detail = (int) (queue[at] >> Integer.SIZE);
            long value = queue[at + 1];
            row.renderUpTo(head & 0xFF, plans);
            switch (KINDS[head >> 24]) {
                case START -> row.start(column, detail, value, plans);
                case UNTAP -> row.voice(column).setTapped(false);
                case SET -> row.set(column, detail, Float.intBitsToFloat((int) value));
                case RAMP -> row.ramp(column, detail, Float.intBitsToFloat((int) value), (int) (value >> Integer.SIZE));
                case GAIN -> row.rampTo(column, value, detail);
                case END -> row.end(column);
                case FADE -> row.fade(column);
                case FREE -> row.free(column);
            }
        }
        end = 0;
    }
}
