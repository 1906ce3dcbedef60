package dev.rosin.plan;

import dev.rosin.api.NoteStart;

/**
 * Something that modules want to know of each note's start. A planner answers it with {@link Plan.Kind#ANSWER}.
 *
 * @param from a controller's number, or the lowest key of a range
 * @param to the highest key of a range
 */
public record NoteQuery(Topic topic, int from, int to) {
    /** How many one part can be asked. */
    public static final int MOST = 48;

    /** Each is a method of {@link NoteStart}. */
    public enum Topic {
        KEY,
        PROGRAM,
        BANK,
        CONTROLLER,
        LAST_KEY_IN,
        REPEATS,
        OTHERS_DOWN
    }
}
