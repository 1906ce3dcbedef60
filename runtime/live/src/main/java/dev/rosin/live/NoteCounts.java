package dev.rosin.live;

import java.util.concurrent.atomic.AtomicLong;

/** What has been played so far. The audio thread counts, and any thread reads. */
final class NoteCounts {
    private final AtomicLong notes = new AtomicLong();
    private final AtomicLong stolen = new AtomicLong();

    void count(long moreNotes, long moreStolen) {
        if (moreNotes != 0) {
            notes.addAndGet(moreNotes);
            stolen.addAndGet(moreStolen);
        }
    }

    long notes() {
        return notes.get();
    }

    long stolen() {
        return stolen.get();
    }
}
