package dev.rosin.benchmarks;

import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import java.util.Random;

/** What every synthesizer is given to play: all its voices at once, over and over. */
final class Chords {
    static final int RATE = 48_000;
    static final double SECONDS = 0.56;
    static final double SECONDS_DOWN = 0.35;

    /** The frames of a buffer, where they are played live. */
    static final int BUFFER = 128;

    static final int BUFFERS_A_CHORD = (int) (SECONDS * RATE / BUFFER + 0.5);

    private Chords() {}

    /** One chord, as long as the time to the next. */
    static Song one(int voices, double secondsDown) {
        Song.Builder song = new Song.Builder();
        for (int voice = 0; voice < voices; voice++) {
            song.note(0, secondsDown, key(voice), 100, 1 + voice % Midi.CHANNELS);
        }
        return song.until(SECONDS).build();
    }

    /** The opposite: 300 notes a second, each at a time of its own, so that few blocks have no event. */
    static Song scattered(int seconds) {
        Random random = new Random(1);
        Song.Builder song = new Song.Builder();
        for (int note = 0; note < 300 * seconds; note++) {
            song.note(random.nextDouble(seconds), random.nextDouble(2, 3), key(note), 100, 1 + note % Midi.CHANNELS);
        }
        return song.build();
    }

    /** From A2 up. No two voices on a channel have the same. */
    static int key(int voice) {
        return 45 + voice / Midi.CHANNELS % 64 + voice % 2 * 12;
    }
}
