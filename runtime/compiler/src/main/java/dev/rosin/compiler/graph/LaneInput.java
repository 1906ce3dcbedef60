package dev.rosin.compiler.graph;

import dev.rosin.plan.NoteQuery;
import dev.rosin.plan.NoteValue;

/** What the engine tells each voice beside its {@link NoteValue}s. The slots of both come first in a voice's state. */
public enum LaneInput {
    /** A side's gain is its base plus its slope times the share of the block that has passed. */
    LEFT_BASE,
    LEFT_SLOPE,
    RIGHT_BASE,
    RIGHT_SLOPE,
    /** Only magnitudes below this reach the mix: 0 in an idle lane, else {@link #RUNAWAY}. NaN never does. */
    CEILING,
    /** The same for the tap, which follows only the newest voice. */
    TAP_CEILING;

    /** A voice this loud has run away. Its square would soon be infinite. */
    public static final float RUNAWAY = 0x1p60f;

    private static final int FIRST = NoteValue.values().length;

    /** The slot of the answer to the first {@link NoteQuery}. */
    public static final int FIRST_ANSWER = FIRST + values().length;

    /** How many slots note values, lane inputs and answers take together. */
    public static final int SLOTS = FIRST_ANSWER + NoteQuery.MOST;

    public int slot() {
        return FIRST + ordinal();
    }
}
