package dev.rosin.engine.voices;

import dev.rosin.api.Side;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.engine.RunawayLog;
import dev.rosin.engine.Silence;
import dev.rosin.engine.mixing.ChannelStrips;
import dev.rosin.plan.EnvelopeSegment;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Plan;

/** One lane, and the note that is in it. One thread at a time uses it. */
final class Voice {
    /** What {@link #note} is once no plan says any more about it. */
    static final int NO_NOTE = -1;

    private static final int FIRST_POINT = Layout.FIRST_ENVELOPE_SLOT;

    private final Lanes state;
    private final int lane;
    private final int points;
    private final ValueRamps ramps;
    private final EnvelopeSegment envelope = new EnvelopeSegment();
    private final Gain left = new Gain(LaneInput.LEFT_BASE, LaneInput.LEFT_SLOPE);
    private final Gain right = new Gain(LaneInput.RIGHT_BASE, LaneInput.RIGHT_SLOPE);
    private boolean fading;
    private long firstStrip;
    private int note;
    private int rampBlocks;
    private int quietBlocks;
    private float lastPeak;
    private boolean envelopeIsFlat;

    Voice(Lanes state, int lane, int points) {
        this.state = state;
        this.lane = lane;
        this.points = points;
        ramps = new ValueRamps(state, lane);
    }

    /** The note whose envelope it follows, as {@link VoiceAllocator} numbers them. */
    int note() {
        return note;
    }

    /** Its peak in the mix during the last block. */
    float lastPeak() {
        return lastPeak;
    }

    void start(int newNote, long strip, int songFrame) {
        fading = false;
        note = newNote;
        firstStrip = strip;
        rampBlocks = 0;
        quietBlocks = 0;
        envelopeIsFlat = false;
        ramps.stopAll();
        state.reset(lane, songFrame);
        state.set(LaneInput.CEILING.slot(), lane, LaneInput.RUNAWAY);
        setTapped(true);
    }

    /** Becomes the same lane of another program, with fresh state. The caller then copies what is kept. */
    void takeOver(Voice other, int songFrame) {
        fading = other.fading;
        note = other.note;
        rampBlocks = other.rampBlocks;
        quietBlocks = other.quietBlocks;
        lastPeak = other.lastPeak;
        envelopeIsFlat = other.envelopeIsFlat;
        envelope.copy(other.envelope);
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

    /** Takes this block's envelope from a plan. */
    void follow(Plan plan, int planned) {
        envelope.follow(plan, planned, state.floats, FIRST_POINT * state.count() + lane, state.count());
    }

    /** The same in a block that has no plan. */
    void goOn() {
        envelope.goOn(points, state.floats, FIRST_POINT * state.count() + lane, state.count());
    }

    /** Keeps the envelope where its plan left it. */
    void holdEnvelope() {
        for (int point = 0; !envelopeIsFlat && point < points - 1; point++) {
            state.set(FIRST_POINT + point, lane, state.get(FIRST_POINT + points - 1, lane));
        }
        envelopeIsFlat = true;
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

    /** Its envelope has ended, and it rings on until it is silent. */
    void end() {
        note = NO_NOTE;
    }

    void fade(int frame, int blocks) {
        end();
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

    /**
     * Closes a block in which it offered this peak to the mix.
     *
     * @return whether it has faded out, or was released and has been silent for longer than it may be
     */
    boolean isOver(float peak, int holdBlocks) {
        lastPeak = peak * Math.max(left.highest(), right.highest());
        boolean released = state.get(NoteValue.GATE.ordinal(), lane) == 0;
        quietBlocks = released && lastPeak < Silence.THRESHOLD ? quietBlocks + 1 : 0;
        if (rampBlocks > 0) {
            rampBlocks--;
            left.nextBlock(rampBlocks == 0);
            right.nextBlock(rampBlocks == 0);
        }
        return quietBlocks > holdBlocks || (fading && rampBlocks == 0);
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
