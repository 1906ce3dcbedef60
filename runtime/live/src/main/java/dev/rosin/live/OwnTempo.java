package dev.rosin.live;

import dev.rosin.engine.Block;
import dev.rosin.song.TempoMap;

/** The beat while no song plays, at the patch's own tempo. The audio thread owns it. */
final class OwnTempo {
    private final double rate;
    private double tempo = TempoMap.USUAL;
    private double startBeat;
    private long start;

    OwnTempo(double rate) {
        this.rate = rate;
    }

    /** Goes on from the beat that a position has, at another tempo. */
    void change(double beatsPerMinute, long position) {
        if (beatsPerMinute != tempo) {
            startBeat = beatAt(position);
            start = position;
            tempo = beatsPerMinute;
        }
    }

    /** For when positions count from 0 again. */
    void rewind() {
        startBeat = 0;
        start = 0;
    }

    void lead(Block block, long position) {
        block.setBeat(beatAt(position), tempo);
    }

    private double beatAt(long position) {
        return startBeat + (position - start) / rate * tempo / 60;
    }
}
