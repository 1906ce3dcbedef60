package dev.rosin.live;

import dev.rosin.engine.Block;
import dev.rosin.plan.Plan;
import dev.rosin.song.Controller;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiChase;
import dev.rosin.song.Setup;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;

/**
 * MIDI that is played by hand. It takes the short way: it is planned on the audio thread, in the block in which it
 * arrives, however far ahead a song is planned.
 */
final class LiveMidi {
    static final int CAPACITY = 1 << 14;
    private static final int SYSTEM_RESET = 0xFF;

    private final IntQueue untimed = new IntQueue(CAPACITY);
    private final AtomicBoolean panicked = new AtomicBoolean();

    /** Pairs of the low bits of a frame count and a message. The audio thread both writes and reads it. */
    private final IntQueue timed = new IntQueue(CAPACITY);

    private final IntQueue echo = new IntQueue(CAPACITY);
    private final MidiChase chase;

    /** The latest channel messages. Each planner reads them at its own pace, as its plans have room. */
    private final int[] messages = new int[CAPACITY];

    private final long[] times = new long[CAPACITY];
    private long count;

    LiveMidi(double rate) {
        chase = new MidiChase(1, rate);
    }

    /** Any thread but the audio thread may call it. If even a note-off does not fit, all notes are stopped. */
    synchronized void send(int message) {
        if (!untimed.offer(message)) {
            panic();
        }
    }

    /** Stops every sound at the next block. Any thread may call it. */
    void panic() {
        panicked.set(true);
    }

    /** Takes a message from the audio thread, for a count of frames that is not yet rendered. */
    void sendAt(long time, int message) {
        if (timed.room() < 2) {
            panic();
        } else {
            timed.accept((int) time);
            timed.accept(message);
            timed.publish();
        }
    }

    /** Gives each message that has come in since the last call to a listener. One thread calls it. */
    void echoTo(IntConsumer listener) {
        while (echo.available() > 0) {
            listener.accept(echo.getAsInt());
        }
        echo.release();
    }

    /** Takes in what is due in the block at a count of frames. Returns whether there was a panic. */
    boolean collect(long blockStart, Block block, MidiClock clock) {
        while (untimed.available() > 0) {
            take(blockStart, 0, untimed.getAsInt(), block, clock);
        }
        untimed.release();
        boolean panic = panicked.get() && panicked.getAndSet(false);
        for (int channel = 0; panic && channel < Midi.CHANNELS; channel++) {
            log(blockStart, Midi.control(channel, Controller.RESET_ALL, 0));
            log(blockStart, Midi.control(channel, Controller.ALL_SOUND_OFF, 0));
        }
        while (timed.available() > 0 && timed.peek() - (int) blockStart < Plan.FRAMES) {
            int frame = Math.max(0, timed.getAsInt() - (int) blockStart);
            take(blockStart, frame, timed.getAsInt(), block, clock);
        }
        timed.release();
        return panic;
    }

    /** How many channel messages have been collected. The last {@link #CAPACITY} of them are kept. */
    long count() {
        return count;
    }

    int message(long number) {
        return messages[(int) (number % CAPACITY)];
    }

    long time(long number) {
        return times[(int) (number % CAPACITY)];
    }

    /** What they have left behind. */
    MidiChase chase() {
        return chase;
    }

    /** All inputs play one set of channels. Only the clock tells them apart, by the port. */
    private void take(long blockStart, int frame, int sent, Block block, MidiClock clock) {
        int message = Midi.status(sent) == SYSTEM_RESET
                ? Setup.RESET.pack(Setup.Standard.NONE.ordinal())
                : Midi.onPort(0, sent);
        if (Midi.status(message) >= Midi.SYSTEM) {
            clock.hear(blockStart + frame, sent);
        } else {
            block.add(frame, message);
            log(blockStart + frame, message);
            echo.offer(message);
        }
    }

    private void log(long time, int message) {
        times[(int) (count % CAPACITY)] = time;
        messages[(int) (count++ % CAPACITY)] = message;
        chase.hear(time, message);
    }
}
