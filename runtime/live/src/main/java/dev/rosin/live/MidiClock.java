package dev.rosin.live;

import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import dev.rosin.song.TempoMap;

/**
 * Follows another device's MIDI clock. The ticks jitter, so the tempo is their average, and the beat is steered towards
 * them and never jumps, except at a start or a new song position. Of several senders it follows one, until that stops
 * or falls silent. The audio thread owns it.
 */
final class MidiClock {
    private static final int SONG_POSITION = 0xF2;
    private static final int TICK = 0xF8;
    private static final int START = 0xFA;
    private static final int CONTINUE = 0xFB;
    private static final int STOP = 0xFC;
    private static final int TICKS_A_BEAT = 24;
    private static final int TICKS_A_SIXTEENTH = 6;

    /** With no tick for this long the clock has gone. */
    private static final double PATIENCE_SECONDS = 1;

    /** The time in which the beat makes up most of its distance from the ticks. */
    private static final double STEERING_SECONDS = 0.1;

    private final double rate;

    /** The times of the last beat's worth of ticks. */
    private final long[] times = new long[TICKS_A_BEAT + 1];

    private int sender;
    private long heard;
    private long nextTick;
    private boolean running = true;
    private boolean waitingForTick;
    private long startedAt;
    private double beat;
    private double tempo = TempoMap.USUAL;

    MidiClock(double rate) {
        this.rate = rate;
    }

    void hear(long time, int message) {
        int status = Midi.status(message);
        if (Midi.port(message) != sender) {
            boolean starts = status == START || status == CONTINUE || status == SONG_POSITION;
            boolean vacant = heard == 0 || isLost(time);
            if (!(vacant && (starts || status == TICK || status == STOP)) && !(starts && !running)) {
                return;
            }
            sender = Midi.port(message);
            heard = 0;
        }
        switch (status) {
            case TICK -> {
                heard = isLost(time) ? 0 : heard;
                times[(int) (heard++ % times.length)] = time;
                if (running) {
                    beat = waitingForTick || heard == 1 ? (double) nextTick / TICKS_A_BEAT : beat;
                    waitingForTick = false;
                    nextTick++;
                }
            }
            case START -> resume(time, 0);
            case CONTINUE -> resume(time, nextTick);
            case STOP -> running = false;
            case SONG_POSITION ->
                nextTick = (long) (Midi.data2(message) << 7 | Midi.data1(message)) * TICKS_A_SIXTEENTH;
            default -> {}
        }
    }

    /**
     * While there is a clock, or it has said to stop, sets the tempo and the beat of the block at a count of frames.
     */
    void lead(Block block, long blockStart) {
        if (heard < 2 || isLost(blockStart)) {
            if (running && !(waitingForTick && blockStart - startedAt <= PATIENCE_SECONDS * rate)) {
                beat = heard == 0 || isLost(blockStart) ? block.beat() : beat;
                tempo = block.tempo();
            } else {
                block.holdBeat(beat, tempo);
            }
            return;
        }
        long intervals = Math.min(heard - 1, TICKS_A_BEAT);
        long span = Math.max(intervals, tick(0) - tick(intervals));
        double beatsAFrame = (double) intervals / TICKS_A_BEAT / span;
        tempo = beatsAFrame * rate * 60;
        if (running && !waitingForTick) {
            block.setBeat(beat, tempo);
            double behind = (nextTick - 1.0) / TICKS_A_BEAT + (blockStart - tick(0)) * beatsAFrame - beat;
            beat += Plan.FRAMES * Math.max(0, beatsAFrame + behind / (STEERING_SECONDS * rate));
        } else {
            block.holdBeat(beat, tempo);
        }
    }

    /** Ends a stop whose sender may be gone. */
    void release() {
        running = true;
    }

    private void resume(long time, long tick) {
        startedAt = time;
        nextTick = tick;
        running = true;
        waitingForTick = true;
    }

    private boolean isLost(long time) {
        return heard > 0 && time - tick(0) > PATIENCE_SECONDS * rate;
    }

    private long tick(long ago) {
        return times[(int) ((heard - 1 - ago) % times.length)];
    }
}
