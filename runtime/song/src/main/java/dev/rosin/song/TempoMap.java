package dev.rosin.song;

import java.util.List;

/** The tempo of a song from moment to moment. Immutable. */
public final class TempoMap {
    /** MIDI's tempo where none is given, in beats a minute. */
    public static final double USUAL = 120;

    /** The tempo from some point on, in beats a minute. */
    public record Change(double seconds, double beat, double tempo) {
        public double beatAt(double time) {
            return beat + (time - seconds) * tempo / 60;
        }

        public double secondsAt(double laterBeat) {
            return seconds + (laterBeat - beat) * 60 / tempo;
        }
    }

    public static final Change START = new Change(0, 0, USUAL);

    private final Change[] changes;

    /** The changes are in order, and the first is at the start. */
    public TempoMap(List<Change> changes) {
        this.changes = changes.toArray(Change[]::new);
    }

    public List<Change> changes() {
        return List.of(changes);
    }

    /** The change that is in force at a time. */
    public Change at(double seconds) {
        int low = 0;
        int high = changes.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (changes[middle].seconds() <= seconds) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return changes[low];
    }
}
