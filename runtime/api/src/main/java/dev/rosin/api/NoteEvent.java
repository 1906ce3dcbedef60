package dev.rosin.api;

/**
 * What a note port carries on one sample: a note's start, a note's end, or nothing. Events that are due together come
 * on samples in a row, and a scheduler plays those at once. A module ends each note that it starts, by its key and
 * channel.
 *
 * @param key from 0 to 127, with middle C at 60; an event with any other is not sent
 * @param velocity from 0 to 1, of a start
 * @param channel from 0, counted through all MIDI ports
 */
public record NoteEvent(Condition starts, Condition ends, IntSignal key, Signal velocity, IntSignal channel) {
    private static final int KEYS = 128;
    private static final int CHANNELS = 256;

    /** A start, on the samples on which a condition holds. */
    public static NoteEvent start(Condition when, IntSignal key, Signal velocity, IntSignal channel) {
        return new NoteEvent(when, Condition.always().not(), key, velocity, channel);
    }

    /** An end, on the samples on which a condition holds. */
    public static NoteEvent end(Condition when, IntSignal key, IntSignal channel) {
        return new NoteEvent(Condition.always().not(), when, key, Signal.of(0), channel);
    }

    /** Whether there is an event on this sample. */
    public Condition happens() {
        return starts.or(ends);
    }

    /** This event where a condition holds, and else none. It should hold for a start and its end alike. */
    public NoteEvent only(Condition when) {
        return new NoteEvent(starts.and(when), ends.and(when), key, velocity, channel);
    }

    /** This event on another key. A note that moves with a knob or a cable needs {@link #movedTo}. */
    public NoteEvent withKey(IntSignal other) {
        return new NoteEvent(starts, ends, other, velocity, channel);
    }

    public NoteEvent withVelocity(Signal other) {
        return new NoteEvent(starts, ends, key, other, channel);
    }

    /** This event on another key, which is read as a note starts and remembered until it ends. -1 leaves it out. */
    public NoteEvent movedTo(Circuit c, String name, IntSignal other) {
        // Each holds the key that was sent plus 1, and above that byte how many such notes sound.
        Buffer sent = c.buffer(name, CHANNELS * KEYS);
        IntSignal place = channel.times(KEYS).plus(key);
        IntSignal entry = sent.at(place).toInt();
        IntSignal sounding = entry.shiftRight(Byte.SIZE);
        Condition known = sounding.atLeast(1);
        IntSignal moved = known.select(entry.and(0xFF), other.clamp(-1, KEYS).plus(1));
        IntSignal left = starts.select(sounding.plus(1), sounding.minus(1).max(0));
        sent.write(place, left.shiftLeft(Byte.SIZE).or(moved).toFloat(), happens());
        return new NoteEvent(starts, ends.and(known), moved.minus(1), velocity, channel);
    }
}
