package dev.rosin.live;

import dev.rosin.engine.TimedMessages;
import dev.rosin.plan.Plan;
import dev.rosin.song.MidiOutput;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;

/** A recording of sound and MIDI that starts and ends while the playing goes on. One thread drains and finishes it. */
public final class LiveTake {
    private final SoundQueue sound;
    private final SentMidi midi = new SentMidi();
    private final double rate;
    private final int latency;
    private final AtomicLong frames = new AtomicLong();
    private volatile boolean over;

    /** {@code notes} gets each message that is played, and {@link Block#LET_GO} where all notes end. */
    LiveTake(ObjIntConsumer<float[][]> sink, MidiOutput notes, int rate, int latency) {
        this.rate = rate;
        this.latency = latency;
        sound = new SoundQueue(sink, rate);
        midi.start(notes, rate, never -> {});
    }

    void hear(float[][] block, TimedMessages played) {
        if (!over) {
            long start = frames.getAndAdd(Plan.FRAMES);
            midi.hear(start, played);
            sound.add(block, (int) Math.min(Plan.FRAMES, Math.max(0, latency - start)), Plan.FRAMES);
        }
    }

    public double seconds() {
        return Math.max(0, frames.get() - latency) / rate;
    }

    /** Passes on the sound that is waiting. Call it a few times a second. */
    public void drain() {
        sound.drain();
    }

    /** Takes no more, and returns its warnings once the MIDI is passed on. A last {@link #drain} follows. */
    public List<String> finish() {
        over = true;
        midi.stop();
        return sound.warnings();
    }
}
