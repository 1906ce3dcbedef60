package dev.rosin.api;

/** The keys that some notes hold down, on whichever channel, as the samples before this one left them. */
public final class KeysDown {
    /** What a search gives if it finds no key. */
    public static final int NONE = -1;

    private static final int KEYS = 128;

    /** The keys are bits in rows of 16, which a float holds exactly. */
    private static final int ROW_SHIFT = 4;

    private static final int IN_ROW = (1 << ROW_SHIFT) - 1;
    private static final Table BITS = Table.of(IN_ROW + 1, bit -> 1 << bit);

    private final Buffer notes;
    private final Buffer velocities;
    private final Buffer channels;
    private final Buffer rows;
    private final IntState rowsInUse;

    /** The order of playing, as a ring of links. Place 0 stands for its two ends, and each key is one place up. */
    private final Buffer later;

    /** Follows some notes. Its name is unique within the module. */
    public KeysDown(Circuit c, String name, NoteEvent event) {
        notes = c.buffer(name + "-notes", KEYS);
        velocities = c.buffer(name + "-velocities", KEYS);
        channels = c.buffer(name + "-channels", KEYS);
        rows = c.buffer(name + "-rows", KEYS >> ROW_SHIFT);
        rowsInUse = c.intState(name + "-rows-in-use");
        later = c.buffer(name + "-later", KEYS + 1);

        IntSignal key = event.key();
        Signal before = notes.at(key);
        notes.write(key, before.plus(event.starts().select(1, -1)).max(0), event.happens());
        velocities.write(key, event.velocity(), event.starts());
        channels.write(key, event.channel().toFloat(), event.starts());
        Condition goesDown = event.starts().and(before.equalTo(0));
        Condition goesUp = event.ends().and(before.equalTo(1));
        mark(key, goesDown.or(goesUp));
        link(c.buffer(name + "-earlier", KEYS + 1), key.plus(1), goesDown, goesUp);
    }

    /** Whether any key is down. */
    public Condition any() {
        return rowsInUse.value().equalTo(0).not();
    }

    public Condition has(IntSignal key) {
        return key.atLeast(0).and(key.lessThan(KEYS)).and(notes.at(key).isHigh());
    }

    /** How hard a key was last struck, from 0 to 1. */
    public Signal velocity(IntSignal key) {
        return velocities.at(key);
    }

    /** The channel on which a key was last struck. */
    public IntSignal channel(IntSignal key) {
        return channels.at(key).toInt();
    }

    /** The lowest key above one, or {@link #NONE}. Above {@code NONE} lies the lowest of all. */
    public IntSignal above(IntSignal key) {
        IntSignal from = key.plus(1).max(0);
        IntSignal row = from.shiftRight(ROW_SHIFT);
        IntSignal near = row(row).and(negative(bit(from)));
        IntSignal further = rowsInUse.value().and(negative(bit(row.plus(1))));
        IntSignal found = near.equalTo(0).select(lowest(further), row);
        IntSignal keys = near.equalTo(0).select(row(found), near);
        return keyIf(near.or(further).atLeast(1).and(from.lessThan(KEYS)), found, lowest(keys));
    }

    /** The highest key below one, or {@link #NONE}. Below 128 lies the highest of all. */
    public IntSignal below(IntSignal key) {
        IntSignal from = key.minus(1).min(KEYS - 1);
        IntSignal row = from.shiftRight(ROW_SHIFT);
        IntSignal near = row(row).and(bit(from).times(2).minus(1));
        IntSignal further = rowsInUse.value().and(bit(row).minus(1));
        IntSignal found = near.equalTo(0).select(highest(further), row);
        IntSignal keys = near.equalTo(0).select(row(found), near);
        return keyIf(near.or(further).atLeast(1).and(from.atLeast(0)), found, highest(keys));
    }

    /** The key that went down next after one that is down, or {@link #NONE}. After {@code NONE} comes the first. */
    public IntSignal after(IntSignal key) {
        return later.at(key.plus(1)).toInt().minus(1);
    }

    private void mark(IntSignal key, Condition changes) {
        IntSignal row = key.shiftRight(ROW_SHIFT);
        IntSignal keys = row(row).xor(bit(key));
        rows.write(row, keys.toFloat(), changes);
        IntSignal with = rowsInUse.value().or(bit(row));
        rowsInUse.next(changes.select(keys.equalTo(0).select(with.xor(bit(row)), with), rowsInUse.value()));
    }

    private void link(Buffer earlier, IntSignal place, Condition joins, Condition leaves) {
        IntSignal ends = IntSignal.of(0);
        Signal previous = earlier.at(joins.select(ends, place));
        Signal next = joins.select(Signal.of(0), later.at(place));
        Condition changes = joins.or(leaves);
        later.write(previous.toInt(), joins.select(place.toFloat(), next), changes);
        earlier.write(next.toInt(), joins.select(place.toFloat(), previous), changes);
        later.write(place, next, joins);
        earlier.write(place, previous, joins);
    }

    private IntSignal row(IntSignal row) {
        return rows.at(row).toInt();
    }

    private static IntSignal keyIf(Condition found, IntSignal row, IntSignal inRow) {
        return found.select(row.shiftLeft(ROW_SHIFT).plus(inRow), IntSignal.of(NONE));
    }

    private static IntSignal bit(IntSignal number) {
        return BITS.at(number.and(IN_ROW)).toInt();
    }

    private static IntSignal negative(IntSignal x) {
        return IntSignal.of(0).minus(x);
    }

    private static IntSignal lowest(IntSignal bits) {
        return highest(bits.and(negative(bits)));
    }

    private static IntSignal highest(IntSignal bits) {
        return Maths.exponent(bits.toFloat());
    }
}
