package dev.rosin.live;

import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import java.util.Arrays;

/**
 * Follows a host's transport. The beat is counted here, and jumps only when the host's is elsewhere, so the host's
 * rounding cannot make it step back. While the host stands still the patch's own clocks stop, and the beat goes on at
 * the host's tempo, so that an arpeggio can be played by hand. The audio thread owns it.
 */
final class HostClock {
    /** Some hosts give the place in the bar as a float, or count in ticks. */
    private static final double BEATS_OF_SLACK = 1.0 / 960;

    /** A change for each frame of two blocks, and more. */
    private static final int CAPACITY = 4 * Plan.FRAMES;

    /** From a frame on, the beat moves along a line. */
    private static final class Stretch {
        long frame;
        double beat;
        double tempo;
        boolean playing;
    }

    private final double rate;
    private final Stretch[] stretches = new Stretch[CAPACITY];
    private long count;
    private long current;

    HostClock(double rate) {
        this.rate = rate;
        Arrays.setAll(stretches, i -> new Stretch());
    }

    /** Hears where the host is at the start of a buffer. Before beat 0, as in a count-in, it stands still. */
    void hear(long frame, int frames, double tempo, double beat, boolean playing) {
        follow(frame, tempo, beat, playing && beat >= 0);
        double untilZero = Math.ceil(-beat * 60 * rate / tempo);
        if (playing && beat < 0 && untilZero < frames) {
            follow(frame + (long) untilZero, tempo, 0, true);
        }
    }

    /** Once a host has been heard, sets the tempo and the beat of the block at a count of frames. */
    void lead(Block block, long blockStart) {
        while (current + 1 < count && stretch(current + 1).frame <= blockStart) {
            current++;
        }
        if (count > 0 && stretch(current).frame <= blockStart) {
            block.setBeat(beatAt(stretch(current), blockStart), stretch(current).tempo);
            if (!stretch(current).playing) {
                block.pause();
            }
        }
        for (long next = current; next < count && stretch(next).frame < blockStart + Plan.FRAMES; next++) {
            Stretch later = stretch(next);
            if (later.frame > blockStart) {
                block.changeBeat((int) (later.frame - blockStart), later.beat, later.tempo, !later.playing);
            }
        }
    }

    private void follow(long frame, double tempo, double beat, boolean playing) {
        double from = Math.max(0, beat);
        if (count > 0) {
            Stretch last = stretch(count - 1);
            double own = beatAt(last, frame);
            boolean goesOn = !playing || (last.playing && Math.abs(beat - own) <= BEATS_OF_SLACK);
            if (goesOn && playing == last.playing && tempo == last.tempo) {
                return;
            }
            from = goesOn ? own : beat;
        }
        Stretch next = stretch(count++);
        next.frame = frame;
        next.beat = from;
        next.tempo = tempo;
        next.playing = playing;
        current = Math.max(current, count - CAPACITY);
    }

    private double beatAt(Stretch stretch, long frame) {
        return stretch.beat + (frame - stretch.frame) * stretch.tempo / (60 * rate);
    }

    private Stretch stretch(long number) {
        return stretches[(int) (number % CAPACITY)];
    }
}
