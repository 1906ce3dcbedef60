package dev.rosin.plan;

/**
 * Reads one note's envelope from plan after plan, and must not miss a block. A plan spells out the values only for a
 * block in which the envelope takes a turn, and adds the rule for those that follow. So a large chord that only decays
 * sends nothing from the planner's core to the renderer's. One thread at a time uses it.
 */
public final class EnvelopeSegment {
    private double level;
    private double goal;
    private double fall;
    private double rise;

    /** Writes a block's {@link Plan#points} values into an array, so far apart from a first index on. */
    public void follow(Plan plan, int note, float[] values, int first, int stride) {
        int points = plan.points();
        if (!plan.isShaped(note)) {
            goOn(points, values, first, stride);
            return;
        }
        float[] planned = plan.envelopes();
        for (int point = 0; point < points; point++) {
            values[first + point * stride] = planned[note * points + point];
        }
        plan.tellRule(note, this);
    }

    /** The same for a block whose plan is empty. */
    public void goOn(int points, float[] values, int first, int stride) {
        double gap = level - goal;
        values[first] = (float) level;
        for (int point = 1, at = first + stride; point < points; point++, at += stride) {
            // Each step waits for the last, so it adds nothing that it need not.
            gap = rise == 0 ? gap * fall : gap * fall + rise;
            values[at] = (float) (goal + gap);
        }
        level = goal + gap;
    }

    /** Whether it stays at one level until a plan shapes it again. */
    public boolean isFlat() {
        return level == goal && rise == 0;
    }

    /** Goes on from where another stands. */
    public void copy(EnvelopeSegment other) {
        set(other.level, other.goal, other.fall, other.rise);
    }

    void set(double newLevel, double newGoal, double newFall, double newRise) {
        level = newLevel;
        goal = newGoal;
        fall = newFall;
        rise = newRise;
    }
}
