package dev.rosin.api;

/**
 * How things stood on a voice's channel when its note started. These stay as they are through the note, so work on
 * them costs nothing in the sample loop. The modules in one scheduler's voices can ask 48 different things.
 */
public interface NoteStart {
    /** The key that started it. */
    Signal key();

    /** By how many keys a legato line has moved on since. This one changes. */
    Signal slide();

    /** From 0 to 127. */
    Signal program();

    /** From 0 to 127, or 128 on a drum part. */
    Signal bank();

    /** A controller's value from 0 to 127, or -1 if the channel has had none. */
    Signal controller(int number);

    /** The key of a range that was struck last, this one too, or -1 if none was. */
    Signal lastKeyIn(int lowest, int highest);

    /** How often its key was struck before. */
    Signal repeats();

    /** How many other keys were down. */
    Signal othersDown();
}
