package dev.rosin.compiler.build;

/**
 * A signal that the engine puts on a bus for modules to read.
 *
 * @param channel for a controller, from 1, or 0 for any
 * @param number a controller's number
 */
public record Feed(Origin origin, int channel, int number) {
    /** What a feed carries. */
    public enum Origin {
        AUDIO_LEFT,
        AUDIO_RIGHT,
        TEMPO,
        BEAT,
        BEAT_FRACTION,
        RUNNING,
        CONTROLLER,
        /** {@link NoteCode}s. */
        NOTES
    }
}
