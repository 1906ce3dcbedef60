package dev.rosin.editor.play;

import dev.rosin.live.Player;
import dev.rosin.song.Song;

/** The song and the place in it, and whether that and the patch's own clocks run. It belongs to the event thread. */
final class Playback {
    /** A reading this soon after the place that was asked for is of that request, and not of an earlier one. */
    private static final double FRESH_SECONDS = 2;

    private final EditorPlayer sound;
    private Song song = Song.phrase();
    private boolean playing;
    private boolean looping;
    private boolean stopped;
    private boolean cued;
    private double seconds;

    Playback(EditorPlayer sound) {
        this.sound = sound;
        sound.onRestart(this::cue);
        sound.onRestart(() -> stopClocks(stopped));
    }

    Song song() {
        return song;
    }

    boolean isPlaying() {
        return playing;
    }

    double seconds() {
        return seconds;
    }

    void load(Song next) {
        song = next;
        seek(0);
    }

    void play(boolean on) {
        if (playing != on) {
            playing = on;
            cue();
        }
    }

    boolean areClocksStopped() {
        return stopped;
    }

    /** Clocks that run again start on the first beat. */
    void stopClocks(boolean on) {
        if (stopped && !on && !playing) {
            cue();
        }
        stopped = on;
        sound.ask(player -> player.setStopped(on));
    }

    void mute(boolean on) {
        sound.ask(player -> player.master().mute(on));
    }

    void seek(double to) {
        seconds = to;
        if (playing) {
            cue();
        }
    }

    void loop(boolean on) {
        looping = on;
        sound.ask(player -> player.loop(on));
    }

    /** Takes the player's place in the song, and goes back to the start once that is over. */
    void follow() {
        if (playing) {
            double reading = sound.status().map(Player.Status::songSeconds).orElse(0.0);
            cued |= reading > 0 && (Math.abs(reading - seconds) < FRESH_SECONDS || reading < FRESH_SECONDS);
            seconds = cued ? reading : seconds;
            if (seconds >= song.seconds() && (cued || song.seconds() == 0)) {
                play(false);
                seconds = 0;
            }
        }
    }

    private void cue() {
        Song music = song;
        double from = seconds;
        boolean repeats = looping;
        cued = false;
        sound.ask(playing ? player -> player.play(music, from, repeats) : Player::stop);
    }
}
