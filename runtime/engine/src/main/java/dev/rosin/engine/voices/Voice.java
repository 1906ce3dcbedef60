package dev.rosin.engine.voices;

import dev.rosin.api.Side;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.engine.RunawayLog;
import dev.rosin.engine.Silence;
import dev.rosin.engine.mixing.ChannelStrips;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Plan;

/** One lane, and the note that is in it. One thread at a time uses it. */
final class Voice {
    private final Lanes state;
    private final int lane;
    private final ValueRamps ramps;
    private final Gain left = new Gain(LaneInput.LEFT_BASE, LaneInput.LEFT_SLOPE);
    private final Gain right = new Gain(LaneInput.RIGHT_BASE, LaneInput.RIGHT_SLOPE);
    private boolean fading;
    private long firstStrip;
    private int rampBlocks;
    private int silences;
    private float lastPeak;

    Voice(Lanes state, int lane) {
        this.state = state;
        this.lane = lane;
        ramps = new ValueRamps(state, lane);
    }

    /** Its peak in the mix when it was last checked, and the most there is before that. */
    float lastPeak() {
        return lastPeak;
    }

    void start(long strip, int songFrame) {
        fading = false;
        firstStrip = strip;
        rampBlocks = 0;
        silences = 0;
        lastPeak = Float.MAX_VALUE;
        ramps.stopAll();
        state.reset(lane, songFrame);
        state.set(LaneInput.CEILING.slot(), lane, LaneInput.RUNAWAY);
        setTapped(true);
    }

    /** Becomes the same lane of another program, with fresh state. The caller then copies what is kept. */
    void takeOver(Voice other, int songFrame) {
        fading = other.fading;
        rampBlocks = other.rampBlocks;
        silences = other.silences;
        lastPeak = other.lastPeak;
        left.copy(other.left);
        right.copy(other.right);
        state.reset(lane, songFrame);
    }

    void setTapped(boolean tapped) {
        state.set(LaneInput.TAP_CEILING.slot(), lane, tapped ? LaneInput.RUNAWAY : 0);
    }

    void set(int slot, float value) {
        ramps.stop(slot);
        state.set(slot, lane, value);
    }

    ValueRamps ramps() {
        return ramps;
    }

    /** Takes the gains of the channel strip that it started on, now that its note's values are set. */
    void applyFirstGains() {
        rampTo(firstStrip, 0, 0);
    }

    /** Moves to a channel strip's gains, from this frame to the end of so many blocks; or at once, for none. */
    void rampTo(long strip, int frame, int blocks) {
        float level = state.get(NoteValue.LEVEL.ordinal(), lane);
        float spread = state.get(NoteValue.SPREAD.ordinal(), lane);
        left.rampTo(level * ChannelStrips.gain(strip, spread, Side.LEFT), frame, blocks);
        right.rampTo(level * ChannelStrips.gain(strip, spread, Side.RIGHT), frame, blocks);
        rampBlocks = blocks;
    }

    void fade(int frame, int blocks) {
        fading = true;
        left.rampTo(0, frame, blocks);
        right.rampTo(0, frame, blocks);
        rampBlocks = blocks;
    }

    /** The largest magnitude that it has offered to a mix since the last call, or NaN. */
    float takePeak() {
        return state.takePeak(lane);
    }

    boolean isFinite() {
        return state.isFinite(lane);
    }

    /** Notes where it ran away, and starts again from fresh state at a frame of song time. */
    void restart(RunawayLog runaways, int songFrame) {
        runaways.note(state, lane);
        state.reset(lane, songFrame);
    }

    /** Takes the peak that it has offered to the mix, and says how often in a row it has been released and silent. */
    int countSilence(float peak) {
        lastPeak = peak * Math.max(left.highest(), right.highest());
        boolean released = state.get(NoteValue.GATE.ordinal(), lane) == 0;
        silences = released && lastPeak < Silence.THRESHOLD ? silences + 1 : 0;
        return silences;
    }

    /** Takes its gains to the next block, and returns whether they have further to go. */
    boolean moveGains() {
        if (rampBlocks > 0) {
            rampBlocks--;
            left.nextBlock(rampBlocks == 0);
            right.nextBlock(rampBlocks == 0);
        }
        return rampBlocks > 0;
    }

    boolean isFading() {
        return fading;
    }

    void free() {
        state.set(LaneInput.CEILING.slot(), lane, 0);
        setTapped(false);
    }

    /** One side's gain, as a straight line across the block. */
    private final class Gain {
        private final int baseSlot;
        private final int slopeSlot;
        private float base;
        private float slope;
        private float target;

        Gain(LaneInput base, LaneInput slope) {
            baseSlot = base.slot();
            slopeSlot = slope.slot();
        }

        void rampTo(float newTarget, int frame, int blocks) {
            float passed = (float) frame / Plan.FRAMES;
            float now = blocks == 0 ? newTarget : base + slope * passed;
            target = newTarget;
            slope = blocks == 0 ? 0 : (target - now) / (blocks - passed);
            base = now - slope * passed;
            publish();
        }

        void nextBlock(boolean arrived) {
            base = arrived ? target : base + slope;
            slope = arrived ? 0 : slope;
            publish();
        }

        void copy(Gain other) {
            base = other.base;
            slope = other.slope;
            target = other.target;
        }

        float highest() {
            return slope > 0 ? base + slope : base;
        }

        private void publish() {
            state.set(baseSlot, lane, base);
            state.set(slopeSlot, lane, slope);
        }
    }
}
