package dev.rosin.engine.voices;

/**
 * Which note sits in which of a pool's lanes, as it will be once the rows have run their commands.
 * Lanes are numbered through the rows. The thread that renders owns it.
 */
final class LaneTable {
    /** What a lane that is not free is doing. With none free, a new note takes one whose status comes first here. */
    enum Status {
        /** Its envelope has ended, and it rings on. */
        RINGING,
        /** It was stolen, and is on its way down to silence. */
        FADING,
        PLANNED
    }

    private final VoiceRows rows;

    /** For each row, a bit for each lane that is not free, and one for each that was taken in this block. */
    private final int[] taken;

    private final int[] newlyTaken;

    /** For each row, the lane with the least claim, and that claim. The lane is -1 once a claim may have changed. */
    private final int[] weakest;

    private final long[] leastClaims;

    private final Status[] statuses;
    private final int[] notes;
    private final int[] channels;
    private final int[] startFrames;

    LaneTable(VoiceRows rows) {
        this.rows = rows;
        taken = new int[rows.count()];
        newlyTaken = new int[rows.count()];
        weakest = new int[rows.count()];
        leastClaims = new long[rows.count()];
        statuses = new Status[rows.count() * VoiceRow.VOICES];
        notes = new int[statuses.length];
        channels = new int[statuses.length];
        startFrames = new int[statuses.length];
    }

    /** Between blocks, learns from the rows which voices are over. */
    void refresh() {
        for (int row = 0; row < rows.count(); row++) {
            taken[row] = rows.get(row).live();
            newlyTaken[row] = 0;
            weakest[row] = -1;
        }
    }

    /** Takes the notes of the same part in another program. */
    void copy(LaneTable other) {
        System.arraycopy(other.statuses, 0, statuses, 0, statuses.length);
        System.arraycopy(other.notes, 0, notes, 0, notes.length);
        System.arraycopy(other.channels, 0, channels, 0, channels.length);
    }

    int voices() {
        int count = 0;
        for (int lanes : taken) {
            count += Integer.bitCount(lanes);
        }
        return count;
    }

    int rowsInUse() {
        int count = 0;
        for (int lanes : taken) {
            count += lanes == 0 ? 0 : 1;
        }
        return count;
    }

    /** Whether a note is still in a lane, and has neither ended nor been cut. */
    boolean holds(int lane, int note) {
        return isIn(taken, lane) && statuses[lane] == Status.PLANNED && notes[lane] == note;
    }

    boolean isFading(int lane) {
        return statuses[lane] == Status.FADING;
    }

    int note(int lane) {
        return notes[lane];
    }

    boolean beganAt(int lane, int frame) {
        return isIn(newlyTaken, lane) && startFrames[lane] == frame;
    }

    /** Puts a note in the first free lane; or else the quietest that only rings, or the quietest that is fading. */
    int take(int note, int channel, int frame) {
        int lane = best();
        taken[lane / VoiceRow.VOICES] |= bit(lane);
        newlyTaken[lane / VoiceRow.VOICES] |= bit(lane);
        notes[lane] = note;
        channels[lane] = channel;
        startFrames[lane] = frame;
        mark(lane, Status.PLANNED);
        return lane;
    }

    void mark(int lane, Status status) {
        statuses[lane] = status;
        weakest[lane / VoiceRow.VOICES] = -1;
    }

    void free(int lane) {
        taken[lane / VoiceRow.VOICES] &= ~bit(lane);
    }

    /** The first lane from this one on that has a note of a channel, or -1. */
    int nextOn(int channel, int from) {
        int lane = next(from);
        while (lane >= 0 && channels[lane] != channel) {
            lane = next(lane + 1);
        }
        return lane;
    }

    /** The first lane from this one on that is not free, or -1. */
    int next(int from) {
        int wanted = -bit(from);
        for (int row = from / VoiceRow.VOICES; row < rows.count(); row++, wanted = -1) {
            if ((taken[row] & wanted) != 0) {
                return row * VoiceRow.VOICES + Integer.numberOfTrailingZeros(taken[row] & wanted);
            }
        }
        return -1;
    }

    private int best() {
        for (int row = 0; row < rows.count(); row++) {
            int column = Integer.numberOfTrailingZeros(~taken[row]);
            if (column < VoiceRow.VOICES) {
                return row * VoiceRow.VOICES + column;
            }
        }
        int best = 0;
        for (int row = 0; row < rows.count(); row++) {
            if (weakest[row] < 0) {
                weigh(row);
            }
            best = leastClaims[row] < leastClaims[best] ? row : best;
        }
        return weakest[best];
    }

    /** A note holds on to its lane by its status, and then by its latest peak in the mix. */
    private void weigh(int row) {
        leastClaims[row] = Long.MAX_VALUE;
        for (int column = 0, lane = row * VoiceRow.VOICES; column < VoiceRow.VOICES; column++, lane++) {
            float peak = isIn(newlyTaken, lane)
                    ? Float.MAX_VALUE
                    : rows.get(row).voice(column).lastPeak();
            long claim = (long) statuses[lane].ordinal() << Integer.SIZE | Float.floatToRawIntBits(Math.abs(peak));
            if (claim < leastClaims[row]) {
                leastClaims[row] = claim;
                weakest[row] = lane;
            }
        }
    }

    private static boolean isIn(int[] rowBits, int lane) {
        return (rowBits[lane / VoiceRow.VOICES] & bit(lane)) != 0;
    }

    private static int bit(int lane) {
        return 1 << (lane % VoiceRow.VOICES);
    }
}
