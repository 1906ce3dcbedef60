package dev.rosin.song;

/** Where the user has a patch's notes sent: a port or a file. One thread at a time uses it. */
public interface MidiOutput extends AutoCloseable {
    /** Takes a {@link Midi} message that is due so many seconds after the sound began. */
    void send(double seconds, int message);

    /** Ends the notes that still sound. */
    @Override
    void close();
}
