package dev.rosin.modules.scheduler;

import dev.rosin.plan.Plan;

/** One note's envelope, which is worked out a block at a time and written into the plan. */
final class Envelope {
    /** The share of a gap that is left after a frame, a step and a block. */
    private static final class Fall {
        private static final double SIXTY_DECIBELS = StrictMath.log(1000);

        private double aFrame;
        private double aStep;
        private double aBlock;

        void set(double framesFor60Decibels, int step) {
            aFrame = StrictMath.exp(-SIXTY_DECIBELS / framesFor60Decibels);
            aStep = StrictMath.exp(-SIXTY_DECIBELS * step / framesFor60Decibels);
            aBlock = StrictMath.exp(-SIXTY_DECIBELS * Plan.FRAMES / framesFor60Decibels);
        }

        void copy(Fall other) {
            aFrame = other.aFrame;
            aStep = other.aStep;
            aBlock = other.aBlock;
        }
    }

    /** What the knobs ask for, in frames. A note keeps a copy of how it was when the note began. */
    static final class Shape {
        private final Fall decay = new Fall();
        private final Fall release = new Fall();
        private double attackFrames = 1;
        private double sustain;

        void set(double attack, double decayFrames, double sustainLevel, double releaseFrames, int step) {
            attackFrames = Math.max(1, attack);
            sustain = sustainLevel;
            decay.set(decayFrames, step);
            release.set(releaseFrames, step);
        }

        double attackFrames() {
            return attackFrames;
        }

        private void copy(Shape other) {
            attackFrames = other.attackFrames;
            sustain = other.sustain;
            decay.copy(other.decay);
            release.copy(other.release);
        }
    }

    /** Within -100 dB of its goal, a stage has arrived. */
    private static final double ARRIVED = 1e-5;

    private final Shape shape = new Shape();
    private final int step;
    private boolean rising;
    private boolean released;
    private boolean ruleIsTold;
    private double level;
    private double goal;
    private Fall fall = shape.decay;

    /** The frame of this block that the level is for, and the next of its values to be written. */
    private int frame;

    private int point;

    /** The frame of this block at which the note began, or 0. */
    private int began;

    Envelope(int step) {
        this.step = step;
    }

    /** The first sample already has a level, so a note is never silent on the frame that it starts at. */
    void start(Shape knobs, int at) {
        shape.copy(knobs);
        rising = true;
        released = false;
        ruleIsTold = false;
        level = 1 / shape.attackFrames;
        goal = shape.sustain;
        fall = shape.decay;
        frame = at;
        began = at;
        point = (at + step - 1) / step;
    }

    /** Turns to the release from the frame that it was last advanced to. */
    void release() {
        rising = false;
        released = true;
        goal = 0;
        fall = shape.release;
    }

    /** How much would be lost by stealing it: a note that is still rising counts at its peak. */
    double promise() {
        return rising ? 1 : level;
    }

    boolean isOver() {
        return released && level == 0;
    }

    /** Moves on to a frame, and writes the values on the way from index {@code first} of an array. */
    void advance(int to, float[] values, int first) {
        for (; point * step <= to; point++) {
            pass(point * step - frame);
            values[first + point] = (float) level;
        }
        if (to != frame) {
            pass(to - frame);
        }
    }

    /** Completes the block in a note's plan, and stands at the start of the next. */
    void finish(Plan plan, int note) {
        if (ruleIsTold && point == 0 && frame == 0 && followRule()) {
            return;
        }
        float[] values = plan.envelopes();
        int first = note * plan.points();
        advance(Plan.FRAMES, values, first);
        if (began % step != 0) {
            // The renderer draws a line across the whole step. Make it pass through the note's first level.
            double passed = (double) (began % step) / step;
            int before = first + began / step;
            values[before] = (float) ((1 / shape.attackFrames - values[before + 1] * passed) / (1 - passed));
        }
        if (rising) {
            plan.shaped(note, level, 0, 1, step / shape.attackFrames);
        } else {
            plan.shaped(note, level, goal, fall.aStep, 0);
        }
        ruleIsTold = true;
        frame = 0;
        point = 0;
        began = 0;
    }

    /** Takes the usual block, which follows the rule that the renderer has. It gives up if the stage arrives in it. */
    private boolean followRule() {
        return rising ? riseThroughBlock() : level == goal || fallThroughBlock();
    }

    private boolean fallThroughBlock() {
        double gap = (level - goal) * fall.aBlock;
        boolean onward = gap >= ARRIVED;
        level = onward ? goal + gap : level;
        return onward;
    }

    private boolean riseThroughBlock() {
        if ((1 - level) * shape.attackFrames < Plan.FRAMES + 1) {
            return false;
        }
        level += Plan.FRAMES / shape.attackFrames;
        return true;
    }

    private void pass(int frames) {
        frame += frames;
        int left = frames;
        if (rising) {
            int climbing = (int) Math.min(frames, Math.ceil((1 - level) * shape.attackFrames - 1e-6));
            level = Math.min(1, level + climbing / shape.attackFrames);
            rising = level < 1 - 1e-9;
            left -= climbing;
        }
        if (!rising && level != goal) {
            double gap = level - goal;
            if (left == step) {
                gap *= fall.aStep;
            } else {
                for (; left > 0; left--) {
                    gap *= fall.aFrame;
                }
            }
            level = gap < ARRIVED ? goal : goal + gap;
        }
    }
}
