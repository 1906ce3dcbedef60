package dev.rosin.live;

import dev.rosin.engine.TimedMessages;
import dev.rosin.song.MidiOutput;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the notes that a patch sends from the audio thread to a MIDI output, on a thread of its own. */
final class SentMidi {
    private static final int INTEGERS_A_MESSAGE = 3;
    private static final long NANOSECONDS_BETWEEN_LOOKS = 500_000;

    private final IntQueue queue = new IntQueue(INTEGERS_A_MESSAGE * LiveMidi.CAPACITY);
    private volatile @Nullable Thread sender;

    /** Takes the messages of the block at a count of frames, on the audio thread. With no output, none is kept. */
    void hear(long blockStart, TimedMessages messages) {
        for (int i = 0; sender != null && i < messages.size() && queue.room() >= INTEGERS_A_MESSAGE; i++) {
            long frame = blockStart + messages.frame(i);
            queue.accept((int) (frame >> Integer.SIZE));
            queue.accept((int) frame);
            queue.accept(messages.message(i));
            queue.publish();
        }
    }

    /** Starts to pass them on. Call it once. {@code notices} hears if the output fails. */
    void start(MidiOutput output, double rate, Consumer<String> notices) {
        Thread thread = new Thread(
                () -> {
                    try {
                        while (!Thread.interrupted()) {
                            pass(output, rate);
                            LockSupport.parkNanos(NANOSECONDS_BETWEEN_LOOKS);
                        }
                        pass(output, rate);
                    } catch (IllegalStateException closed) {
                        notices.accept("the MIDI output is gone");
                    }
                },
                "rosin-midi-out");
        thread.setDaemon(true);
        sender = thread;
        thread.start();
    }

    /** Returns once the output is no longer used. */
    void stop() {
        Thread thread = sender;
        if (thread != null) {
            thread.interrupt();
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void pass(MidiOutput output, double rate) {
        while (queue.available() > 0) {
            long frame = (long) queue.getAsInt() << Integer.SIZE | Integer.toUnsignedLong(queue.getAsInt());
            output.send(frame / rate, queue.getAsInt());
        }
        queue.release();
    }
}
