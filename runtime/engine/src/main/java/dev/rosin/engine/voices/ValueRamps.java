package dev.rosin.engine.voices;

import dev.rosin.compiler.code.Lanes;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Plan;

/**
 * The note values of one voice that are on their way to the end of the block. They move in steps too small to hear, and
 * the voice is prepared again for each. So all that depends on them stays out of the sample loop, and costs nothing
 * while they rest.
 */
final class ValueRamps {
    /** A tenth of a cent. A string's length jumps with its pitch, and a larger step would crackle. */
    private static final float FINEST_PITCH_SHARE = 6e-5f;

    /** Sixty decibels under a controller's range. */
    private static final float FINEST_STEP = 1e-3f;

    private static final int VALUES = NoteValue.values().length;

    private final Lanes state;
    private final int lane;
    private final float[] targets = new float[VALUES];
    private final float[] slopes = new float[VALUES];

    /** A bit for each value that moves. */
    private int moving;

    private int step;
    private int due;

    ValueRamps(Lanes state, int lane) {
        this.state = state;
        this.lane = lane;
    }

    /** Starts a value's ramp at a frame, in steps of no fewer than so many frames. */
    void start(int value, float target, int frame, int shortestStep) {
        float slope = (target - state.get(value, lane)) / (Plan.FRAMES - frame);
        float finest = value == NoteValue.FREQUENCY.ordinal() ? FINEST_PITCH_SHARE * target : FINEST_STEP;
        int frames = Math.max(shortestStep, (int) Math.min(Plan.FRAMES, finest / Math.abs(slope)));
        step = Math.min(moving == 0 ? Plan.FRAMES : step, Integer.highestOneBit(frames));
        targets[value] = target;
        slopes[value] = slope;
        moving |= 1 << value;
        due = frame;
    }

    /** Ends the ramp, if the slot is a note value that has one. */
    void stop(int slot) {
        moving &= slot < VALUES ? ~(1 << slot) : -1;
    }

    void stopAll() {
        moving = 0;
    }

    /** The frame of the next step, or the end of the block. */
    int due() {
        return moving == 0 ? Plan.FRAMES : due;
    }

    /** Takes the step that is due. Steps lie on a grid, so that the voices of a row take them together. */
    void step() {
        due = (due / step + 1) * step;
        for (int rest = moving; rest != 0; rest &= rest - 1) {
            int value = Integer.numberOfTrailingZeros(rest);
            state.set(value, lane, targets[value] - slopes[value] * (Plan.FRAMES - due));
        }
        moving = due == Plan.FRAMES ? 0 : moving;
    }
}
