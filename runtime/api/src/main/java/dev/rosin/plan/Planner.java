package dev.rosin.plan;

/**
 * Turns MIDI into plans, one block after another. A plan depends on the messages and knobs alone, never on audio or
 * on timing. One thread at a time uses a planner, and it neither allocates nor blocks.
 */
public interface Planner {
    /** Sets one of the scheduler's knobs, by its place among the declared ones, for notes that start from now on. */
    void turn(int knob, float value);

    /** Starts the next block, to be written into an empty plan. */
    void begin(Plan plan);

    /** Whether this block can take another message. If not, the message waits for the next. */
    boolean hasRoom();

    /** Takes a channel message or a setup, as {@code dev.rosin.song} packs them. Frames never go back in a block. */
    void receive(int frame, int message);

    /** Lets go of every key and pedal, as at the end of a song. It needs room, as a message does. */
    void releaseAll(int frame);

    /** Completes this block's plan. */
    void finish();

    /** Whether any note goes on into the next block. If none does, plans stay empty until the next message. */
    boolean hasNotes();

    /** How many note-ons it has taken. */
    long notes();

    /** How many notes it has cut short to make room. */
    long stolen();
}
