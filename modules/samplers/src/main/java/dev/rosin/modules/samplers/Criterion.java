package dev.rosin.modules.samplers;

import java.util.Comparator;

/**
 * Something by which a note picks its zones. Its values run from 0 up to {@link #size}.
 *
 * @param number a controller's number, the length of a round robin, or how many presets there are
 */
record Criterion(Criterion.Kind kind, int number) implements Comparable<Criterion> {
    /** In the order in which they narrow a note's zones down. */
    enum Kind {
        PRESET,
        KEY,
        VELOCITY,
        KEYSWITCH,
        CONTROLLER,
        OTHERS_DOWN,
        TURN,
        CHANCE
    }

    static final int MIDI_VALUES = 128;
    static final Criterion KEY = new Criterion(Kind.KEY, 0);
    static final Criterion VELOCITY = new Criterion(Kind.VELOCITY, 0);
    static final Criterion KEYSWITCH = new Criterion(Kind.KEYSWITCH, 0);

    /** The values from one to another, both included. */
    record Span(int low, int high) {}

    int size() {
        return kind == Kind.PRESET || kind == Kind.TURN ? number : MIDI_VALUES;
    }

    @Override
    public int compareTo(Criterion other) {
        return Comparator.comparing(Criterion::kind)
                .thenComparingInt(Criterion::number)
                .compare(this, other);
    }
}
