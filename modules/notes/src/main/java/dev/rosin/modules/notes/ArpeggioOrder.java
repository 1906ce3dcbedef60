package dev.rosin.modules.notes;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.KeysDown;
import dev.rosin.api.Noise;
import dev.rosin.api.State;

/** The ways through the keys that are down. */
enum ArpeggioOrder {
    UP,
    DOWN,
    UP_DOWN,
    PLAYED,
    RANDOM;

    /** Every count of keys up to six divides this, so a walk of fewer steps ends on each as often. */
    private static final int LONGEST_WALK = 60;

    /** A key, and how many octaves above it the note is. */
    record Place(IntSignal key, IntSignal octave) {
        static Place select(Condition condition, Place ifTrue, Place ifFalse) {
            return new Place(
                    condition.select(ifTrue.key(), ifFalse.key()), condition.select(ifTrue.octave(), ifFalse.octave()));
        }
    }

    /** The place after the last, whose key is {@link KeysDown#NONE} at first. It is taken when {@code steps} holds. */
    Place next(Circuit c, KeysDown keys, Place last, int octaves, Condition steps) {
        IntSignal none = IntSignal.of(KeysDown.NONE);
        Place up = onward(last, keys.above(last.key()), keys.above(none), 1);
        Place down = onward(last, keys.below(last.key()), keys.below(IntSignal.of(128)), -1);
        Place next = switch (this) {
            case UP -> up;
            case DOWN -> down;
            case UP_DOWN -> {
                State falling = c.state("falling");
                Condition falls = falling.value()
                        .isHigh()
                        .and(down.octave().atLeast(0))
                        .or(up.octave().atLeast(octaves));
                falling.next(steps.select(falls.toGate(), falling.value()));
                yield Place.select(falls, down, up);
            }
            case PLAYED -> onward(last, keys.after(keys.has(last.key()).select(last.key(), none)), keys.after(none), 1);
            case RANDOM -> random(c, keys, octaves, steps);
        };
        IntSignal octave = next.octave().lessThan(0).select(IntSignal.of(octaves - 1), next.octave());
        return new Place(next.key(), octave.lessThan(octaves).select(octave, IntSignal.of(0)));
    }

    /** The next key or, if there is none, the first again an octave on. */
    private static Place onward(Place last, IntSignal next, IntSignal first, int direction) {
        return Place.select(
                next.lessThan(0), new Place(first, last.octave().plus(direction)), new Place(next, last.octave()));
    }

    /** After each step a cursor walks on by a random number of keys, one on each sample. */
    private static Place random(Circuit c, KeysDown keys, int octaves, Condition steps) {
        IntState count = c.intState("count");
        IntState walk = c.intState("walk");
        IntState cursor = c.intState("cursor");
        IntSignal dice =
                Noise.hash(c.seed().plus(count.next(steps.select(count.value().plus(1), count.value()))));
        walk.next(steps.select(below(dice, LONGEST_WALK), walk.value().minus(1).max(0)));
        IntSignal above = keys.above(cursor.value());
        IntSignal onward = above.lessThan(0).select(keys.above(IntSignal.of(KeysDown.NONE)), above);
        IntSignal key = cursor.next(
                walk.value().equalTo(0).and(keys.has(cursor.value())).select(cursor.value(), onward));
        return new Place(key, below(dice.shiftLeft(16), octaves));
    }

    private static IntSignal below(IntSignal dice, int limit) {
        return dice.shiftRightUnsigned(16).times(limit).shiftRightUnsigned(16);
    }
}
