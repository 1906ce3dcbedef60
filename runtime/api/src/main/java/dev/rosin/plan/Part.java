package dev.rosin.plan;

import java.util.List;

/** One scheduler in one patch, with its options read. Immutable; equal parts plan alike. */
public interface Part {
    /** Something to tell the musician of one port. */
    record Warning(String port, String message) {}

    /** The most notes that a planner keeps at once. */
    int voices();

    /** Frames between a note's envelope values: a power of two, up to a block. */
    int envelopeStep();

    /** How many times faster than the patch the voices run: 1, 2 or 4. */
    int oversampling();

    /** What is odd in its options or their files, and does not stop it. */
    default List<Warning> warnings() {
        return List.of();
    }

    /** A planner with no notes, at the start of a song that has so many MIDI ports. */
    Planner newPlanner(int ports, List<NoteQuery> queries);
}
