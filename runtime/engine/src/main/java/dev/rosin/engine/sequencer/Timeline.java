package dev.rosin.engine.sequencer;

import dev.rosin.plan.Plan;
import dev.rosin.song.Song;

/** A song at a sample rate, and how many times it is played. Positions are frames, and run on through the repeats. */
public final class Timeline {
    private final Song song;
    private final double rate;
    private final long length;
    private volatile long lastPass;

    public Timeline(Song song, double rate) {
        this.song = song;
        this.rate = rate;
        length = Math.round(song.seconds() * rate);
    }

    public Song song() {
        return song;
    }

    public double rate() {
        return rate;
    }

    /** The frames of one pass. */
    public long length() {
        return length;
    }

    /** Plays the song over and over, or else stops at the end of the pass in which a position lies. */
    public void loop(boolean on, long position) {
        lastPass = on && length() >= Plan.FRAMES ? Long.MAX_VALUE : passAt(position);
    }

    /** The time within the song at a position. After the last pass it runs on. */
    public double seconds(long position) {
        return (position - passAt(position) * length()) / rate;
    }

    long passAt(long position) {
        return Math.min(lastPass, position / Math.max(1, length()));
    }

    boolean plays(long pass) {
        return pass <= lastPass;
    }
}
